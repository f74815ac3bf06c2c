// Runs before anything is installed, so it uses Node alone.
const { execSync } = require('node:child_process');
const { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');

/** Holds the id of the process that is installing. `npm ci` empties node_modules, so two must not run at once. */
const LOCK = 'out/install.lock';
/** An older lock is ignored, as its id may have gone to another process since. */
const LONGEST_INSTALL_MS = 30 * 60_000;

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isHeld() {
  try {
    // Signal 0 only asks whether the process is there. A lock that is still being written has no id yet.
    process.kill(Number(readFileSync(LOCK, 'utf8')) || process.pid, 0);
    return Date.now() - changed(LOCK) < LONGEST_INSTALL_MS;
  } catch (error) {
    return error.code !== 'ESRCH';
  }
}

function tryLock() {
  try {
    writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
    if (!isHeld()) rmSync(LOCK, { force: true });
    return false;
  }
}

async function installDependencies() {
  mkdirSync('out', { recursive: true });
  while (!tryLock()) await sleep(200);
  try {
    // A shell runs this, which on Windows finds npm.cmd.
    if (changed('node_modules/.package-lock.json') < changed('package-lock.json'))
      execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' });
  } finally {
    rmSync(LOCK, { force: true });
  }
}

void installDependencies();
