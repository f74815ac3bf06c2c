import type { Axis } from './Chart';

/** The bars as tab-separated text for a spreadsheet. */
export function frequencyTable({ bars, kind }: Axis): string {
  const total = bars.reduce((sum, { from, to }) => sum + to - from, 0);
  const rows = bars.map(({ label, from, to }) => [
    asCell(label, kind === 'words'),
    to - from,
    ((100 * (to - from)) / total).toFixed(2),
  ]);
  return [[kind === 'bins' || kind === 'groups' ? 'Keys' : 'Key', 'Count', 'Percent'], ...rows]
    .map((row) => `${row.join('\t')}\n`)
    .join('');
}

/** A spreadsheet would run `-5 to under 0` as a formula, and take `4-12` for a date. */
function asCell(label: string, isWord: boolean): string {
  if (!isWord && /^-?[\d,]+(?:\.\d+)?$/.test(label)) return label.replaceAll(',', '');
  return /^[=+\-@"'＝＋－＠]|^\d\d?(?:-\d+)+$/.test(label) || (isWord && /^\d/.test(label))
    ? `'${label}`
    : label;
}
