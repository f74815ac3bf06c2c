/** What the scanner knows of each family of languages: how its comments and strings are written. */
import type { Format } from './Format';

export interface Lexeme {
  /** The characters that it starts with. */
  opens: string;
  kind: 'comment' | 'string' | 'tag';
  /** Sticky; matches all of it. */
  whole: RegExp;
  /** Where `whole` fails, the start is an ordinary character, and nothing was left open. */
  isOptional?: boolean;
}

export interface Syntax {
  /** By the code of their first character. */
  tokens: (Lexeme[] | undefined)[];
  brackets: 'punctuation' | 'tags' | 'none';
  /** Lines that stay in place, and that no item crosses. */
  fixed?: RegExp;
  /** Elements that never close. */
  empty?: RegExp;
  /** It is no program: every list in it is data. */
  isData?: boolean;
  /** Where a name has to be declared above its uses. */
  declaresFirst?: 'always' | 'inBraces';
  /** `<<` and `&` bind as tightly as `*`, and `|` and `^` as `+`. */
  shiftsMultiply?: boolean;
  /** Only its comments and strings are known; its records are found by what repeats. */
  hasNoItems?: boolean;
}

const token = (kind: Lexeme['kind'], opens: string, whole: RegExp, isOptional?: boolean): Lexeme => ({
  opens,
  kind,
  whole: new RegExp(whole.source, `${whole.flags}y`),
  isOptional,
});

