/** Each limit is met with a refusal, in a process whose heap is capped. */
import { resolveOptions } from '../../src/engine/options/resolveOptions';
import { isRefusal } from '../../src/engine/Result';
import { nodeSpawn } from '../../src/worker/nodeSpawn';
import { Workers } from '../../src/worker/Workers';
import { requestFor } from '../support/runEngine';
import { ms, row, same } from './measure';

export const HEAP_MB = 64;

export async function limits() {
  const inputs: [string, string, object, string][] = [
    ['A runaway pattern', `2 ${'a'.repeat(60)}!\n1`, { pattern: '(\\d) (?:a+)+$' }, 'patternTimeout'],
    ['A key of 5,000,000 digits', `${'7'.repeat(5e6)}\n1`, {}, 'tooLarge'],
    ['An exponent of 999,999,999,999', '1e999999999999\n1', {}, 'tooLarge'],
    ['`maxRange` of 2^26 + 1', '2\n1', { maxRange: 2 ** 26 + 1 }, 'invalidOption'],
    ['17 `thenBy` keys', '2\n1', { thenBy: Array(17).fill({}) }, 'invalidOption'],
  ];
  for (const [name, text, argument, reason] of inputs) {
    const workers = new Workers(nodeSpawn('./dist/worker.node.js'));
    const started = performance.now();
    const options = resolveOptions(argument);
    const outcome = isRefusal(options)
      ? { refusal: options }
      : await workers.run({ kind: 'sort', ...requestFor(text, options) }, new AbortController().signal);
    const time = performance.now() - started;
    workers.dispose();
    const { refused, message } =
      'refusal' in outcome
        ? outcome.refusal
        : 'answer' in outcome
          ? { ...outcome.answer.result, refused: outcome.answer.result.reason }
          : { refused: '', message: '' };
    same(`${refused} ${message.includes('memory')}`, `${reason} false`);
    row(name, `\`${reason}\``, ms(time));
  }
}
