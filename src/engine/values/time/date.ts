import { digitsEnd, nextDigit } from '../../text/chars';
import { shortened } from '../../wording';
import { bigOf } from '../exact/decimal';
import { BINS, enclosing, evenTicks, roundStep } from '../ticks';
import { Trait, type Value } from '../Value';
import type { DecimalType, Tick } from '../ValueType';
import { dayNumber, NO_DATE, NO_YEAR } from './calendar';
import { dateAt } from './dateAt';
import { MONTH_NAMES } from './names';
import { stampAt } from './stampAt';
import { DAY, MINUTE, timeStep, YEAR } from './timeScale';
import { unixTimeAt } from './unixTimeAt';

/** The day as far as it is known, and the time as `10:05:00.000`. */
function fieldsOf(seconds: number): { day: string; time: string } {
  const moment = new Date(Math.round(seconds * 1000));
  const [iso, time] = moment.toISOString().slice(0, -1).split('T');
  const year = moment.getUTCFullYear();
  if (year > NO_YEAR + 1) return { day: '', time };
  const yearless = `${MONTH_NAMES[moment.getUTCMonth()].slice(0, 3)} ${moment.getUTCDate()}`;
  return { day: year >= NO_YEAR - 2 ? yearless : iso, time };
}

function format(value: Value): string {
  const places = Math.max(0, -value.exponent);
  const unit = 10n ** BigInt(places);
  const count = bigOf(value, -places);
  const rest = ((count % unit) + unit) % unit;
  const { day, time } = fieldsOf(Number((count - rest) / unit));
  const fraction = rest === 0n ? '' : `.${String(rest).padStart(places, '0')}`;
  const clock = fraction ? time.slice(0, 8) + fraction : time.slice(0, 8).replace(/:00$/, '');
  return shortened(day && clock === '00:00' ? day : `${day} ${clock}`.trim(), 44);
}

function monthTicks(min: number, max: number): Tick[] {
  const span = (max - min) / (YEAR / 12);
  const step =
    [1, 2, 3, 6].find((count) => span / count <= BINS) ?? 12 * Math.max(1, roundStep(0, span / 12));
  const moment = new Date(min * 1000);
  const first = Math.max(0, Math.floor((moment.getUTCFullYear() * 12 + moment.getUTCMonth()) / step));
  const edges = Array.from({ length: Math.ceil(span / step) + 3 }, (_, index) => {
    const month = (first + index) * step;
    return dayNumber(Math.floor(month / 12), (month % 12) + 1, 1) * DAY;
  });
  return enclosing(edges, min, max, (at) => fieldsOf(at).day.replace(step < 12 ? /-01$| 1$/ : /-01-01$/, ''));
}

function ticks(min: number, max: number): Tick[] {
  // Dates with and without a year share no axis.
  const undated = [NO_YEAR - 1, NO_DATE - 1].map((year) => dayNumber(year, 1, 1) * DAY - DAY);
  if (undated.some((edge) => min < edge && max >= edge)) return [];
  if (max - min > 200 * DAY) return monthTicks(min, max);
  const step = timeStep(max - min);
  if (step < 1e-3) return [];
  const isOneDay = Math.floor(min / DAY) === Math.floor(max / DAY);
  return evenTicks(min, max, step, (at) => {
    const { day, time } = fieldsOf(at);
    if (step >= DAY) return day;
    const clock = time.slice(0, step >= MINUTE ? 5 : step >= 1 ? 8 : 12);
    return isOneDay ? clock : `${day.replace(/^\d+-/, '')} ${clock}`.trim();
  });
}

export const date: DecimalType = {
  shape: 'decimal',
  noun: 'date',
  find(text, from, to, reading, value) {
    // Eight digits may be an id, so a doubtful date counts only where the text has no plain one.
    let [doubtful, unix] = [-1, -1];
    for (let at = nextDigit(text, from, to); at < to; at = nextDigit(text, at, to)) {
      if (stampAt(text, at, to, value)) return true;
      const found = dateAt(text, at, from, to, reading, value);
      if (found === 'date' && (value.traits & (Trait.weak | Trait.hasTime)) !== Trait.weak) return true;
      if (found === 'date' && doubtful < 0) doubtful = at;
      if (
        found === 'none' &&
        unix < 0 &&
        reading.unixTimes !== 'never' &&
        unixTimeAt(text, at, from, to, value)
      ) {
        if (reading.unixTimes === 'first') return true;
        unix = at;
      }
      at = found === 'none' ? digitsEnd(text, at, to) : value.end;
    }
    if (unix >= 0 && (doubtful < 0 || unix < doubtful)) return unixTimeAt(text, unix, from, to, value);
    return doubtful >= 0 && dateAt(text, doubtful, from, to, reading, value) === 'date';
  },
  format,
  ticks,
  coarseUnits: [DAY, MINUTE],
};
