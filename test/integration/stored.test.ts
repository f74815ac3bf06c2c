import { expect } from 'chai';
import stored from '../cases/stored-1.json';
import { open, run, withoutPanel, withSettings } from './workbench';

describe('the settings that 0.1.0 stored', () => {
  withoutPanel();

  it('sort as before', async () => {
    const { document } = await open(stored.bySettings.text, stored.bySettings.file);
    await withSettings(stored.settings, () => run('sort'));
    expect(document.getText()).to.equal(stored.bySettings.expect);
  });

  for (const { name, file, text, expect: sorted } of stored.sorts) {
    it(`sort by the preset "${name}" as before, beside broken ones`, async () => {
      const { document } = await open(text, file);
      const presets = { ...stored.settings.presets, 'a.b': null, wrong: { order: 'up' } };
      await withSettings({ presets }, () => run('sort', { preset: name, showPanel: 'never' }));
      expect(document.getText()).to.equal(sorted);
    });
  }
});
