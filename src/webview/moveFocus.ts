/** Many buttons are one tab stop, and two arrow keys, Home and End move among them. */
export function moveFocus(
  event: KeyboardEvent,
  buttons: HTMLButtonElement[],
  back: string,
  on: string,
): void {
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  const targets: Record<string, number> = { [back]: at - 1, [on]: at + 1, Home: 0, End: buttons.length - 1 };
  const next = buttons[targets[event.key]];
  if (!next) return;
  event.preventDefault();
  buttons.forEach((button) => (button.tabIndex = button === next ? 0 : -1));
  next.focus();
}
