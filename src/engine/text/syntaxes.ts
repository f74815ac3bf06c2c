/** What the scanner and the syntax reader know of each family of languages. */
import type { Format } from './Format';

/** A comment, a string or a tag: a stretch of text in which brackets and commas mean nothing. */
export interface Lexeme {
  /** The characters that it starts with. */
  opens: string;
  kind: 'comment' | 'string' | 'startTag' | 'endTag';
  /** Matches all of it. In a tag, the first group is the name. */
  whole: RegExp;
  /** Where `whole` fails, the start is an ordinary character, and nothing was left open. */
  isOptional?: boolean;
}

export interface Syntax {
  /** By the code of their first character. */
  lexemes: (Lexeme[] | undefined)[];
  brackets: 'punctuation' | 'tags' | 'none';
  /** Lines that stay in place and that no item crosses, such as `#if`. */
  fixed?: RegExp;
  /** Lines that bring in other code. They are sorted among themselves, and never with other statements. */
  imports?: RegExp;
  /** What stands above an item and belongs to it, such as `@Override`. */
  attribute?: RegExp;
  /** Lines that go on with the statement above, although they are indented no deeper. */
  continues?: RegExp;
  /** Elements that have no end tag, and elements that may leave theirs out. */
  empty?: RegExp;
  optionalEnd?: RegExp;
  /** It is no program: every list in it is data. */
  isData?: boolean;
  /** Where a name has to be declared above its uses. */
  declaresFirst?: 'always' | 'inBraces';
  /** `<<` and `&` bind as tightly as `*`, and `|` and `^` as `+`. */
  shiftsMultiply?: boolean;
  /** A case ends where the next one starts, so it needs no `break`. */
  casesEnd?: boolean;
  /** At the cursor, a blank line ends a run of statements. */
  blankLinesGroup?: boolean;
  /** The last statement in a pair of braces needs no semicolon. */
  hasOptionalSemicolon?: boolean;
}

function lexeme(kind: Lexeme['kind'], opens: string, whole: RegExp, isOptional?: boolean): Lexeme {
  return { opens, kind, whole: new RegExp(whole.source, `${whole.flags}y`), isOptional };
}

function optional(own: Lexeme): Lexeme {
  return { ...own, isOptional: true };
}

function syntax(all: Lexeme[], rest: Partial<Syntax> = {}): Syntax {
  const lexemes = Array.from<Lexeme[] | undefined>({ length: 128 });
  for (const each of all) (lexemes[each.opens.charCodeAt(0)] ??= []).push(each);
  return { lexemes, brackets: 'punctuation', ...rest };
}

export const JSON_STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"`;

function toLineEnd(opens: string): Lexeme {
  return lexeme('comment', opens, /[^\r\n]+/);
}

/** `$#`, `a#b` and `http://` start no comment. */
function afterBlank(opens: string): Lexeme {
  return lexeme('comment', opens, /(?<![^\s,;])[^\r\n]+/, true);
}

/** A string that ends on its line, unless a backslash continues it. */
function short(quote: string): Lexeme {
  const plain = String.raw`[^${quote}\\\n]*`;
  return lexeme('string', quote, new RegExp(String.raw`${quote}${plain}(?:\\(?:\r\n|[^])${plain})*${quote}`));
}

/** A string that may hold line breaks. */
function long(quote: string): Lexeme {
  const plain = String.raw`[^${quote}\\]*`;
  return lexeme('string', quote, new RegExp(String.raw`${quote}${plain}(?:\\[^]${plain})*${quote}`));
}

function triple(quote: string): Lexeme {
  const plain = String.raw`[^${quote}\\]*`;
  const inside = String.raw`${plain}(?:(?:\\[^]|${quote}(?!${quote}{2}))${plain})*`;
  return lexeme('string', quote.repeat(3), new RegExp(`${quote}{3}${inside}${quote}{3,5}`));
}

