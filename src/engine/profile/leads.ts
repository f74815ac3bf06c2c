import { Kind } from '../values/firstValue';
import type { Token } from './tokens';

/** How a line starts. Records repeat their lines' leads, whatever the language. */
export interface Lead {
  /** Its punctuation and the class of what follows: `@a` for `@book{`, `-a` for `- milk`, `0` for `12 eggs`. */
  form: string;
  /** The punctuation alone, such as a bullet. */
  marks: string;
  /** Its first words as they stand: `year` in `year = {2019}`, `# Time` in `# Time: 10:00`. */
  label: string;
  /** A `:` or `=` ties the label to a value. */
  isField: boolean;
  /** What it shares with its counterpart in another record: its label in any letter case, or else its form. */
  name: string;
}

/** `Start-Date:`, `"size" =`, `- Due date:`, `Y1  - `, `[Site "Oslo"]`. */
const FIELD =
  /^[^\p{L}\d]{0,4}[\p{L}_][\p{L}\w.-]*(?: [\p{L}_-]+){0,3}(?=["'*]{0,2}\s*[:=]|;\w+=| {2}- | "[^"]*"\W?$)/u;
/** `@book`, `Host`, `[Event`, `1 NAME`. */
const FIRST_WORD = /^(?:\d )?[^\p{L}\d]{0,4}[\p{L}_]+(?:-\p{L}+)*/u;
const PUNCTUATION = /^[^\p{L}\d]{0,6}/u;

export function leadOf(content: string, tokens: Token[]): Lead {
  const field = FIELD.exec(content)?.[0];
  const first = firstToken(tokens);
  const label = first?.kind === Kind.date ? '' : (field ?? FIRST_WORD.exec(content)?.[0] ?? '');
  const marks = PUNCTUATION.exec(content)?.[0] ?? '';

  const form =
    first?.class === 'value' || first?.class === 'missing'
      ? valueForm(marks, first)
      : marks.replaceAll(' ', '') + (first ? 'a' : '');
  return {
    form,
    marks: form.replace(/(?:a|0\.?|date|clock)$/, ''),
    label,
    isField: field !== undefined,
    name: label.toLowerCase() || form,
  };
}

/** The first that is no punctuation. */
function firstToken(tokens: Token[]): Token | undefined {
  const [word, next] = tokens.filter((token) => token.class !== 'mark' && !/^[-*?.]+$/.test(token.text));
  // A weekday is part of its date.
  return next?.kind === Kind.date && /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)\w*,?$/.test(word.text) ? next : word;
}

/** A sign or a currency is part of the value, and amounts of any kind are alike. */
function valueForm(marks: string, { kind, text }: Token): string {
  const own = marks.replace(/[-+−.]?\p{Sc}?[-.]?$/u, '').replaceAll(' ', '');
  if (kind === Kind.date || kind === Kind.clock) return `${own}${kind === Kind.date ? 'date' : 'clock'}`;
  return `${own}0${/^\d+[.)]$/.test(text) ? '.' : ''}`;
}
