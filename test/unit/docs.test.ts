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

  it('link only to files that exist', () => {
    for (const page of ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]) {
      for (const [, target] of read(page).matchAll(/\]\(([\w./-]+)[#)]/g))
        expect(existsSync(join(dirname(page), target)), `${page}: ${target}`).to.equal(true);
    }
  });
});

describe('the recipes', () => {
  for (const recipe of read('docs/recipes.md').split(/^## /m).slice(1)) {
    it(recipe.slice(0, recipe.indexOf('\n')), () => {
      const [before, after] = [...recipe.matchAll(/^```(\w+)\n([^]*?)^```/gm)];
      const options = JSON.parse(/`(\{.*\})`/.exec(recipe)?.[1] ?? '{}');
      expect(runEngine({ text: before[2], file: `a.${before[1]}`, options }).text)
        .to.equal(after[2])
        .and.not.equal(before[2]);
    });
  }
});
