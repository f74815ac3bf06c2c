/** `npm run accuracy`: reads the command line, and runs one judge or both. */
import { statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { engineAt } from './engines';
import { totals } from './totals';

const USAGE = `npm run accuracy -- [printed | parsed [FOLDER...]] [FLAGS]

  --seed N          Draws other tries (1)
  --count N         How many to draw (printed: 3000, parsed: 1000)
  --against COMMIT  Counts as lost each try that the commit had right
  --only NAME       printed: the printers with this in their name; parsed: these languages, parted by commas
  --save FILE       Writes the misses as JSON
  --printers FILE   printed: takes the printers that this module exports
  -v                Shows each miss`;

/** npm starts a script in the project's root, but the user's paths begin where the user was. */
const userPath = (path: string) => resolve(process.env.INIT_CWD ?? '.', path);

function wholeNumber(flag: string, text: string) {
  if (!/^\d+$/.test(text)) throw new Error(`--${flag} takes a whole number, not "${text}".`);
  return Number(text);
}

function readCommandLine() {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ...{ seed: text, count: text, against: text, only: text, save: text, printers: text },
      verbose: { type: 'boolean', short: 'v' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const [judge, ...folders] = positionals;
  if (judge && !Object.hasOwn(JUDGES, judge)) throw new Error(`There is no judge "${judge}".\n\n${USAGE}`);
  if (!judge && (values.only || values.save)) throw new Error('Name one judge to use --only or --save.');
  if (judge === 'printed' && folders.length > 0) throw new Error('Only the judge "parsed" takes folders.');
  if (judge !== 'printed' && values.printers) throw new Error('Only the judge "printed" takes --printers.');
  const missing = folders.find((name) => !statSync(userPath(name), { throwIfNoEntry: false })?.isDirectory());
  if (missing) throw new Error(`There is no folder "${missing}".`);
  return {
    ...values,
    judges: judge ? [judge] : Object.keys(JUDGES),
    folders: folders.map(userPath),
    printers: values.printers && userPath(values.printers),
    seed: wholeNumber('seed', values.seed ?? '1'),
    count: values.count === undefined ? undefined : wholeNumber('count', values.count),
  };
}

/** A judge is loaded only when it runs, since loading it installs and loads its packages. */
const JUDGES = {
  printed: () => import('./printed/judgePrinted').then((module) => module.printedJudge),
  parsed: () => import('./parsed/judgeParsed').then((module) => module.parsedJudge),
};

async function run() {
  const settings = readCommandLine();
  if (settings.help) return console.log(USAGE);
  const engine = engineAt();
  const earlier = settings.against && engineAt(settings.against);
  for (const name of settings.judges) {
    const judge = await JUDGES[name]();
    const draw = await judge.draw(settings);
    const judged = [];
    for await (const attempt of draw.tries) {
      const outcome = await judge.runTry(engine, attempt);
      const wasRight = earlier && !outcome.isRight && (await judge.runTry(earlier, attempt)).isRight;
      judged.push({ ...outcome, wasRight });
    }
    if (judged.length === 0) throw new Error(`The judge "${name}" found no try to make.`);
    const misses = judged.filter(({ isRight }) => !isRight);
    if (settings.verbose) misses.forEach(judge.showMiss);
    if (settings.save)
      writeFileSync(userPath(settings.save), JSON.stringify(misses.map(judge.asCase), null, 1));
    judge.showCounts(judged, draw);
    console.log(totals(judged));
  }
}

run().catch((error) => {
  // A plain Error names a cause that the user can mend. Any other is a fault here, and needs its stack.
  console.error(error.name === 'Error' || error.code ? error.message : error);
  process.exitCode = 1;
});
