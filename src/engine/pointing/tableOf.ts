import { layOut } from '../keys/layOut';
import type { NamedKey } from '../options/NamedKey';
import type { Options } from '../options/Options';
import { isRefusal } from '../Result';
import { findColumn, type Table } from '../shapes/table/Table';
import type { Block } from '../text/Block';
import { quoted } from '../wording';

export interface SampleTable extends Table {
  /** The file's kind or a Markdown rule says that this is a table. */
  isDeclared: boolean;
}

/** A sample read as the table that `column` would find in it. */
export function tableOf(sample: Block, options: Options): SampleTable | undefined {
  const layout = layOut({ ...sample, marks: undefined }, { ...options, column: 1, thenBy: [] });
  if (isRefusal(layout) || !layout.table) return undefined;
  const { table } = layout;
  return {
    ...table,
    isDeclared: sample.format !== 'text' || (table.dialect.markdown && table.names !== undefined),
  };
}

/** By name where that leads back to the column, since a name still holds when columns are added. */
export function columnKey(table: Table, column: number): NamedKey {
  const name = table.names?.[column - 1];
  const found = name ? findColumn(table, name) : undefined;
  const isUsable = name && found && !isRefusal(found) && found.column === column;
  return {
    title: name ? `column ${quoted(name)}` : `column ${column}`,
    key: { column: isUsable ? name : column },
  };
}
