import { ChartCandlestick, ChartColumn, ChartSpline, Eraser, HeartPulse } from 'lucide-react';
import type { ComponentType } from 'react';
import { treadsOf } from '../../../core/curves/bins.ts';
import { changeSeries } from '../../../core/project/edits/series.ts';
import { placesOf, removeBand, setLimit, setSurvival } from '../../../core/project/edits/studies.ts';
import type { SeriesTable, Table } from '../../../core/project/table/table.ts';
import type { Series } from '../../../core/project/document.ts';
import { kindOf } from '../../../core/project/series/kinds.ts';
import type { StudyOffer } from '../../../core/project/series/series-kind.ts';
import { activeSeriesOf, applyEdit, useSession } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { MenuItem } from '../../ui/Menu.tsx';
import { readAsHistogram, readAsSurvival } from './actions.ts';
import { bandHosts, mayBeMedians, survivalOnOffer } from './offers.ts';

interface Props {
  readonly own: SeriesTable;
  readonly table: Table;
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
  const [own, table] = [useSession(activeSeriesOf), useSession(({ table }) => table)];
  if (!own?.vertices.length) return null;
  const others = table.series.filter((other) => other !== own && other.vertices.length);
  return kindOf(own.series).studyOffers.map((offer) => {
    const Item = ITEMS[offer];
    return <Item key={offer} own={own} table={table} others={others} />;
  });
}

function AsSurvival({ own, table }: Props) {
  if (own.series.survival) {
    return (
      <MenuItem icon={Eraser} onClick={() => applyEdit(setSurvival(own.series.id))}>
        Read as a plain curve
      </MenuItem>
    );
  }
  const kind = survivalOnOffer(own, table);
  if (!kind) return null;
  return (
    <MenuItem
      icon={HeartPulse}
      detail="Monotone steps, and the patients behind them"
      onClick={() => readAsSurvival([own], kind)}
    >
      Read as {kind === 'incidence' ? 'cumulative incidence' : 'a Kaplan-Meier curve'}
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

function AsBandLimit({ own, others }: Props) {
  return bandHosts(own, others).map(({ host: { id, name }, side }) => (
    <MenuItem key={id} icon={ChartSpline} onClick={() => applyEdit(setLimit(id, side, own.series))}>
      Use as the {side} limit of {name}
    </MenuItem>
  ));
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

function AsBoxes({ own, table }: Props) {
  if (hasQuartiles(own) || !mayBeMedians(own, table)) return null;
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
