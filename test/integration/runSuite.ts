import type Mocha from 'mocha';

/** Reports line by line to the console, which is all that reaches the runner from either host. */
export function runSuite(MochaClass: typeof Mocha, loadTests: () => void) {
  function reporter(runner: Mocha.Runner) {
    runner.on('pass', (test) => console.log(`PASS ${test.fullTitle()}`));
    runner.on('fail', (test, error) =>
      console.log(`FAIL ${test.fullTitle()}\n  ${String(error.message).slice(0, 2000)}`),
    );
  }
  const mocha = new MochaClass({
    timeout: 120_000,
    forbidPending: true,
    forbidOnly: true,
    reporter: reporter as never,
  });
  mocha.suite.emit('pre-require', globalThis, '', mocha);
  loadTests();
  return new Promise<void>((resolve, reject) => {
    mocha.run((failures) => (failures > 0 ? reject(new Error(`${failures} tests failed.`)) : resolve()));
  });
}
