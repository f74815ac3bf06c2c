import type { KeyOptions } from './Options';

/** A key as options that can be saved, and in words. */
export interface NamedKey {
  title: string;
  key: Partial<KeyOptions>;
}
