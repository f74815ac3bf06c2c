/** Runs one named part of the benchmark. */
import { command } from './command';
import { files } from './files';
import { growth, peakMemory } from './growth';
import { limits } from './limits';
import { ratios } from './ratios';

const parts: Record<string, (argument: string) => unknown> = {
  ...ratios,
  ...growth,
  ...files,
  command,
  limits,
  peakMemory,
};
parts[process.argv[2]](process.argv[3]);
