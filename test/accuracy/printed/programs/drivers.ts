/** Runs printers that are installed on the machine. Each driver is told which Debian packages provide its printer. */
import { spawnSync } from 'node:child_process';
import { sentence } from '../printers/helpers';

function spawn([program, ...args]: string[], input = '') {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  return spawnSync(program, args, { input, env, encoding: 'utf8', maxBuffer: 2 ** 30 });
}

function notInstalled(packages: string) {
  return new Error(`A printer is not installed. On Debian or Ubuntu, run: apt-get install ${packages}`);
}

/** Gives what a command prints for some input. */
export function run(packages: string, command: string[], input: string) {
  const { error, status, stdout, stderr } = spawn(command, input);
  if (error?.code === 'ENOENT') throw notInstalled(packages);
  if (status !== 0) throw new Error(`${command[0]} failed: ${stderr || error?.message}`);
  return stdout;
}

/**
 * Makes a `printAll` from a script in another language, which is started once for all the texts. `imports` is
 * first run alone, to find an interpreter that has the library. `body` prints `data`, and returns the text.
 */
const scripted =
  (interpreters: string[][], wrap: (body: string) => string) =>
  (packages: string, imports: string, body: string) =>
  (many) => {
    const interpreter = interpreters.find((command) => spawn([...command, imports]).status === 0);
    if (!interpreter) throw notInstalled(packages);
    return JSON.parse(run(packages, [...interpreter, `${imports}\n${wrap(body)}`], JSON.stringify(many)));
  };

/** Debian's libraries are for Debian's Python, which need not be the first on PATH. */
export const python = scripted(
  [
    ['python3', '-c'],
    ['/usr/bin/python3', '-c'],
  ],
  (body) => `
import io, json, sys
from datetime import datetime, timedelta, timezone

def time_of(entry):
    return datetime.fromtimestamp(0, timezone.utc) + timedelta(milliseconds=entry['time'])

def error_of(entry):
    source = 'def load(reason):\\n    raise ConnectionError(reason)\\nload(reason)'
    try:
        exec(compile(source, '/srv/shop/db.py', 'exec'), {'reason': entry['error']})
    except ConnectionError as error:
        return error.with_traceback(error.__traceback__.tb_next)

def show(data):
    ${body.trim()}

json.dump([show(data) for data in json.load(sys.stdin)], sys.stdout)`,
);

export const ruby = scripted(
  [['ruby', '-e']],
  (body) => `require 'json'
    def show(data)
      ${body}
    end
    print JSON.generate(JSON.parse(STDIN.read).map { |data| show(data) })`,
);

export const perl = scripted(
  [['perl', '-e']],
  (body) => `use JSON::PP;
    sub show { my ($data) = @_; ${body} }
    local $/;
    print encode_json([map { show($_) } @{decode_json(<STDIN>)}]);`,
);

export const php = scripted(
  [['php', '-r']],
  (body) => `function show($data) { ${body} }
    echo json_encode(array_map('show', json_decode(stream_get_contents(STDIN), true)));`,
);

/** Puts the title, if there is one, on a line above each text. */
export const titledAll = (printAll) => (many) =>
  printAll(many).map((text, index) => {
    const { title } = many[index];
    return `${title ? `${title}\n` : ''}${text.replace(/\n+$/, '')}\n`;
  });

/** Makes a logger a printer. Each entry gets a `sentence`, which is its message with `took=` and `bytes=`. */
export function logger(name: string, printAll, more = {}) {
  const entryOf = (entry) => ({
    ...entry,
    level: entry.error ? 'error' : entry.level,
    sentence: sentence(entry),
  });
  const withSentences = (many) => printAll(many.map(({ records }) => ({ records: records.map(entryOf) })));
  return { name, file: 'a.log', keys: ['time', 'took', 'bytes'], printAll: withSentences, ...more };
}

/** Gives the table as CSV, which most programs can read. */
export function csvOf({ head, rows }) {
  const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
  return [head, ...rows].map((row) => `${row.map(quoted).join(',')}\n`).join('');
}
