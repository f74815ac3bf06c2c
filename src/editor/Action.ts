/** A button of a notification or of the panel. */
export interface Action {
  title: string;
  run(): unknown;
  /** It mends a doubt or a refusal. */
  isMain?: boolean;
  /** The warning that it stands under. */
  answers?: string;
}
