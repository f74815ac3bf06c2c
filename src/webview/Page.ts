import type { Request, View } from './protocol';

/** What the user has set in the panel. It outlasts the page, which VS Code drops while the panel is hidden. */
export interface Choices {
  logKeys: boolean;
  logCounts: boolean;
  methodOpen: boolean;
  scrollTop: number;
}

/** What each part of the page is drawn from. */
export interface Page {
  view: View;
  choices: Choices;
  choose: (change: Partial<Choices>, redraw?: boolean) => void;
  request: (request: Request) => void;
}
