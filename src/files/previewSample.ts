import type { Refusal } from '../engine/Result';
import { NEWLINE } from '../engine/text/chars';
import { type Passage, passageOf } from '../engine/text/Passage';
import { Scan } from '../engine/text/Scan';
import { SYNTAXES } from '../engine/text/syntaxes';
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
  const syntax = SYNTAXES[format];
  if (!syntax) return raw.text;
  const { within, inside } = new Scan(raw, syntax);
  const depthAt = (line: number): number =>
    inside[line] === 1 ? Infinity : (within[line]?.depth ?? Infinity);
  let end = raw.count;
  for (let line = end - 1; line > raw.count / 2; line--) if (depthAt(line) < depthAt(end)) end = line;
  const pieces = [raw.slice(0, end - 1)];
  for (let bracket = within[end]; bracket; bracket = bracket.outer)
    pieces.push({ '{': '}', '[': ']', '(': ')' }[bracket.opener] ?? bracket.opener.replace('<', '</'));
  return pieces.join(raw.eol);
}
