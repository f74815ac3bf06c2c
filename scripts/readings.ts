/** Prints how a file can be read, best first: `npm run readings -- FILE [FIRST_LINE LAST_LINE]`. */
import { readFileSync } from 'node:fs';
import { DEFAULTS } from '../src/engine/options/optionTable';
import { isRefusal } from '../src/engine/Result';
import { readingsOf } from '../src/engine/shapes/readingsOf';
import { shapeInput } from '../src/engine/shapes/shapeOf';
import { tablesOf } from '../src/engine/shapes/tablesOf';
import { blockOf } from '../src/engine/text/Block';
import { formatOf } from '../src/engine/text/Format';
import { passageOf } from '../src/engine/text/Passage';

const [file, first = '1', last] = process.argv.slice(2);
const passage = passageOf({ text: readFileSync(file, 'utf8'), firstLine: 0, format: formatOf(file) });
const span = { first: Number(first) - 1, last: Number(last ?? passage.lines.count) - 1 };

for (const block of tablesOf(blockOf(passage, span), DEFAULTS, true)) {
  const readings = readingsOf(shapeInput(block, DEFAULTS), true);
  if (isRefusal(readings)) console.log(readings.message);
  for (const { score, title, shape } of isRefusal(readings) ? [] : readings) {
    const { records, table } = shape();
    const [top, bottom] = [records.first[0], records.last.at(-1) ?? NaN].map(
      (line) => block.lines.firstLine + line + 1,
    );
    const names = table?.names ? `: ${table.names.join(' | ')}` : '';
    console.log(
      `${score.toFixed(3)}  ${title}, ${records.first.length} on lines ${top} to ${bottom}${names}`,
    );
  }
}
