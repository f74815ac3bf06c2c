/** The judge whose answers come from real table printers, serialisers and loggers. */
import { createRequire } from 'node:module';
import { asCase, showCounts, showMiss } from './report';
import { drawTry, printTries } from './tries';

function loadPrinters(file: string) {
  const exported = createRequire(__filename)(file);
  const printers = exported.default ?? exported;
  if (!Array.isArray(printers)) throw new Error(`${file} does not export a list of printers.`);
  return printers;
}

/** Each printer gets an equal share of `count`, so `only` picks from the same tries as a whole run makes. */
function draw({ seed, count = 3000, only = '', printers: file }) {
  const printers = loadPrinters(file || './printers/fromNpm');
  const chosen = printers.filter(({ name }) => name.includes(only));
  if (chosen.length === 0) throw new Error(`No printer has "${only}" in its name.`);
  const length = Math.ceil(count / printers.length);
  const printed = chosen.flatMap((printer) => {
    const tries = Array.from({ length }, (_, index) => drawTry(printer, `${printer.name}/${seed}/${index}`));
    return printTries(printer, tries);
  });
  return { tries: printed.filter(({ unfair }) => !unfair), leftOut: printed.filter(({ unfair }) => unfair) };
}

function runTry(engine, attempt) {
  const { mask = String } = attempt.printer;
  const { text: actual, result } = engine(attempt.input);
  const isWarned = result.outcome === 'refused' || result.warnings?.length > 0;
  const isRight = mask(actual) === mask(attempt.expect);
  return { ...attempt, actual, result, isRight, isWarned };
}

export const printedJudge = { draw, runTry, showMiss, showCounts, asCase };
