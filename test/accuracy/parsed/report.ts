/** What the parsed judge shows and saves. */
import { sortedGroups } from '../groupBy';

const WAYS = ['cursor integer', 'select integer', 'cursor name', 'select name'];

export function asCase({
  id,
  path,
  input,
  expect,
  actual,
  language,
  way,
  kind,
  verdict,
  why,
  notice,
  message,
  wasRight,
}) {
  return {
    name: id,
    path,
    ...input,
    expect,
    actual,
    language,
    way,
    kind,
    verdict,
    why,
    notice,
    message,
    wasRight,
  };
}

export function showMiss({ path, input, way, kind, verdict, wasRight, notice, why, message }) {
  const place = `${path}:${input.selections[0][0] + 1}`;
  console.log(
    `${place} [${way}, ${kind}] ${verdict}${wasRight ? ', LOST' : ''}, ${notice}, ${why}: ${message}`,
  );
}

function showRow(name, cells) {
  console.log(name.padEnd(14) + cells.map((cell) => String(cell).padStart(15)).join(''));
}

function percent(values, test) {
  return values.length > 0 ? `${Math.round((100 * values.filter(test).length) / values.length)}%` : '-';
}

function cellsOf(group, parsedFiles) {
  const isRight = (attempt) => attempt.isRight;
  const count = (verdict, notice) =>
    group.filter((each) => each.verdict === verdict && each.notice === notice).length;
  const byWay = WAYS.map((way) => group.filter((attempt) => attempt.way === way));
  return [
    ...byWay.map((tries) => `${tries.filter(isRight).length}/${tries.length}`),
    `${percent(group, isRight)} of ${group.length}`,
    ...['BROKEN', 'MISORDERED'].map((verdict) => `${count(verdict, 'silent')}+${count(verdict, 'warned')}`),
    count('MISORDERED', 'refused'),
    percent(parsedFiles, ({ hasErrors }) => hasErrors),
  ];
}

export function showCounts(judged, { parsedFiles }) {
  showRow('', [...WAYS, 'all', 'broken', 'misordered', 'refused', 'files unparsed']);
  showRow('', [...WAYS.map(() => 'right/tries'), 'right', 'silent+warned', 'silent+warned']);
  for (const [language, group] of sortedGroups(judged, (attempt) => attempt.language)) {
    const files = parsedFiles.filter((file) => file.language === language);
    showRow(language, cellsOf(group, files));
  }
  showRow('ALL', cellsOf(judged, parsedFiles));
  for (const [kind, group] of sortedGroups(judged, (attempt) => attempt.kind))
    showRow(`(${kind})`, cellsOf(group, []));
  console.log(`Broken: ${judged.filter(({ verdict }) => verdict === 'BROKEN').length}`);
}
