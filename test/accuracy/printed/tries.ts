/** Makes tries for the law that sorting what was printed gives what is printed for the sorted rows. */
import { makeLog, makeTable, present } from './data';
import type { Printer } from './printers/Printer';
import { makeRandom } from './random';

/** Draws data and a way of asking: the column, the direction, and the row of the cursor. */
export function drawTry(printer: Printer, id: string) {
  const random = makeRandom(id);
  for (;;) {
    const data = (printer.keys ? makeLog : makeTable)(random, printer);
    const isPlain = printer.keys?.includes('time') && !printer.cursorOnly && random.chance(0.35);
    const column = isPlain ? data.columns[0] : random.pick(data.columns);
    const place = data.columns.indexOf(column);
    const order = random.chance(isPlain ? 0.2 : 0.5) ? 'descending' : 'ascending';
    const sorted = sortRows(data.rows, place, order);
    if (!column.isKey || sorted.every((row, index) => row === data.rows[index])) continue;
    const row = random.pick(data.rows.filter(({ cells }) => cells[place].key !== null));
    const markedCell = { text: markedText(random, column, row.cells[place].text) };
    const marked = data.rows.with(data.rows.indexOf(row), {
      ...row,
      cells: row.cells.with(place, markedCell),
    });
    return { id, printer, data, column, place, order, isPlain, sorted, marked };
  }
}

/** The sort is stable, and rows with an empty key go last in both directions. */
function sortRows(rows, place, order) {
  const key = (row) => row.cells[place].key;
  const sign = order === 'descending' ? -1 : 1;
  return rows.toSorted(
    (a, b) => Number(key(a) === null) - Number(key(b) === null) || sign * (key(a) - key(b)),
  );
}

/** Changes one character of a cell. Printed, the change shows where any printer puts that cell. */
function markedText(random, column, text) {
  if (column.type === 'log time') return String(Number(text) + (Math.floor(text / 1000) % 2 ? -1000 : 1000));
  if (column.type === 'name') return replaceOne(random, text, /(?<=^.)./g, () => 'q');
  // A printer may drop the zeros at the end of a number.
  const digits = column.plain && /[1-9]/.test(text) ? /[1-9]/g : /\d/g;
  return replaceOne(random, text, digits, (old) => (old === '1' ? '2' : '1'));
}

function replaceOne(random, text, pattern, replace) {
  const { 0: old, index } = random.pick([...text.matchAll(pattern)]);
  return text.slice(0, index) + replace(old) + text.slice(index + 1);
}

/** Says why the law does not hold for these texts, if it does not. */
function unfairness({ printer: { mask = String }, data, column, place }, [text, expect, marked]) {
  const unordered = (printed) =>
    mask(printed)
      .split('\n')
      .map((line) => line.replace(/,$/, ''))
      .sort()
      .join('\n');
  // Printers may change blanks and add escapes.
  const bare = (printed) => String(printed).replace(/[\s\\]/g, '');
  const shown = bare(text);
  const isShown = ({ text: cell }) => shown.includes(bare(column.plain && cell ? Number(cell) : cell));
  if (unordered(text) !== unordered(expect)) return 'the layout depends on the order';
  if (column.type !== 'log time' && !data.rows.every(({ cells }) => isShown(cells[place])))
    return 'the printer rewrote a key';
  if (marked.length !== text.length || marked === text) return 'the cell was not found';
}

function cursorAtDifference(text, marked) {
  const offset = text.split('').findIndex((unit, index) => unit !== marked[index]);
  const before = text.slice(0, offset).split('\n');
  const position = [before.length - 1, before.at(-1).length];
  return [...position, ...position];
}

/** Prints each try three times: as drawn, sorted, and with the cursor's cell marked. Adds `input` and `expect`. */
export function printTries(printer: Printer, tries) {
  const many = tries.flatMap(({ data, sorted, marked }) =>
    [data.rows, sorted, marked].map((rows) => present({ ...data, rows })),
  );
  const texts = printer.printAll ? printer.printAll(many) : many.map((data) => printer.print(data));
  if (texts.length !== many.length)
    throw new Error(`${printer.name} printed ${texts.length} of ${many.length} texts.`);
  return tries.map((attempt, index) => {
    const [text, expect, marked] = texts.slice(3 * index, 3 * index + 3);
    const asking = attempt.isPlain
      ? { command: 'sort' }
      : { command: 'sortAtCursor', selections: [cursorAtDifference(text, marked)] };
    const options = attempt.order === 'descending' ? { order: 'descending' } : {};
    const input = { file: printer.file ?? 'a.txt', ...asking, options, text };
    return { ...attempt, input, expect, unfair: unfairness(attempt, [text, expect, marked]) };
  });
}
