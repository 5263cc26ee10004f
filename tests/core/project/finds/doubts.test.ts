import { range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { strokesOf } from '../../../../src/core/curves/strokes.ts';
import { lineThrough } from '../../../../src/core/geometry/sequences.ts';
import { cautionsOf } from '../../../../src/core/project/cautions/cautions.ts';
import { setStrokes } from '../../../../src/core/project/edits/curves.ts';
import { dismissDoubt, remedyFor, remedyPoints } from '../../../../src/core/project/edits/doubts.ts';
import { setEnds } from '../../../../src/core/project/edits/ends.ts';
import { transformFigure } from '../../../../src/core/project/edits/figures.ts';
import { addMissed, mendTrace } from '../../../../src/core/project/edits/found.ts';
import { addPoint, deletePoints, movePoints } from '../../../../src/core/project/edits/points.ts';
import { record, startHistory, undo } from '../../../../src/core/project/history/history.ts';
import { jsonText } from '../../../../src/formats/export/json.ts';
import { readProjectFile, writeProjectFile } from '../../../../src/formats/project-file.ts';
import { projectJson, restoreProject } from '../../../../src/formats/stored-project.ts';
import { firstTable, PNG_START, projectWith, seriesOf, withFound } from '../../../projects.ts';

const at = (px, py) => ({ px, py });
const lookAlikes = [{ ...at(300, 300), details: { yLow: at(300, 330) } }, at(500, 300)];
const markers = withFound(projectWith(), {
  name: 'Dots',
  points: [200, 400, 600].map((px) => [px, 300]),
  doubts: [
    { reason: 'Left out.', at: at(300, 300), remedy: { kind: 'add', points: lookAlikes } },
    { reason: 'On text.', at: at(600, 300), remedy: { kind: 'remove', points: [at(600, 300)] } },
    { reason: 'Which cap?', at: at(200, 250) },
  ],
});
const [dots] = seriesOf(markers);
const ALL = ['Left out.', 'On text.', 'Which cap?'];
const after = (edit, project = markers) => seriesOf(edit.apply(project))[0];
const reasonsOf = ({ doubts = [] }) => doubts.map(({ reason }) => reason);
const xsOf = ({ points }) => range(points.size()).map((index) => points.getX(index));
const only = (...indices) => new Map([[dots.id, new Set(indices)]]);

describe('markers', () => {
  test('added points are sorted in with their error bars, and undo brings the doubt back', () => {
    const history = record(startHistory(markers), remedyPoints(dots, dots.doubts[0]));
    const [mended] = seriesOf(history.present);
    expect(xsOf(mended)).toEqual([200, 300, 400, 500, 600]);
    expect(mended.details.get(1)).toEqual({ yLow: at(300, 330) });
    expect(reasonsOf(mended)).toEqual(ALL.slice(1));
    expect(reasonsOf(seriesOf(undo(history).present)[0])).toEqual(ALL);
  });

  test('a remedy takes out just its points, also after the whole series has been shifted', () => {
    const shifted = movePoints(only(0, 1, 2), at(30, 0)).apply(markers);
    const [series] = seriesOf(shifted);
    expect(reasonsOf(series)).toEqual(ALL);
    expect(xsOf(after(remedyPoints(series, series.doubts[1]), shifted))).toEqual([230, 430]);
  });

  test.each([
    ['dismissing', dismissDoubt(dots.id, dots.doubts[2]), 'Which cap?'],
    ['adding by hand', addPoint(dots.id, at(303, 298)), 'Left out.'],
    ['adding a missed marker', addMissed({ seriesId: dots.id, points: [at(300, 300)] }), 'Left out.'],
    ['moving away', movePoints(only(2), at(40, 40)), 'On text.'],
    ['moving there', movePoints(only(1), at(-100, 0)), 'Left out.'],
    ['deleting', deletePoints(only(2)), 'On text.'],
    ['setting an error bar', setEnds(dots.id, 0, { yHigh: at(200, 252) }), 'Which cap?'],
    ['adding elsewhere', addPoint(dots.id, at(330, 300)), 'none'],
    ['deleting elsewhere', deletePoints(only(1)), 'none'],
  ])('%s settles only the doubt at that place', (_, edit, settled) => {
    expect(reasonsOf(after(edit))).toEqual(ALL.filter((reason) => reason !== settled));
  });

  test('a point that the user has added leaves the remedy', () => {
    const series = after(addPoint(dots.id, at(502, 301)));
    expect(remedyFor(series, series.doubts[0]).points).toEqual([lookAlikes[0]]);
  });

  test('an emptied series has no doubts', () => {
    expect(after(deletePoints(only(0, 1, 2))).doubts).toBeUndefined();
  });

  test('every place turns with the figure', () => {
    const turn = transformFigure('turn', markers.figures[0].id, [0, 1, -1, 0, 600, 0], { width: 600, height: 800 });
    const [added, removed] = after(turn).doubts;
    expect(added.remedy.points).toEqual([{ ...at(300, 300), details: { yLow: at(270, 300) } }, at(300, 500)]);
    expect([removed.at, ...removed.remedy.points]).toEqual([at(300, 600), at(300, 600)]);
  });
});

describe('a curve', () => {
  const level = (py, from = 100, to = 700) => range(from, to + 1, 2).map((px) => [px, py]);
  const fork = { reason: 'Fork.', at: at(400, 300), remedy: { kind: 'via', at: at(450, 250) } };
  const project = withFound(projectWith(), {
    kind: 'curve',
    points: level(300),
    doubts: [fork, { reason: 'Goes on.', at: at(100, 300) }],
  });
  const [curve] = seriesOf(project);
  const retraced = (pointAt) => {
    const points = level(300).map(([px]) => pointAt(px));
    return after(mendTrace(curve.id, 0, { start: 0, end: points.length, points, route: 'image' }), project);
  };

  test('a mend settles a doubt where the line takes another way, not where it is only measured again', () => {
    expect(reasonsOf(retraced((px) => at(px, 300.4 - Math.max(0, px - 400))))).toEqual(['Goes on.']);
  });

  test('a waypoint at the place settles it', () => {
    expect(reasonsOf(retraced((px) => ({ ...at(px, 300), uncertainty: 0.1, isWaypoint: px === 402 })))).toEqual([
      'Goes on.',
    ]);
  });

  test('simplifying settles nothing', () => {
    const simplify = setStrokes('simplify', curve.id, [lineThrough([at(100, 300), at(700, 300)])]);
    expect(reasonsOf(after(simplify, project))).toEqual(['Fork.', 'Goes on.']);
  });

  test('a curve that is joined on brings its doubts', () => {
    const two = withFound(project, {
      kind: 'curve',
      points: level(450),
      doubts: [{ reason: 'Faint.', at: at(300, 450) }],
    });
    const join = setStrokes('join', curve.id, seriesOf(two).flatMap(strokesOf), [seriesOf(two)[1]]);
    expect(reasonsOf(after(join, two))).toEqual(['Fork.', 'Goes on.', 'Faint.']);
  });
});

describe('in files', () => {
  test('a project keeps them whole', () => {
    expect(seriesOf(readProjectFile(writeProjectFile(markers)))[0].doubts).toEqual(dots.doubts);
  });

  test('an uncertainty that JSON cannot hold does not spoil the project', () => {
    const remedy = { kind: 'add', points: [{ ...at(1, 2), uncertainty: NaN }] };
    const project = withFound(projectWith(), { points: [[5, 5]], doubts: [{ reason: '', at: at(1, 2), remedy }] });
    expect(seriesOf(readProjectFile(writeProjectFile(project)))[0].doubts[0].remedy.points).toEqual([at(1, 2)]);
  });

  test.each([{ reason: 7 }, { at: { px: null, py: 1 } }, { remedy: { kind: 'via' } }, { remedy: { kind: 'x' } }])(
    'a doubt with %j is refused',
    (damage) => {
      const stored = JSON.parse(projectJson(markers));
      Object.assign(stored.figures[0].series[0].doubts[0], damage);
      expect(() => restoreProject(stored, () => PNG_START)).toThrow(/damaged.*doubts\.0/);
    },
  );

  test('JSON says of each found series whether it is sure, and the cautions say why not', () => {
    const byHand = projectWith({ series: { Hand: [[150, 150]] } });
    const doubts = [{ reason: 'On text.', at: at(600.4, 299.6) }];
    const project = withFound(withFound(byHand, { points: [[200, 200]] }), { name: 'B', points: [[600, 300]], doubts });
    const table = firstTable(project);
    const { series } = JSON.parse(jsonText({ project, tables: [table] }));
    expect(series.map(({ sure, doubts }) => [sure, doubts])).toEqual([
      [undefined, undefined],
      [true, undefined],
      [false, ['At pixel 600,300: On text.']],
    ]);
    expect(cautionsOf(table, project.figures[0])).toEqual(['“B” is not sure. At pixel 600,300: On text.']);
  });
});
