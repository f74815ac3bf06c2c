/**
 * Mocha's reporter for every suite: lines on the console, which is all that reaches the runner from an extension
 * host. `Tally` reads them. It is CommonJS because mocha loads a reporter as the module itself.
 */
module.exports = class LineReporter {
  constructor(runner) {
    runner.on('start', () => console.log(`PLAN ${runner.total}`));
    runner.on('pass', (test) => console.log(`PASS ${test.fullTitle()} (${test.duration} ms)`));
    runner.on('fail', (test, error) => {
      const values = error.showDiff ? { actual: error.actual, expected: error.expected } : {};
      const details = [
        error.message,
        ...Object.entries(values).map(([name, value]) => `${name}: ${printed(value)}`),
        /^ +at .*\.test\.ts.*/m.exec(error.stack ?? '')?.[0].trim(),
      ];
      const lines = details.filter(Boolean).flatMap((detail) => String(detail).slice(0, 2000).split('\n'));
      console.log([`FAIL ${test.fullTitle()}`, ...lines].join('\n  '));
    });
  }
};

function printed(value) {
  try {
    return JSON.stringify(value);
  } catch {
    return String(value);
  }
}
