import { expect } from 'chai';
import stored from '../cases/stored-1.json';
import { describeStored } from '../../src/engine/options/describeOptions';
import { forAnyText, readRecents, withRecent } from '../../src/engine/options/recents';
import { resolveOptions } from '../../src/engine/options/resolveOptions';
import { runEngine } from '../support/runEngine';

describe('what 0.1.0 stored', () => {
  const { presets, ...settings } = stored.settings;

  it('opens whole', () => {
    expect(resolveOptions(undefined, settings)).to.deep.include(settings);
    for (const [preset, options] of Object.entries(presets))
      expect(resolveOptions({ preset }, {}, presets)).to.deep.include(options);
    expect(readRecents(stored.recentKeys)).to.deep.equal(stored.recentKeys.keys);
  });

  it('keeps its recent keys when one is added, and beside a broken one', () => {
    const broken = {
      ...stored.recentKeys,
      keys: [null, { title: 'a', options: null }, ...stored.recentKeys.keys],
    };
    const added = { title: 'new', options: { field: 'size' } };
    expect(withRecent(broken, added)).to.deep.equal({ version: 1, keys: [added, ...stored.recentKeys.keys] });
  });

  it('sorts by each recent key as before', () => {
    for (const { name, file, text, expect: sorted } of stored.sorts) {
      const { options } = readRecents(stored.recentKeys)
        .map(forAnyText)
        .find(({ title }) => title === name)!;
      expect(runEngine({ text, file, options }).text).to.equal(sorted);
    }
  });

  it('is described in words', () => {
    expect(Object.values(presets).map(describeStored).slice(0, 3)).to.deep.equal([
      'regex took=(\\S+), descending; lines without a key go first',
      'regex SIZE=(\\S+) as size, in any case, at least 0, at most 1 MB, then regex took=(\\S+)',
      'column "price", split at semicolons, decimal comma, then column -1, day first, descending; 1 header line; 1 footer line',
    ]);
  });
});
