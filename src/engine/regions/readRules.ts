import {
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser/lib/esm/main.js';
import type { Options } from '../options/Options';
import { Lines } from '../text/Lines';
import { quoted } from '../wording';
import { errorAt, type Finding } from './Finding';
import { ownOptions } from './markerOptions';

export const RULES_VERSION = 1;
const LONGEST_GLOB = 1000;

export interface Rule {
  /** Globs, from the folder of the rules file. */
  files: string[];
  /** The dotted path to a list; empty for the whole file. */
  path: string;
  options: Options;
  /** Where it stands in the rules file, from 0. */
  line: number;
}

/** Reads a rules file. One with an error gives no rules at all. */
export function readRules(content: string): { rules: Rule[]; errors: Finding[] } {
  const text = content.replace(/^\ufeff/, '');
  const lines = new Lines(text);
  const errors: Finding[] = [];
  const fail = (place: { offset: number } | undefined, message: string): [] => {
    errors.push(errorAt(lines.lineAt(place?.offset ?? 0), message));
    return [];
  };
  const rules = ruleNodes(text, fail).flatMap((node) => {
    const rule = ruleOf(node);
    return typeof rule === 'string' ? fail(node, rule) : { ...rule, line: lines.lineAt(node.offset) };
  });
  return { rules: errors.length > 0 ? [] : rules, errors };
}

function ruleNodes(
  text: string,
  fail: (place: { offset: number } | undefined, message: string) => [],
): Node[] {
  const faults: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, faults, { disallowComments: true });
  } catch {
    return fail(undefined, 'The rules file is nested too deeply to be read.');
  }
  if (faults.length > 0) {
    const cause = printParseErrorCode(faults[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    return fail(faults[0], `The rules file is not valid JSON: ${cause}.`);
  }
  if (root?.type !== 'object')
    return fail(root, 'The rules file must be an object with "version" and "rules".');
  const members = new Map(
    root.children?.map(({ children = [] }) => [children[0].value as string, children[1]]),
  );
  const [version, rules] = [members.get('version'), members.get('rules')];
  if (version?.type === 'number' && (version.value as number) > RULES_VERSION)
    return fail(
      version,
      `The rules file is of version ${version.value}, and this release reads version ${RULES_VERSION}; update Sort Lines by Key.`,
    );
  if (version?.value !== RULES_VERSION)
    return fail(version, `The rules file needs "version": ${RULES_VERSION}.`);
  for (const [name, node] of members)
    if (!['$schema', 'version', 'rules'].includes(name))
      return fail(node, `The rules file has "version" and "rules", but no ${quoted(name)}.`);
  return rules?.type === 'array'
    ? (rules.children ?? [])
    : fail(rules, 'The rules file needs a list "rules".');
}

function ruleOf(node: Node): Omit<Rule, 'line'> | string {
  if (node.type !== 'object')
    return 'A rule must be an object, such as { "files": "words.txt", "type": "text" }.';
  const { files: given, path = '', ...rest } = getNodeValue(node) as Record<string, unknown>;
  const files = [given].flat();
  if (files.length === 0 || !files.every(isGlob)) return 'A rule needs "files": a glob, or a list of globs.';
  if (typeof path !== 'string') return 'The "path" of a rule must be a dotted path in a string.';
  const options = ownOptions(rest);
  return typeof options === 'string' ? options : { files, path, options };
}

function isGlob(value: unknown): value is string {
  return typeof value === 'string' && value !== '' && value.length <= LONGEST_GLOB;
}
