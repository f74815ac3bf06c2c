/** The orders of text are `"natural"`, `"codePoint"`, and the alphabet of any language that the collator knows. */

/** The language tag that a collation is, if it is one. */
export function languageOf(collation: string): string | undefined {
  return collation === 'natural' || collation === 'codePoint' ? undefined : collation;
}

/** For a language that it does not know, the collator would silently take the machine's. */
export function isCollation(name: string): boolean {
  if (languageOf(name) === undefined) return true;
  try {
    return Intl.Collator.supportedLocalesOf(name, { localeMatcher: 'lookup' }).length > 0;
  } catch {
    // The name does not have the form of a tag.
    return false;
  }
}
