import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What stands between these two comments is for those who have a clone. */
const FOR_A_CLONE = /<!-- clone -->[\s\S]*?<!-- \/clone -->\s*/g;

/**
 * The README as the extension's page. That page can load no file of the package, so pictures are embedded and links become text.
 * VS Code 1.139 drops an embedded picture's source. Without a description, such a picture leaves no broken frame behind.
 */
export function extensionPage(readme: string, folder: string): string {
  const embedded = (path: string): string =>
    `data:image/png;base64,${readFileSync(join(folder, path), 'base64')}`;
  return readme
    .replace(FOR_A_CLONE, '')
    .replace(
      /(!?)\[([^\]]*)\]\((?!https:)([^)\s]+)\)/g,
      (_, isPicture: string, text: string, path: string) => (isPicture ? `![](${embedded(path)})` : text),
    );
}
