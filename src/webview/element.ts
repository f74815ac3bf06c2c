type Child = Node | string | false | undefined;

/** Builds an element. Strings become text nodes, so a user's text can never be markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children.filter((child) => child !== false && child !== undefined));
  return created;
}

export function checkbox(
  id: string,
  label: string,
  checked: boolean,
  change: (checked: boolean) => void,
): HTMLElement {
  const input = element('input', { id, type: 'checkbox', checked, onchange: () => change(input.checked) });
  return element('label', { className: 'option' }, input, label);
}
