import { TextPool } from './TextPool';

/** The same texts under the same numbers. The language counts: in Turkish, `I` is the capital of `ı`. */
export function inLowerCase(texts: TextPool, language?: string): TextPool {
  const pool = new TextPool();
  pool.reserve(texts.end, texts.count);
  for (let number = 0; number < texts.count; number++) {
    const text = texts.textAt(number);
    // Greek has two small sigmas for one capital.
    const lower = (language ? text.toLocaleLowerCase(language) : text.toLowerCase()).replaceAll('ς', 'σ');
    pool.keep(pool.draft(lower, 0, lower.length));
  }
  return pool;
}
