/**
 * The third set of installed printers: PrettyTable, csvlook, terminal-table, Symfony Console, Text::Table, PyYAML,
 * configparser, recutils, Loguru and Log4perl.
 */
import { ALL } from '../printers/helpers';
import type { Printer } from '../printers/Printer';
import { csvOf, logger, perl, php, python, ruby, run, titledAll } from './drivers';

const prettyTable = python(
  'python3-prettytable',
  'import prettytable',
  `
    table = prettytable.PrettyTable(data['head'])
    table.add_rows(data['rows'])
    return table.get_string(title=data['title']) + '\\n'`,
);

const csvlookAll = python(
  'csvkit',
  'import tempfile; from csvkit.utilities.csvlook import CSVLook',
  `
    output = io.StringIO()
    with tempfile.NamedTemporaryFile('w', suffix='.csv') as file:
        file.write(data)
        file.flush()
        CSVLook(['--no-inference', '--snifflimit', '0', file.name], output).run()
    return output.getvalue()`,
);

const terminalTable = ruby(
  'ruby-terminal-table',
  "require 'terminal-table'",
  `
    rows = data['total'] ? [*data['body'], :separator, data['total']] : data['body']
    table = Terminal::Table.new(title: data['title'], headings: data['head'], rows: rows)
    data['aligns'].each_with_index { |align, index| table.align_column(index, align.to_sym) }
    "#{table}\\n"`,
);

const symfony = php(
  'php-cli php-symfony-console',
  "require 'Symfony/Component/Console/autoload.php';",
  `
    $output = new Symfony\\Component\\Console\\Output\\BufferedOutput();
    $style = new Symfony\\Component\\Console\\Style\\SymfonyStyle(new Symfony\\Component\\Console\\Input\\ArrayInput([]), $output);
    if ($data['title']) $style->title($data['title']);
    $style->table($data['head'], $data['rows']);
    return $output->fetch();`,
);

const textTable = perl(
  'libtext-table-perl',
  'use Text::Table;',
  `
    return '' . Text::Table->new(@{$data->{head}})->load(@{$data->{rows}});`,
);

const pyYaml = python(
  'python3-yaml',
  'import yaml',
  `
    return yaml.safe_dump_all(data['records'], explicit_start=True, allow_unicode=True)`,
);

const configparser = python(
  'python3',
  'import configparser',
  `
    config, output = configparser.ConfigParser(interpolation=None), io.StringIO()
    for index, record in zip(data['indexes'], data['records']):
        config[f'item-{index}'] = {name: value for name, value in record.items() if value is not None}
    config.write(output)
    return output.getvalue()`,
);

function recutils({ records, body }) {
  return run('recutils', ['csv2rec', '--omit-empty'], csvOf({ head: Object.keys(records[0]), rows: body }));
}

const loguru = python(
  'python3-loguru',
  'from loguru import logger',
  `
    output = io.StringIO()
    logger.remove()
    logger.add(output, colorize=False, backtrace=False, diagnose=False)
    for entry in data['records']:
        def stamp(record):
            time = type(record['time']).combine(time_of(entry).date(), time_of(entry).timetz())
            record.update(time=time, name='shop.' + entry['module'], function='handle', line=41)
        level = 'WARNING' if entry['level'] == 'warn' else entry['level'].upper()
        logger.patch(stamp).opt(exception=error_of(entry) if entry['error'] else None).log(level, entry['sentence'])
    return output.getvalue()`,
);

const log4perl = perl(
  'liblog-log4perl-perl',
  'use Log::Log4perl;',
  `
    return join '', map {
      my $entry = $_;
      my $options = { time_function => sub { int($entry->{time} / 1000) } };
      my $layout = Log::Log4perl::Layout::PatternLayout->new($options, '[%d] %p %c - %m%n');
      my $error = $entry->{error} ? ": $entry->{error} at /srv/shop/lib/DB.pm line 41." : '';
      $layout->render($entry->{sentence} . $error, $entry->{module}, uc $entry->{level}, 0);
    } @{$data->{records}};`,
);

export default [
  { name: 'PrettyTable', can: ['title', 'total'], printAll: prettyTable },
  { name: 'csvlook', can: ['total'], printAll: (many) => csvlookAll(many.map(csvOf)) },
  { name: 'terminal-table', can: ALL, printAll: terminalTable },
  { name: 'Symfony Console', can: ['title', 'total'], printAll: symfony },
  { name: 'Text::Table', can: ['title', 'total'], printAll: titledAll(textTable) },
  { name: 'PyYAML documents', file: 'a.yaml', can: ['multiline'], printAll: pyYaml },
  { name: 'configparser', file: 'a.ini', can: ['multiline'], printAll: configparser },
  { name: 'recutils', file: 'a.rec', can: ['multiline'], print: recutils },
  logger('Loguru', loguru),
  logger('Log4perl', log4perl, { tick: 1000 }),
] satisfies Printer[];
