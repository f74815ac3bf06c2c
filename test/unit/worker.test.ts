import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { expect } from 'chai';
import { nodeSpawn } from '../../src/worker/nodeSpawn';
import { Workers } from '../../src/worker/Workers';
import { CASES } from '../support/cases';
import { requestFor } from '../support/runEngine';

const job = (text: string, options: object = {}) => ({
  kind: 'sort' as const,
  ...requestFor(text, options),
});
const runaway = CASES.core.find(({ result }) => result?.reason === 'patternTimeout')!;

describe('workers', () => {
  const never = new AbortController().signal;
  let workers: Workers;
  beforeEach(() => (workers = new Workers(nodeSpawn('./dist/worker.node.js'), 200)));
  afterEach(() => workers.dispose());

  it('stop a runaway pattern, and go on', async () => {
    expect(await workers.run(job(runaway.text, runaway.options!), never)).to.have.nested.property(
      'refusal.refused',
      'patternTimeout',
    );
    expect(await workers.run(job('2\n1'), never)).to.have.nested.property('answer.edits[0].text', '1\n2');
  });

  it('let a slow pattern run past the deadline while it makes progress', async () => {
    const slow = job(`${'a'.repeat(20)} 1\n`.repeat(100_000), { pattern: '^(?:(?:a+)+b|a+ (\\d+))' });
    expect(await workers.run(slow, AbortSignal.timeout(3000))).to.deep.equal({ aborted: true });
  });

  it('stop a pattern that stalls in one thread while another goes on', async () => {
    let ticking: NodeJS.Timeout;
    const team = new Workers((receive) => ({
      post() {
        receive({ kind: 'matching', line: 7 }, 1);
        ticking = setInterval(() => receive({ kind: 'matching', line: 1 }, 0), 100);
      },
      terminate: () => clearInterval(ticking),
    }));
    expect(await team.run(job('2\n1'), never)).to.have.nested.property('refusal.line', 7);
  });

  it('are reused, and end when idle', async () => {
    const started: Worker[] = [];
    const note = (worker: Worker) => started.push(worker);
    process.on('worker', note);
    await workers.run(job('2\n1'), never);
    await workers.run(job('4\n3'), never);
    process.off('worker', note);
    expect(started).to.have.length(1);
    await once(started[0], 'exit');
  });

  it('start from the code that an earlier one compiled', async () => {
    await workers.run(job('2\n1'), never);
    workers.dispose();
    const said = new Set<string>();
    process.once('worker', (worker: Worker) => worker.on('message', ({ kind }) => said.add(kind)));
    expect(await workers.run(job('4\n3'), never)).to.have.nested.property('answer.edits[0].text', '3\n4');
    expect(said).to.include('done').and.not.include('compiled');
  });

  it('report one that cannot start', async () => {
    expect(await new Workers(nodeSpawn('./dist/missing.js')).run(job('2\n1'), never)).to.have.property(
      'failure',
    );
  });
});
