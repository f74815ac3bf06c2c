import type { Watch } from '../../engine/keys/Locator';
import { splitRuns, type SplitTask } from '../../engine/sort/Runs';
import type { ByteSink, ByteSource } from '../bytes';
import type { FileRequest, TextBriefing } from '../FileWork';
import type { Limits } from '../Limits';
import { type Merged, mergeTexts } from '../merge/mergeTexts';
import { distribute, type DistributeTask } from '../output/distribute';
import { orderBucket, type OrderTask } from '../output/orderBucket';
import { Scratch } from '../output/Scratch';
import { type ChunkTask, ChunkReader } from '../pages/ChunkReader';
import { pagingOf } from '../pages/Paging';
import { Refused } from '../Refused';
import { openTexts } from '../text/openTexts';
import { survey, type SurveyTask } from '../text/survey';
import type { Answer, Assignment } from './Team';

type AnyTask =
  { kind: 'start' } | SurveyTask | TextBriefing | ChunkTask | SplitTask | DistributeTask | OrderTask;

/** A helper's side of a sort. It comes to the leader's text and layout by the same calls on the same bytes. */
export class HelperTasks {
  private merged: Merged | undefined;
  private chunks: ChunkReader | undefined;
  private readonly scratch = new Scratch();

  /** `withSink` has the output open for one task only, so that no helper holds it when it gets its name. */
  constructor(
    private readonly sources: ByteSource[],
    private readonly withSink: (use: (sink: ByteSink) => void) => void,
    private readonly request: FileRequest,
    private readonly watch: Watch,
    private readonly limits: Limits,
  ) {}

  answer({ id, task }: Assignment): Answer {
    try {
      return { id, result: this.perform(task as AnyTask) };
    } catch (error) {
      if (error instanceof Refused) return { id, refusal: error.refusal };
      return { id, failure: (error as Error).message, outOfMemory: error instanceof RangeError };
    }
  }

  private perform(task: AnyTask): unknown {
    switch (task.kind) {
      case 'start':
        return undefined;
      case 'survey':
        return survey(this.sources[task.source], task);
      case 'text':
        return this.open(task);
      case 'chunk':
        return (this.chunks as ChunkReader).read(task);
      case 'split':
        return splitRuns(task);
      case 'distribute':
        return this.withSink((sink) =>
          distribute(task, (this.merged as Merged).file, sink, this.scratch, this.limits),
        );
      case 'order':
        return this.withSink((sink) => orderBucket(task, (this.merged as Merged).file, sink, this.scratch));
    }
  }

  private open({ surveys, unlike }: TextBriefing): void {
    const { sources, request, limits } = this;
    const { format } = request;
    this.merged ??= mergeTexts(
      openTexts(sources, surveys, request, limits).texts,
      format,
      request.options,
      limits,
    );
    const paging = pagingOf({ ...this.merged, format, limits }, unlike);
    this.chunks = paging && new ChunkReader(paging, this.watch);
  }
}
