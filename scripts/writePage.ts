/** Writes the extension's page, for packaging. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extensionPage } from './extensionPage';
import { ROOT } from './paths';

writeFileSync(join(ROOT, 'dist/page.md'), extensionPage(readFileSync(join(ROOT, 'README.md'), 'utf8'), ROOT));
