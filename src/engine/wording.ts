/** `1204` as `1,204`, whatever the machine's locale. */
export function grouped(integer: number | string): string {
  return String(integer).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${grouped(count)} ${count === 1 ? noun : pluralOf(noun)}`;
}

export function pluralOf(noun: string): string {
  return `${noun.replace(/(?<=[^e])y$/, 'ie')}s`;
}

export function shortened(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** A user's text, cut to fit one sentence. */
export function quoted(text: string): string {
  return `"${shortened(text, 60).replace(/[\r\n]+/g, ' ')}"`;
}

/** A zero-based document line, as the editor numbers it. */
export function lineName(line: number): string {
  return `line ${line + 1}`;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
