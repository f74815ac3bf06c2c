import { keyName } from '../options/keyName';
import { type KeyOptions, readsWholeText } from '../options/Options';
import { FieldFinder } from '../shapes/fields/FieldFinder';
import type { Shape } from '../shapes/Shape';
import { alignedTable } from '../shapes/table/alignedTable';
import { ALIGNED, type Cells } from '../shapes/table/Cells';
import { DelimitedCells } from '../shapes/table/DelimitedCells';
import { detectDialect } from '../shapes/table/detectDialect';
import { findColumn, type Table } from '../shapes/table/Table';
import type { Block } from '../text/Block';
import type { Lines } from '../text/Lines';
import { spread } from '../text/spread';
import { columnAfterNames, firstField, leftmostColumn } from './defaultKey';
import type { Place } from './Locator';
import { markedSpans } from './markedSpans';

/** A key of a shape's records: where it is, and what to call it. */
export interface PlacedKey {
  key: KeyOptions;
  place: Place;
  name: string | undefined;
  isNamed?: boolean;
}

/** Where the options say that a key is; if they say nothing, where the shape has it. */
export function placeKey(block: Block, shape: Shape, key: KeyOptions, isFirst: boolean): PlacedKey {
  const { lines, marks } = block;
  const { records, table, ownKey } = shape;
  const cells = cellsFor(block, table, key);
  const place: Place = { lines, records, cells };
  if (typeof key.column === 'number') place.column = key.column;
  else if (key.column !== null && table)
    place.column = (findColumn(table, key.column) as { column: number }).column;
  if (key.field !== '') place.field = finderOf(key.field, lines, shape);
  if (marks && isFirst) place.spans = markedSpans(lines, records, marks, key.type, cells);
  if (place.spans) return { key, place, name: undefined };
  if (key.column !== null || key.field !== '' || key.pattern !== '') {
    const named = cells === table?.cells && place.column !== undefined && place.column > 0;
    return {
      key,
      place,
      isNamed: true,
      name: keyName(key, named ? table?.names?.[(place.column ?? 0) - 1] : undefined),
    };
  }

  if (readsWholeText(key)) return { key, place, name: undefined };
  if (shape.name === 'table' && table && table.width > 1) {
    const column = leftmostColumn(place, table.width, key);
    if (column !== undefined)
      return {
        ...placeKey(block, shape, { ...key, column, delimiter: table.cells.delimiter }, false),
        isNamed: false,
      };
  }
  const word = shape.name === 'line' && key.type === 'auto' ? columnAfterNames(place) : undefined;
  if (word !== undefined) {
    // The rest of the line is taken along, for a unit or a time that follows.
    const pattern = String.raw`^\s*(?!#)(?:\S+\s+){${word - 1}}([^\s\w]{0,2}\d.*)`;
    return { key: { ...key, pattern }, place, name: `column ${word}` };
  }
  const field = shape.fields && !ownKey?.isName ? firstField(place, shape.fields, key) : undefined;
  if (field !== undefined) return { ...placeKey(block, shape, { ...key, field }, false), isNamed: false };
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
  if (delimiter === 'auto')
    return typeof column === 'number' ? (table?.numbered ?? table?.cells) : table?.cells;
  if (delimiter === table?.cells.delimiter || (typeof column === 'string' && delimiter === ' '))
    return table?.cells;
  const { lines, passage } = block;
  if (delimiter === ALIGNED) return alignedTable(block, lines.filledCount(), true)?.cells;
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
