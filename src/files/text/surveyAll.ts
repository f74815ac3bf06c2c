import type { ByteSource } from '../bytes';
import type { Limits } from '../Limits';
import type { Team } from '../team/Team';
import { startOf } from './startOf';
import { sumOf, survey, type Survey, type SurveyTask } from './survey';

/** One survey for each source. A file that is no text is refused before any other is read. */
export function surveyAll(
  sources: ByteSource[],
  team: Team,
  limits: Limits,
  advance: (bytes: number) => void,
): Survey[] {
  const tasks = sources.flatMap((source, index) => {
    const { mark, codec: { unit = 1, low = 0 } = {} } = startOf(source);
    const step = 2 * limits.bucket;
    const own: SurveyTask[] = [];
    for (let from = mark.length; from < source.size; from += step)
      own.push({ kind: 'survey', source: index, from, to: Math.min(source.size, from + step), unit, low });
    return own;
  });
  const found = sources.map((): Survey[] => []);
  team.run(
    tasks.values(),
    (task) => survey(sources[task.source], task),
    (result, index) => {
      const { source, from, to } = tasks[index];
      found[source].push(result);
      advance(to - from);
    },
  );
  return found.map(sumOf);
}
