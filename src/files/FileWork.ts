import type { Watch } from '../engine/keys/Locator';
import type { Options } from '../engine/options/Options';
import type { Report } from '../engine/report/Report';
import type { Format } from '../engine/text/Format';
import type { ByteSink } from './bytes';
import type { Limits } from './Limits';
import type { FileText } from './text/FileText';

export interface FileWork {
  file: FileText;
  format: Format;
  options: Options;
  /** The text is written from `origin` on. */
  sink: ByteSink;
  origin: number;
  watch: Watch;
  limits: Limits;
  advance: (bytes: number) => void;
}

export interface Written {
  report: Report;
  end: number;
}
