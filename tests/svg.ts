// Writes the content of one of pdf.ts's pages as an SVG, so that both readers meet the same drawings.
import { chartIn, PAGE } from './pdf.ts';

const rgb = (parts) => `rgb(${[0, 1, 2].map((k) => Math.round(255 * parts[k % parts.length]))})`;

function svgOf(content) {
  const saved = [];
  let state = { fill: 'black', stroke: 'black', width: 1, dash: 'none', cap: 'butt', groups: 0 };
  const elements = [];
  let [data, operands, type] = ['', [], {}];
  const open = (attributes) => (elements.push(`<g ${attributes}>`), state.groups++);
  const paint = (fills, strokes) => {
    const pen = `stroke-width="${state.width}" stroke-dasharray="${state.dash}" stroke-linecap="${state.cap}"`;
    elements.push(
      `<path d="${data}" fill="${fills ? state.fill : 'none'}" stroke="${strokes ? state.stroke : 'none'}" ${pen}/>`,
    );
    data = '';
  };
  const operators = {
    q: () => (saved.push(state), (state = { ...state, groups: 0 })),
    Q: () => (elements.push('</g>'.repeat(state.groups)), (state = saved.pop())),
    cm: (matrix) => open(`transform="matrix(${matrix})"`),
    W: () => (
      elements.push(`<clipPath id="c${elements.length}"><path d="${data}"/></clipPath>`),
      open(`clip-path="url(#c${elements.length - 1})"`)
    ),
    m: (at) => (data += `M${at}`),
    l: (at) => (data += `L${at}`),
    c: (at) => (data += `C${at}`),
    re: ([x, y, width, height]) => (data += `M${x},${y}h${width}v${height}h${-width}z`),
    h: () => (data += 'z'),
    n: () => (data = ''),
    S: () => paint(false, true),
    f: () => paint(true, false),
    B: () => paint(true, true),
    w: ([width]) => (state.width = width),
    J: () => (state.cap = 'round'),
    d: ([lengths]) => (state.dash = lengths.slice(1, -1) || 'none'),
    Tf: ([font, size]) => (type = { ...type, font, size }),
    Tm: (matrix) => (type.matrix = matrix),
    Tj: ([words]) => {
      const style = `font-family="Helvetica, Arial, sans-serif" font-size="${type.size}" fill="${state.fill}"`;
      const isSymbol = type.font === '/Z';
      const shown = isSymbol ? '●' : words.slice(1, -1).replaceAll('\x96', '−');
      const place = isSymbol
        ? 'text-anchor="middle" dominant-baseline="central" transform="scale(1 -1)"'
        : `transform="matrix(${type.matrix}) scale(1 -1)"`;
      if (shown) elements.push(`<text ${place} ${style}>${shown}</text>`);
    },
    ...Object.fromEntries(['g', 'rg'].map((name) => [name, (parts) => (state.fill = rgb(parts))])),
    ...Object.fromEntries(['G', 'RG'].map((name) => [name, (parts) => (state.stroke = rgb(parts))])),
  };
  for (const [token] of content.matchAll(/\((?:[^()]|\([^()]*\))*\)|\[.*?\]|\S+/g)) {
    if (/^[A-Za-z]+$/.test(token)) {
      operators[token]?.(operands);
      operands = [];
    } else operands.push(token);
  }
  const body = elements.join('\n') + '</g>'.repeat(state.groups);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${PAGE.width}" height="${PAGE.height}"><g transform="matrix(1 0 0 -1 0 ${PAGE.height})">${body}</g></svg>`;
}

export const svgChartOf = (content) => chartIn(Buffer.from(svgOf(content)));
