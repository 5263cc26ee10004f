// A user may choose any colour for a series: black, or as pale as the page.
import { colord } from 'colord';

const PALE = 0.72;
const DARK = 0.3;

/** The edge that sets a line off from ink of its own colour. */
export const haloFor = (colour: string) => (colord(colour).brightness() > PALE ? '#111827' : '#ffffff');

/** A CSS colour of the same hue that shows on the panels of either theme. */
export function onPanel(colour: string): string {
  const own = colord(colour);
  const brightness = own.brightness();
  const onLight = brightness > PALE ? own.darken(brightness - PALE).toHex() : colour;
  const onDark = brightness < DARK ? own.lighten(0.2 + 1.5 * (DARK - brightness)).toHex() : colour;
  return `light-dark(${onLight}, ${onDark})`;
}
