/** What the printed judge shows and saves. */
import { sortedGroups } from '../groupBy';

const VERDICTS = ['right', 'right, warned', 'warned/refused', 'silently wrong'];
const EXCERPT_LINES = 8;

function verdictOf({ isRight, isWarned }) {
  if (isRight) return isWarned ? 'right, warned' : 'right';
  return isWarned ? 'warned/refused' : 'silently wrong';
}

export function asCase(miss) {
  const { id, input, expect, actual, result } = miss;
  return { name: id, ...input, expect, actual, verdict: verdictOf(miss), message: result.message };
}

function showExcerpt(label, lines, from) {
  console.log(`--- ${label}, from line ${from + 1}\n${lines.slice(from, from + EXCERPT_LINES).join('\n')}`);
}

export function showMiss(miss) {
  const { id, wasRight, column, order, input, expect, actual, result } = miss;
  const [before, wanted, got] = [input.text, expect, actual].map((text) => text.split('\n'));
  const [line, character] = input.selections?.[0] ?? [0, 0];
  before[line] = `${before[line].slice(0, character)}‸${before[line].slice(character)}`;
  const firstDifference = wanted.findIndex((text, index) => text !== got[index]);
  const asked = `${input.command} ${order} by ${column.name} (${column.style ?? column.type})`;
  console.log(`\n=== ${id}: ${verdictOf(miss)}${wasRight ? ', LOST' : ''}; ${asked}`);
  console.log([result.message, ...(result.warnings ?? [])].join('\n'));
  showExcerpt('before', before, Math.max(0, line - 4));
  showExcerpt('wanted', wanted, Math.max(0, firstDifference - 2));
  showExcerpt('got', got, Math.max(0, firstDifference - 2));
}

function showRow(name, cells) {
  console.log(name.padEnd(26) + cells.map((cell) => String(cell).padStart(16)).join(''));
}

function showTable(heading, judged, groupOf) {
  console.log();
  showRow(heading, ['tries', ...VERDICTS]);
  for (const [name, group] of sortedGroups(judged, groupOf)) {
    const cells = VERDICTS.map((verdict) => {
      const count = group.filter((attempt) => verdictOf(attempt) === verdict).length;
      return `${count} ${((100 * count) / group.length).toFixed(1).padStart(5)}%`;
    });
    showRow(name, [group.length, ...cells]);
  }
}

export function showCounts(judged, { leftOut }) {
  showTable('Printer', judged, ({ printer }) => printer.name);
  showTable('Key', judged, ({ column }) => column.type);
  showTable('Asking', judged, ({ printer, isPlain, order }) =>
    printer.keys ? `log, ${isPlain ? 'plain' : 'cursor'}` : `table, ${order}`,
  );
  for (const [reason, group] of sortedGroups(leftOut, ({ unfair }) => unfair))
    console.log(`Left out as unfair: ${group.length}, ${reason}`);
}
