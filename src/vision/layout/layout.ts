// What a figure is made of, apart from its data: plots with their axes, legends and notes. All in the image's pixels.
import { greatest, least, sum } from 'd3-array';
import { centreOf, cornersOf, meets, transformedBox, unionOf } from '../../core/drawing/boxes.ts';
import { captionsAmong } from '../../core/drawing/captions.ts';
import type { Drawing } from '../../core/drawing/drawing.ts';
import { figuresOn } from '../../core/drawing/figures-on.ts';
import { phrasesOf } from '../../core/drawing/phrases.ts';
import { inverted } from '../../core/geometry/matrix.ts';
import type { Raster } from '../../core/image/raster.ts';
import { boxAround, isInBox, type Box } from '../../core/image/region.ts';
import { distance } from '../image/plane.ts';
import type { Network } from '../recognise/network.ts';
import type { Recognition } from '../recognise/recognition.ts';
import { atRiskUnder } from './at-risk.ts';
import { arrowsIn } from './axes/arrows.ts';
import { withExactTicks } from './axes/exact-ticks.ts';
import { withForests, withRows } from './axes/forests.ts';
import { panelName } from './axes/panel-name.ts';
import { findPanels, type Panel } from './axes/panels.ts';
import { plotAt, type Plot } from './axes/plot.ts';
import { readAxes } from './axes/read-axes.ts';
import { wordsOn } from './axes/read-side.ts';
import { withSharedTitles } from './axes/shared-titles.ts';
import { keysIn } from './legend/caption-keys.ts';
import { drawnEntriesOf } from './legend/drawn-entries.ts';
import { legendOf, type Entry } from './legend/entries.ts';
import { legendFor } from './legend/legend-for.ts';
import { notesOf, titlesOver, type Note } from './legend/notes.ts';
import { type SeenCaption, seenCaptionsOf } from './legend/seen-captions.ts';
import { wordingsOf } from './legend/wordings.ts';
import { onItsSide, pageOf, type Page } from './page.ts';
import { isPlainlyText, letteringOf, type Lettering } from './text/lettering.ts';
import { Reader } from './text/reader.ts';
import { isLevel, wordsOf, type Word } from './text/words.ts';

export interface Layout {
  /** Its X axes run up or down the image. */
  readonly isOnItsSide?: boolean;
  /** In reading order. */
  readonly plots: readonly Plot[];
  /** Of a page that has captions: the box round each figure. */
  readonly figures: readonly Box[];
  readonly legend: readonly Entry[];
  readonly notes: readonly Note[];
  /** The labels of all axes. */
  readonly labels: readonly Box[];
}

/** In glyph sizes: the widest space within a name or a note. */
const PHRASE_SPACE = 0.95;

/** A figure's pixels and, where it comes from a PDF or an SVG, its paths. */
export interface Figure {
  readonly raster: Raster;
  readonly drawing?: Drawing;
}

/** The labels of the panels' axes, the captions, and all else that titles may be read from. */
async function surroundingsOf({ raster, drawing }: Figure, { reader, lettering, panels }: Stance) {
  const labels = panels.flatMap(({ x, y, secondX, secondY }) =>
    [x?.axis, y?.axis, secondX, secondY].flatMap((axis) => (axis ? wordsOn(axis) : [])),
  );
  const areas = panels.map(({ area }) => area);
  const outside = (boxes: readonly Box[], words: readonly Word[]) =>
    words.filter((word) => !boxes.some((box) => isInBox(centreOf(word), box)));
  const printed = (drawing ? captionsAmong(phrasesOf(drawing)) : []).map(({ box }) =>
    transformedBox(box, inverted(reader.page.toImage)),
  );
  const hasPixels = !drawing || (drawing.images.length > 0 && !printed.length);
  const captions = hasPixels ? await seenCaptionsOf(reader, outside(labels, lettering.level), areas) : [];
  const prose = [...printed, ...captions.flatMap(({ lines }) => lines)].filter(
    (box) => !areas.some((area) => isInBox(centreOf(area), box)),
  );
  const taken = [...labels, ...prose];
  const spare = { ...lettering, level: outside(taken, lettering.level), turned: outside(taken, lettering.turned) };
  return { labels, captions, prose, around: { raster, reader, spare, areas } };
}

/** A caption stands under its figure, or else beside it. */
function captionFor(
  { drawing }: Figure,
  plot: Plot,
  area: Box,
  seen: readonly SeenCaption[],
): Pick<Plot, 'caption' | 'keys'> {
  const awayOf = ({ box }: SeenCaption) => distance(centreOf(box), centreOf(area)) * (box.bottom < area.top ? 3 : 1);
  const caption = least(seen, awayOf)?.text;
  const middle = centreOf(boxAround(plot.corners));
  const printed = drawing && figuresOn(drawing).find(({ box }) => isInBox(middle, box))?.caption?.text;
  return { caption, keys: keysIn(caption ?? printed ?? '') };
}

/** Only the axes, and only of a figure with one panel. */
export async function lonePlotOf({ raster, drawing }: Figure, recognition: Recognition, network: Network) {
  const stance = await stanceOf(pageOf(raster, recognition, drawing), network, drawing);
  if (stance.panels.length !== 1) return undefined;
  const plot = await readAxes((await surroundingsOf({ raster, drawing }, stance)).around, stance.panels[0]);
  return drawing && !stance.reader.page.isTurned ? withExactTicks(plot, drawing) : plot;
}

