/** The words, locales and formats from which tables and logs are drawn. */
import { pinned } from '../pinned';

const bytes = pinned('bytes');
const { filesize } = pinned('filesize');
const humanizeDuration = pinned('humanize-duration');
const ms = pinned('ms');
const prettyBytes = pinned('pretty-bytes');
const prettyMs = pinned('pretty-ms');

export const [SECOND, HOUR, DAY] = [1e3, 36e5, 864e5];
export const list = (text) => text.split('|');

// Each list of names is in an order that no collation disputes.
export const NAMES = {
  Name: list(
    "Ada Byron|Ben Okafor|Carla de Luca|Dev Patel|Émile Roux|Fay O'Neil|Gus|Hana Sato|Ivan Petrov|Jo Ann Smith|Kim Lee|Luis García|Mary Major|Noor|Omar Haddad|Pia Lund|Rosa Diaz|Sam Reed|Tom Baker|Uma Rao|Vera Novak|Will Young",
  ),
  City: list(
    'Amsterdam|Buenos Aires|Cape Town|Delhi|Frankfurt am Main|Hong Kong|Kuala Lumpur|Lima|Mexico City|New York|Oslo|Paris|Rio de Janeiro|São Paulo|Tel Aviv|Vienna|Zürich',
  ),
  Item: list(
    'apple juice|brown rice|coffee|dark chocolate|eggs|flour|green tea|honey|lemons|milk|olive oil|peanut butter|rye bread|sea salt|tomatoes|walnuts|yeast',
  ),
};
export const WIDE = list('東京|大阪 支店|서울|北京市|山田 太郎|Berlin|São Paulo|✅ done|🚀 launch|Remote');
export const NOTES = list(
  'ok|needs review|see ticket 4512|moved to rack 7, shelf 2|waiting for "legal"|retry after 30 s|on hold|renewed in 2021|owner left the team',
);
export const LONG_NOTES = [
  'first try failed\nsecond went through',
  '12 Mill Lane\nLeeds LS1 4AB',
  'to do:\ncall back\nsend 2 samples',
];
export const TITLES = list('Inventory|Quarterly report 2024|Results for run 17|Usage by team (last 30 days)');
export const LOCALES = list(
  'en-US|en-US|en-US|en-GB|en-GB|de-DE|fr-FR|es-ES|it-IT|pt-BR|nl-NL|sv-SE|pl-PL|ru-RU|ja-JP|zh-CN|ko-KR',
);
export const CURRENCIES = list(
  'en-US USD|en-US USD|en-US USD|en-GB GBP|de-DE EUR|fr-FR EUR|nl-NL EUR|pt-BR BRL|de-CH CHF|sv-SE SEK|en-IN INR',
);
export const DATE_PATTERNS = list(
  'YYYY-MM-DD|YYYY-MM-DD HH:mm:ss|YYYY-MM-DD HH:mm|YYYY-MM-DDTHH:mm:ss.SSS[Z]|YYYY/MM/DD|DD.MM.YYYY|MM/DD/YYYY|DD/MM/YYYY HH:mm|D MMM YYYY|MMM D, YYYY h:mm A|DD-MMM-YYYY|ddd, DD MMM YYYY HH:mm:ss [GMT]|ddd MMM DD YYYY|ddd MMM D HH:mm:ss YYYY',
);
export const SIZES = {
  'pretty-bytes': (n) => prettyBytes(n),
  'pretty-bytes binary': (n) => prettyBytes(n, { binary: true }),
  'pretty-bytes de': (n) => prettyBytes(n, { locale: 'de' }),
  filesize: (n) => filesize(n),
  'filesize jedec': (n) => filesize(n, { standard: 'jedec' }),
  bytes: (n) => bytes(n),
};
export const DURATIONS = {
  'pretty-ms': (n) => prettyMs(n),
  'pretty-ms verbose': (n) => prettyMs(n, { verbose: true, unitCount: 2 }),
  'pretty-ms colons': (n) => prettyMs(n, { colonNotation: true, secondsDecimalDigits: 0 }),
  ms: (n) => ms(n),
  'ms long': (n) => ms(n, { long: true }),
  'humanize-duration': (n) => humanizeDuration(n, { largest: 2, round: true }),
};

export const MESSAGES = list(
  'request completed|cache miss for user 4821|connected to 10.0.0.12:5432|job 77 finished|token expires on 2031-01-15|queue is 85% full|loaded plugin v2.4.1|socket closed',
);
export const LONG_MESSAGES = [
  'slow query\nSELECT id, name\nFROM users\nLIMIT 50',
  'config reloaded\n{\n  "workers": 4,\n  "debug": false\n}',
  'validation failed\n  - name is required\n  - age must be over 17',
  'upstream said\nHTTP/1.1 502 Bad Gateway\n\nplease try again',
];
export const FAILURES = list(
  "connect ECONNREFUSED 10.0.0.7:6379|Cannot read properties of undefined (reading 'id')|timeout of 5000ms exceeded",
);
