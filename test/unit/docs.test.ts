import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import manifest from '../../package.json';
import { TYPE_NAMES } from '../../src/engine/options/Options';
import { DEFAULTS } from '../../src/engine/options/optionTable';
import { keybindingsSchema, settingsSchema } from '../../scripts/optionSchemas';
import { runEngine, sortLines } from '../support/runEngine';

const read = (path: string) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

describe('the manifest (npm run schemas writes its options)', () => {
  it('has the settings of the option table', () => {
    expect(manifest.contributes.configuration.properties).to.deep.equal(settingsSchema());
    expect(JSON.parse(read('media/keybindings.schema.json'))).to.deep.equal(keybindingsSchema());
  });
});

describe('the docs', () => {
  it('give each option with its default, and no other', () => {
    const rows = [...read('docs/options.md').matchAll(/^\| `(\w+)` \| `(.+?)` \|/gm)];
    expect(Object.fromEntries(rows.map(([, name, value]) => [name, JSON.parse(value)]))).to.deep.equal(
      DEFAULTS,
    );
  });

  it('give each command with its title', () => {
    for (const { command, title } of manifest.contributes.commands)
      expect(read('docs/commands.md')).to.contain(`\`${command.split('.')[1]}\` | ${title} |`);
  });

  it('list only spellings that their type reads', () => {
    for (const type of TYPE_NAMES) {
      const row = new RegExp(`^\\| \`${type}\` \\| (.+?) \\|`, 'm').exec(read('docs/values.md'))![1];
      const spellings = [...row.matchAll(/`(.+?)`/g)].map(([, spelling]) => spelling);
      for (const spelling of spellings)
        expect(sortLines([spelling, spelling], { type }).result.withKey, spelling).to.equal(2);
    }
  });

  it('link only to files and headings that exist', () => {
    for (const page of ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]) {
      for (const [, target, anchor] of read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
        const path = target ? join(dirname(page), target) : page;
        expect(existsSync(path), `${page}: ${target}`).to.equal(true);
        if (!anchor) continue;
        const headings = read(path).match(/(?<=^#+ ).+/gm)!;
        expect(
          headings.map((text) =>
            text
              .toLowerCase()
              .replace(/[^\w -]/g, '')
              .replaceAll(' ', '-'),
          ),
          page,
        ).to.include(anchor);
      }
    }
  });
});

/** The input that a text with `‸` for the cursor, or `«…»` for each selection, stands for. */
function inputOf(marked: string, language: string, prose: string) {
  const plain = (text: string) => text.replace(/[‸«»]/g, '');
  const placeOf = (offset: number) => {
    const above = plain(marked.slice(0, offset)).split('\n');
    return [above.length - 1, above.at(-1)!.length];
  };
  const selections = [...marked.matchAll(/‸|«[^»]*»/g)].map(({ 0: all, index }) => [
    ...placeOf(index),
    ...placeOf(index + all.length),
  ]);
  return {
    text: plain(marked),
    file: `a.${language}`,
    command: marked.includes('‸') ? 'sortAtCursor' : 'sort',
    options: JSON.parse(/`(\{".*\})`/.exec(prose)?.[1] ?? '{}'),
    selections: selections.length > 0 ? selections : undefined,
  };
}

function expectSorted(input: ReturnType<typeof inputOf>, after: string) {
  const { text, result } = runEngine(input);
  expect(text, result.message).to.equal(after).and.not.equal(input.text);
  expect(result.warnings).to.deep.equal([]);
}

describe('the recipes', () => {
  for (const recipe of read('docs/recipes.md').split(/^## /m).slice(1)) {
    it(recipe.slice(0, recipe.indexOf('\n')), () => {
      const [before, after] = [...recipe.matchAll(/^```(\w+)\n([^]*?)^```/gm)];
      expectSorted(inputOf(before[2], before[1], recipe), after[2]);
    });
  }
});

describe('the examples side by side', () => {
  for (const page of ['shapes', 'tables', 'choosing', 'inline']) {
    it(`in ${page}.md`, () => {
      // Each takes its options from the paragraph above it.
      const examples = [...read(`docs/${page}.md`).matchAll(/((?:^.+\n)+)\n```(\w+)\n((?:.*│.*\n)+)```/gm)];
      expect(examples).to.have.length.above(4);
      for (const [, prose, language, both] of examples) {
        const rows = both
          .trimEnd()
          .split('\n')
          .map((row) => row.split(/ *│(?: {3})?/));
        const [before, after] = [0, 1].map((side) => rows.map((row) => row[side]).join('\n'));
        expectSorted(inputOf(before, language, prose), after);
      }
    });
  }
});
