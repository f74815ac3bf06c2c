/** Makes the README's pictures in the real editor. With a folder as argument, also each kind of report there, in each theme and at two widths. Further arguments name the reports. */
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../../scripts/paths';
import { Editor } from '../host/Editor';

const THEMES = [
  'Default Dark Modern',
  'Default Light Modern',
  'Default High Contrast',
  'Default High Contrast Light',
];

const STATUSES = [200, 200, 404, 200, 500, 200, 304, 502, 200, 304, 503];
const LONG_LOG = Array.from({ length: 3000 }, (_, at) => {
  const took = Math.round(20 * Math.exp(8 * ((at * 0.618034) % 1) ** 3 + (at % 7) / 5));
  return `2031-05-02 10:${10 + Math.floor(at / 60)}:${10 + (at % 50)} status=${STATUSES[at % 11]} took=${took}ms`;
}).join('\n');

const REPORTS: Record<string, [string, string | undefined, object]> = {
  four: ['four.txt', 'link 12 kB\nparse 3 kB\ntest 48 kB\nlint 20 kB', {}],
  statuses: ['long.log', LONG_LOG, { field: 'status' }],
  tail: ['long.log', LONG_LOG, { field: 'took', order: 'descending' }],
  words: [
    'words.txt',
    Array.from({ length: 60 }, (_, at) => `w${at % 40}`.padEnd(at % 3 ? 0 : 10_000, 'x')).join('\n'),
    { type: 'text' },
  ],
  total: [
    'costs.csv',
    'item,qty,price\nbolt,120,0.15\nhinge,8,4.20\nlatch,15,2.75\npanel,2,38.00\nTotal,145,45.10',
    { column: 'price' },
  ],
  traces: ['server.log', undefined, {}],
  bins: ['requests.log', undefined, { field: 'size', order: 'descending' }],
  warning: ['versions.txt', '3.10\n3.9\n3.2\n3.11', {}],
  refusal: ['joined.json', '[{\n"n": 2\n}, {\n"n": 1\n}]', {}],
  unnecessary: ['towns.csv', 'town,id\nBath,1\nBath,2\nYork,3', { column: 'town' }],
  choice: ['times.txt', '3h 5m\n2ms\n45 s', {}],
};

async function takeScreenshots(themeFolder?: string, ...names: string[]) {
  const editor = await Editor.start({
    settings: {
      'workbench.colorTheme': THEMES[0],
      'sortLinesByKey.showPanel': 'always',
      'editor.minimap.enabled': false,
      'breadcrumbs.enabled': false,
      'workbench.activityBar.location': 'hidden',
      'editor.occurrencesHighlight': 'off',
    },
  });
  const { page } = editor;
  const shoot = async (path: string, top = 35) => {
    await sleep(1200);
    const { width, height } = page.viewportSize()!;
    await page.screenshot({ path, clip: { x: 0, y: top, width, height: height - top } });
  };
  const layOut = (share: number) =>
    editor.command('vscode.setEditorLayout', {
      orientation: 0,
      groups: [{ size: share }, { size: 1 - share }],
    });
  await page.setViewportSize({ width: 1100, height: 606 });
  await editor.command('workbench.action.closeSidebar');
  await editor.open('requests.log');
  await editor.select([0, 47, 0, 47]);
  await editor.command('sortAtCursorDescending');
  await layOut(0.6);
  await editor.command('notifications.clearAll');
  await (await editor.panel()).locator('#bar-3').hover();
  await shoot(join(ROOT, 'media/screenshots/panel.png'));

  await page.setViewportSize({ width: 1100, height: 720 });
  await editor.command('workbench.action.files.revert');
  await editor.select([0, 47, 0, 47]);
  await page.mouse.move(0, 700);
  const choosing = editor.command('choose');
  await page.getByText('value after "size="').first().waitFor();
  while (!(await page.locator('.quick-input-list .focused').innerText()).includes('size='))
    await page.keyboard.press('ArrowDown');
  await shoot(join(ROOT, 'media/screenshots/picker.png'), 0);
  await page.keyboard.press('Escape');
  await choosing;

  for (const [index, theme] of themeFolder
    ? THEMES.slice(0, names.length > 0 ? 2 : undefined).entries()
    : []) {
    await page.setViewportSize({ width: 1000, height: 720 });
    await editor.configure('workbench.colorTheme', theme);
    for (const [name, [file, text, options]] of Object.entries(REPORTS)) {
      if (names.length > 0 && !names.includes(name)) continue;
      await editor.reset();
      await editor.open(file, text);
      await editor.command('sort', options);
      const panel = await editor.panel();
      await panel.waitForSelector('#key option', { state: 'attached' });
      if (name === 'choice') await panel.selectOption('#type', 'ip');
      for (const width of [300, 600]) {
        await layOut(1 - width / 1000);
        await shoot(join(themeFolder!, `${index}-${name}-${width}.png`));
      }
    }
  }
  await editor.close();
}

void takeScreenshots(...process.argv.slice(2));
