import { lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { freeMemory } from '../../src/files/disk/freeMemory';
import { writeWhole } from '../../src/files/disk/writeWhole';
import { inNewFolder } from '../support/newFolder';

describe('writing a file whole', () => {
  const at = inNewFolder();
  async function write(output: string, signal = new AbortController().signal) {
    let folder = '';
    const fill = async (temporary: string) => {
      folder = dirname(temporary);
      writeFileSync(temporary, 'sorted');
      return true;
    };
    const refusal = await writeWhole(at(output), [], { signal, fill, isStillWanted: async () => true });
    return { folder, message: refusal?.message };
  }

  it('follows a chain of links to a file that does not exist yet, and keeps each link', async () => {
    mkdirSync(at('real/deep'), { recursive: true });
    symlinkSync('real/deep', at('linked'));
    symlinkSync('linked/middle', at('first'));
    symlinkSync('../last', at('real/deep/middle'));
    expect((await write('first')).message).to.equal(undefined);
    expect(readFileSync(at('real/last'), 'utf8')).to.equal('sorted');
    for (const link of ['first', 'real/deep/middle'])
      expect(lstatSync(at(link)).isSymbolicLink()).to.equal(true);
  });

  it('refuses links that lead in a circle', async () => {
    symlinkSync('b', at('a'));
    symlinkSync('a', at('b'));
    expect((await write('a')).message).to.contain('its links lead in a circle');
    expect(readdirSync(at(''))).to.deep.equal(['a', 'b']);
  });

  // A mapped Windows drive is such a folder, whose real path VS Code may block.
  it('works in the folder as it was named, and not under its real path', async () => {
    mkdirSync(at('share'));
    writeFileSync(at('share/out'), 'earlier');
    symlinkSync('share', at('drive'));
    expect(await write(join('drive', 'out'))).to.deep.equal({ folder: at('drive'), message: undefined });
  });

  it('removes its temporary file when cancelled, without waiting for a slow flush', async () => {
    const handle = await open(__filename);
    const handles = Object.getPrototypeOf(handle);
    await handle.close();
    const [{ sync }, abort] = [handles, new AbortController()];
    let endFlush = () => {};
    handles.sync = () => new Promise<void>((resolve) => ((endFlush = resolve), abort.abort()));
    try {
      await write('out', abort.signal);
      expect([abort.signal.aborted, readdirSync(at(''))]).to.deep.equal([true, []]);
    } finally {
      handles.sync = sync;
      endFlush();
    }
  });
});

describe('the free memory', () => {
  it('is under 8 GB in Electron, however much the machine has', () => {
    const { rss } = process.memoryUsage;
    // With all but 1 GB of the cap in use, the cap shows on a small machine too.
    process.memoryUsage.rss = () => 7 * 2 ** 30;
    process.versions.electron = '30.0.0';
    try {
      expect(freeMemory().memory).to.be.at.most(2 ** 30);
    } finally {
      process.memoryUsage.rss = rss;
      delete process.versions.electron;
    }
  });
});
