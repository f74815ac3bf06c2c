import type Mocha from 'mocha';
import LineReporter from '../host/LineReporter';

/** Runs the tests that `loadTests` declares; with `grep`, those whose full title contains it. */
export function runSuite(
  MochaClass: typeof Mocha,
  grep: string | undefined,
  loadTests: () => void,
): Promise<void> {
  const mocha = new MochaClass({
    timeout: 120_000,
    fgrep: grep,
    forbidPending: true,
    forbidOnly: true,
    reporter: LineReporter as never,
  });
  mocha.suite.emit('pre-require', globalThis, '', mocha);
  loadTests();
  return new Promise<void>((resolve, reject) => {
    mocha.run((failures) => (failures > 0 ? reject(new Error(`${failures} tests failed.`)) : resolve()));
  });
}
