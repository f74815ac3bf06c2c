import type { TextReader } from '../text/TextReader';

const ESCAPE = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g;

/** A reader that is given key texts with JSON's escapes decoded, so that `\u002B` is a plus. */
export function withoutEscapes(reader: TextReader): TextReader {
  return {
    readText(text, from, to): boolean {
      const spelled = text.slice(from, to);
      if (!spelled.includes('\\')) return reader.readText(text, from, to);
      const decoded = spelled.replace(ESCAPE, (escape) => JSON.parse(`"${escape}"`) as string);
      return reader.readText(decoded, 0, decoded.length);
    },
  };
}
