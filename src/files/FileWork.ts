import type { Watch } from '../engine/keys/Locator';
import type { Options } from '../engine/options/Options';
import type { Report } from '../engine/report/Report';
import type { Format } from '../engine/text/Format';
import type { ByteSink } from './bytes';
import type { Limits } from './Limits';
import type { Team } from './team/Team';
import type { FileText } from './text/FileText';
import type { Survey } from './text/survey';

export interface FileRequest {
  format: Format;
  /** The setting `files.encoding`. */
  encoding: string;
  options: Options;
  /** How many threads share a large sort. By default, as many as the machine has cores and memory for. */
  threads?: number;
  /** Nothing will show the histogram, so a large sort need not make one. */
  skipsChart?: boolean;
}

export interface FileWork {
  file: FileText;
  surveys: Survey[];
  format: Format;
  options: Options;
  skipsChart?: boolean;
  /** The text is written from `origin` on. */
  sink: ByteSink;
  origin: number;
  watch: Watch;
  limits: Limits;
  team: Team;
  advance: (bytes: number) => void;
}

/** What a helper needs to open the text as the leader did. */
export interface TextBriefing {
  kind: 'text';
  surveys: Survey[];
  /** Lines that an earlier sample lacked. */
  unlike?: string;
}

/** A line of one of the inputs, from 0. */
export interface InputLine {
  name: string;
  line: number;
}

/** A report that leads to no document. */
export interface FileReport extends Report {
  /** The line at fault. */
  fault?: InputLine;
}

export interface Written {
  report: Report;
  end: number;
}
