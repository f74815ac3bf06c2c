import { expect } from 'chai';
import { commandToShowMisses, compare, DRAWS, judgeFixedDraw, readBaseline } from './baseline';
import { engineAt } from './engines';

/** Another Node spells a few dates and amounts otherwise, and those tries cannot be compared. */
const MOST_NOT_DRAWN = { printed: 0.1, parsed: 0 };

describe('accuracy', function () {
  this.timeout(300_000);

  for (const name of Object.keys(DRAWS)) {
    it(`loses no ${name} try that was right`, async () => {
      const stored = readBaseline().filter(({ judge }) => judge === name);
      const { lost, notDrawn } = compare(stored, await judgeFixedDraw(name, engineAt()));
      const stale = 'The baseline has other tries; rewrite it with `npm run accuracy:baseline`';
      expect(stored.length, stale).to.be.above(DRAWS[name].count / 2);
      expect(notDrawn.length / stored.length, stale).to.be.at.most(MOST_NOT_DRAWN[name]);
      expect(
        lost.map(({ id }) => id),
        `${lost.length} lost; see them with \`${commandToShowMisses(name)}\``,
      ).to.deep.equal([]);
    });
  }
});
