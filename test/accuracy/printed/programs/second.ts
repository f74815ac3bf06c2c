/** The second set of installed printers: Miller, Rich, pandas, column, pprint, Data::Dumper, structlog and Logger. */
import { ALL, lines } from '../printers/helpers';
import type { Printer } from '../printers/Printer';
import { csvOf, logger, perl, python, ruby, run, titledAll } from './drivers';

const miller =
  (...flags) =>
  (data) =>
    run('miller', ['mlr', '--icsv', ...flags, 'cat'], csvOf(data));

const rich = python(
  'python3-rich',
  'import rich.console, rich.table',
  `
    table = rich.table.Table(title=data['title'], show_footer=bool(data['total']))
    for index, name in enumerate(data['head']):
        table.add_column(name, data['total'][index] if data['total'] else '', justify=data['aligns'][index])
    for row in data['body']:
        table.add_row(*row)
    console = rich.console.Console(file=io.StringIO(), width=240, color_system=None, markup=False, emoji=False)
    console.print(table)
    return console.file.getvalue()`,
);

/** Each row keeps its index, as it does when pandas sorts. */
const pandas = (method) =>
  python(
    'python3-pandas',
    'import pandas',
    `
    return pandas.DataFrame(data['body'], data['indexes'], data['head']).${method}() + '\\n'`,
  );

function column({ head, rows }) {
  const input = lines([head, ...rows].map((row) => row.join('\t')));
  return run('bsdextrautils', ['column', '-t', '-s', '\t'], input);
}

const pprint = python(
  'python3',
  'import pprint',
  `
    return ''.join(pprint.pformat(record) + '\\n' for record in data['records'])`,
);

const dumper = perl(
  'perl',
  'use Data::Dumper; use Encode;',
  `
    local ($Data::Dumper::Sortkeys, $Data::Dumper::Indent) = (1, 1);
    # As bytes, accented letters are printed as they are and not as escapes.
    for my $record (@{$data->{records}}) { $_ = encode_utf8($_) for grep { defined && /[^ -~]/ } values %$record; }
    return decode_utf8(Dumper($data->{records}));`,
);

const structlog = (renderer) =>
  python(
    'python3-structlog',
    'import structlog',
    `
    text = ''
    for entry in data['records']:
        event = {'timestamp': time_of(entry).strftime('%Y-%m-%dT%H:%M:%S.%fZ'), 'level': entry['level'],
                 'event': entry['message']}
        event.update({name: entry[name] for name in ['module', 'took', 'bytes', 'error'] if entry[name]})
        text += structlog.${renderer}(None, entry['level'], event) + '\\n'
    return text`,
  );

const rubyLogger = ruby(
  'ruby',
  "require 'logger'",
  `
    Process.define_singleton_method(:pid) { 4120 }
    data['records'].map do |entry|
      error = entry['error'] && IOError.new(entry['error'])
      error&.set_backtrace(["/srv/shop/lib/db.rb:41:in 'load'", "/srv/shop/app.rb:12:in 'call'"])
      time = Time.at(Rational(entry['time'], 1000))
      formatter = Logger::Formatter.new
      text = formatter.call(entry['level'].upcase, time, entry['module'], entry['sentence'])
      error ? text + error.full_message(highlight: false) : text
    end.join`,
);

export default [
  { name: 'Miller barred', can: ['total'], print: miller('--opprint', '--barred') },
  { name: 'Miller xtab', print: miller('--oxtab') },
  { name: 'Rich', can: ALL, printAll: rich },
  { name: 'pandas', can: ['title'], printAll: titledAll(pandas('to_string')) },
  { name: 'pandas HTML', file: 'a.html', printAll: pandas('to_html') },
  { name: 'column', can: ['total'], print: column },
  { name: 'pprint', printAll: pprint },
  { name: 'Data::Dumper', printAll: dumper },
  logger('structlog console', structlog('dev.ConsoleRenderer(colors=False)')),
  logger('structlog key=value', structlog('processors.KeyValueRenderer()')),
  logger('Ruby Logger', rubyLogger),
] satisfies Printer[];
