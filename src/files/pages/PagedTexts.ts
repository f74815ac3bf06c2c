import type { KeyTexts, RecordReader } from '../../engine/keys/KeyTexts';
import { Locator, type Place, type Watch } from '../../engine/keys/Locator';
import type { KeyOptions } from '../../engine/options/Options';
import type { TextReader } from '../../engine/text/TextReader';
import type { Page, Pages } from './Paging';

/** The key texts of pages. Each page is read by the engine's own `Locator`, with the key placed as in the sample. */
export class PagedTexts implements KeyTexts {
  readonly isCell: boolean;
  private last: { page: Page; locator: Locator } | undefined;

  constructor(
    private readonly pages: Pages,
    protected readonly place: Place,
    readonly key: KeyOptions,
    protected readonly watch: Watch,
  ) {
    this.isCell = new Locator(place, key, watch).isCell;
  }

  get count(): number {
    return this.pages.count;
  }

  each(reader: RecordReader, isWanted?: (record: number) => boolean): void {
    this.pages.walk((page) => this.locatorFor(page).each(reader, isWanted, page.firstRecord), isWanted);
  }

  locate(record: number, reader: TextReader): boolean {
    const page = this.pages.pageOf(record);
    return this.locatorFor(page).locate(record - page.firstRecord, reader);
  }

  rest(): void {
    this.last?.locator.rest();
  }

  lineOf(record: number): number {
    const page = this.pages.pageOf(record);
    return this.locatorFor(page).lineOf(record - page.firstRecord);
  }

  textOf(record: number): string {
    const page = this.pages.pageOf(record);
    return this.locatorFor(page).textOf(record - page.firstRecord);
  }

  with(change: Partial<KeyOptions>): PagedTexts {
    return new PagedTexts(this.pages, this.place, { ...this.key, ...change }, this.watch);
  }

  private locatorFor(page: Page): Locator {
    if (this.last?.page === page) return this.last.locator;
    const { lines, records, ownKey } = page;
    const { place } = this;
    const own = {
      ...place,
      lines,
      records,
      cells: place.cells?.over(lines.text),
      ownKey: place.ownKey && ownKey,
    };
    this.last = { page, locator: new Locator(own, this.key, this.watch) };
    return this.last.locator;
  }
}
