/** Finds the files in a folder that git would not ignore. */
import { type Dirent, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';

/** The patterns of one ignore file, and the way from its folder to the one that is being read. */
interface Ignores {
  patterns: Ignore;
  prefix: string;
}

/**
 * Links are left out: what one leads to is either found under its own name, or lies outside.
 * `fail` hears of a folder that cannot be read.
 */
export function filesIn(root: string, fail: (path: string, error: unknown) => void): string[] {
  const files: string[] = [];
  const visit = (folder: string, above: Ignores[]): void => {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      return fail(folder, error);
    }
    const has = (wanted: string): boolean => entries.some(({ name }) => name === wanted);
    const inherited = has('.git') ? ignoresIn(folder, '.git/info/exclude') : above;
    const ignores = has('.gitignore') ? [...inherited, ...ignoresIn(folder, '.gitignore')] : inherited;
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const name = entry.isDirectory() ? `${entry.name}/` : entry.name;
      if (entry.name === '.git' || isIgnored(name, ignores)) continue;
      if (entry.isFile()) files.push(join(folder, name));
      if (entry.isDirectory()) visit(join(folder, entry.name), within(ignores, name));
    }
  };
  visit(root, ignoresAbove(resolve(root)));
  return files;
}

/** The nearest file that speaks of a name decides. */
function isIgnored(name: string, ignores: Ignores[]): boolean {
  for (const { patterns, prefix } of ignores.toReversed()) {
    const { ignored, unignored } = patterns.test(prefix + name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** A folder that is entered although some patterns ignore it, by name or by a nearer `!`, is freed of that. */
function within(ignores: Ignores[], way: string): Ignores[] {
  return ignores.map(({ patterns, prefix }) => {
    const path = prefix + way;
    if (!patterns.ignores(path)) return { patterns, prefix: path };
    const freed = `!/${path.replace(/[\\*?[\]]/g, '\\$&')}`;
    return { patterns: noPatterns().add(patterns).add(freed), prefix: path };
  });
}

/** Those of the folders between this one and the top of its repository. Outside a repository there are none. */
function ignoresAbove(start: string): Ignores[] {
  let top = start;
  for (; !existsSync(join(top, '.git')); top = dirname(top)) if (dirname(top) === top) return [];
  let [folder, ignores] = [top, ignoresIn(top, '.git/info/exclude')];
  for (const name of relative(top, start).split(sep).filter(Boolean)) {
    ignores = within([...ignores, ...ignoresIn(folder, '.gitignore')], `${name}/`);
    folder = join(folder, name);
  }
  return ignores;
}

function ignoresIn(folder: string, name: string): Ignores[] {
  try {
    return [{ patterns: noPatterns().add(readFileSync(join(folder, name), 'utf8')), prefix: '' }];
  } catch {
    // Git too goes on without an ignore file that it cannot read.
    return [];
  }
}

function noPatterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}
