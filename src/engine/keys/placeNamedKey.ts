import { keyName } from '../options/keyName';
import { type KeyOptions, readsWholeText } from '../options/Options';
import { Profile } from '../profile/Profile';
import { afterCounters } from '../shapes/counters';
import { FieldFinder } from '../shapes/fields/FieldFinder';
import { bodyOf } from '../shapes/rows/bodyOf';
import type { Shape } from '../shapes/Shape';
import { blankTable } from '../shapes/table/blankTable';
import { ALIGNED, type Cells } from '../shapes/table/Cells';
import { DelimitedCells } from '../shapes/table/DelimitedCells';
import { detectDialect } from '../shapes/table/detectDialect';
import { findColumn, type Table } from '../shapes/table/Table';
import type { Block } from '../text/Block';
import type { Lines } from '../text/Lines';
import { spread } from '../text/spread';
import type { Place } from './Locator';

/** A key of a shape's records: where it is, and what to call it. */
export interface PlacedKey {
  key: KeyOptions;
  place: Place;
  name: string | undefined;
  isNamed?: boolean;
}

/** Where the options say that a key is; if they say nothing, where the shape has it, or anywhere in the record. */
export function placeNamedKey(block: Block, shape: Shape, key: KeyOptions): PlacedKey {
  const { lines } = block;
  const { records, table } = shape;
  const cells = cellsFor(block, table, key);
  const place: Place = { lines, records, cells, isOneLine: block.items !== undefined };
  place.isJson = !cells && (block.passage.format === 'json' || startsAsJson(lines, shape));
  if (typeof key.column === 'number') place.column = key.column;
  else if (key.column !== null && table)
    place.column = (findColumn(table, key.column) as { column: number }).column;
  if (key.field !== '') place.field = finderOf(key.field, lines, shape);
  if (key.column !== null || key.field !== '' || key.pattern !== '') {
    const named = cells === table?.cells && place.column !== undefined && place.column > 0;
    return {
      key,
      place,
      isNamed: true,
      name: keyName(key, named ? table?.names?.[(place.column ?? 0) - 1] : undefined),
    };
  }
  return placeUnnamedKey(shape, key, place);
}

function startsAsJson(lines: Lines, { records }: Shape): boolean {
  return records.first.length > 0 && lines.text.startsWith('{"', lines.contentStart(records.first[0]));
}

function placeUnnamedKey(shape: Shape, key: KeyOptions, place: Place): PlacedKey {
  const { lines, records } = place;
  const { ownKey } = shape;
  if (shape.counters && (readsWholeText(key) || shape.counters.haveValues))
    return { key, place: { ...place, ownKey: afterCounters(lines, records) }, name: undefined };
  if (readsWholeText(key)) return { key, place, name: undefined };
  const type = key.type === 'auto' ? (ownKey?.type ?? 'auto') : key.type;
  const applies = ownKey?.type === undefined || ownKey.type === type;
  return {
    key: { ...key, type },
    place: { ...place, ownKey: applies ? ownKey : undefined },
    name: undefined,
  };
}

function cellsFor(
  block: Block,
  table: Table | undefined,
  { column, delimiter }: KeyOptions,
): Cells | undefined {
  if (block.items) return table?.cells;
  if (delimiter === 'auto')
    return typeof column === 'number' ? (table?.numbered ?? table?.cells) : table?.cells;
  if (delimiter === table?.cells.delimiter || (typeof column === 'string' && delimiter === ' '))
    return table?.cells;
  const { lines, passage } = block;
  if (delimiter === ALIGNED)
    return blankTable(
      block,
      bodyOf(Profile.of(lines, passage.format), { from: 0, to: lines.filledCount() }),
      true,
    ).cells;
  return new DelimitedCells(lines.text, detectDialect(lines, lines.filledCount(), passage.format, delimiter));
}

/** A path is taken from the top of the record, unless no record has it there. */
function finderOf(path: string, lines: Lines, { records, fields = {} }: Shape): FieldFinder {
  const fromTop = new FieldFinder(path, fields, false);
  const isThere = (record: number): boolean =>
    fromTop.find(
      lines.text,
      lines.start((records.heads ?? records.first)[record]),
      lines.end(records.last[record]),
    );
  return spread(0, records.first.length).some(isThere) ? fromTop : new FieldFinder(path, fields, true);
}
