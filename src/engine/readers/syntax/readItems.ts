/** The syntax reader: the items of code and data, by their brackets and their indentation. */
import type { Brackets } from '../../text/Brackets';
import { PLAIN_LINE, PLAIN_TEXT } from '../../text/syntaxes';
import { firstValueKey, withNumericNames } from '../../tree/fields/literals';
import type { List } from '../../tree/List';
import { isDense, type Records } from '../../tree/Records';
import { codeKey } from './codeKey';
import { type Holder, type Item, ItemCutter, type Statement, statementsIn } from './ItemCutter';
import { type Context, contextOf, declaresMembers, ItemRoles } from './ItemRoles';
import { limitsOf, withCountedMembers } from './limits';

/** The statements at the top of a text. */
export function readItems(
  code: Brackets,
  statements: Statement[] = statementsIn(code, code.root),
  above: number = -1,
): List {
  return statementList(
    code,
    statements,
    { opener: '', above, depth: -1 },
    { opening: '', isInFunction: false },
  );
}

function statementList(code: Brackets, statements: Statement[], holder: Holder, context: Context): List {
  const cut = new ItemCutter(code, statements, holder).cut();
  // Lines that go on with one statement, such as the packages of an install command, are a list too.
  const isChain = holder.depth >= 0 && cut.length === 1 && cut[0].labels === 0 && isChained(code, statements);
  const items = isChain
    ? statements.flatMap((one) => new ItemCutter(code, [one], { ...holder, above: one.head - 1 }).cut())
    : cut;
  return itemList(code, withCountedMembers(code, items, context), holder, context, isChain);
}

function isChained({ lines }: Brackets, statements: Statement[]): boolean {
  const depth = lines.depth(statements[0].head);
  return statements.every(({ head }) => lines.depth(head) === depth);
}

function itemList(code: Brackets, items: Item[], holder: Holder, context: Context, isChain: boolean): List {
  const { lines, syntax } = code;
  const records = recordsOfItems(items);
  const roles = new ItemRoles(code, items, holder, context, isChain);
  const isMarkup = syntax.brackets === 'tags';
  const isPlain = syntax === PLAIN_TEXT;
  // Between `BEGIN` and `END` stand labelled lines, which have no syntax.
  const hasLabelledLines =
    isPlain &&
    items.some(({ brackets }) => brackets.length > 0 && !'([{'.includes(brackets[0].name || 'BEGIN'));
  const fields = { syntax: isPlain ? PLAIN_LINE : syntax, areNamed: !isMarkup };
  const ownKey = syntax.isData ? firstValueKey(fields) : codeKey(code, items);
  const hasSemicolons = syntax.hasOptionalSemicolon && holder.opener === '{';
  return {
    kind: isPlain ? (isDense(records) ? 'line' : 'indent') : 'item',
    lines,
    records,
    isStated: true,
    isEnclosed: true,
    holdsFields: syntax.isData || (holder.opener !== '' && !declaresMembers(context) && roles.areMembers),
    hasLabelledLines,
    fields: hasLabelledLines ? undefined : fields,
    ownKey: hasLabelledLines ? undefined : withNumericNames(ownKey, { lines, records }),
    separators: isMarkup
      ? undefined
      : { syntax: fields.syntax, marks: isChain ? ['\\', ',', '|'] : hasSemicolons ? [',', ';'] : [','] },
    roleOf: (record) => roles.of(record),
    limits: (chosen, isWholeText) =>
      limitsOf(
        code,
        chosen.map((record) => items[record]),
        holder,
        context,
        isWholeText ? chosen.map((record) => roles.of(record)) : undefined,
      ),
    inner: (record) => listsIn(code, items[record], context),
  };
}

/** The three arrays share one buffer, as a document may have many thousands of short lists. */
function recordsOfItems(items: Item[]): Records {
  const count = items.length;
  const all = new Uint32Array(3 * count);
  for (let at = 0; at < count; at++) {
    all[at] = items[at].first;
    all[count + at] = items[at].head;
    all[2 * count + at] = items[at].last;
  }
  return {
    first: all.subarray(0, count),
    heads: all.subarray(count, 2 * count),
    last: all.subarray(2 * count),
    areRows: false,
  };
}

/** The lists in the brackets of an item's first statement, its stacked labels, and its body. */
function listsIn(code: Brackets, item: Item, outer: Context): List[] {
  const { lines } = code;
  const { statements, labels, head } = item;
  const openingTo = (end: number): Context => contextOf(code, item, end, outer);
  const inBrackets = ({ brackets }: Statement): List[] =>
    brackets.map((bracket) =>
      statementList(
        code,
        statementsIn(code, bracket),
        { opener: bracket.name, above: bracket.first, depth: -1, bracket },
        openingTo(bracket.from),
      ),
    );
  const depth = lines.depth(head);
  const body = statements.slice(Math.max(1, labels));
  // A brace on a line of its own, and what follows a closing one, belong to the first statement.
  const isOwn = (statement: Statement): boolean =>
    statement.brackets.length > 0 &&
    lines.depth(statement.head) <= depth &&
    labels === 0 &&
    !code.syntax.continues;
  const rest = body.filter((statement) => !isOwn(statement));
  const holder = { opener: '', above: statements[Math.max(1, labels) - 1].last, depth };
  const stacked = statements.slice(0, labels).map((label): Item => ({
    ...label,
    first: label.head,
    attributes: [],
    statements: [label],
    labels: 0,
    isFixed: false,
  }));
  return [
    ...[...item.attributes, statements[0], ...body.filter(isOwn)].flatMap(inBrackets),
    ...(item.counted ? [itemList(code, item.counted, holder, outer, true)] : []),
    ...(labels > 1 ? [itemList(code, stacked, holder, outer, true)] : []),
    ...(rest.length > 0 ? [statementList(code, rest, holder, openingTo(statements[0].end))] : []),
  ];
}
