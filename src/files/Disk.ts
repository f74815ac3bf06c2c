import type { Refusal } from '../engine/Result';
import { quoted, shortened } from '../engine/wording';
import type { ByteSink, ByteSource } from './bytes';
import type { FileRequest } from './FileWork';
import type { Limits } from './Limits';
import type { Team } from './team/Team';

/** What needs Node, as the rest sees it. In a browser there is none of this, and files are in memory. */

export interface Disk {
  source(name: string, path: string): ByteSource;
  sink(name: string, path: string): ByteSink;
  close(): void;
  freeMemory(): FreeMemory;
  teamFor(job: TeamJob, free: FreeMemory): Team;
}

export interface FreeMemory extends Pick<Limits, 'memory' | 'heap'> {
  /** Memory that is reserved counts too, and not only what is used. */
  limitsAddresses: boolean;
}

/** A sort on disk, as each of its threads needs to know it. */
export interface TeamJob {
  /** Each with the size that the leader found. */
  inputs: { name: string; path: string; size: number }[];
  output: { name: string; path: string };
  request: FileRequest;
  limits: Limits;
}

/** The making of one output. Either step may answer false, and nothing is written. */
export interface OutputSteps {
  /** Once it is aborted, nothing is written. */
  signal: AbortSignal;
  /** What a refusal advises where the output may not be replaced. By default, another name. */
  otherWay?: string;
  fill(temporary: string): Promise<boolean>;
  /** The last look before the rename. */
  isStillWanted(): Promise<boolean>;
}

/** A file at one moment. */
export interface FileState {
  /** The same under each of its names. */
  identity: string;
  /** Another after each write. */
  version: string;
}

/** What the extension host does on a disk. */
export interface HostDisk {
  stateOf(path: string): Promise<FileState | undefined>;
  writeWhole(output: string, inputs: string[], steps: OutputSteps): Promise<Refusal | undefined>;
}

const CAUSES: [RegExp, string][] = [
  [/^(?:ENOENT|ENOTDIR|FileNotFound)$/, 'it or its folder does not exist'],
  [/^(?:EACCES|EPERM|NoPermissions)$/, 'permission is denied'],
  [/^(?:EISDIR|FileIsADirectory)$/, 'it is a folder or a device'],
  [/^(?:ENOSPC|EDQUOT)$/, 'the disk is full'],
  [/^EFBIG$/, 'the disk takes no file this large'],
  [/^EBUSY$/, 'another program holds it open'],
  [/^ELOOP$/, 'its links lead in a circle'],
  [/^EROFS$/, 'the disk is read-only'],
];

export function failureOf(name: string, verb: 'read' | 'written', error: unknown): Refusal {
  const { code = '', message = '' } = error as { code?: string; message?: string };
  const cause = CAUSES.find(([codes]) => codes.test(code))?.[1] ?? shortened(message, 200);
  return { refused: 'fileError', message: `${quoted(name)} cannot be ${verb}: ${cause}.` };
}

export function changedMeanwhile(name: string): Refusal {
  return {
    refused: 'documentChanged',
    message: `${quoted(name)} changed meanwhile, so nothing was written; sort it again, or a copy if it is still growing.`,
  };
}
