/** Keeps VS Code from reading `[text](command:…)` as a link and `$(name)` as an icon. The added space has no width. */
export function inert(text: string): string {
  return text.replace(/([\]$])\(/g, '$1\u200b(');
}
