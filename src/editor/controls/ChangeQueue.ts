import type { ControlName } from '../../webview/protocol';

/** Changes of the controls, done one after another, since each starts from the text that the last one left. */
export class ChangeQueue {
  /** Of several changes of one control, such as by a held arrow key, only the last is kept. */
  private readonly waiting = new Map<ControlName, string>();
  private isWorking = false;

  constructor(
    private readonly apply: (control: ControlName, value: string) => Promise<unknown> | undefined,
    private readonly onIdle: () => void,
  ) {}

  get isBusy(): boolean {
    return this.isWorking;
  }

  async add(control: ControlName, value: string): Promise<void> {
    this.waiting.delete(control);
    this.waiting.set(control, value);
    if (this.isWorking) return;
    this.isWorking = true;
    try {
      for (const change of this.waiting) {
        this.waiting.delete(change[0]);
        await this.apply(...change);
      }
    } finally {
      this.isWorking = false;
      this.onIdle();
    }
  }

  clear(): void {
    this.waiting.clear();
  }
}
