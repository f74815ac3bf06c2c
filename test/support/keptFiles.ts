/** Random files with regions, and with lists that `RULES` names. */
import fc from 'fast-check';

export const RULES = JSON.stringify({
  version: 1,
  rules: [
    { files: 'kept*.json', path: 'sizes', type: 'text' },
    { files: '*.csv', column: 'size', order: 'descending' },
  ],
});

const words = fc.uniqueArray(fc.constantFrom('ash', 'élm', 'Fir', 'oak', 'pine', 'yew'), { maxLength: 6 });
const sizes = fc.array(fc.constantFrom('3 B', '80 kB', '2 MB', '1.5 GB'), { maxLength: 6 });
const region = (open: string, options: string, lines: string[], close = '') => [
  `${open} sort-lines: start ${options}${close}`,
  ...lines,
  `${open} sort-lines: end${close}`,
];
const withCommas = (items: string[]) => items.map((item, at) => (at < items.length - 1 ? `${item},` : item));

const LAYOUTS: Record<string, (names: string[], values: string[], more: string) => string[]> = {
  py: (names, values, more) => [
    'sizes = [',
    ...region('    #', `type=size${more}`, withCommas(values.map((size) => `    "${size}"`))),
    ']',
    ...region(
      '#',
      'type=text',
      names.map((name) => `import ${name}`),
    ),
  ],
  md: (names, _, more) => [
    '# Trées',
    '',
    ...region(
      '<!--',
      `type=text${more}`,
      names.map((name) => `- ${name}`),
      ' -->',
    ),
  ],
  yaml: (names, values, more) =>
    region(
      '#',
      'type=text',
      names.flatMap((name) => [
        `${name}:`,
        ...region(
          '  #',
          `type=size${more}`,
          values.map((size) => `  - ${size}`),
        ),
      ]),
    ),
  json: (names) =>
    JSON.stringify({ z: 1, sizes: Object.fromEntries(names.map((name, at) => [name, at])) }, null, 2).split(
      '\n',
    ),
  csv: (_, values) => ['id,size', ...values.map((size, at) => `é${'abcdef'[at]},${size}`)],
};

/** The text has one kind of line end, as a document in the editor has. */
export const keptFile = fc
  .record({
    ending: fc.constantFrom(...Object.keys(LAYOUTS)),
    names: words,
    values: sizes,
    more: fc.constantFrom('', ' order=descending', ' unique=true'),
    eol: fc.constantFrom('\n', '\r\n'),
    hasLastEnd: fc.boolean(),
    encoding: fc.constantFrom('utf8', 'marked', 'utf16le', 'utf16be'),
  })
  .map(({ ending, names, values, more, eol, hasLastEnd, encoding }) => ({
    ending,
    encoding,
    text: LAYOUTS[ending](names, values, more).join(eol) + (hasLastEnd ? eol : ''),
  }));

/** Seeded. They are drawn all at once, so that one run of the command serves them all. */
export function drawKeptFiles(count: number) {
  const seed = Number(process.env.FUZZ_SEED ?? 1);
  return fc
    .sample(keptFile, { seed, numRuns: count })
    .map((file, at) => ({ ...file, name: `kept${at}.${file.ending}` }));
}
