/** The first set of installed printers: SQLite, tabulate, jq, Text::ASCIITable, var_export, logging and Monolog. */
import { ALL, wrapped } from '../printers/helpers';
import type { Printer } from '../printers/Printer';
import { logger, perl, php, python, run, titledAll } from './drivers';

const sqlite = (mode) => (many) => {
  const literal = (text) => `'${text.replaceAll("'", "''")}'`;
  const query = ({ head, rows }) => {
    const values = rows.map((row) => `(${row.map(literal).join()})`).join();
    return `WITH t(${head.map((name) => `"${name}"`).join()}) AS (VALUES ${values}) SELECT * FROM t;\n`;
  };
  const command = ['sqlite3', '-batch', '-bail', '-header', `-${mode}`, ':memory:'];
  return run('sqlite3', command, many.map(query).join('.print NEXT\n')).split(/^NEXT\n/m);
};

const tabulate = (format) =>
  python(
    'python3-tabulate',
    'from tabulate import tabulate',
    `
    return tabulate(data['rows'], data['head'], '${format}', disable_numparse=True, colalign=data['aligns']) + '\\n'`,
  );

const jq = (many) => {
  const input = many.map((data) => JSON.stringify(wrapped(data))).join('\n"NEXT"\n');
  return run('jq', ['jq', '--sort-keys', '--tab', '.'], input).split(/^"NEXT"\n/m);
};

const asciiTable = perl(
  'libtext-asciitable-perl',
  'use Text::ASCIITable;',
  `
    my $table = Text::ASCIITable->new({ $data->{title} ? (headingText => $data->{title}) : () });
    $table->setCols($data->{head});
    $table->addRow(@$_) for @{$data->{body}};
    if ($data->{total}) { $table->addRowLine(); $table->addRow(@{$data->{total}}); }
    return "$table";`,
);

/** Each record keeps its key, as it does when PHP sorts with `uasort`. */
const varExport = php(
  'php-cli',
  ';',
  `
    return "<?php\\n\\nreturn " . var_export(array_combine($data['indexes'], $data['records']), true) . ";\\n";`,
);

const logging = (format) =>
  python(
    'python3',
    'import logging',
    `
    text = ''
    for entry in data['records']:
        error = error_of(entry) if entry['error'] else None
        record = logging.LogRecord(entry['module'], getattr(logging, entry['level'].upper()), 'app.py', 41,
                                   entry['sentence'], None, error and (type(error), error, error.__traceback__))
        record.created, record.msecs = divmod(entry['time'], 1000)
        text += logging.Formatter('${format}').format(record) + '\\n'
    return text`,
  );

const monolog = php(
  'php-cli php-monolog',
  "require 'Monolog/autoload.php';",
  `
    $stream = fopen('php://memory', 'w+');
    foreach ($data['records'] as $entry) {
      $time = new Monolog\\DateTimeImmutable(true);
      $time = $time->setTimestamp(intdiv($entry['time'], 1000))->modify('+' . $entry['time'] % 1000 . ' msec');
      $log = new Monolog\\Logger($entry['module'], [new Monolog\\Handler\\StreamHandler($stream)]);
      $level = Monolog\\Logger::toMonologLevel($entry['level'] === 'warn' ? 'warning' : $entry['level']);
      $context = array_filter(['took' => $entry['took'], 'bytes' => $entry['bytes'], 'error' => $entry['error']]);
      $log->addRecord($level, $entry['message'], $context, $time);
    }
    return stream_get_contents($stream, null, 0);`,
);

export default [
  { name: 'sqlite3 box', can: ['total', 'multiline'], printAll: sqlite('box') },
  { name: 'sqlite3 column', can: ['total'], printAll: sqlite('column') },
  { name: 'sqlite3 line', printAll: sqlite('line') },
  { name: 'tabulate grid', can: ALL, printAll: titledAll(tabulate('grid')) },
  { name: 'tabulate rst', file: 'a.rst', can: ['total'], printAll: tabulate('rst') },
  { name: 'tabulate latex', file: 'a.tex', can: ['total'], printAll: tabulate('latex_booktabs') },
  { name: 'jq', file: 'a.json', can: ['title', 'multiline'], printAll: jq },
  { name: 'Text::ASCIITable', can: ALL, printAll: asciiTable },
  { name: 'PHP var_export', file: 'a.php', printAll: varExport },
  logger('Python logging', logging('%(asctime)s - %(name)s - %(levelname)s - %(message)s')),
  logger('Monolog', monolog),
] satisfies Printer[];