export const JSON_STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"`;
const SLASHES = token('comment', '//', /\/\/[^\r\n]*/);
const STARS = token('comment', '/*', /\/\*[^]*?\*\//);
const HASH = token('comment', '#', /#[^\r\n]*/);
const DOUBLE = token('string', '"', /"[^"\\\n]*(?:\\(?:\r\n|[^])[^"\\\n]*)*"/);
const SINGLE = token('string', "'", /'[^'\\\n]*(?:\\(?:\r\n|[^])[^'\\\n]*)*'/);
const TRIPLES = [
  token('string', '"""', /"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*"{3,5}/),
  token('string', "'''", /'''[^'\\]*(?:(?:\\[^]|'(?!''))[^'\\]*)*'{3,5}/),
];
/** An apostrophe may also be a lifetime or group digits. */
const CHARACTER = token('string', "'", /(?<!\d)'(?:\\.[^'\n]{0,9}|[^'\\\n])'/u, true);
/** Ends at the closing tick, or at a `${`, after whose `}` the scanner takes it up again. */
export const TEMPLATE = token('string', '`', /[`}][^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/);
const REGEX = token(
  'string',
  '/',
  /(?<=(?:^|[(,=:[!&|?{;+]|=>|\breturn|\bcase)\s{0,80})\/(?!>)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,2000}\//,
  true,
);
const MARKUP = [
  token('comment', '<!--', /<!--[^]*?-->/),
  token('string', '<![CDATA[', /<!\[CDATA\[[^]*?\]\]>/),
  token('string', '<?', /<\?[^]*?\?>/),
  token('string', '<!', /<![^[>]*(?:\[[^\]]*\]\s*)?>/),
];
const TAG = /<\/?[\p{L}_][^<>"']*(?:(?:"[^"]*"|'[^']*')[^<>"']*)*>/u;

function syntax(tokens: Lexeme[], rest: Partial<Syntax> = {}): Syntax {
  const byCode = Array.from<Lexeme[] | undefined>({ length: 128 });
  for (const each of tokens) (byCode[each.opens.charCodeAt(0)] ??= []).push(each);
  return { tokens: byCode, brackets: 'punctuation', ...rest };
}

const DASHES = token('comment', '--', /--[^\r\n]*/);
/** `$#` and `a#b` start no comment. */
const WORD_HASH = token('comment', '#', /(?<!\S)#[^\r\n]*/, true);
/** `<<EOT` down to the line `EOT`. */
const HERE_DOCUMENT = token(
  'string',
  '<<',
  /<<[-~]?["']?([A-Z_]+)\b.*(?:\r?\n.*){0,2000}?\r?\n[ \t]*\1\b/,
  true,
);
/** In these languages a lone quote may be part of a regex or a word, so one that its line does not close is none. */
const QUOTES = [DOUBLE, SINGLE].map((quote) => ({ ...quote, isOptional: true }));

function commentsOnly(...tokens: Lexeme[]): Syntax {
  return syntax(tokens, { hasNoItems: true });
}

export const SYNTAXES: Partial<Record<Format, Syntax>> = {
  json: syntax([SLASHES, STARS, DOUBLE, SINGLE], { isData: true }),
  toml: syntax([HASH, ...TRIPLES, DOUBLE, token('string', "'", /'[^'\n]*'/)], { isData: true }),
  ini: syntax(
    ['#', ';'].map((opens) => token('comment', opens, /(?<!\S)[#;][^\r\n]*/, true)),
    { brackets: 'none', isData: true },
  ),
  xml: syntax([...MARKUP, token('tag', '<', TAG)], { brackets: 'tags', fixed: /^<[?!][^[]/, isData: true }),
  html: syntax(
    [
      ...MARKUP,
      token('string', '<s', /<(script|style)\b[^]*?(?:<\/\1>|$)/, true),
      token('tag', '<', TAG, true),
    ],
    {
      brackets: 'tags',
      fixed: /^<[?!]/,
      empty: /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i,
      isData: true,
    },
  ),
  c: syntax(
    [
      SLASHES,
      STARS,
      token('string', '@"', /@"[^"]*(?:""[^"]*)*"/),
      token('string', 'R"', /R"([^(\s"]{0,16})\([^]*?(?:\)\1"|$)/, true),
      TRIPLES[0],
      DOUBLE,
      CHARACTER,
    ],
    {
      fixed: /^(?:#(?!\s*define\b)|(?:import|package|using)\s[^({]*$|(?:public|private|protected):|\.\.\.)/,
      declaresFirst: 'always',
    },
  ),
  script: syntax(
    [
      SLASHES,
      STARS,
      REGEX,
      DOUBLE,
      token(
        'string',
        "'",
        /(?<![a-z])'(?:[^'\\\n]|\\[^])*'|(?<=\b(?:from|import|case|return|in))'[^'\n]*'|(?<=[a-z])'/,
      ),
      TEMPLATE,
    ],
    {
      fixed: /^(?:#!|<\?|\.\.\.|import\b|export\b.*\bfrom\b|["']use \w+["']|[^(]*\brequire\()/,
      declaresFirst: 'always',
    },
  ),
  style: syntax([token('comment', '//', /(?<![:(])\/\/[^\r\n]*/, true), STARS, DOUBLE, SINGLE], {
    fixed: /^@(?:import|use|charset)\b/,
  }),
  go: syntax([SLASHES, STARS, DOUBLE, CHARACTER, token('string', '`', /`[^`]*`/)], {
    fixed: /^(?:package|import)\b/,
    declaresFirst: 'inBraces',
    shiftsMultiply: true,
  }),
  swift: syntax([SLASHES, STARS, TRIPLES[0], DOUBLE], {
    fixed: /^(?:#|import\s)/,
    declaresFirst: 'always',
    shiftsMultiply: true,
  }),
  rust: syntax(
    [
      SLASHES,
      STARS,
      token('string', 'r', /(?<![^\Wb])r(#*)"[^]*?(?:"\1|$)/, true),
      token('string', '"', /"[^"\\]*(?:\\[^][^"\\]*)*"/),
      CHARACTER,
    ],
    { fixed: /^(?:#!\[|\.\.|(?:pub )?(?:use |extern crate |mod \w+;))/, declaresFirst: 'inBraces' },
  ),
  python: syntax([HASH, ...TRIPLES, DOUBLE, SINGLE], {
    fixed: /^(?:import\s|from\s|\*|r?"""|r?''')/,
    declaresFirst: 'always',
  }),
  proto: syntax([SLASHES, STARS, DOUBLE, SINGLE], {
    fixed: /^(?:syntax|edition|package|import|option|reserved|extensions)\b(?!\s*=\s*\d)/,
  }),
  ruby: commentsOnly(
    token('comment', '=begin', /^=begin[^]*?\n=end/m, true),
    WORD_HASH,
    HERE_DOCUMENT,
    ...QUOTES,
  ),
  lua: commentsOnly(
    token('comment', '--[', /--\[(=*)\[[^]*?\]\1\]/, true),
    DASHES,
    token('string', '[[', /\[\[[^]*?\]\]/),
    ...QUOTES,
  ),
  sql: commentsOnly(DASHES, STARS, token('string', "'", /'[^'\\]*(?:\\[^][^'\\]*)*'/, true), QUOTES[0]),
  shell: commentsOnly(WORD_HASH, HERE_DOCUMENT, ...QUOTES),
  perl: commentsOnly(WORD_HASH, HERE_DOCUMENT, ...QUOTES),
  hcl: commentsOnly(HASH, SLASHES, STARS, HERE_DOCUMENT, QUOTES[0]),
};

/** Text of no known language, in which a quote that closes on its line hides the brackets in it. */
export const PLAIN_TEXT = syntax([token('string', '"', /"[^"\n]{0,500}"/, true)]);

/** YAML between brackets, where a quote within a word is text. */
export const YAML_FLOW = syntax(
  [
    token('comment', '#', /(?<!\S)#[^\r\n]*/, true),
    token('string', '"', /(?<=[[{,:]\s*)"[^"\\]*(?:\\[^][^"\\]*)*"/, true),
    token('string', "'", /(?<=[[{,:]\s*)'[^']*(?:''[^']*)*'/, true),
  ],
  { isData: true },
);

/** The comment, string or tag that starts at an offset. `whole.lastIndex` is then its end, or 0 if it never ends. */
export function tokenAt({ tokens }: Syntax, text: string, at: number): Lexeme | undefined {
  const candidates = tokens[text.charCodeAt(at)];
  if (candidates === undefined) return undefined;
  for (const candidate of candidates) {
    if (candidate.opens.length > 1 && !text.startsWith(candidate.opens, at)) continue;
    candidate.whole.lastIndex = at;
    if (candidate.whole.test(text) || !candidate.isOptional) return candidate;
  }
  return undefined;
}

/** `name:`, also `C#:`, as only a `#` after a blank starts a comment. */
export const YAML_NAME = /^(?:"(?:[^"\\]|\\.)*" *|'(?:[^']|'')*' *|[^\s"'#[{](?:[^#]|(?<!\s)#)*?):(?=\s|$)/;
