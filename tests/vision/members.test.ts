// Which places belong to a series of markers, once the plot's other series are known.
import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { blankAxes } from '../../src/core/axes/create-axes.ts';
import { DOUBTFUL_UNCERTAINTY } from '../../src/core/project/document.ts';
import { allSeries, seriesAt } from '../../src/vision/digitize.ts';
import { describedMarkers } from '../../src/vision/series/markers/describe.ts';
import { membershipOf, placesAndEvidence } from '../../src/vision/series/markers/members/members.ts';
import fitted from '../../src/vision/series/markers/members/weights.json' with { type: 'json' };
import { proposalLike } from '../../src/vision/series/markers/proposal.ts';
import { markerAt } from '../../src/vision/series/markers/seed.ts';
import { disc, line, ring } from '../marks.ts';
import { imageOf, pixelAt } from '../pdf.ts';

const near = (share, digits = 0) => {
  const { px, py } = pixelAt(...share);
  return { px: expect.closeTo(px, digits), py: expect.closeTo(py, digits) };
};
const [discs, rings] = [0.3, 0.7].map((v) => range(0.1, 0.95, 0.16).map((u, k) => [u, v + 0.1 * Math.sin(3 * k)]));
const analysis = await (await imageOf(...discs.map((at) => disc(at)), ...rings.map(ring))).analysis();
const [ofRings, ofDiscs] = await Promise.all(
  [rings, discs].map(([first]) => proposalLike(analysis, markerAt(analysis.recognition, pixelAt(...first)))),
);

async function weighed(chosen) {
  const own = { ...ofRings, chosen, leftOut: [] };
  const { places, evidence } = await placesAndEvidence(analysis, own, [own, ofDiscs], own.isWanted);
  return { evidence, series: describedMarkers(analysis, own, membershipOf(places, evidence, own.example.size)) };
}

test('the weights are fitted to the evidence that is gathered, which is finite even for a lone marker', async () => {
  const { evidence } = await weighed(ofRings.chosen.slice(0, 1));
  expect(Object.keys(evidence[0])).toEqual(fitted.inputs);
  expect(evidence.flatMap(Object.values).filter((value) => !Number.isFinite(value))).toEqual([]);
});

test('a clear marker that was not proposed joins its series, flagged', async () => {
  const { points } = (await weighed(ofRings.chosen.toSpliced(2, 1))).series;
  expect(points).toMatchObject(rings.map((share) => near(share)));
  expect(points[2].uncertainty).toBe(DOUBTFUL_UNCERTAINTY);
});

test('a place on bare paper is dropped, although it was proposed', async () => {
  const bare = { ...ofRings.chosen[2], ...pixelAt(0.5, 0.92), alike: 0.3, any: 0, isDrawn: false, odds: -0.5 };
  const { points } = (await weighed(ofRings.chosen.toSpliced(3, 0, bare))).series;
  expect(points).toMatchObject(rings.map((share) => near(share)));
});

test('a click and Find all both give the first point of a series, which lies under that of another', async () => {
  const [under, over] = [0.7, 0.25].map((rise) => range(0.1, 0.95, 0.2).map((u) => [u, 0.2 + rise * (u - 0.1)]));
  const drawn = (shares, colour) => [line(shares, `${colour} RG`), ...shares.map((at) => disc(at, colour, 7))];
  const chart = await imageOf(...drawn(under, '0.1 0.2 0.85'), ...drawn(over, '0.85 0.1 0.1'));
  const clicked = await seriesAt(chart, [pixelAt(...under[3])]);
  expect(clicked.points).toMatchObject(under.map((share) => near(share, -0.6)));
  const { series } = await allSeries(chart, { axes: blankAxes('') });
  expect(series.map(({ points }) => points.length)).toEqual([5, 5]);
});
