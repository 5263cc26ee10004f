import { colord } from 'colord';
import { cross, range } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { encloses } from '../../src/core/drawing/boxes.ts';
import { isInBox, overlap } from '../../src/core/image/region.ts';
import { overlayColours } from '../../src/core/overlay/colours.ts';
import { placeNames } from '../../src/core/overlay/names.ts';
import { ringRadius } from '../../src/core/overlay/rings.ts';
import { sampleOf } from '../../src/core/overlay/sample.ts';
import { overlayOf } from '../../src/formats/export/overlay.ts';
import { firstTable, PNG_START, projectWith, seriesOf, withFound } from '../projects.ts';

const FIGURE = { width: 800, height: 600 };
const row = (py, slope = 0) => range(7).map((k) => [100 + 100 * k, py + slope * k]);
const projectOf = (...finds) =>
  finds.reduce((project, each) => withFound(project, { points: row(300), ...each }), projectWith());
const found = (...finds) => seriesOf(projectOf(...finds));
const coloursOf = (series) => series.map(({ id }) => overlayColours(series).get(id));
const inked = (...inks) => found(...inks.map((colour) => ({ colour })));
const pairsOf = (all) => all.flatMap((a, k) => all.slice(k + 1).map((b) => [a, b]));

/** Machado, Oliveira and Fernandes (2009), at full severity, in linear RGB. */
const EYES = {
  protan: [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  deutan: [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  tritan: [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
};

function seenBy(matrix, colour) {
  const own = colord(colour).toRgb();
  const linear = [own.r, own.g, own.b].map((level) => (level / 255) ** 2.2);
  const [r, g, b] = [0, 3, 6].map((at) => {
    const light = linear.reduce((sum, value, k) => sum + value * matrix[at + k], 0);
    return 255 * Math.max(light, 0) ** (1 / 2.2);
  });
  return colord({ r, g, b });
}

describe('colours', () => {
  it.each(Object.entries(EYES))('of seven black series differ from ink, paper and each other to %s eyes', (_, eyes) => {
    const colours = [...coloursOf(inked(...Array(7).fill('#000000'))), '#000000', '#ffffff'];
    const alike = pairsOf(colours).filter(([a, b]) => seenBy(eyes, a).delta(seenBy(eyes, b)) < 0.1);
    expect(alike).toEqual([]);
  });

  it('keep off the inks of a coloured figure', () => {
    const inks = ['#1565f0', '#ff7f0e', '#d81b70'];
    const colours = coloursOf(inked(...inks));
    expect(cross(colours, inks).filter(([colour, ink]) => colord(colour).delta(ink) < 0.15)).toEqual([]);
    expect(new Set(colours).size).toBe(3);
  });

  it('are the same for namesakes in two panels, and the same on offer as once accepted', () => {
    const [a, b, otherB] = found({ name: 'A' }, { name: 'B' }, { name: 'B' });
    const all = [a, b, { ...otherB, axesId: 'second panel' }];
    expect(coloursOf(all)[2]).toBe(coloursOf(all)[1]);
    expect(overlayColours([], all)).toEqual(overlayColours(all));
  });

  it('follow the user’s choice, which no other series then gets', () => {
    const [a, b] = inked('#000000', '#000000');
    const [first, second] = coloursOf([a, b]);
    expect(coloursOf([a, { ...b, overlayColour: first }])).toEqual([second, first]);
    expect(coloursOf([{ ...a, route: undefined, colour: '#123456' }])).toEqual(['#123456']);
  });
});

describe('names', () => {
  const setting = { scale: 1, widthOf: (text) => 7 * text.length };
  const fan = found(...range(6).map((k) => ({ kind: 'curve', name: `Dose ${k}`, points: row(480, -12 * (k + 1)) })));

  it('stay in the figure, apart, and off the curves of a fan', () => {
    const boxes = placeNames(FIGURE, fan, setting).map(({ box }) => box);
    expect(boxes.filter((box) => encloses({ left: 0, top: 0, right: 800, bottom: 600 }, box))).toHaveLength(6);
    expect(pairsOf(boxes).filter(([a, b]) => overlap(a, b))).toEqual([]);
    const ink = cross(range(6), range(600), (k, x) => ({ px: 100 + x, py: 480 - 0.12 * (k + 1) * x }));
    expect(cross(ink, boxes).filter(([place, box]) => isInBox(place, box))).toEqual([]);
  });

  it('keep off what the figure prints', () => {
    const series = found({ points: row(200) }, { points: row(400) });
    const legend = { left: 480, top: 0, right: 800, bottom: 280 };
    const data = new Uint8Array(400 * 300 * 4).map((_, at) =>
      isInBox({ px: 2 * ((at >> 2) % 400), py: 2 * Math.floor(at / 1600) }, legend) ? 0 : 255,
    );
    const covering = (raster) =>
      placeNames(FIGURE, series, { ...setting, raster }).map(({ box }) => overlap(box, legend));
    expect(covering()).toEqual([true, false]);
    expect(covering({ width: 400, height: 300, data })).toEqual([false, false]);
  });

  it('are text in the SVG, in the colours of their series', () => {
    const project = projectOf({ name: '<b>&', points: row(200) }, { name: 'Sham', points: row(400) });
    const { source } = overlayOf({ figure: project.figures[0], tables: [firstTable(project)] }, PNG_START);
    expect([...source.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, text]) => text)).toEqual([
      '&#60;b&#62;&#38;',
      'Sham',
    ]);
    expect([...source.matchAll(/<rect[^>]*fill="(.*?)"/g)].map(([, fill]) => fill)).toEqual(
      coloursOf(seriesOf(project)),
    );
  });
});

it('a ring goes round the corners of a printed square', () => {
  const [squares] = found({ style: { width: 12 } });
  for (const scale of [0.3, 1, 2]) expect(ringRadius(squares, scale)).toBeGreaterThan(6 * Math.SQRT2 * scale);
});

it('a series is shown by the marker that stands clear of the others', () => {
  const style = { width: 10 };
  const all = found({ style, points: row(300) }, { style, points: row(304).filter(([px]) => px !== 500) });
  expect(sampleOf(all[0], FIGURE, all).centre).toMatchObject({ px: 500, py: 300 });
});

it('a series is not shown by a marker that lies in ink of which no series knows', () => {
  const all = found({ style: { width: 10 } });
  const data = new Uint8Array(800 * 600 * 4).map((_, at) => {
    const [px, py] = [(at >> 2) % 800, Math.floor(at / 3200)];
    return Math.abs(py - 305) < 5 && Math.abs(px - 600) > 40 ? 0 : 255;
  });
  expect(sampleOf(all[0], FIGURE, all, { ...FIGURE, data }).centre).toMatchObject({ px: 600 });
});
