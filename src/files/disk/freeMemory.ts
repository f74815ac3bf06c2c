import { readFileSync } from 'node:fs';
import { totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import type { FreeMemory } from '../Disk';

/** The runtime needs some memory of its own as it goes. */
const USABLE_SHARE = 0.9;
/** V8 counts this room for young objects in its limit, though nothing stays there. */
const YOUNG_BYTES = 48 * 2 ** 20;
/** Electron keeps all typed arrays of a process within 8 to 16 GB, whatever the machine has, and may crash beyond that. */
const ELECTRON_BYTES = 8 * 2 ** 30;

/** What this thread may still take: the least of what the machine, a container, `ulimit` and Electron leave. */
export function freeMemory(): FreeMemory {
  const used = process.memoryUsage.rss();
  const [machine, status, limits] = ['meminfo', 'self/status', 'self/limits'].map(fromProc);
  const kilobytes = (text: string, name: string): number => 1024 * numberAfter(text, `${name}:`);
  // Other systems page out or compress what they must, and call little of it free.
  const available = kilobytes(machine, 'MemAvailable') + kilobytes(machine, 'SwapFree') || totalmem() - used;
  const inContainer = (process.constrainedMemory() || Infinity) - used;
  const inElectron = process.versions.electron ? ELECTRON_BYTES - used : Infinity;
  const [addresses, data] = [
    numberAfter(limits, 'Max address space') - kilobytes(status, 'VmSize'),
    numberAfter(limits, 'Max data size') - kilobytes(status, 'VmData'),
  ].map((left) => (Number.isNaN(left) ? Infinity : left));
  const { heap_size_limit: heapLimit, used_heap_size: heapUsed } = getHeapStatistics();
  return {
    memory: USABLE_SHARE * Math.min(available, inContainer, inElectron, addresses, data),
    heap: heapLimit - heapUsed - YOUNG_BYTES,
    limitsAddresses: addresses < Infinity || data < Infinity,
  };
}

function fromProc(name: string): string {
  try {
    return process.platform === 'linux' ? readFileSync(`/proc/${name}`, 'latin1') : '';
  } catch {
    return '';
  }
}

/** NaN where the line is missing, or says `unlimited`. */
function numberAfter(text: string, label: string): number {
  return Number(new RegExp(`^${label}\\s+(\\d+)`, 'm').exec(text)?.[1]);
}
