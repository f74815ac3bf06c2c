import { expect } from 'chai';
import { findCandidates } from '../../src/engine/choose/findCandidates';
import { UNWATCHED } from '../../src/engine/keys/Locator';
import { readRecents, withRecent } from '../../src/engine/options/recents';
import { previewKey } from '../../src/engine/previewKey';
import { CASES } from '../support/cases';
import { requestFor, runEngine } from '../support/runEngine';

const summary = (text: string, file?: string) =>
  findCandidates(requestFor(text, {}, file)).map(({ title, noun, samples, count }) => [
    title,
    noun,
    samples.join(' '),
    count,
  ]);

describe('an inferred key', () => {
  it('gives the same order when its options are saved and used', () => {
    const pointed = Object.values(CASES)
      .flat()
      .filter(
        ({ command, text, expect: after, orWarns }) =>
          command === 'sortAtCursor' && text !== after && orWarns === undefined,
      );
    expect(pointed).to.have.length.above(10);
    for (const example of pointed) {
      const { inferred, scope, result } = runEngine(example);
      const selections = scope!.map(({ first, last, marks }) =>
        result.record === 'inline'
          ? [first, marks![0].from, first, marks![0].to]
          : [first, 0, last, example.text.split('\n')[last].length],
      );
      expect(
        runEngine({
          text: example.text,
          file: example.file,
          selections,
          options: { ...(example.options as object), ...inferred?.key },
        }).text,
        example.name,
      ).to.equal(example.expect);
    }
  });

  it('is found far down a large CSV whose cells hold line breaks', () => {
    const rows = Array.from({ length: 3000 }, (_, at) => `${at},"a\nb",${3000 - at}`);
    for (const line of [4002, 4004, 5998]) {
      const { inferred, result } = runEngine({
        text: `id,note,n\n${rows.join('\n')}`,
        file: 'a.csv',
        command: 'sortAtCursor',
        selections: [[line, 4, line, 4]],
      });
      expect(inferred?.key, result.message).to.deep.equal({ column: 'n' });
    }
  });
});

describe('the keys on offer', () => {
  it('in a table are its columns, those of words last', () => {
    expect(summary('name,size,day\na,4K,2031-05-02\nb,,2031-05-03', 'a.csv')).to.deep.equal([
      ['column "size"', 'size', '4K', 1],
      ['column "day"', 'date', '2031-05-02 2031-05-03', 2],
      ['column "name"', 'text', 'a b', 2],
      ['line length', 'length', '15 13', 2],
    ]);
  });

  it('in a log are its labelled values and its first and last number', () => {
    expect(summary('7 GET in 90ms id=1\n8 PUT in 2s id=2 x')).to.deep.equal([
      ['value after "in"', 'duration', '90ms 2s', 2],
      ['value after "id="', 'number', '1 2', 2],
      ['first number', 'number', '7 8', 2],
      ['last number', 'number', '1 2', 2],
      ['column 2', 'text', 'GET PUT', 2],
      ['whole line', 'text', '7 GET in 90ms id=1 8 PUT in 2s id=2 x', 2],
      ['line length', 'length', '18', 2],
    ]);
  });
});

describe('a preview', () => {
  it('marks the very characters of each key, and the lines without one', () => {
    const { highlights, keyless, report } = previewKey(
      requestFor('5 ms=5\nnone\nms=-$1.50', { pattern: '.*ms=(.*)' }, 'a.txt', 10),
      0,
      99,
      UNWATCHED,
    );
    expect({ highlights, keyless, edits: report.edits }).to.deep.equal({
      highlights: [
        [10, 5, 6],
        [12, 3, 9],
      ],
      keyless: [11],
      edits: [],
    });
  });
});

describe('recent keys', () => {
  const stored = {
    version: 1,
    keys: [
      { title: 'column 2', options: { column: 2, order: 'descending' } },
      { title: 'a', options: { pattern: 'a' } },
    ],
  };

  it('of format 1 open whole', () => expect(readRecents(stored)).to.deep.equal(stored.keys));

  it('hold a key once, the last used first', () => {
    const again = { title: 'a', options: { pattern: 'a', order: 'descending' as const } };
    expect(withRecent(stored, again)?.keys).to.deep.equal([again, stored.keys[0]]);
  });

  it('of a later format are left alone', () =>
    expect(withRecent({ version: 2 }, { title: 'a', options: {} })).to.equal(undefined));
});

describe('the picker offers words', () => {
  const offered = (text: string, file: string) =>
    findCandidates(requestFor(text, {}, file)).map(({ samples }) => samples.join(' ').toLowerCase());

  it("such as a log's level and path", () => {
    const log = ['WARN GET /orders 31ms', 'INFO PUT /cart 250ms', 'ERROR GET /basket 7ms']
      .map((entry, at) => `2024-03-01T10:00:0${at}Z ${entry}`)
      .join('\n');
    expect(offered(log, 'a.log')).to.include.members(['warn info error', '/orders /cart /basket']);
  });

  it('such as the names of properties', () => {
    expect(offered('{\n  "zod": "3.1.0",\n  "chai": "4.2.0"\n}', 'a.json')).to.include('zod chai');
  });
});

describe('a cursor on a header cell in HTML', () => {
  const table = (rows: string[]) =>
    ['<table>', '<tr><th>Name</th><th>Age</th></tr>', ...rows, '</table>'].join('\n');
  const [elm, ash, oak] = ['elm 10', 'ash 9', 'oak 3'].map(
    (row) => `<tr><td>${row.replace(' ', '</td><td>')}</td></tr>`,
  );
  const sortedAt = (column: number) =>
    runEngine({
      text: table([elm, ash, oak]),
      file: 'a.html',
      command: 'sortAtCursor',
      selections: [[1, column, 1, column]],
    }).text;

  it('means its column', () => {
    expect(sortedAt(9)).to.equal(table([ash, elm, oak]));
    expect(sortedAt(22)).to.equal(table([oak, ash, elm]));
  });
});
