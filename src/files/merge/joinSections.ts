import type { ByteSource } from '../bytes';
import type { InputLine } from '../FileWork';
import { FileText } from '../text/FileText';
import { joinSources } from '../text/joinSources';

/** `count` lines of one file, from `line` on, with their bytes. */
export interface Section {
  source: ByteSource;
  from: number;
  to: number;
  line: number;
  count: number;
}

export interface Joined {
  file: FileText;
  /** Where a line of the text comes from. */
  originOf: (line: number) => InputLine;
}

export function lineCountOf(sections: Section[]): number {
  return sections.reduce((sum, { count }) => sum + count, 0);
}

/** The sections as one text, in the encoding and with the line ends of `first`. */
export function joinSections(sections: Section[], { source, codec, eol }: FileText): Joined {
  return {
    file: new FileText(
      joinSources(`${source.name} and the others`, sections),
      codec,
      eol,
      lineCountOf(sections),
    ),
    originOf(line): InputLine {
      let [index, rest] = [0, line];
      while (index < sections.length - 1 && rest >= sections[index].count) rest -= sections[index++].count;
      return { name: sections[index].source.name, line: sections[index].line + rest };
    },
  };
}
