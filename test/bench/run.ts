/** Prints the tables of docs/performance.md, or only the parts named as arguments. */
import { spawnSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { buildSync } from 'esbuild';
import { COMMAND_COLUMNS } from './command';
import { inEditor } from './editor';
import { FILE_COLUMNS, files } from './files';
import { growth } from './growth';
import { keeping } from './keeping';
import { HEAP_MB } from './limits';
import { heading, row } from './measure';
import { ratios } from './ratios';

const chosen = (names: string[]) =>
  names.filter((name) => process.argv.length === 2 || process.argv.includes(name));

/** Each part has a process of its own, so that none inherits another's garbage or compiled code. */
function table(names: string[], columns: string[], flags: string[] = []) {
  if (chosen(names).length > 0) heading(...columns);
  for (const name of chosen(names)) {
    const part = spawnSync(process.execPath, ['--expose-gc', ...flags, 'out/bench.js', name], {
      stdio: 'inherit',
    });
    if (part.status === 0) continue;
    row(`The part \`${name}\``, 'FAILED');
    process.exitCode = 1;
  }
}

buildSync({
  entryPoints: ['test/bench/part.ts'],
  bundle: true,
  platform: 'node',
  target: 'es2022',
  outfile: 'out/bench.js',
});
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform}, Node ${process.version}`,
);
table(Object.keys(ratios), ['Work', 'Against', 'Ours', 'Theirs', 'Faster by']);
table(Object.keys(files), FILE_COLUMNS);
table(['command'], COMMAND_COLUMNS);
table(Object.keys(growth), ['Engine', 'Measured']);
table(['limits'], [`With a heap of ${HEAP_MB} MB`, 'Answer', 'Time'], [`--max-old-space-size=${HEAP_MB}`]);
void (async () => {
  for (const [name, part] of Object.entries({ editor: inEditor, keeping })) {
    if (chosen([name]).length === 0) continue;
    heading(name === 'editor' ? 'In VS Code, panel on' : 'Lists that stay sorted', 'Measured');
    await part();
  }
})();
