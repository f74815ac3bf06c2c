import type { Refusal } from '../engine/Result';
import { Brackets } from '../engine/text/Brackets';
import { NEWLINE } from '../engine/text/chars';
import { type Passage, passageOf } from '../engine/text/Passage';
import { syntaxOf } from '../engine/text/syntaxes';
import { bytesOf, type ByteSource, memorySource } from './bytes';
import type { FileRequest } from './FileWork';
import { LIMITS } from './Limits';
import { Refused } from './Refused';
import { Team } from './team/Team';
import { openTexts } from './text/openTexts';
import { headOf } from './text/sampleOf';
import { startOf } from './text/startOf';
import { surveyAll } from './text/surveyAll';

const SIZE = 2 ** 19;

/** The start of a file as a text that stands by itself, for the picker. */
export function previewSample(source: ByteSource, request: FileRequest): string | Refusal {
  const { format } = request;
  try {
    const { codec, textStart } = startOf(source);
    let start = bytesOf(source, textStart, Math.min(source.size, textStart + SIZE));
    const isCut = source.size > textStart + SIZE;
    // A character cut in two would not be UTF-8.
    if (isCut && codec?.unit !== 2) start = start.subarray(0, start.lastIndexOf(NEWLINE) + 1 || SIZE);
    const sources = [memorySource(source.name, start)];
    const surveys = surveyAll(sources, new Team(), LIMITS, () => undefined);
    const [file] = openTexts(sources, surveys, request, LIMITS).texts;
    const { text } = isCut
      ? headOf(file, 1, { ...LIMITS, sample: file.size - 2 * file.eolSize })
      : file.between(0, file.size);
    return isCut ? closed(passageOf({ text, firstLine: 0, format })) : text;
  } catch (error) {
    if (error instanceof Refused) return error.refusal;
    throw error;
  }
}

/** Ends the text after a whole item, and closes the brackets that are open there. */
function closed({ raw, format }: Passage): string {
  const syntax = syntaxOf(format);
  if (!syntax) return raw.text;
  // The last record of the outermost list is cut short, and starts on the least indented line of the second half.
  let end = raw.count - 1;
  const depthAt = (line: number): number =>
    /^\s*(?:$|[\]})]|<\/)/.test(raw.slice(line)) ? Infinity : raw.indent(line);
  for (let line = end; line > raw.count / 2; line--) if (depthAt(line) < depthAt(end)) end = line;
  const whole = raw.part(0, Math.max(0, end - 1));
  const closers = new Brackets(whole, syntax).openAtEnd.map(
    (name) => ({ '{': '}', '[': ']', '(': ')' })[name] ?? `</${name}>`,
  );
  return [whole.text, ...closers.reverse()].join(raw.eol);
}
