import { MODEL_ROWS, type Profile } from '../../profile/Profile';
import { CLOSE_FIT } from '../../profile/RowModel';
import { spread } from '../../text/spread';
import { HEAD_LINE, type OwnKey } from '../../tree/List';
import { linesOfRecord, type Records } from '../../tree/Records';

/** Where most records have a value on their first line, no line below it stands in for a missing one. */
export function headKey(profile: Profile, records: Records): OwnKey | undefined {
  const heads = spread(0, records.first.length, MODEL_ROWS).map(
    (record) => linesOfRecord(records, record).head,
  );
  return heads.filter((line) => profile.hasValue(line)).length >= CLOSE_FIT * heads.length
    ? HEAD_LINE
    : undefined;
}
