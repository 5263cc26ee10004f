// Things to draw in the PDFs of pdf.ts, at shares of the frame.
import { path, spot } from './pdf.ts';

export const disc = (at, colour = '0 0 0', size = 6) => `q ${colour} RG 1 J [] 0 d ${size} w ${path([at, at])} S Q`;
export const ring = (at) => `${disc(at, '0 0 0', 8)} ${disc(at, '1 1 1', 6)}`;
export const square = (at) =>
  `0 g ${spot(...at)
    .map((middle) => middle - 3)
    .join(' ')} 6 6 re f`;
export const line = (shares, style = '') => `q ${style} ${path(shares)} S Q`;

/** With a cap at each of its ends, which are `below` and `above` away. */
export const errorBar = ([u, v], below, above) =>
  [
    [
      [u, v - below],
      [u, v + above],
    ],
    ...[v - below, v + above].map((end) => [
      [u - 0.012, end],
      [u + 0.012, end],
    ]),
  ]
    .map((each) => line(each, '0.8 w'))
    .join(' ');
