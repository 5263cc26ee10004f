import { mean } from 'd3-array';
import { ChartCandlestick, ChartColumn, ChartSpline, Eraser, HeartPulse } from 'lucide-react';
import type { ComponentType } from 'react';
import { treadsOf } from '../../../core/curves/bins.ts';
import { changeSeries } from '../../../core/project/edits/series.ts';
import { placesOf, removeBand, setLimit, setSurvival } from '../../../core/project/edits/studies.ts';
import type { SeriesTable } from '../../../core/project/table/table.ts';
import type { Series } from '../../../core/project/document.ts';
import { kindOf } from '../../../core/project/series/kinds.ts';
import type { StudyOffer } from '../../../core/project/series/series-kind.ts';
import { activeSeriesOf, applyEdit, useSession } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { MenuItem } from '../../ui/Menu.tsx';
import { readAsHistogram, readAsSurvival } from './actions.ts';

interface Props {
  readonly own: SeriesTable;
  /** Those on its axes that have points. */
  readonly others: readonly SeriesTable[];
}

const ITEMS: Readonly<Record<StudyOffer, ComponentType<Props>>> = {
  survival: AsSurvival,
  histogram: AsHistogram,
  bandLimit: AsBandLimit,
  band: RemoveBand,
  boxes: AsBoxes,
  plainPoints: AsPlainPoints,
  censorMarks: AsCensorMarks,
};

/** The ways to do by hand what a search does by itself. */
export function StudyMenuItems() {
  const [own, all] = [useSession(activeSeriesOf), useSession(({ table }) => table.series)];
  if (!own?.vertices.length) return null;
  const others = all.filter((other) => other !== own && other.vertices.length);
  return kindOf(own.series).studyOffers.map((offer) => {
    const Item = ITEMS[offer];
    return <Item key={offer} own={own} others={others} />;
  });
}

function AsSurvival({ own }: Props) {
  const { series, vertices } = own;
  const rises = vertices[vertices.length - 1].y > vertices[0].y;
  return series.survival ? (
    <MenuItem icon={Eraser} onClick={() => applyEdit(setSurvival(series.id))}>
      Read as a plain curve
    </MenuItem>
  ) : (
    <MenuItem
      icon={HeartPulse}
      detail="Monotone steps, and the patients behind them"
      onClick={() => readAsSurvival([own], rises ? 'incidence' : 'survival')}
    >
      Read as {rises ? 'cumulative incidence' : 'a Kaplan-Meier curve'}
    </MenuItem>
  );
}

function AsHistogram({ own: { series, vertices } }: Props) {
  if (series.survival || !treadsOf(vertices.map(({ pixel }) => pixel))) return null;
  return (
    <MenuItem icon={ChartColumn} detail="A bar for each step, with its edges" onClick={() => readAsHistogram(series)}>
      Read as a histogram
    </MenuItem>
  );
}

const levelOf = ({ vertices }: SeriesTable) => mean(vertices, ({ pixel }) => pixel.py) ?? 0;

function AsBandLimit({ own, others }: Props) {
  const hosts = others.filter(({ series }) => kindOf(series).studyOffers.includes('band'));
  return hosts.map((host) => {
    const [{ id, name }, side] = [host.series, levelOf(own) < levelOf(host) ? 'upper' : 'lower'] as const;
    return (
      <MenuItem key={id} icon={ChartSpline} onClick={() => applyEdit(setLimit(id, side, own.series))}>
        Use as the {side} limit of {name}
      </MenuItem>
    );
  });
}

function RemoveBand({ own: { series } }: Props) {
  if (!series.band) return null;
  return (
    <MenuItem icon={Eraser} onClick={() => applyEdit(removeBand(series.id))}>
      Remove its band
    </MenuItem>
  );
}

const hasQuartiles = ({ vertices }: SeriesTable) => vertices.some(({ box }) => box);

const changeKind = ({ series }: SeriesTable, kind: Series['kind']) =>
  applyEdit(changeSeries(series.id, { kind }), { also: { tool: 'select' } });

function AsBoxes({ own }: Props) {
  if (hasQuartiles(own)) return null;
  function readAsBoxes(): void {
    changeKind(own, 'boxes');
    inform('Select a median, and drag its handles to the quartiles, then on to the whiskers.');
  }
  return (
    <MenuItem icon={ChartCandlestick} onClick={readAsBoxes}>
      Read as the medians of boxes
    </MenuItem>
  );
}

function AsPlainPoints({ own }: Props) {
  if (hasQuartiles(own)) return null;
  return (
    <MenuItem icon={ChartCandlestick} onClick={() => changeKind(own, 'markers')}>
      Read as plain points
    </MenuItem>
  );
}

function AsCensorMarks({ own, others }: Props) {
  return others.map(
    ({ series: { id, name, survival } }) =>
      survival && (
        <MenuItem
          key={id}
          icon={HeartPulse}
          onClick={() => applyEdit(setSurvival(id, { ...survival, censorMarks: placesOf(own.series) }))}
        >
          Use as the censor marks of {name}
        </MenuItem>
      ),
  );
}
