// Rates against 1000/T from 1.5 to 3.5, with the temperature in °C along the top.
import { line, square } from './marks.ts';
import { frame, spot, text } from './pdf.ts';

export const celsiusAt = (x) => 1000 / x - 273.15;
export const XS = [1.7, 2.1, 2.5, 2.9, 3.3];

const shareOf = (x) => (x - 1.5) / 2;
const onTop = (celsius, u = shareOf(1000 / (celsius + 273.15))) =>
  `${line(
    [
      [u, 1],
      [u, 1.02],
    ],
    '0.8 w',
  )} ${text(String(celsius), spot(u, 1)[0], 268, { anchor: 0.5 })}`;

export const ARRHENIUS = [
  frame({ x: ['1.5', '2.0', '2.5', '3.0', '3.5'] }).replace('Time (h)', '1000/T'),
  ...[300, 200, 150, 100, 50].map((celsius) => onTop(celsius)),
  text('Temperature (\xb0C)', 220, 284, { anchor: 0.5 }),
  ...XS.map((x) => square([shareOf(x), 0.9 - 0.8 * shareOf(x)])),
].join('\n');
