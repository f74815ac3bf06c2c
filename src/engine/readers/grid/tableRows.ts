import type { Refusal } from '../../Result';
import { isBlank, isLetterOrDigit } from '../../text/chars';
import type { Lines } from '../../text/Lines';
import { isRule } from '../../text/marks';
import { closingQuote, DelimitedCells, type Dialect, hasQuoting } from '../../tree/DelimitedCells';
import { chosenRecords, lineRecords, type Records } from '../../tree/Records';
import { lineName } from '../../wording';

/** The rows in the first `count` lines. As in RFC 4180, a quoted cell may hold line breaks; if the text `goesOn`, also its end. */
export function tableRows(
  lines: Lines,
  count: number,
  dialect: Dialect,
  goesOn: boolean = false,
): Records | Refusal {
  const { text } = lines;
  const { first } = lineRecords(0, count);
  let quote = hasQuoting(dialect) ? text.indexOf('"') : -1;
  if (quote < 0) return { first, last: first, areRows: true };

  const last = new Uint32Array(count);
  const cells = new DelimitedCells(text, dialect);
  const end = lines.end(count - 1);
  let rows = 0;
  for (let line = 0; line < count; line++, rows++) {
    first[rows] = line;
    if (quote >= 0 && quote < lines.end(line)) {
      for (cells.open(lines.start(line), lines.end(line)); cells.next();) {
        if (!cells.unclosed) continue;
        const opened = line;
        const close = closingQuote(text, cells.start + 1, end);
        while (close > lines.end(line)) line++;
        if (close === end && goesOn) break;
        const rest = afterPadding(text, close + 1, lines.end(line), dialect.delimiter);
        const endsCell = rest === lines.end(line) || text.startsWith(dialect.delimiter, rest);
        if (close === end || !endsCell) return unclosed(lines.firstLine + opened);
        cells.open(rest, lines.end(line));
      }
      quote = text.indexOf('"', lines.end(line));
    }
    last[rows] = line;
  }
  return { first: first.subarray(0, rows), last: last.subarray(0, rows), areRows: true };
}

function afterPadding(text: string, from: number, to: number, delimiter: string): number {
  let at = from;
  while (at < to && isBlank(text.charCodeAt(at)) && !text.startsWith(delimiter, at)) at++;
  return at;
}

function unclosed(line: number): Refusal {
  return {
    refused: 'ambiguous',
    line,
    message: `A quote opens a cell on ${lineName(line)} and never closes, so the rows cannot be told apart; close or remove it.`,
  };
}

/** Rules between the rows stay where they are. */
export function withoutRules(lines: Lines, rows: Records): Records {
  const isRuleAt = (line: number): boolean => {
    const start = lines.contentStart(line);
    const code = lines.text.charCodeAt(start);
    return !isLetterOrDigit(code) && lines.text[start + 2] !== ' ' && isRule(lines.slice(line));
  };
  if (!rows.first.some(isRuleAt)) return rows;
  return chosenRecords(
    rows,
    [...rows.first.keys()].filter((row) => !isRuleAt(rows.first[row])),
  );
}
