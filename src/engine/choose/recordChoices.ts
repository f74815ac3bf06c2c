import type { Options } from '../options/Options';
import { plainText, readingsOf } from '../readers/readPlainText';
import { isRefusal } from '../Result';
import type { SortRequest } from '../SortRequest';
import type { RecordKind } from '../tree/List';
import { aimOf } from './aimOf';
import { listOf } from './listOf';

export interface RecordChoice {
  title: string;
  options: Partial<Options>;
}

const TITLES: Record<RecordKind, string> = {
  line: 'Lines',
  table: 'Table rows',
  item: 'Items',
  entry: 'Log entries',
  section: 'Sections',
  indent: 'Indented records',
  paragraph: 'Paragraphs',
  inline: 'Items in the line',
};

/** The ways to read the first block, the one in force first. Each `record` is offered once, and "Lines" always. */
export function recordChoices(request: SortRequest): RecordChoice[] {
  const aim = aimOf(request);
  const block = isRefusal(aim) ? undefined : aim.blocks.at(0);
  const options = isRefusal(aim) ? request.options : aim.options;
  const choiceFor = (record: Options['record']): RecordChoice[] => {
    const list = block && listOf(block, { ...options, record });
    return list && !isRefusal(list) ? [{ title: TITLES[list.kind], options: { record } }] : [];
  };
  const text = block && !block.items ? plainText(block, { ...options, record: 'auto' }) : undefined;
  const others = text ? readingsOf(text) : [];
  if (text?.profile.hasLineWith('\n')) others.push('paragraph');
  const choices: RecordChoice[] = [
    ...[options.record, 'auto' as const, ...others].flatMap(choiceFor),
    { title: TITLES.line, options: { record: 'line' } },
  ];
  return choices.filter(({ title }, at) => choices.findIndex((other) => other.title === title) === at);
}
