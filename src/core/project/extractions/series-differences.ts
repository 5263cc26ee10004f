// What differs about a series or a figure as a whole.
import { sum } from 'd3-array';
import { copiedAxes } from '../../axes/create-axes.ts';
import { counted } from '../../text/format-number.ts';
import { quoted } from '../../text/parsed.ts';
import { newId } from '../create.ts';
import type { Figure, Series } from '../document.ts';
import { editFigures, editSeries, together } from '../edits/edit.ts';
import { removeFigure } from '../edits/figures.ts';
import { addSeries, removeSeries } from '../edits/series.ts';
import { described } from '../series/kinds.ts';
import { MEANING_NAMES } from '../table/spread-rows.ts';
import { axesLike } from './axes-differences.ts';
import { areaOf, byExtraction, deferred, type Difference } from './difference.ts';
import { isSameName, samplesOf } from './likeness.ts';
import type { Extracted, Pair, Second, Side } from './sides.ts';

type Work = Pick<Figure, 'axes' | 'series'>;

/** With fresh ids, since the two projects may be copies of one. */
export function copiedWork({ axes, series }: Work): Work {
  const copies = copiedAxes(axes);
  const idOf = new Map(axes.map(({ id }, k) => [id, copies[k].id]));
  return {
    axes: copies,
    series: series.map((each) => ({ ...each, id: newId(), axesId: idOf.get(each.axesId) ?? each.axesId })),
  };
}

export function loneFigure(
  figure: Figure,
  second: Second,
  { extraction, name, series, figure: own }: Side,
): Difference {
  const change = (changed: (figure: Figure) => Figure) => editFigures('', ({ id }) => id === figure.id, changed);
  const agreed = { ...second, onlyIn: undefined };
  const keep = change((now) =>
    extraction === 'first'
      ? { ...now, second: { ...agreed, ...copiedWork(own) } }
      : { ...now, ...copiedWork(own), second: agreed },
  );
  // A project's last figure stays, though empty.
  const drop = together(
    '',
    change((now) => ({ ...now, series: [], second: undefined })),
    removeFigure(figure.id),
  );
  return {
    kind: 'figure',
    text: `Only ${name} has this figure, with ${counted(series.length, 'series', 'series')}.`,
    x: null,
    field: 'points',
    values: byExtraction(
      extraction,
      sum(series, ({ rows }) => rows.length),
      null,
    ),
    onlyIn: extraction,
    place: [],
    verdicts: byExtraction(extraction, keep, drop),
  };
}

export function loneSeries(own: Extracted, other: Side): Difference {
  const { series, rows, vertices, table, side } = own;
  const keep = deferred(() => {
    const { axesId, prepare } = axesLike(table, [own], other);
    return other.edit(together('', prepare, addSeries({ ...series, id: newId(), axesId })));
  });
  return {
    kind: 'series',
    ...(side.extraction === 'second' && { secondSeries: series }),
    text: `Only ${side.name} has ${quoted(series.name)}, ${described(series)}.`,
    series,
    x: null,
    field: 'points',
    values: byExtraction(side.extraction, rows.length, null),
    onlyIn: side.extraction,
    place: areaOf(samplesOf(series)),
    spots: byExtraction(side.extraction, vertices[vertices.length >> 1].pixel, undefined),
    verdicts: byExtraction(side.extraction, keep, side.edit(removeSeries(series.id))),
  };
}

interface Statement {
  readonly field: string;
  readonly subject: string;
  readonly of: (series: Series) => string | number | undefined;
  readonly copied: (to: Series, from: Series) => Series;
}

const spreadPart =
  (part: 'meaning' | 'n'): Statement['copied'] =>
  (to, { spread }) => ({
    ...to,
    spread: {
      ...to.spread,
      [part]: spread?.[part],
      sources: { ...to.spread?.sources, [part]: spread?.sources?.[part] },
    },
  });

const SPREAD: readonly Statement[] = [
  {
    field: 'meaning',
    subject: 'the error bars show',
    of: ({ spread }) => spread?.meaning && MEANING_NAMES[spread.meaning],
    copied: spreadPart('meaning'),
  },
  { field: 'n', subject: 'n is', of: ({ spread }) => spread?.n, copied: spreadPart('n') },
];

const NAME: Statement = {
  field: 'name',
  subject: 'the name is',
  of: ({ name }) => name,
  copied: (to, { name }) => ({ ...to, name }),
};

/** What both have stated, and differently. Names may differ, unless one gives the other's name to another series. */
export function statementDifferences(pair: Pair): Difference[] {
  const [a, b] = pair;
  const isMixedUp =
    !isSameName(a.series, b.series) &&
    pair.some((own, k) => pair[1 - k].side.series.some(({ series }) => isSameName(series, own.series)));
  const take = ({ copied }: Statement, from: Extracted, to: Extracted) =>
    to.side.edit(editSeries('', to.series.id, (series) => copied(series, from.series)));
  return [...(isMixedUp ? [NAME] : []), ...SPREAD].flatMap((statement): Difference[] => {
    const { field, subject, of } = statement;
    const [first, second] = [of(a.series), of(b.series)];
    if (first === undefined || second === undefined || first === second) return [];
    return [
      {
        kind: 'statement',
        text: `${quoted(a.series.name)}: ${subject} ${first} for ${a.side.name} and ${second} for ${b.side.name}.`,
        series: a.series,
        x: null,
        field,
        values: { first, second },
        place: areaOf(samplesOf(a.series)),
        verdicts: { first: take(statement, a, b), second: take(statement, b, a) },
      },
    ];
  });
}
