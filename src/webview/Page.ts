import type { Request, View } from './protocol';

/** What the user has set in the panel. It outlasts the page, which VS Code drops while the panel is hidden. */
export interface Choices {
  /** Absent until the user overrules the axis that the chart starts on. */
  logKeys?: boolean;
  /** The document and the type that `logKeys` was chosen for. */
  subject?: string;
  logCounts: boolean;
  methodOpen: boolean;
  moreOpen: boolean;
  firstCount: number;
  scrollTop: number;
}

/** What each part of the page is drawn from. */
export interface Page {
  view: View;
  choices: Choices;
  choose: (change: Partial<Choices>, redraw?: boolean) => void;
  request: (request: Request) => void;
}
