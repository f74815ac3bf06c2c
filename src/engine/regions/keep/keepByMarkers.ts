import type { Watch } from '../../keys/Locator';
import type { Options } from '../../options/Options';
import { DEFAULTS } from '../../options/optionTable';
import { isRefusal, type Refusal } from '../../Result';
import { sortText } from '../../sortText';
import { Lines } from '../../text/Lines';
import type { Passage } from '../../text/Passage';
import type { LineSpan } from '../../text/scope';
import { checkRegions } from '../checkRegions';
import { findMarkers } from '../findMarkers';
import { hasMarker, MARKER_WORD } from '../hasMarker';
import { listBetween } from '../listBetween';
import { writeOptions } from '../markerOptions';
import { pairMarkers } from '../pairMarkers';
import { commentSigns } from './commentSigns';
import type { Keeping, KeepRequest, MarkerLine } from './KeepRequest';
import { placesFor, trimmed } from './placeMarkers';
import { type UsedSort, usedSorts } from './usedSort';

const NO_PLACE = 'No comment can stand round these lines, as they are inside a string or cross a marker.';
const OTHER_ORDER = 'Between markers they would be sorted differently; select whole records.';

export function keepByMarkers(
  request: KeepRequest,
  passage: Passage,
  sorts: UsedSort[],
  watch: Watch,
): Keeping | Refusal {
  const placer = new Placer(request, passage, watch);
  const kept = sorts.map((used) => placer.keep(used));
  const good = kept.filter((one) => typeof one !== 'string');
  const markers = good.flatMap((one) => one.markers);
  const overlaps = markers.some(({ line }, at) => at > 0 && line < markers[at - 1].line);
  const fault =
    kept.find((one) => typeof one === 'string') ?? (overlaps && 'They lie in one list; select it once.');
  return fault
    ? { refused: 'wouldBreak', message: `These lines cannot be kept sorted. ${fault}` }
    : { markers, spelled: good[0].spelled };
}

class Placer {
  constructor(
    private readonly request: KeepRequest,
    private readonly passage: Passage,
    private readonly watch: Watch,
  ) {}

  /** The first markers that work; or else what is wrong with the first that were tried. */
  keep(used: UsedSort): { markers: MarkerLine[]; spelled: string } | string {
    let first: string | undefined;
    for (const spelling of used.spellings)
      for (const place of placesFor(this.passage, used, this.request.language)) {
        const spelled = writeOptions({ ...spelling, ...this.frameOf(place, used, spelling) });
        const markers = this.markersRound(place, spelled);
        const fault = this.faultOf(markers, place, used);
        if (fault === undefined) return { markers, spelled };
        first ??= fault;
      }
    return first ?? NO_PLACE;
  }

  /** Where the markers enclose more or less than was selected, `header` and `footer` hold the same lines as before. */
  private frameOf(place: LineSpan, { records }: UsedSort, spelling: Partial<Options>): Partial<Options> {
    const { document } = this.request;
    const { raw } = this.passage;
    const rows = raw.text.split(raw.eol).map((text, origin) => ({ text, origin }));
    const span = listBetween(rows, place.first - 1, place.last + 1, document.format) ?? place;
    const found = usedSorts({ document, scope: [span], options: { ...DEFAULTS, ...spelling } }, this.watch);
    const [own, wanted] = [isRefusal(found) ? span : found[0].records, records].map((lines) =>
      trimmed(raw, lines),
    );
    return {
      ...((own.first !== wanted.first || spelling.header) && {
        header: Math.max(0, wanted.first - span.first),
      }),
      ...((own.last !== wanted.last || spelling.footer) && { footer: Math.max(0, span.last - wanted.last) }),
    };
  }

  /** Lines that are a region already get a new start marker only. */
  private markersRound(place: LineSpan, spelled: string): MarkerLine[] {
    const { raw, format } = this.passage;
    const [opener, closer] = commentSigns(raw, place.first, format, this.request.language) ?? ['#'];
    const indent = raw.slice(place.first).slice(0, raw.indent(place.first));
    const marker = (words: string): string =>
      indent + [opener, MARKER_WORD, words, closer ?? ''].join(' ').trimEnd();
    const text = marker(`start ${spelled}`);
    const same = pairMarkers(findMarkers(raw, format)).regions.find(({ start, end }) => {
      const { first, last } = trimmed(raw, { first: start, last: end });
      return first === place.first && last === place.last;
    });
    return same
      ? [{ line: same.start, text, replaces: true }]
      : [
          { line: place.first, text },
          { line: place.last + 1, text: marker('end') },
        ];
  }

  private faultOf(markers: MarkerLine[], place: LineSpan, used: UsedSort): string | undefined {
    const { raw } = this.passage;
    const { format } = this.request.document;
    const texts = raw.text.split(raw.eol);
    for (const { line, text, replaces } of markers.toReversed()) texts.splice(line, replaces ? 1 : 0, text);
    const text = texts.join('\n');
    const [{ line: only, replaces }] = markers;
    const region = pairMarkers(findMarkers(new Lines(text), format)).regions.find(
      ({ start }) => start === only,
    );
    if (!region?.options || (!replaces && region.end !== place.last + 2)) return NO_PLACE;
    const report = checkRegions({ text, format, only }, this.watch);
    const error = report.findings.find(({ kind, region }) => kind === 'error' && region === only);
    // A sort by hand knows nothing of markers that are there already, so it is no measure then.
    if (error || replaces || hasMarker(raw.slice(place.first, place.last))) return error?.message;
    return withoutMarkers(report.text) === withoutMarkers(this.sortedByHand(used)) ? undefined : OTHER_ORDER;
  }

  private sortedByHand({ span, options }: UsedSort): string {
    const { raw } = this.passage;
    const texts = raw.text.split(raw.eol);
    const { edits } = sortText({ document: this.request.document, scope: [span], options }, this.watch);
    for (const { firstLine, lastLine, text } of edits.toReversed())
      texts.splice(firstLine, lastLine - firstLine + 1, text);
    return texts.join('\n');
  }
}

function withoutMarkers(text: string): string {
  return text
    .split(/\r?\n/)
    .filter((line) => !hasMarker(line))
    .join('\n');
}
