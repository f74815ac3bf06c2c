/** What a sort will need, worked out ahead: a thread that runs out of memory can end the whole extension host. */

import type { Footprint } from '../engine/keys/KeyBatch';
import { isDelimited, sniffFormat } from '../engine/text/Format';
import { quoted } from '../engine/wording';
import type { FileWork } from './FileWork';
import { type Limits, megabytes } from './Limits';
import { Refused } from './Refused';
import type { FileText } from './text/FileText';

/** Each thread's young objects and buffers. */
const THREAD_BYTES = 48 * 2 ** 20;
/** A record's length, its places before and after, and their copies where a header or a gap shifts them. */
const RECORD_BYTES = 21;
/** The form and the value of one key. */
const KEY_BYTES = 12;
/** What `unique` keeps of a record's surroundings, and the list of those that stay. */
const UNIQUE_BYTES = 14;
/** A key's growth is that of so many recent chunks. Words that repeat take room in the first chunks only. */
const RECENT_CHUNKS = 8;

const NOTHING: Footprint = { bytes: 0, heap: 0 };

/** The need of a sort in pages. Each method refuses once it is more than is free. */
export class MemoryBudget {
  private records = 0;
  /** What keys take beyond `KEY_BYTES`: those that have been read, and the current one after each recent chunk. */
  private earlier = NOTHING;
  private recent: Footprint[] = [];

  constructor(private readonly work: FileWork) {}

  expectRecords(count: number): void {
    this.records = Math.max(this.records, count);
    this.check(NOTHING);
  }

  startKey(): void {
    const { bytes, heap } = this.recent.at(-1) ?? NOTHING;
    this.earlier = { bytes: this.earlier.bytes + bytes, heap: this.earlier.heap + heap };
    this.recent = [];
  }

  /** The key takes so much by now, and `more` chunks are to come. */
  noteChunk(now: Footprint, more: number): void {
    const before = this.recent.push(now) > RECENT_CHUNKS ? (this.recent.shift() as Footprint) : now;
    const inTheEnd = (name: keyof Footprint): number =>
      now[name] + (more * (now[name] - before[name])) / RECENT_CHUNKS;
    this.check({ bytes: inTheEnd('bytes'), heap: inTheEnd('heap') });
  }

  private check(key: Footprint): void {
    const { file, options, limits, team } = this.work;
    const each = RECORD_BYTES + KEY_BYTES * (1 + options.thenBy.length) + (options.unique ? UNIQUE_BYTES : 0);
    const bytes = team.size * THREAD_BYTES + this.records * each + this.earlier.bytes + key.bytes;
    checkMemory(file, { bytes, heap: this.earlier.heap + key.heap }, limits);
  }
}

/**
 * The text is on the heap as it was, as it is seen and as it becomes. In a language, its lines have objects too.
 * The figures cover the smallest heaps in which 8 MB each of numbers, logs, JSON, YAML and Markdown were sorted.
 */
export function checkMemoryForWhole({ file, format, limits }: FileWork): void {
  const { size, lineCount } = file;
  const known = format === 'text' ? sniffFormat(file.linesFrom(0, limits.page)?.text ?? '') : format;
  const heap = 6 * size + (known === 'text' || isDelimited(known) ? 20 : 120) * lineCount;
  checkMemory(file, { bytes: heap + 3 * size + 40 * lineCount, heap }, limits);
}

function checkMemory({ source }: FileText, { bytes, heap }: Footprint, limits: Limits): void {
  if (bytes <= limits.memory && heap <= limits.heap) return;
  const [needed, free, kind] =
    bytes > limits.memory ? [bytes, limits.memory, 'memory'] : [heap, limits.heap, 'JavaScript heap'];
  throw new Refused({
    refused: 'tooLarge',
    message: `Sorting ${quoted(source.name)} needs about ${megabytes(needed)} of ${kind}, and ${megabytes(Math.max(0, free))} is free; split it first, or sort it where there is more.`,
  });
}
