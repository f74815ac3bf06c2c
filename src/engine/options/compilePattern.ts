import type { Refusal } from '../Result';
import { quoted } from '../wording';

/**
 * Compiling takes no time to speak of; only matching can run away.
 *
 * The `s` flag lets `.` match U+2028 and U+2029, which are no line ends to the editor. The `u` flag
 * rejects common escapes such as `\-`, so it is set only for the syntax that needs it.
 */
export function compilePattern(
  pattern: string,
  ignoreCase: boolean,
  withIndices: boolean = false,
): RegExp | Refusal {
  const unicode = /\\[pPu]\{/.test(pattern);
  try {
    return new RegExp(pattern, `s${ignoreCase ? 'i' : ''}${unicode ? 'u' : ''}${withIndices ? 'd' : ''}`);
  } catch (error) {
    const { message } = error as SyntaxError;
    const cause = message.slice(message.lastIndexOf(': ') + 2).toLowerCase();
    return {
      refused: 'invalidOption',
      message: `The pattern ${quoted(pattern)} is not a valid regular expression (${cause}); correct it, or put a backslash before a literal character.`,
    };
  }
}

/** A pattern that matches just this text. */
export function escaped(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}
