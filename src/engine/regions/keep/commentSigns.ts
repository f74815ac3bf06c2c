/** How a comment is written at one place in a document. */
import type { Format } from '../../text/Format';
import { innerTextAt } from '../../text/innerText';
import type { Lines } from '../../text/Lines';

/** The signs before and after a comment's words. */
export type Signs = [opener: string, closer?: string];

const MARKUP: Signs = ['<!--', '-->'];
const STARS: Signs = ['/*', '*/'];
const IN_JSX: Signs = ['{/*', '*/}'];

/** By VS Code's language ids, and by the families of `Format` for a language that is not installed. */
const LANGUAGES: [Signs, string][] = [
  [['//'], 'c script php style swift go rust proto jsonc json5 snippets fsharp zig hlsl shaderlab jade'],
  [
    ['#'],
    'yaml toml python ruby shell perl hcl properties dotenv ignore makefile cmake powershell r julia elixir nix ' +
      'coffeescript raku graphql pip-requirements',
  ],
  [['--'], 'sql lua haskell elm'],
  [[';'], 'ini clojure lisp scheme'],
  [['%'], 'latex tex bibtex erlang matlab'],
  [["'"], 'vb'],
  [['REM'], 'bat'],
  [['..'], 'rst'],
  [['(*', '*)'], 'ocaml'],
  [['{{!--', '--}}'], 'handlebars'],
  [['@*', '*@'], 'razor'],
  [STARS, 'css'],
  [IN_JSX, 'mdx'],
  [MARKUP, 'markdown html xml vue svelte'],
];

/** For a marker above `line`. Nothing if the language has no comments, or is unknown and the text shows none. */
export function commentSigns(
  lines: Lines,
  line: number,
  format: Format,
  language: string,
): Signs | undefined {
  const named = (name: string): Signs | undefined =>
    LANGUAGES.find(([, names]) => names.split(' ').includes(name))?.[0];
  const signs = named(language) ?? named(format);
  const above = lines.text.slice(0, lines.start(line));
  if (format === 'markdown') return isFrontMatter(lines, line) ? ['#'] : signs;
  if (signs === MARKUP && format !== 'xml') {
    const element = above.match(/<\/?(?:script|style)\b/g)?.at(-1);
    return element === '<script' ? ['//'] : element === '<style' ? STARS : signs;
  }
  // Among the children of a JSX element, two slashes would be shown as text.
  if (
    format === 'script' &&
    /^\s*[<{]/.test(lines.slice(line)) &&
    /(?:[^=]>|\})$/.test(above.trimEnd().slice(-2))
  )
    return IN_JSX;
  const own = format === 'text' ? /^[ \t]*(#|\/\/|;) /m.exec(lines.text)?.[1] : undefined;
  return signs ?? (own === undefined ? undefined : [own]);
}

export function isFrontMatter(lines: Lines, line: number): boolean {
  return innerTextAt(lines, line)?.first === 1 && /^(?:---|\+\+\+)$/.test(lines.slice(0));
}
