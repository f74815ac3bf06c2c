/** Reads the files of test/cases, whose form is described in the README there. */

/** One before-and-after example. */
export interface Case {
  name: string;
  text: string;
  expect: string;
  command?: string;
  options?: unknown;
  settings?: Record<string, unknown>;
  selections?: number[][];
  expectSelections?: number[][];
  file?: string;
  result?: Record<string, unknown>;
  mentions?: string;
  warns?: string | boolean;
  orWarns?: string;
  orRefuses?: boolean;
}

const FIELD =
  /^(command|options|settings|selections|expectSelections|file|result|mentions|warns|orWarns|orRefuses): (.+)$/;
const TEXT_MARKER = /^(before|after)(, escaped)?(, no final newline)?$/;

/** Throws on any line that it does not understand, so that a slip cannot drop a case or a check. */
export function parseCases(source: string, fileName: string): Case[] {
  const lines = source.split('\n');
  let at = 0;
  const fail = (expected: string): never => {
    throw new Error(`${fileName}:${at + 1}: expected ${expected}, not ${JSON.stringify(lines[at] ?? '')}`);
  };
  const isInPart = () => at < lines.length && !lines[at].startsWith('@@ ');
  const json = (text: string): unknown => {
    try {
      return JSON.parse(text);
    } catch {
      return fail('valid JSON');
    }
  };

  function readText(part: 'before' | 'after') {
    const [, name, isEscaped, lacksNewline] = TEXT_MARKER.exec(lines[at]?.slice(3)) ?? [];
    if (name !== part) fail(`"@@ ${part}"`);
    let text = '';
    // A quote needs no backslash here, though it does in JSON.
    const unescaped = (line: string) =>
      json(`"${line.replace(/\\.|"/g, (found) => (found === '"' ? '\\"' : found))}"`);
    for (at++; isInPart(); at++) text += `${isEscaped ? unescaped(lines[at]) : lines[at]}\n`;
    return lacksNewline ? text.slice(0, -1) : text;
  }

  const cases: Case[] = [];
  for (; at < lines.length; at++) {
    if (lines[at] === '') continue;
    const [, name] = /^@@ case (.+)$/.exec(lines[at]) ?? fail('"@@ case NAME"');
    const fields: Record<string, unknown> = {};
    for (at++; isInPart(); at++) {
      const [, field, value] = FIELD.exec(lines[at]) ?? fail('a field');
      fields[field] = json(value);
    }
    const text = readText('before');
    const isUnchanged = lines[at] === '@@ unchanged';
    cases.push({ ...fields, name, text, expect: isUnchanged ? text : readText('after') });
    if (!isUnchanged && lines[at] !== '@@ end') fail('"@@ end"');
  }
  return cases;
}
