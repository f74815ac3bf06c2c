import type { BatchedTexts, BatchRequest, TakeBatch } from '../../engine/keys/KeyBatch';
import type { Place, Watch } from '../../engine/keys/Locator';
import type { KeyOptions } from '../../engine/options/Options';
import type { ShareOut } from '../../engine/sort/ByteRanking';
import type { KeyOrigin } from './ChunkReader';
import { PagedTexts } from './PagedTexts';
import type { PageIndex } from './PageIndex';

/** The key texts of a whole file, which several threads can read at once. */
export class FileKeyTexts extends PagedTexts implements BatchedTexts {
  constructor(
    private readonly index: PageIndex,
    private readonly origin: KeyOrigin,
    place: Place,
    key: KeyOptions,
    watch: Watch,
  ) {
    super(index, place, key, watch);
  }

  get shareOut(): ShareOut | undefined {
    return this.index.shareOut;
  }

  readBatches(request: BatchRequest, take: TakeBatch): void {
    this.index.readKeys({ ...request, ...this.origin, key: this.key }, take);
  }

  override with(change: Partial<KeyOptions>): FileKeyTexts {
    return new FileKeyTexts(this.index, this.origin, this.place, { ...this.key, ...change }, this.watch);
  }
}
