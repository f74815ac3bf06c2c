import * as vscode from 'vscode';

/** The panel's share of the editor area, within these widths in pixels. */
const SHARE = 1 / 3;
const LEAST_WIDTH = 300;
const MOST_WIDTH = 480;

interface Layout {
  /** 0 if the groups stand side by side. */
  orientation: number;
  groups: { size: number }[];
}

/** A column in which the panel covers no file: an empty one, else a new one after the last. */
export function freeColumn(): { column: vscode.ViewColumn; isNew: boolean } {
  const { all } = vscode.window.tabGroups;
  const empty = all.find(({ tabs }) => tabs.length === 0);
  return { column: empty?.viewColumn ?? all.length + 1, isNew: !empty };
}

/** VS Code gives a new column as much room as the others. This narrows the last, if the panel is still alone there. */
export async function narrowLastColumn(isStillWanted: () => boolean): Promise<void> {
  const layout = await vscode.commands.executeCommand<Layout>('vscode.getEditorLayout');
  const last = layout.groups.at(-1);
  if (!last || layout.orientation !== 0 || layout.groups.length < 2 || 'groups' in last || !isStillWanted())
    return;
  const total = layout.groups.reduce((sum, { size }) => sum + size, 0);
  const width = Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, SHARE * total));
  if (width >= last.size) return;
  const growth = (total - width) / (total - last.size);
  const groups = layout.groups.map((group) => ({
    ...group,
    size: group === last ? width : group.size * growth,
  }));
  await vscode.commands.executeCommand('vscode.setEditorLayout', { ...layout, groups });
}
