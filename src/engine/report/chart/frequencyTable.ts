import type { Axis } from './Chart';

/** The bars as tab-separated text for a spreadsheet. */
export function frequencyTable({ bars, kind }: Axis): string {
  const total = bars[bars.length - 1].to;
  const rows = bars.map(({ label, from, to }) => [
    asCell(label),
    to - from,
    ((100 * (to - from)) / total).toFixed(2),
  ]);
  return [[kind === 'keys' ? 'Key' : 'Keys', 'Count', 'Percent'], ...rows]
    .map((row) => `${row.join('\t')}\n`)
    .join('');
}

/** A spreadsheet would run `-5 to under 0` as a formula, and take `4-12` for a date. */
function asCell(label: string): string {
  if (/^-?[\d,]+(?:\.\d+)?$/.test(label)) return label.replaceAll(',', '');
  return /^[=+\-@]|^\d\d?(?:-\d+)+$/.test(label) ? `'${label}` : label;
}
