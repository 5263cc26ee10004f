// All that a person should look at in a project, the most harmful first.
import { sort } from 'd3-array';
import type { ImagePoint } from '../../geometry/points.ts';
import { quoted } from '../../text/parsed.ts';
import { codedCautions, isAccepted, type Caution } from '../cautions/cautions.ts';
import { lacksOf } from '../cautions/missing-values.ts';
import { hasNoPoints, type Axes, type Doubt, type Figure, type Project, type Series } from '../document.ts';
import { dismissDoubt } from '../edits/doubts.ts';
import { together, type Edit } from '../edits/edit.ts';
import { acceptCaution, dismissFailedFile, dismissFigureDoubt, setChecked } from '../edits/review.ts';
import type { FoundAxes } from '../finds/found.ts';
import { described } from '../series/kinds.ts';
import { tableOf, type Table } from '../table/table.ts';
import { axesUnder, openDoubtsOf } from './figure-doubts.ts';
import type { FigureDoubt } from './parts.ts';
import { awaitsCheck } from './status.ts';

/** What is at stake, the worst first. */
const HARMS = ['all-missing', 'all-wrong', 'series-missing', 'points-wrong', 'points-missing', 'unchecked'] as const;
type Harm = (typeof HARMS)[number];

export interface ReviewItem {
  /** Names its kind for programs, whatever becomes of its words. */
  readonly code: string;
  /** A sentence for the user. */
  readonly text: string;
  readonly harm: Harm;
  /** A file that failed has none, but its name. */
  readonly figure?: Figure;
  readonly file?: string;
  readonly axesId?: string;
  readonly series?: Series;
  /** Where to look: at a point, or at the area within these corners. */
  readonly place?: readonly ImagePoint[];
  readonly doubt?: Doubt;
  /** The words of a legend entry that lacks its series. */
  readonly entry?: string;
  /** Leaves all as it is, and takes the item off the queue. */
  readonly accept?: Edit;
  /** Ways to settle it that change something. Each has a button and a number key. */
  readonly choices?: readonly { readonly label: string; readonly edit: Edit }[];
}

/** What has been worked out about a figure already. */
interface KnownOfFigure {
  readonly tables?: readonly Table[];
  /** As read from it, to check its axes against. */
  readonly plots?: readonly FoundAxes[];
}

const HARM_OF_DOUBT: Record<FigureDoubt['code'], Harm> = {
  'failed-figure': 'all-missing',
  'axes-declined': 'all-missing',
  'left-out': 'series-missing',
  'axis-remark': 'all-wrong',
  'missed-panel': 'series-missing',
  'cut-short': 'series-missing',
  'stray-ink': 'series-missing',
  picture: 'points-missing',
  'legend-entry': 'series-missing',
};

const HARM_OF_CAUTION: Record<Caution['step'], Harm> = {
  axes: 'all-wrong',
  series: 'points-wrong',
  snap: 'points-wrong',
};

/** Items of one harm keep their order. */
const byHarm = (items: readonly ReviewItem[]) => sort(items, ({ harm }) => HARMS.indexOf(harm));

export function reviewItems(project: Project, itemsOf: (figure: Figure) => readonly ReviewItem[] = figureItems) {
  const files = (project.failedFiles ?? []).map((failed): ReviewItem => ({
    ...failed,
    code: failed.code ?? 'failed-file',
    harm: failed.code ? 'series-missing' : 'all-missing',
    accept: dismissFailedFile(failed),
  }));
  const hasBegun = !project.figures.every(hasNoPoints);
  return byHarm([
    ...files,
    ...project.figures.flatMap((figure) => {
      const own = itemsOf(figure);
      return own.length || !hasBegun || !hasNoPoints(figure) ? own : blankItems(figure);
    }),
  ]);
}

export function figureItems(figure: Figure, { tables, plots }: KnownOfFigure = {}): ReviewItem[] {
  const doubts = openDoubtsOf(figure).map((doubt) => doubtItem(doubt, figure));
  const used = (tables ?? figure.axes.map((axes) => tableOf(figure, axes))).filter(
    ({ calibration, series }) => calibration !== undefined || series.some(({ vertices }) => vertices.length),
  );
  const isSaid = ({ code, axesId }: ReviewItem) =>
    code === 'axes-unset' && doubts.some((other) => other.code === 'axes-declined' && other.axesId === axesId);
  return byHarm([
    ...doubts,
    ...figure.series.flatMap((series) => seriesItems(series, figure)),
    ...used.flatMap((table) => tableItems(table, figure, plots)).filter((item) => !isSaid(item)),
  ]);
}

function doubtItem(doubt: FigureDoubt, figure: Figure): ReviewItem {
  const { code, text, corners, name } = doubt;
  const item = { code, text, harm: HARM_OF_DOUBT[code], figure, place: corners, entry: name };
  const axesId = axesUnder(doubt, figure)?.id;
  // Points without values cannot be left as they are.
  if (code === 'axes-declined' && axesId) return { ...item, axesId };
  const leavesBlank = hasNoPoints(figure) ? [acceptCaution(BLANK, figure.axes[0])] : [];
  return { ...item, axesId, accept: together('dismiss doubt', dismissFigureDoubt(figure.id, doubt), ...leavesBlank) };
}

function seriesItems(series: Series, figure: Figure): ReviewItem[] {
  if (!series.points.size()) return [];
  const about = { figure, series, axesId: series.axesId };
  const doubts = (series.doubts ?? []).map((doubt): ReviewItem => ({
    ...about,
    code: 'series-doubt',
    text: `${quoted(series.name)}: ${doubt.reason}`,
    harm: 'points-wrong',
    place: [doubt.at],
    doubt,
    accept: dismissDoubt(series.id, doubt),
  }));
  if (!awaitsCheck(series)) return doubts;
  const text = `${quoted(series.name)}, ${described(series)}, has not been checked${series.isCorrected ? ' as a whole' : ''}.`;
  return [...doubts, { ...about, code: 'unchecked', text, harm: 'unchecked', accept: setChecked(series.id, true) }];
}

function tableItems(table: Table, figure: Figure, plots?: readonly FoundAxes[]): ReviewItem[] {
  const { axes, calibration } = table;
  const text = 'The axes are not set, so the points have no values.';
  return [
    ...(calibration ? [] : [{ code: 'axes-unset', text, harm: 'all-missing' as const, figure, axesId: axes.id }]),
    ...codedCautions(table, figure, plots).flatMap((each) =>
      cautionItems(each, HARM_OF_CAUTION[each.step], axes, figure),
    ),
    ...lacksOf(table).flatMap((lack) =>
      cautionItems({ code: 'missing-values', step: 'snap', text: lack }, 'points-missing', axes, figure),
    ),
  ];
}

const BLANK: Caution = { code: 'blank-figure', step: 'series', text: 'This figure has no points yet.' };

const blankItems = (figure: Figure) => cautionItems(BLANK, 'all-missing', figure.axes[0], figure);

function cautionItems(caution: Caution, harm: Harm, axes: Axes, figure: Figure): ReviewItem[] {
  if (isAccepted(caution, axes, figure)) return [];
  const { code, text, series, place } = caution;
  return [{ code, text, harm, figure, axesId: axes.id, series, place, accept: acceptCaution(caution, axes) }];
}
