/** Makes the README's pictures in the real editor. With a folder as argument, also each kind of report in each theme there. */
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

const REPORTS: Record<string, [string, string | undefined, object]> = {
  list: ['list.txt', 'Build times\nlink 2850\nparse 6\nfetch failed\ntest 2130\nlint 95\nemit 8', {}],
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

async function takeScreenshots(themeFolder?: string) {
  const editor = await Editor.start({
    scale: 1.5,
    settings: {
      'workbench.colorTheme': THEMES[0],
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
  await page.setViewportSize({ width: 1200, height: 600 });
  await editor.command('workbench.action.closeSidebar');
  await editor.open('requests.log');
  await editor.select([0, 47, 0, 47]);
  await editor.command('sortAtCursor', { order: 'descending' });
  await layOut(0.58);
  await editor.select([0, 47, 0, 47]);
  await editor.api((vscode) => vscode.commands.executeCommand('revealLine', { lineNumber: 0 }));
  await editor.command('notifications.clearAll');
  await (await editor.panel()).locator('#bar-3').hover();
  await shoot(join(ROOT, 'media/screenshots/panel.png'));

  await page.setViewportSize({ width: 1200, height: 720 });
  await editor.command('workbench.action.files.revert');
  await page.mouse.move(0, 700);
  const choosing = editor.command('choose');
  await page.getByText('value after "size="').first().waitFor();
  while (!(await page.locator('.quick-input-list .focused').innerText()).includes('size='))
    await page.keyboard.press('ArrowDown');
  await shoot(join(ROOT, 'media/screenshots/picker.png'), 0);
  await page.keyboard.press('Escape');
  await choosing;

  for (const [index, theme] of themeFolder ? THEMES.entries() : []) {
    await page.setViewportSize({ width: 1000, height: 720 });
    await editor.configure('workbench.colorTheme', theme);
    for (const [name, [file, text, options]] of Object.entries(REPORTS)) {
      await editor.reset();
      await editor.open(file, text);
      await editor.command('sort', options);
      await layOut(index % 2 ? 0.72 : 0.4);
      const panel = await editor.panel();
      await panel.waitForSelector('#key option', { state: 'attached' });
      if (name === 'choice') await panel.selectOption('#type', 'ip');
      await shoot(join(themeFolder!, `${index}-${name}.png`));
    }
  }
  await editor.close();
}

void takeScreenshots(process.argv[2]);
