/** Draws tries from the files in some folders, evenly over their languages and repositories. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { groupsOf } from '../groupBy';
import { languageOf, parse } from './parse';
import { findTries } from './tries';
import { modelAnswer, verdictOn } from './verdict';

const MAX_FILE_BYTES = 60_000;
/** Nearly every file has a list of names, and few have one of integers. */
const SHARE_WITH_NAMES = 0.1;
/** Installers write `.package-lock.json` each in their own way, and the rest is no ordinary source. */
const SKIPPED = /^\.git$|^\.package-lock\.json$|fuzz|testdata|\.min\./i;

/** SplitMix32, which gives numbers from 0 up to 1. */
function seededRandom(seed) {
  return () => {
    seed = (seed + 0x9e3779b9) | 0;
    const mixed = Math.imul(seed ^ (seed >>> 16), 0x21f0aaad);
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((again ^ (again >>> 15)) >>> 0) / 2 ** 32;
  };
}

const shuffled = (values, random) =>
  values
    .map((value) => [random(), value])
    .sort((a, b) => a[0] - b[0])
    .map(([, value]) => value);

/** A folder is one repository, and so is each package of a `node_modules`. */
export function* filesIn(folder, repository = folder) {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const entry of entries.filter(({ name }) => !SKIPPED.test(name))) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) yield* filesIn(path, basename(folder) === 'node_modules' ? path : repository);
    else if (entry.isFile() && languageOf(path)) yield { path, repository, language: languageOf(path) };
  }
}

/** Saves parsing most files, by asking whether three integers follow the same indentation and punctuation. */
function mayListIntegers(text) {
  const leads = [...text.matchAll(/^([ \t]*)(?![ \t*/])(.*?)-?(?<![\w.])\d\w*\b(?!\.)/gm)].map(
    ([, indent, lead]) => indent + lead.replace(/[\w\s./-]/g, '').slice(-2),
  );
  return groupsOf(leads, String).some((alike) => alike.length >= 3);
}

/** A file gives at most one try of each way, and each kind of list in it is as likely to be taken. */
async function triesOfFile({ path, name, language }, { random, seen, parsedFiles }) {
  if (statSync(path).size > MAX_FILE_BYTES) return [];
  const text = readFileSync(path, 'utf8').replace(/^\uFEFF|\r/g, '');
  const withNames = random() < SHARE_WITH_NAMES;
  const isMinified = /^.{1000}/m.test(text);
  if (isMinified || !(withNames || mayListIntegers(text))) return [];
  const document = await parse(text, language);
  parsedFiles.push({ language, hasErrors: !!document.hasErrors });
  if (document.hasErrors) return [];

  const all = shuffled(findTries(document, random, withNames), random);
  const pickByKind = (tries) =>
    shuffled(
      groupsOf(tries, ({ kind }) => kind),
      random,
    )[0][0];
  const drawn = [];
  for (const attempt of groupsOf(all, ({ way }) => way).map(pickByKind)) {
    const { way, items, command, options, selections } = attempt;
    const identity = way + items.map((item) => item.text).join();
    const expect = modelAnswer(document, attempt);
    // A try counts only if the judge accepts the model answer.
    if (seen.has(identity) || (await verdictOn(document, attempt, expect)).verdict !== 'RIGHT') continue;
    seen.add(identity);
    const input = { file: basename(path), command, options, selections, text };
    drawn.push({ ...attempt, id: `${name}:${selections[0][0] + 1} ${way}`, path, document, input, expect });
  }
  return drawn;
}

/** Languages take turns, and within each the repositories. `parsedFiles` is told of each file that was parsed. */
export async function* drawTries(files, { seed, count }, parsedFiles) {
  const state = { random: seededRandom(seed), seen: new Set(), parsedFiles };
  const languages = groupsOf(shuffled(files, state.random), ({ language }) => language).map((own) =>
    groupsOf(own, ({ repository }) => repository),
  );
  const taken = new Map(files.map(({ repository }) => [repository, 0]));
  const mostPerRepository = count * Math.max(0.1, 2 / taken.size);

  /** Takes files from one language's repositories in turn, until one of them has tries. */
  async function nextTries(repositories) {
    while (repositories.length > 0) {
      const own = repositories.shift();
      const file = own.pop();
      if (own.length > 0) repositories.push(own);
      if (taken.get(file.repository) >= mostPerRepository) continue;
      const drawn = await triesOfFile(file, state);
      taken.set(file.repository, taken.get(file.repository) + drawn.length);
      if (drawn.length > 0) return drawn;
    }
    return [];
  }

  for (let wanted = count; wanted > 0 && languages.length > 0;) {
    const repositories = languages.shift();
    const drawn = await nextTries(repositories);
    yield* drawn.slice(0, wanted);
    wanted -= drawn.length;
    if (repositories.length > 0) languages.push(repositories);
  }
}
