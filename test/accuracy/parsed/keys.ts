/**
 * Finds a key for each item of a list, as `{ type, keys, isFirst, compare }`. A key is `{ value, start, end }`,
 * and `isFirst` says that a plain sort, which takes each item's first value, should find it.
 */

const INTEGER_TYPE = /^(integer|number|(int|integer|number|\w+_integer)_literal|integer_value|preproc_arg)$/;
const INTEGER_TEXT = /^(0x[\da-f_]+|0|[1-9][\d_]*)(?:u?l{0,2}|[ui]\d+|px)$/i;
const COMPUTED =
  /binary|subscript|index|element_access|function|lambda|closure|func_literal|method|range|ternary|conditional_expression$|if_|array_declarator|array_type|comparison|token_tree|attribute_list|\/annotation|decorator/;
export const LABELLED =
  /^(pair|keyed_element|keyword_argument|field_initializer|initializer_pair|attribute|element|declaration)$/;
const COLLATIONS = [
  (a, b) => (a < b ? -1 : 1),
  (a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1),
  (a, b) => (a.toUpperCase() < b.toUpperCase() ? -1 : 1),
  new Intl.Collator('en', { numeric: true }).compare,
  new Intl.Collator('en', { ignorePunctuation: true }).compare,
];

export const labelOf = (source) => /[\w$.-]+/.exec(source)?.[0];

/** The item's first integer literal and its place in the item's tree. It has no value if it is part of a calculation. */
function firstInteger(text, node, place = '', depth = 0) {
  if (INTEGER_TYPE.test(node.type) && /^-?[\d.]/.test(text.slice(node.start, node.start + 2))) {
    const digits = INTEGER_TEXT.exec(text.slice(node.start, node.end).replace(/^-| *\/\/.*/g, ''))?.[1];
    const sign = text[node.start] === '-' || text[node.start - 1] === '-' ? -1n : 1n;
    if (!digits || depth > 6 || COMPUTED.test(place) || /[~!]/.test(text[node.start - 1])) return {};
    return { value: sign * BigInt(digits.replaceAll('_', '')), start: node.start, end: node.start, place };
  }
  for (const child of node.children) {
    const step = LABELLED.test(child.type)
      ? labelOf(text.slice(child.start, child.end))
      : node.children.indexOf(child);
    const isSign = /unary|negative/.test(node.type);
    const found = firstInteger(text, child, isSign ? place : `${place}/${node.type}.${step}`, depth + 1);
    if (found) return found;
  }
}

export function integerKeys(text, items, kind) {
  const keys = items.map((item) => firstInteger(text, item.node));
  if (keys.some((key) => key?.value === undefined || key.place !== keys[0].place)) return;
  // A plain sort takes the first value, so none may come before the key. Digits in a few names are no value.
  const leads = items.map((item, i) => text.slice(item.node.start, keys[i].start));
  // Only a case's label is a key.
  if (kind === 'cases' && leads.some((lead) => /:\s|=>|->|\n/.test(lead))) return;
  const isBuried = /(pair|keyed_element|field_initializer)\..*argument/.test(
    keys[0].place.replace(/^\/[^/]*/, ''),
  );
  const isFirst =
    !isBuried &&
    !leads.some((lead) => /\b\d/.test(lead)) &&
    leads.filter((lead) => /\d/.test(lead)).length < items.length / 2;
  return { type: 'integer', keys, isFirst, compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0) };
}

/** Takes the first name after what all items begin with. All collations must agree, on the names and on the whole items. */
export function nameKeys(text, items, isSelected) {
  const sources = items.map((item) => text.slice(item.node.start, item.end));
  let shared = 0;
  while (shared < 50 && sources.every((source) => source[shared] && source[shared] === sources[0][shared]))
    shared++;
  const lead = sources[0].slice(0, shared).replace(/[\w$][\w$./\\:-]*$/, '');
  const names = sources.map(
    (source) => /^[A-Za-z][\w$]*([./\\-]\w+|::\w+)*/.exec(source.slice(lead.length))?.[0],
  );
  const isProse = /^(listItem|tableRow)$/.test(items[0].node.type) && /\w/.test(lead);
  const isAttribute = /attribute_list|decorator/.test(items[0].node.children[0]?.type) || /^@/.test(lead);
  if (
    shared === 50 ||
    isProse ||
    isAttribute ||
    /\d|<[^]*</.test(lead) ||
    names.includes(undefined) ||
    new Set(names).size < names.length
  )
    return;
  const order = [...names.keys()].sort((a, b) => COLLATIONS[0](names[a], names[b]));
  const agree = (list) =>
    COLLATIONS.every((compare) => order.slice(1).every((next, i) => compare(list[order[i]], list[next]) < 0));
  if (!agree(names) || !agree(sources)) return;
  const keys = items.map(({ node }, i) => ({
    value: names[i],
    start: node.start + lead.length,
    end: node.start + lead.length + (isSelected ? names[i].length : 0),
  }));
  return { type: 'name', keys, isFirst: true, compare: COLLATIONS[0] };
}
