/** Makes the README's pictures in the real editor. With a folder as argument, also one of each theme there. */
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Editor } from '../host/Editor';
import { ROOT } from '../host/openWorkbench';

const THEMES = [
  'Default Dark Modern',
  'Default Light Modern',
  'Default High Contrast',
  'Default High Contrast Light',
];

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
  await editor.command('notifications.clearAll');
  await (await editor.panel()).locator('#bar-3').hover();
  await shoot(join(ROOT, 'media/screenshots/panel.png'));

  await page.setViewportSize({ width: 1200, height: 720 });
  await editor.command('workbench.action.files.revert');
  const choosing = editor.command('choose');
  await page.getByText('value after "size="').first().waitFor();
  while (!(await page.locator('.quick-input-list .focused').innerText()).includes('size='))
    await page.keyboard.press('ArrowDown');
  await shoot(join(ROOT, 'media/screenshots/picker.png'), 0);
  await page.keyboard.press('Escape');
  await choosing;

  for (const [index, theme] of themeFolder ? THEMES.entries() : []) {
    await page.setViewportSize({ width: 900, height: 1200 });
    await editor.configure('workbench.colorTheme', theme);
    await editor.command(
      'sort',
      [{ pattern: 'size=(.*)' }, {}, { column: 5 }, { pattern: 'took=(.*)', missingKey: 'refuse' }][index],
    );
    await layOut(index % 2 ? 0.5 : 0.72);
    if (index === 1) await (await editor.panel()).locator('#method').click();
    await shoot(join(themeFolder!, `${theme.replaceAll(' ', '-')}.png`));
    await editor.open('requests.log');
  }
  await editor.close();
}

void takeScreenshots(process.argv[2]);
