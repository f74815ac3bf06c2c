import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { RulesFile } from '../engine/regions/checkDocument';
import { RULES_FILE } from '../engine/regions/hasMarker';
import { readRules, type Rule } from '../engine/regions/readRules';
import { rulesFor } from '../engine/regions/rulesFor';
import { failureOf } from '../files/Disk';
import type { Findings } from './Findings';

interface ReadRules {
  folder: string;
  text: string;
  rules: Rule[];
}

/** Finds the rules for files. Each rules file is read once, and what is wrong with it is reported then. */
export class RuleFinder {
  private readonly byFolder = new Map<string, ReadRules[]>();

  constructor(private readonly findings: Findings) {}

  /** Those that have a rule for this file, from the furthest to the nearest. */
  of(path: string): RulesFile[] {
    const file = resolve(path);
    return this.inAndAbove(dirname(file)).flatMap(({ folder, text, rules }) => {
      const relativePath = relative(folder, file).replaceAll(sep, '/');
      return rulesFor(rules, relativePath).length > 0 ? { text, relativePath } : [];
    });
  }

  private inAndAbove(folder: string): ReadRules[] {
    let found = this.byFolder.get(folder);
    if (found) return found;
    const above = dirname(folder) === folder ? [] : this.inAndAbove(dirname(folder));
    found = [...above, ...this.readIn(folder)];
    this.byFolder.set(folder, found);
    return found;
  }

  private readIn(folder: string): ReadRules[] {
    const path = relative('.', join(folder, RULES_FILE));
    let text;
    try {
      text = readFileSync(path, 'utf8');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT')
        this.findings.add({ path, kind: 'error', message: failureOf(path, 'read', error).message });
      return [];
    }
    const { rules, errors } = readRules(text);
    for (const error of errors) this.findings.add({ ...error, path });
    return [{ folder, text, rules }];
  }
}
