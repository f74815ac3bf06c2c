/** Finds the lists of a parsed document. */
import { lineEnd, lineStart } from './offsets';

/** For each kind of list: the node types that hold one, and the node types of its items. */
const KINDS = {
  enum: [
    /^(enum_body|enumerator_list|enum_variant_list|enum_member_declaration_list|enum_declaration_list)$/,
    /^(?!enum_body_decl|method)/,
  ],
  array: [
    /^(array|list|set|tuple|array_expression|array_initializer|initializer_list|initializer_expression|collection_expression|array_creation_expression|literal_value|string_array|symbol_array|sequence|flow)$/,
    /./,
  ],
  map: [/^(object|dictionary|hash|mapping|field_initializer_list)$/, /./],
  arguments: [/^(arguments|argument_list)$/, /./],
  fields: [
    /^(field_declaration_list|interface_body|object_type|class_body|declaration_list)$/,
    /^(field_declaration|property_signature|(public_)?field_definition|(const|property)_declaration)$/,
  ],
  cases: [
    /^(switch_body|switch_block|compound_statement|expression_switch_statement|match_block|case)$/,
    /^(switch_(case|default|section|rule|block_statement_group)|(case|default)_statement|(expression|default)_case|match_arm|match_\w+_expression|when)$/,
  ],
  imports: [
    /./,
    /^(import_(statement|from_statement|declaration|spec|specifier)|export_specifier|use_declaration|using_directive|namespace_use_declaration|preproc_include)$/,
  ],
  constants: [/./, /^(const_spec|var_spec|const_item|preproc_def|constant_assignment)$/],
  pairs: [/^(document|table|table_array_element)$/, /^pair$/],
  declarations: [/^block$/, /^declaration$/],
  bullets: [/^list$/, /^listItem$/],
  rows: [/^table$/, /^tableRow$/],
  elements: [/^element$/, /^element$/],
};

/**
 * An item has its `text`, its `separator`, the comments `above` it and the one `trailing` it. `top` and `bottom`
 * are where its lines begin and end, with those comments. It `ownsLines` if no other code is on them.
 */
function describeItem({ text, commentFrom, commentUpTo }, node, start) {
  const [gap, separator] = /^[ \t]*([,;]?)[ \t]*/.exec(text.slice(node.end, lineEnd(text, node.end)));
  const trailing = commentFrom.get(node.end + gap.length);
  const last = trailing?.end ?? node.end + gap.length;
  const bottom = lineEnd(text, last);
  let top = lineStart(text, start);
  const indent = text.slice(top, start);
  const ownsLines = !indent.trim() && (!!trailing || last === bottom);
  const above = [];
  for (let comment = commentUpTo.get(top - 1); comment; comment = commentUpTo.get(top - 1)) {
    if (text.slice(lineStart(text, comment.start), comment.start) !== indent) break;
    above.unshift(comment);
    top = lineStart(text, comment.start);
  }
  const { end } = node;
  return {
    node,
    start,
    end,
    text: text.slice(start, end),
    separator,
    above,
    trailing,
    top,
    bottom,
    ownsLines,
  };
}

/** Python and Ruby have no syntax for a constant, so an assignment to a capitalised name stands for one. */
function typeOf({ text, language }, node) {
  const isConstant =
    /^(python|ruby)$/.test(language) &&
    /^(expression_statement|assignment)$/.test(node.type) &&
    /^[A-Z]\w* *= /.test(text.slice(node.start, node.start + 80));
  return isConstant ? 'constant_assignment' : node.type;
}

function listsIn(source, node, depth) {
  const siblings = node.children.filter((child) => !/^(attribute_item|decorator)$/.test(child.type));
  if (siblings.length < 2) return [];
  return Object.entries(KINDS).flatMap(([kind, [holder, member]]) => {
    if (!holder.test(node.type) || (kind === 'array' && source.language === 'markdown')) return [];
    const items = siblings.flatMap((child, index) => {
      if (!member.test(typeOf(source, child))) return [];
      // An item begins at its first attribute or decorator, if it has one.
      const first = node.children[node.children.indexOf(siblings[index - 1]) + 1];
      return [{ ...describeItem(source, child, first.start), index }];
    });
    return items.length > 1 ? [{ kind, depth, items, start: node.start, end: node.end }] : [];
  });
}

/** Gives every list of two items or more, as `{ kind, depth, start, end, items }`. */
export function findLists({ text, root, comments, language }) {
  const source = {
    text,
    language,
    commentFrom: new Map(comments.map((comment) => [comment.start, comment])),
    commentUpTo: new Map(comments.map((comment) => [comment.end, comment])),
  };
  const visit = (node, depth) => [
    ...listsIn(source, node, depth),
    ...node.children.flatMap((child) => visit(child, depth + 1)),
  ];
  return visit(root, 0);
}
