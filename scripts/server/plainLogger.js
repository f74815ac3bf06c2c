// Takes the place of the oldest host's native logger, which has no binary. Without one, that host loops for ever.
const { appendFileSync, mkdirSync } = require('node:fs');
const { dirname } = require('node:path');

const ignore = () => undefined;

exports.setFlushOn = ignore;
exports.createAsyncRotatingLogger = async (_name, path) => {
  mkdirSync(dirname(path), { recursive: true });
  appendFileSync(path, '');
  const write = (message) => appendFileSync(path, `${message}\n`);
  const writers = ['trace', 'debug', 'info', 'warn', 'error', 'critical'].map((level) => [level, write]);
  const others = ['setLevel', 'setPattern', 'clearFormatters', 'flush', 'drop'].map((name) => [name, ignore]);
  return Object.fromEntries([...writers, ...others]);
};
