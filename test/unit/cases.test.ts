import { CASES, checkCase } from '../support/cases';
import { runEngine } from '../support/runEngine';

for (const [group, cases] of Object.entries(CASES)) {
  describe(`${group} cases on the engine`, () => {
    // A runaway pattern needs a worker to end it: see worker.test.ts.
    for (const example of cases.filter(({ result }) => result?.reason !== 'patternTimeout')) {
      it(example.name, () => {
        const { text, result } = runEngine(example);
        checkCase(example, text, result);
      });
    }
  });
}
