export const ALL = ['title', 'total', 'multiline'];
export const lines = (texts) => texts.map((text) => `${text}\n`).join('');
/** Puts the title, if there is one, on a line above what is printed. */
export const titled = (print) => (data) =>
  lines([...(data.title ? [data.title] : []), print(data).replace(/\n+$/, '')]);
/** Leaves out the empty fields. */
export const filled = (record) =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== null));
export const byHead = ({ head, rows }) =>
  rows.map((row) => Object.fromEntries(row.map((text, index) => [head[index], text])));
/** With a title, the records are a list inside an object. */
export const wrapped = ({ title, records }) =>
  title ? { title, count: records.length, items: records } : records;

/** Gives `write` a stream, and returns what it wrote there. */
export function captured(write) {
  let text = '';
  write({ write: (chunk) => (text += chunk) });
  return text;
}

/** A log entry's message, with its numbers at the end of the first line. */
export const sentence = ({ message, took, bytes }) =>
  message.replace(/$/m, (took ? ` took=${took}ms` : '') + (bytes ? ` bytes=${bytes}` : ''));
