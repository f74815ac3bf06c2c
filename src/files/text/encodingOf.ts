import { plural, quoted } from '../../engine/wording';
import { fileError } from '../Refused';
import { type Codec, codePage, DAMAGED_UTF_8, UTF_8 } from './Codec';
import type { Start } from './startOf';
import type { Survey } from './survey';

export interface Encoding {
  /** Absent for ASCII without a mark, which fits UTF-8 and every code page. */
  codec?: Codec;
  /** Says what was guessed. */
  note?: string;
}

const MULTI_BYTE = /^(?:gb|shiftjis|euc|big5|cp950|utf16)/;

/** `setting` is that of `files.encoding`. */
export function encodingOf(
  fileName: string,
  { codec }: Start,
  { high, valid }: Survey,
  setting: string,
): Encoding {
  if (high === 0) return { codec };
  const name = quoted(fileName);
  if (!codec && MULTI_BYTE.test(setting))
    throw fileError(
      `${name} is read as ${setting} (files.encoding), which cannot be sorted on disk; save it as UTF-8.`,
    );
  if (!codec && !setting.startsWith('utf8')) {
    const page = codePage(setting);
    const isStandIn = page.name === 'windows-1252' && !/^(?:windows1252|iso88591)$/.test(setting);
    const note = `${name} was read as Windows-1252 in place of ${setting} (files.encoding); its bytes were kept.`;
    return { codec: page, note: isStandIn ? note : undefined };
  }
  const bad = high - valid;
  if (bad === 0) return { codec: UTF_8 };
  // Text in a code page is valid UTF-8 only by rare chance.
  if (codec || valid >= bad)
    return {
      codec: DAMAGED_UTF_8,
      note: `${name} was read as UTF-8, and ${plural(bad, 'byte')} that ${bad === 1 ? 'is' : 'are'} not valid in it ${bad === 1 ? 'was' : 'were'} kept.`,
    };
  return {
    codec: codePage('windows1252'),
    note: `${name} is not UTF-8 and was read as Windows-1252; set files.encoding if it is in another code page.`,
  };
}
