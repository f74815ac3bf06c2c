/** The judge that sorts lists in real files, and lets each language's parser say whether the result is right. */
import { dirname, relative, sep } from 'node:path';
import { pinnedPath } from '../pinned';
import { drawTries, filesIn } from './drawTries';
import { LANGUAGES } from './parse';
import { asCase, showCounts, showMiss } from './report';
import { verdictOn } from './verdict';

/** Without folders, it takes the files of the judges' own packages. */
function draw({ seed, count = 1000, only, folders = [] }) {
  const languages = only?.split(',') ?? LANGUAGES;
  const unknown = languages.find((name) => !LANGUAGES.includes(name));
  if (unknown !== undefined)
    throw new Error(`There is no language "${unknown}", only ${LANGUAGES.join(', ')}.`);
  const files = (folders.length > 0 ? folders : [pinnedPath()]).flatMap((folder) =>
    [...filesIn(folder)]
      .filter(({ language }) => languages.includes(language))
      // The name is the same on every machine, so that the baseline can store it.
      .map((file) => ({ ...file, name: relative(dirname(folder), file.path).replaceAll(sep, '/') })),
  );
  const parsedFiles = [];
  return { tries: drawTries(files, { seed, count }, parsedFiles), parsedFiles };
}

function noticeOf(result, isUnchanged) {
  if (isUnchanged && !['sorted', 'unnecessary'].includes(result.outcome)) return 'refused';
  return result.warnings?.length > 0 ? 'warned' : 'silent';
}

async function runTry(engine, attempt) {
  const { id, path, document, way, kind, input, expect } = attempt;
  const { text: actual, result } = engine(input);
  const { verdict, why } =
    actual === expect ? { verdict: 'RIGHT' } : await verdictOn(document, attempt, actual);
  const notice = noticeOf(result, actual === input.text);
  const isRight = verdict === 'RIGHT';
  const outcome = {
    language: document.language,
    way,
    kind,
    verdict,
    notice,
    isRight,
    isWarned: notice !== 'silent',
  };
  // Only a miss keeps its texts, so that a long run needs little memory.
  if (isRight) return outcome;
  const message = [result.message, ...(result.warnings ?? [])].join(' ');
  return { ...outcome, id, path, why, message, input, expect, actual };
}

export const parsedJudge = { draw, runTry, showMiss, showCounts, asCase };
