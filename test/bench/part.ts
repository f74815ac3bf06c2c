/** Runs one named part of the benchmark. */
import { growth, peakMemory } from './growth';
import { limits } from './limits';
import { ratios } from './ratios';

const parts: Record<string, (argument: string) => unknown> = { ...ratios, ...growth, limits, peakMemory };
parts[process.argv[2]](process.argv[3]);
