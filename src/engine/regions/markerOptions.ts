/** The `name=value` pairs of a start marker, read and written. */
import type { Options } from '../options/Options';
import { OPTIONS } from '../options/optionTable';
import { resolveOptions } from '../options/resolveOptions';
import { isRefusal } from '../Result';
import { JSON_STRING } from '../text/syntaxes';
import { quoted } from '../wording';

const NAME = /\s*([^\s=]+)=(?=\S)/y;
const JSON_PART = new RegExp(`${JSON_STRING}|[^]`, 'y');

/** The defaults with the given options and no others; or else what is wrong with those. */
export function ownOptions(given: Record<string, unknown>): Options | string {
  if (Object.hasOwn(given, 'preset'))
    return 'A preset is not allowed here, since it depends on who opens the file; write its options out.';
  const options = resolveOptions(given);
  return isRefusal(options) ? options.message : options;
}

export function readOptions(text: string): Options | string {
  const given = new Map<string, unknown>();
  for (let at = 0; text.slice(at).trim() !== '';) {
    NAME.lastIndex = at;
    const name = NAME.exec(text)?.[1];
    if (name === undefined)
      return `Write each option as name=value, such as type=text, and not as ${quoted(text.slice(at).trim())}.`;
    if (given.has(name)) return `The option ${quoted(name)} is given twice; remove one.`;
    const start = NAME.lastIndex;
    at = valueEnd(text, start);
    const value = valueOf(name, text.slice(start, at));
    if (value === undefined)
      return `The value of ${quoted(name)} is not valid JSON; close its quotes and brackets, and double each backslash.`;
    given.set(name, value);
  }
  return ownOptions(Object.fromEntries(given));
}

/** A value ends at a blank, but not at one within the quotes or brackets that it starts with. */
function valueEnd(text: string, start: number): number {
  const isJson = '"[{'.includes(text[start]);
  let [at, depth] = [start, 0];
  while (at < text.length && (depth > 0 || /\S/.test(text[at]))) {
    JSON_PART.lastIndex = at;
    const part = isJson ? (JSON_PART.exec(text)?.[0] ?? ' ') : ' ';
    depth += Number(part === '[' || part === '{') - Number(part === ']' || part === '}');
    at += part.length;
  }
  return at;
}

function valueOf(name: string, text: string): unknown {
  const isWord = !'"[{'.includes(text[0]);
  try {
    const value: unknown = JSON.parse(text);
    const spec = Object.hasOwn(OPTIONS, name) ? OPTIONS[name as keyof Options] : undefined;
    // In `field=2024` the number is a name.
    return isWord && spec && !spec.accepts(value) && spec.accepts(text) ? text : value;
  } catch {
    return isWord ? text : undefined;
  }
}

/** Spells options so that `readOptions` gives them back, and so that no value ends the comment round them. */
export function writeOptions(options: Partial<Options>): string {
  const escaped = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return Object.entries(options)
    .map(([name, value]) => {
      const isWord =
        typeof value === 'string' && /^(?!true$|false$|null$)\p{L}(?:-?[\p{L}\w.])*$/u.test(value);
      const json = JSON.stringify(value).replace(
        /(?<=-)-|(?<=\*)[/)]|(?<=\/)\*|(?<=[?%#])>|(?<=[-#])\}|[\u2028\u2029]/g,
        escaped,
      );
      return `${name}=${isWord ? value : json}`;
    })
    .join(' ');
}
