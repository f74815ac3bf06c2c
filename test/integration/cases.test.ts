import { expect } from 'chai';
import { CASES, checkCase } from '../support/cases';
import { open, run, selectionsOf, withoutPanel, withSettings } from './workbench';

describe('cases in the editor', () => {
  withoutPanel();
  for (const [group, cases] of Object.entries(CASES)) {
    for (const example of cases) {
      it(`${group}: ${example.name}`, async () => {
        const editor = await open(example.text, example.file, example.selections);
        const result = await withSettings(example.settings ?? {}, () =>
          run(example.command ?? 'sort', example.options),
        );
        checkCase(example, editor.document.getText(), result);
        if (result.outcome !== 'sorted') expect(editor.document).to.include({ isDirty: false, version: 1 });
        if (example.expectSelections) expect(selectionsOf(editor)).to.deep.equal(example.expectSelections);
      });
    }
  }
});
