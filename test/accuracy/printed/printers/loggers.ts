/** Loggers from npm. */
import { execFileSync } from 'node:child_process';
import { pinned, pinnedPath } from '../../pinned';
import { captured, filled, sentence, titled } from './helpers';
import type { Printer } from './Printer';

const bunyan = pinned('bunyan');
const log4js = pinned('log4js');
const morgan = pinned('morgan');
const pino = pinned('pino');
const { prettyFactory } = pinned('pino-pretty');
const { format: winston } = pinned('winston');

/** Makes a logger a printer: `log(entry, stream)` runs for each entry while the clock shows that entry's time. */
const logged = (log) =>
  titled(({ records }) =>
    captured((stream) => {
      const RealDate = Date;
      try {
        for (const entry of records) {
          globalThis.Date = class extends RealDate {
            static now = () => entry.time;
            constructor(...parts) {
              super(...(parts.length ? parts : [entry.time]));
            }
          };
          log(
            {
              ...entry,
              level: entry.error ? 'error' : entry.level,
              err: entry.error && errorOf(entry.error),
            },
            stream,
          );
        }
      } finally {
        globalThis.Date = RealDate;
      }
    }),
  );

function errorOf(message) {
  const frames = [
    'load (/srv/shop/src/db.js:41:17)',
    'async Router.handle (/srv/shop/node_modules/router/index.js:280:10)',
    'process.processTicksAndRejections (node:internal/process/task_queues:95:5)',
  ];
  return Object.assign(new Error(message), { stack: [`Error: ${message}`, ...frames].join('\n    at ') });
}

const fields = ({ module, took, bytes, err }) => filled({ module, took, bytes, err });

const pinoLog = (options, prettify = String) =>
  logged((entry, stream) =>
    pino(
      { level: 'debug', base: { pid: 4120, hostname: 'web-1' }, ...options },
      { write: (line) => stream.write(prettify(line)) },
    )[entry.level](fields(entry), entry.message),
  );
const pinoPretty = (options) => pinoLog({}, prettyFactory({ colorize: false, ...options }));

const winstonLog = (...formats) =>
  logged((entry, stream) => {
    const info = {
      level: entry.level,
      message: entry.message,
      ...fields({ ...entry, err: null }),
      ...(entry.err && { stack: entry.err.stack }),
    };
    stream.write(`${winston.combine(...formats).transform(info)[Symbol.for('message')]}\n`);
  });
const winstonLine = winston.printf(
  (info) =>
    `${info.timestamp} [${info.module}] ${info.level}: ${sentence(info)}${info.stack ? `\n${info.stack}` : ''}`,
);

const log4jsLog = (layout) =>
  logged((entry, stream) => {
    const type = {
      configure: (_, layouts) => (event) => stream.write(`${layouts.layout(layout.type, layout)(event)}\n`),
    };
    log4js.configure({
      appenders: { out: { type } },
      categories: { default: { appenders: ['out'], level: 'debug' } },
    });
    log4js.getLogger(entry.module)[entry.level](sentence(entry), ...(entry.err ? [entry.err] : []));
  });

const bunyanLog = logged((entry, stream) => {
  const options = { name: 'shop', hostname: 'web-1', level: 'debug', serializers: bunyan.stdSerializers };
  const logger = bunyan.createLogger({ ...options, stream });
  logger[entry.level]({ ...fields(entry), pid: 4120 }, entry.message);
});

/** The program passes on a line that is no JSON, so such a line can part the logs. */
const bunyanCli = (output) => (many) =>
  execFileSync(process.execPath, [pinnedPath('bunyan/bin/bunyan'), '--no-color', '-o', output], {
    input: many.map(bunyanLog).join('NEXT\n'),
    encoding: 'utf8',
    maxBuffer: 1e9,
  }).split('NEXT\n');

const morganLog = (name) =>
  logged(({ ip, url, status, took, bytes }, stream) => {
    const request = {
      ip,
      url,
      method: status === 201 ? 'POST' : 'GET',
      httpVersionMajor: 1,
      httpVersionMinor: 1,
      _startAt: [0, 0],
      headers: {
        'user-agent':
          url.length % 2
            ? 'curl/8.4.0'
            : 'Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0',
      },
    };
    const response = {
      statusCode: status,
      headersSent: true,
      getHeader: () => bytes ?? undefined,
      _startAt: took && [0, took * 1e6],
    };
    stream.write(`${morgan.compile(morgan[name])(morgan, request, response)}\n`);
  });

export const loggers: Printer[] = [
  { name: 'pino', print: pinoLog({}) },
  { name: 'pino-pretty', can: ['title'], clockOnly: true, print: pinoPretty({}) },
  {
    name: 'pino-pretty one line',
    can: ['title'],
    print: pinoPretty({ singleLine: true, translateTime: 'SYS:standard' }),
  },
  { name: 'winston json', print: winstonLog(winston.timestamp(), winston.json()) },
  { name: 'winston simple', cursorOnly: true, print: winstonLog(winston.timestamp(), winston.simple()) },
  {
    name: 'winston prettyPrint',
    cursorOnly: true,
    print: winstonLog(winston.timestamp(), winston.prettyPrint()),
  },
  {
    name: 'winston printf',
    can: ['title'],
    tick: 1000,
    print: winstonLog(winston.timestamp({ format: 'YYYY-MM-DD HH:mm:ss' }), winstonLine),
  },
  { name: 'log4js', can: ['title'], print: log4jsLog({ type: 'basic' }) },
  {
    name: 'log4js level first',
    can: ['title'],
    print: log4jsLog({ type: 'pattern', pattern: '%-5p %d{yyyy/MM/dd hh:mm:ss,SSS} %c - %m' }),
  },
  { name: 'bunyan', print: bunyanLog },
  { name: 'bunyan CLI', can: ['title'], printAll: bunyanCli('long') },
  { name: 'bunyan CLI short', clockOnly: true, printAll: bunyanCli('short') },
  {
    name: 'morgan combined',
    keys: ['time', 'ip', 'status', 'bytes'],
    tick: 1000,
    print: morganLog('combined'),
  },
  { name: 'morgan short', keys: ['ip', 'status', 'bytes', 'took'], print: morganLog('short') },
].map((logger) => ({ file: 'a.log', keys: ['time', 'took', 'bytes'], ...logger }));
