import {
  chmodSync,
  chownSync,
  closeSync,
  linkSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { open } from 'node:fs/promises';
import { expect } from 'chai';
import { isEasierToRead, newMode, showsAcl } from '../../src/files/disk/access';
import { whenReleased } from '../../src/files/disk/whenReleased';
import { writeWhole } from '../../src/files/disk/writeWhole';
import { inNewFolder } from '../support/newFolder';

describe('the output on disk', () => {
  const at = inNewFolder();
  const isRoot = process.geteuid!() === 0;
  const make = (name: string, mode: number) => {
    writeFileSync(at(name), name);
    chmodSync(at(name), mode);
  };
  const modeOf = (name: string) => statSync(at(name)).mode & 0o7777;
  async function write(
    output: string,
    inputs: string[],
    meanwhile: (temporary: string) => unknown = () => undefined,
  ) {
    const fill = async (temporary: string) => (
      writeFileSync(temporary, 'sorted'),
      meanwhile(temporary),
      true
    );
    return (
      await writeWhole(at(output), inputs.map(at), {
        signal: new AbortController().signal,
        fill,
        isStillWanted: async () => true,
      })
    )?.message;
  }
  async function expectKept(output: string, cause: string, writing: Promise<string | undefined>) {
    expect(await writing)
      .to.contain(`"${output}" was not replaced, as `)
      .and.contain(cause);
    expect(readFileSync(at(output), 'utf8')).to.equal(output);
    expect(readdirSync(at('')).filter((name) => name.endsWith('.tmp'))).to.deep.equal([]);
  }

  it('is no easier to read than any input, and private while it is written', async () => {
    const umask = process.umask(0o022);
    Object.entries({ open: 0o666, shared: 0o640, secret: 0o600 }).forEach(([name, mode]) => make(name, mode));
    await write('a', ['open', 'secret']);
    await write('b', ['open', 'shared']);
    await write('c', ['open'], (temporary) => expect(statSync(temporary).mode & 0o777).to.equal(0o600));
    process.umask(umask);
    expect(['a', 'b', 'c'].map(modeOf)).to.deep.equal([0o600, 0o640, 0o644]);
    await expectKept('open', 'it is easier to read than "secret"', write('open', ['open', 'secret']));
  });

  it('keeps the owner, group and mode of the file that it replaces, or is refused', async () => {
    make('a', 0o660);
    // Only root can give a file away; any other user can choose among their groups.
    const [uid, gid] = isRoot ? [1234, 5678] : [process.geteuid!(), process.getgroups!().at(-1)!];
    chownSync(at('a'), uid, gid);
    expect(await write('a', ['a'])).to.equal(undefined);
    expect(statSync(at('a'))).to.include({ uid, gid, mode: 0o100660, size: 6 });
    await write('new', ['a']);
    expect(statSync(at('new')).gid).to.equal(gid);
    if (!isRoot) return;
    make('b', 0o666);
    chmodSync(at(''), 0o777);
    process.seteuid!(1234);
    await expectKept(
      'b',
      'its owner and group cannot be kept',
      write('b', ['b']).finally(() => process.seteuid!(0)),
    );
  });

  it('does not replace a file with another hard link, also one made meanwhile', async () => {
    make('a', 0o644);
    await expectKept(
      'a',
      'hard links',
      write('a', ['a'], () => linkSync(at('a'), at('b'))),
    );
    await expectKept(
      'a',
      'hard links',
      write('a', ['a'], () => expect.fail('It was sorted first.')),
    );
  });

  it('does not replace a file that a program is writing to, where Linux tells', async () => {
    make('a', 0o644);
    const [logger, reader] = [openSync(at('a'), 'a'), openSync(at('a'), 'r')];
    if (process.platform === 'linux') await expectKept('a', 'has it open', write('a', ['a']));
    closeSync(logger);
    expect(await write('a', ['a'])).to.equal(undefined);
    closeSync(reader);
  });

  it('follows a link to a file that does not exist yet', async () => {
    make('a', 0o644);
    symlinkSync('b', at('link'));
    await write('link', ['a']);
    expect(readFileSync(at('b'), 'utf8')).to.equal('sorted');
  });

  it('is flushed before it gets its name, also if it is new', async () => {
    make('a', 0o644);
    const handle = await open(at('a'));
    const handles = Object.getPrototypeOf(handle);
    const { sync } = handles;
    const namesAtFlush: string[][] = [];
    handles.sync = function () {
      namesAtFlush.push(readdirSync(at('')).map((name) => name.replace(/.*\./, '')));
      return sync.call(this);
    };
    await write('b', ['a']).finally(() => ((handles.sync = sync), handle.close()));
    expect(namesAtFlush).to.deep.equal([['tmp', 'a']]);
  });

  it('is renamed at a later try if it is held, as on Windows, and says so if it stays held', async () => {
    const failing = (codes: string[]) => async () => {
      if (codes.length > 0) throw Object.assign(new Error(), { code: codes.shift() });
    };
    const codeOf = (codes: string[]) => whenReleased(failing(codes), [1, 1, 1]).catch(({ code }) => code);
    expect(await codeOf(['EPERM', 'EACCES', 'EBUSY'])).to.equal(undefined);
    expect(await codeOf(['EPERM', 'EPERM', 'EPERM', 'EPERM'])).to.equal('EBUSY');
    expect(await codeOf(['ENOSPC'])).to.equal('ENOSPC');
  });
});

describe('who may read a file', () => {
  const file = (mode: number, more: object = {}) => ({ uid: 1, gid: 1, mode, hasAcl: false, ...more });

  it("counts another group's bits, and those of an access control list, as anyone's", () => {
    const created = file(0o664);
    expect(newMode([file(0o640, { gid: 2 })], created)).to.equal(0o600);
    expect(newMode([file(0o604, { gid: 2 })], created)).to.equal(0o600);
    expect(newMode([file(0o664, { gid: 2 })], created)).to.equal(0o644);
    expect(newMode([file(0o644, { hasAcl: true })], created)).to.equal(0o600);
    expect(newMode([file(0o640)], file(0o664, { hasAcl: true }))).to.equal(0o600);
  });

  it("counts the output's owner too", () => {
    expect(isEasierToRead(file(0o600, { uid: 2 }), file(0o600), 0)).to.equal(true);
    expect(isEasierToRead(file(0o600, { uid: 2 }), file(0o644), 0)).to.equal(false);
    expect(isEasierToRead(file(0o600, { uid: 2 }), file(0o600), 2)).to.equal(false);
  });

  it('sees an access control list in what ls prints', () => {
    const rest = ' 1 501 20 6 May  2 10:00 /a+b\n';
    const listings = [
      `-rw-r-----+${rest}`,
      `-rw-r--r--@${rest} 0: user:ann allow read\n`,
      `-rw-r--r--.${rest}`,
      '',
    ];
    expect(listings.map(showsAcl)).to.deep.equal([true, true, false, false]);
  });
});
