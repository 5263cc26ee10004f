import { mean } from 'd3-array';
import { ChartCandlestick, ChartColumn, ChartSpline, Eraser, HeartPulse } from 'lucide-react';
import { treadsOf } from '../../../core/curves/bins.ts';
import { changeSeries } from '../../../core/project/edits/series.ts';
import { placesOf, removeBand, setLimit, setSurvival } from '../../../core/project/edits/studies.ts';
import type { SeriesTable } from '../../../core/project/table/table.ts';
import { activeSeriesOf, applyEdit, useSession } from '../../store/editor.ts';
import { inform } from '../../store/notices.ts';
import { MenuItem } from '../../ui/Menu.tsx';
import { readAsHistogram, readAsSurvival } from './actions.ts';

const levelOf = ({ vertices }: SeriesTable) => mean(vertices, ({ pixel }) => pixel.py) ?? 0;

/** The ways to do by hand what a search does by itself. */
export function StudyMenuItems() {
  const [own, all] = [useSession(activeSeriesOf), useSession(({ table }) => table.series)];
  if (!own?.vertices.length) return null;
  const { series, vertices } = own;
  const { id, kind, band, survival } = series;
  const others = all.flatMap((other) => (other !== own && other.vertices.length ? other : []));
  const [curves, rises] = [
    others.filter((other) => other.series.kind === 'curve'),
    vertices[vertices.length - 1].y > vertices[0].y,
  ];
  if (kind === 'bars') return null;
  if (kind !== 'curve') {
    function changeKind(): void {
      applyEdit(changeSeries(id, { kind: kind === 'boxes' ? 'markers' : 'boxes' }), { also: { tool: 'select' } });
      if (kind !== 'boxes') inform('Select a median, and drag its handles to the quartiles, then on to the whiskers.');
    }
    const survivors = others.flatMap((other) =>
      other.series.survival ? { ...other.series, survival: other.series.survival } : [],
    );
    return (
      <>
        {!vertices.some(({ box }) => box) && (
          <MenuItem icon={ChartCandlestick} onClick={changeKind}>
            {kind === 'boxes' ? 'Read as plain points' : 'Read as the medians of boxes'}
          </MenuItem>
        )}
        {survivors.map((arm) => (
          <MenuItem
            key={arm.id}
            icon={HeartPulse}
            onClick={() => applyEdit(setSurvival(arm.id, { ...arm.survival, censorMarks: placesOf(series) }))}
          >
            Use as the censor marks of {arm.name}
          </MenuItem>
        ))}
      </>
    );
  }
  return (
    <>
      {survival ? (
        <MenuItem icon={Eraser} onClick={() => applyEdit(setSurvival(id))}>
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
      )}
      {!survival && treadsOf(vertices.map(({ pixel }) => pixel)) && (
        <MenuItem
          icon={ChartColumn}
          detail="A bar for each step, with its edges"
          onClick={() => readAsHistogram(series)}
        >
          Read as a histogram
        </MenuItem>
      )}
      {curves.map((host) => (
        <MenuItem
          key={host.series.id}
          icon={ChartSpline}
          onClick={() => applyEdit(setLimit(host.series.id, levelOf(own) < levelOf(host) ? 'upper' : 'lower', series))}
        >
          Use as the {levelOf(own) < levelOf(host) ? 'upper' : 'lower'} limit of {host.series.name}
        </MenuItem>
      ))}
      {band && (
        <MenuItem icon={Eraser} onClick={() => applyEdit(removeBand(id))}>
          Remove its band
        </MenuItem>
      )}
    </>
  );
}
