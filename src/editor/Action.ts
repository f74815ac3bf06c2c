/** A button of a notification or of the panel. */
export interface Action {
  title: string;
  run(): unknown;
  /** It mends a doubt or a refusal. */
  isMain?: boolean;
  /** It keeps the sort for later. That can wait, so it stands below the chart. */
  isForLater?: boolean;
  /** The warning that it stands under. */
  answers?: string;
}