/** The apostrophe of `it's` and the inches of `27"` open nothing. The prefix of `b'…'` does. */
function inProse(quote: string): Lexeme {
  const inside = String.raw`(?:[^${quote}\\\n]|\\.){0,5000}`;
  return lexeme('string', quote, new RegExp(String.raw`(?<!\w\w|[^\WbfrLu])${quote}${inside}${quote}`), true);
}

const [SLASHES, HASH, DASHES] = ['//', '#', '--'].map(toLineEnd);
const STARS = lexeme('comment', '/*', /\/\*[^]*?\*\//);
const [DOUBLE, SINGLE] = ['"', "'"].map(short);
/** An apostrophe may also be a lifetime, or group digits. */
const CHARACTER = lexeme('string', "'", /(?<!\d)'(?:\\.[^'\n]{0,9}|[^'\\\n])'/u, true);
/** It ends at the closing tick or at a `${`, after whose `}` the scanner takes it up again. */
export const TEMPLATE = lexeme('string', '`', /[`}][^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/);
const REGEX = lexeme(
  'string',
  '/',
  /(?<=(?:^|[(,=:[!&|?{;+~]|=>|\b(?:return|case|when))\s{0,80})\/(?!>)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,2000}\//,
  true,
);
/** `<<EOT`, down to the line `EOT`. */
const HERE_DOCUMENT = lexeme(
  'string',
  '<<',
  /<<[-~<]?["']?([A-Z_][A-Z\d_]*)\b.*(?:\r?\n.*){0,2000}?\r?\n[ \t]*\1\b/,
  true,
);
/** In these languages a lone quote may be part of a regex or a word, so one that its line does not close is none. */
const SCRIPTING = [afterBlank('#'), HERE_DOCUMENT, optional(DOUBLE), optional(SINGLE)];

const MARKUP = [
  lexeme('comment', '<!--', /<!--[^]*?-->/),
  lexeme('string', '<![CDATA[', /<!\[CDATA\[[^]*?\]\]>/),
  lexeme('string', '<?', /<\?[^]*?\?>/),
  lexeme('string', '<!', /<![^[>]*(?:\[[^\]]*\]\s*)?>/),
  lexeme('endTag', '</', /<\/([^\s<>]*)\s*>/),
];
const START_TAG = lexeme('startTag', '<', /<([\p{L}_][^\s/<>]*)[^<>"']*(?:(?:"[^"]*"|'[^']*')[^<>"']*)*>/u);

const ANNOTATION = /^@(?!interface\b|end\b)[\w.]+\s*(?:\([^]*\))?$/;
const SQUARE_ATTRIBUTE = /^#?\[[A-Za-z][^]*\]$/;
const END_WORDS =
  /^(?:end|else|elsif|elseif|elif|rescue|ensure|fi|done|esac|then|do|except|finally)\b(?![:=])/;

/** The scripting languages, whose blocks end in a word. */
const WORD_BLOCKS = { continues: END_WORDS, blankLinesGroup: true };

/** The comments and strings that most languages share, for text whose language is unknown. */
const QUOTES = ['"', "'", '`'].map(inProse);
const PLAIN_LEXEMES = [...QUOTES, ...['// ', '/* ', '# ', '-- '].map(afterBlank)];

export const SYNTAXES = {
  json: syntax([SLASHES, STARS, DOUBLE, SINGLE], { isData: true }),
  toml: syntax([HASH, triple('"'), triple("'"), DOUBLE, lexeme('string', "'", /'[^'\n]*'/)], {
    isData: true,
  }),
  ini: syntax([afterBlank('#'), lexeme('comment', ';', /(?<!\S).+/, true)], {
    brackets: 'none',
    isData: true,
  }),
  xml: syntax([...MARKUP, START_TAG], {
    brackets: 'tags',
    fixed: /^(?:<[?!][^[]|\{%|\{\{[#/]|<%)/,
    isData: true,
  }),
  html: syntax(
    [...MARKUP, lexeme('string', '<s', /<(script|style)\b[^]*?(?:<\/\1>|$)/, true), optional(START_TAG)],
    {
      brackets: 'tags',
      // A row of `<th>` cells alone is a header, and nothing crosses a template's loop or condition.
      fixed: /^\{%|^\{\{[#/]|^<(?:[?!%]|(?:thead|tfoot|caption|colgroup)\b|tr\b(?![^]*<td\b)[^]*<th\b)/i,
      empty: /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i,
      optionalEnd: /^(?:li|dt|dd|p|option|tr|td|th)$/i,
      isData: true,
    },
  ),
  c: syntax(
    [
      SLASHES,
      STARS,
      lexeme('string', '@"', /@"[^"]*(?:""[^"]*)*"/),
      lexeme('string', 'R"', /R"([^(\s"]{0,16})\([^]*?(?:\)\1"|$)/, true),
      triple('"'),
      DOUBLE,
      CHARACTER,
    ],
    {
      fixed:
        /^(?:#(?!\s*(?:define|include|import)\b)|package\s|namespace [\w.]+;|(?:public|private|protected):|\.\.\.)/,
      imports: /^(?:#\s*(?:include|import)\b|(?:import|(?:global )?using)\s[^(]*$)/,
      attribute: new RegExp(
        String.raw`${ANNOTATION.source}|${SQUARE_ATTRIBUTE.source}|^template\s*<[^;{]*>$`,
      ),
      declaresFirst: 'always',
    },
  ),
  script: syntax(
    [
      SLASHES,
      STARS,
      REGEX,
      DOUBLE,
      // An apostrophe after a letter is text in JSX, unless the letter ends a keyword.
      lexeme(
        'string',
        "'",
        /(?<![a-z])'(?:[^'\\\n]|\\[^])*'|(?<=\b(?:from|import|case|return|in))'[^'\n]*'|(?<=[a-z])'/,
      ),
      TEMPLATE,
    ],
    {
      fixed: /^(?:#!|\.\.\.|["']use \w+["'])/,
      imports: /^(?:import\b(?![:,.(])|export\b[^(=]*\bfrom\s*["']|(?:const|let|var)\b[^(]*= require\()/,
      attribute: ANNOTATION,
      declaresFirst: 'always',
      hasOptionalSemicolon: true,
    },
  ),
  php: syntax(
    [SLASHES, STARS, lexeme('comment', '#', /#(?!\[).*/, true), HERE_DOCUMENT, long('"'), long("'")],
    {
      fixed: /^(?:<\?|\?>|\.\.\.|declare\(|namespace [^{]*$)/,
      imports: /^(?:use|require|include)(?:_once)?\b/,
      attribute: /^#\[[^]*\]$/,
    },
  ),
  style: syntax([afterBlank('//'), STARS, DOUBLE, SINGLE], {
    fixed: /^@charset\b/,
    imports: /^@(?:import|use)\b/,
    isData: true,
    hasOptionalSemicolon: true,
  }),
  go: syntax([SLASHES, STARS, DOUBLE, CHARACTER, lexeme('string', '`', /`[^`]*`/)], {
    fixed: /^package\b/,
    imports: /^import\b/,
    declaresFirst: 'inBraces',
    shiftsMultiply: true,
    casesEnd: true,
  }),
  swift: syntax([SLASHES, STARS, triple('"'), DOUBLE], {
    fixed: /^#/,
    imports: /^import\s/,
    attribute: ANNOTATION,
    declaresFirst: 'always',
    shiftsMultiply: true,
    casesEnd: true,
  }),
  rust: syntax([SLASHES, STARS, lexeme('string', 'r', /r(#*)"[^]*?(?:"\1|$)/, true), long('"'), CHARACTER], {
    fixed: /^(?:#!\[|\.\.)/,
    imports: /^(?:pub(?:\(\w+\))? )?(?:use |extern crate |mod \w+;)/,
    attribute: /^#\[[^]*\]$/,
    continues: /^where\b/,
    declaresFirst: 'inBraces',
  }),
  python: syntax([HASH, triple('"'), triple("'"), DOUBLE, SINGLE], {
    fixed: /^(?:\*|from __future__\b)/,
    imports: /^(?:import|from)\s/,
    attribute: ANNOTATION,
    continues: END_WORDS,
    declaresFirst: 'always',
    casesEnd: true,
  }),
  proto: syntax([SLASHES, STARS, DOUBLE, SINGLE], {
    fixed: /^(?:syntax|edition|package|option|reserved|extensions)\b(?!\s*=\s*\d)/,
    imports: /^import\s/,
  }),
  ruby: syntax(
    [
      lexeme('comment', '=begin', /^=begin[^]*?\n=end/m, true),
      lexeme('string', '%', /%[qQr]?(?:\{[^{}]*\}|\([^()]*\))/, true),
      REGEX,
      ...SCRIPTING,
    ],
    {
      imports: /^require(?:_relative)?\s/,
      ...WORD_BLOCKS,
      declaresFirst: 'always',
      casesEnd: true,
    },
  ),
  lua: syntax(
    [
      lexeme('comment', '--[', /--\[(=*)\[[^]*?\]\1\]/, true),
      DASHES,
      lexeme('string', '[[', /\[\[[^]*?\]\]/),
      optional(DOUBLE),
      optional(SINGLE),
    ],
    WORD_BLOCKS,
  ),
  sql: syntax([DASHES, STARS, optional(long("'")), optional(DOUBLE)], { blankLinesGroup: true }),
  shell: syntax(SCRIPTING, WORD_BLOCKS),
  perl: syntax([REGEX, ...SCRIPTING], { imports: /^use\s/, ...WORD_BLOCKS }),
  hcl: syntax([HASH, SLASHES, STARS, HERE_DOCUMENT, optional(DOUBLE)], {
    isData: true,
    blankLinesGroup: true,
  }),
} satisfies Partial<Record<Format, Syntax>>;

export function syntaxOf(format: Format): Syntax | undefined {
  return (SYNTAXES as Partial<Record<Format, Syntax>>)[format];
}

/** Prose, which has quotes and no comments. */
export const PLAIN_QUOTES = syntax(QUOTES, { isData: true });

/** One line or one value of a text without a language. */
export const PLAIN_LINE = syntax(PLAIN_LEXEMES, { isData: true });

/** A text without a language. `BEGIN:X` and `END:X` are brackets there, and so are tags that have a line to themselves. */
export const PLAIN_TEXT = syntax(
  [
    ...PLAIN_LEXEMES,
    ...['BEGIN', 'begin', '\\begin', '<'].map((opens) =>
      lexeme(
        'startTag',
        opens,
        /(?<=^[ \t]*)(?:\\?begin[:{ ]?([\w*]*)\}?|<(\w[\w:.-]*)(?: [^<>\n]*)?>)[ \t]*$/im,
        true,
      ),
    ),
    ...['END', 'end', '\\end', '</'].map((opens) =>
      lexeme('endTag', opens, /(?<=^[ \t]*)(?:\\?end[:{ ]?([\w*]*)\}?|<\/([\w:.-]+)>)[ \t]*$/im, true),
    ),
  ],
  { isData: true },
);

/** YAML between brackets, where a quote within a word is text. */
export const YAML_FLOW = syntax(
  [
    afterBlank('#'),
    lexeme('string', '"', /(?<=(?:^|[[{,:-])\s*)"[^"\\]*(?:\\[^][^"\\]*)*"/, true),
    lexeme('string', "'", /(?<=(?:^|[[{,:-])\s*)'[^']*(?:''[^']*)*'/, true),
  ],
  { isData: true },
);

/** `name:`, also `C#:`, as only a `#` after a blank starts a comment. */
export const YAML_NAME = /^(?:"(?:[^"\\]|\\.)*" *|'(?:[^']|'')*' *|[^\s"'#[{](?:[^#]|(?<!\s)#)*?):(?=\s|$)/;
