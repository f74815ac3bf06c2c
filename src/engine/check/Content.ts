/** What a parser found in a document, in one form for all formats. The order of children means nothing. */
export interface Content extends Place {
  /** What a user would call it, such as "list item". */
  kind: string;
  /** A key, a tag or a literal, which no sort may change. */
  name?: string;
  /** A text whose lines or words the user may sort, as in a string, a comment or a paragraph. */
  text?: string;
  children?: Content[];
  /** Kept from its first comparison. */
  hash?: number;
}

/** Whichever the parser gives. Both count from 0. */
export interface Place {
  line?: number;
  offset?: number;
}

/** A parser did not accept the text. */
export interface Rejection extends Place {
  rejected: string;
}

export type Parser = (text: string) => Content | Rejection;

/** Where a key occurs twice the last one counts, so that one is content of its own. */
export function winnersAmong(properties: Content[]): Content[] {
  if (properties.length < 2) return [];
  const seen = new Set<string | undefined>();
  const winners = new Map<string | undefined, Content>();
  for (const property of properties) {
    if (seen.has(property.name)) winners.set(property.name, property);
    seen.add(property.name);
  }
  return Array.from(winners.values(), (winner) => ({ ...winner, kind: REPEATED_KEY }));
}

export const REPEATED_KEY = 'repeated key';
