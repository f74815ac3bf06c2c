import { join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '..');

/** The files that `npm start`, F5 and the test editors open. */
export const SAMPLES = join(ROOT, 'scripts/samples');