/** Without the reader's network, only the file's own text is read. */
export async function layOut(
  { raster, drawing }: Figure,
  recognition: Recognition,
  network?: Network,
): Promise<Layout> {
  const stance = await upright(pageOf(raster, recognition, drawing), network, drawing);
  const { reader, lettering } = stance;
  const panels = await withForests(reader, lettering, stance.panels);
  const { labels, captions, prose, around } = await surroundingsOf({ raster, drawing }, { ...stance, panels });
  const [{ page }, { spare }] = [reader, around];
  const plots: Plot[] = [];
  for (const panel of panels) {
    const read = await readAxes(around, panel);
    const axes = 'rows' in panel ? await withRows(reader, lettering, read, panel, panels) : read;
    const plot = {
      ...axes,
      ...captionFor({ raster, drawing }, axes, panel.area, captions),
      arrows: axes.secondY && arrowsIn(raster, recognition, boxAround(axes.corners)),
      name: panels.length > 1 ? await panelName(around, panel.area) : '',
      atRisk: await atRiskUnder(
        around,
        panel,
        axes.x.ticks.map(({ value }) => value),
      ),
    };
    plots.push(drawing && !page.isTurned ? withExactTicks(plot, drawing) : plot);
  }
  const inImage = (boxes: readonly Box[]) => boxes.map((box) => transformedBox(box, page.toImage));
  const phrases = wordsOf(
    page,
    spare.level.flatMap(({ glyphs }) => glyphs),
    { space: PHRASE_SPACE },
  );
  const onImage = { labels: inImage(labels), areas: plots.map(({ corners }) => boxAround(corners)) };
  const wordings = wordingsOf(reader, phrases, [...onImage.labels, ...inImage(prose)], drawing);
  const isInPicture = (word: Word) => drawing?.images.some((image) => meets(image, inImage([word])[0])) ?? true;
  const drawn = drawing && !page.isTurned ? await drawnEntriesOf({ drawing, recognition }, wordings, onImage) : [];
  const seen = await legendOf(around, page.isTurned ? phrases : phrases.filter(isInPicture), labels);
  const legend = [...drawn, ...seen.filter(({ name }) => drawn.every((entry) => !meets(entry.name, name)))];
  const notes = await notesOf(raster, wordings, onImage.areas, legend);
  const titles = await titlesOver(wordings, onImage.areas);
  const layout = {
    isOnItsSide: page.isOnItsSide,
    plots: withSharedTitles(plots.map((plot) => withWordsAround(plot, plots, [...titles, ...notes]))),
    figures: drawing ? figuresOn(drawing).flatMap(({ box, caption }) => (caption ? box : [])) : [],
    legend,
    notes,
    labels: onImage.labels,
  };
  return { ...layout, plots: layout.plots.map((plot) => ({ ...plot, legend: namesFor(layout, plot) })) };
}

/** All that may name a series of the plot: the entries of its legend, and the labels printed in it. */
function namesFor(layout: Layout, plot: Plot) {
  const entries = legendFor(layout, plot).entries.map(({ text, name, sample }) => ({
    text,
    box: unionOf([name, sample]),
  }));
  const labels = layout.notes.filter(({ box }) => plotAt(layout.plots, centreOf(box)) === plot);
  return [...entries, ...labels].map(({ text, box }) => ({ text, corners: cornersOf(box) }));
}

/** An inset shows the same patients as the plot round it. */
function withWordsAround(plot: Plot, all: readonly Plot[], notes: readonly Pick<Note, 'box' | 'text'>[]): Plot {
  const own = notes.filter(({ box }) => plotAt(all, centreOf(box)) === plot);
  const host = [plot, ...all].find(
    ({ atRisk, corners }) => atRisk?.length && isInBox(centreOf(boxAround(plot.corners)), boxAround(corners)),
  );
  return { ...plot, notes: own.map(({ text }) => text), atRisk: host?.atRisk };
}

interface Stance {
  readonly reader: Reader;
  readonly lettering: Lettering;
  readonly panels: readonly Panel[];
}

async function stanceOf(page: Page, network?: Network, drawing?: Drawing): Promise<Stance> {
  const [reader, lettering] = [new Reader(page, network, drawing), letteringOf(page, drawing)];
  return { reader, lettering, panels: await findPanels(reader, lettering, drawing) };
}

/** A page lies on its side if more of its axes have level labels that way. That is tried only where few labels are level. */
async function upright(page: Page, network?: Network, drawing?: Drawing): Promise<Stance> {
  const levelAxesOf = ({ panels }: Stance) =>
    panels
      .flatMap(({ x, y }) => [x ?? [], y ?? []].flat())
      .filter(({ axis }) => !axis.verdict.doubt && wordsOn(axis).every(isLevel));
  const given = await stanceOf(page, network, drawing);
  const count = levelAxesOf(given).length;
  const amountOf = (words: readonly Word[]) => sum(words.filter(isPlainlyText), ({ line }) => line.length);
  const isLevelEnough = count > 0 && amountOf(given.lettering.turned) <= 2 * amountOf(given.lettering.level);
  if (isLevelEnough || !given.lettering.turned.length) return given;
  const turned: Stance[] = [];
  for (const way of [-1, 1] as const) turned.push(await stanceOf(onItsSide(page, way), network, drawing));
  const better = turned.filter((stance) => levelAxesOf(stance).length > count);
  return greatest(better, (stance) => sum(levelAxesOf(stance), ({ worth }) => worth)) ?? given;
}
