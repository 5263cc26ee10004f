// Engauge projects, written from the description of their format.
const position = (tag, x, y) => `<${tag} X="${x}" Y="${y}"/>`;
const attributes = (all) =>
  Object.entries(all)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');

/** `axes` are [px, py, x, y, isXOnly], and `curves` map names to [px, py] pairs, which are stored in reverse. */
export const system = ({ coords = {}, axes, curves, connectAs = 0 }) => `
  <Coords${attributes({ Type: 0, Coords: 0, ScaleXTheta: 0, ScaleYRadius: 0, UnitsX: 0, UnitsY: 0, UnitsTheta: 0, ...coords })}/>
  <Curve CurveName="Axes"><CurvePoints>${axes
    .map(
      ([px, py, x, y, isXOnly]) =>
        `<Point IsXOnly="${isXOnly ? 'True' : 'False'}">${position('PositionScreen', px, py)}${position('PositionGraph', x, y)}</Point>`,
    )
    .join('')}</CurvePoints></Curve>
  <CurvesGraphs>${Object.entries(curves)
    .map(
      ([name, points]) =>
        `<Curve CurveName="${name}"><CurveStyle><LineStyle ConnectAs="${connectAs}"/></CurveStyle><CurvePoints>${points
          .map(([px, py], k) => `<Point Ordinal="${k}">${position('PositionScreen', px, py)}</Point>`)
          .reverse()
          .join('')}</CurvePoints></Curve>`,
    )
    .join('')}</CurvesGraphs>`;

/** One system alone is laid out as in version 6. */
export function digOf(png, systems, method = 0) {
  const image = Buffer.concat([Buffer.from([0, 0, 0, 1]), png]).toString('base64');
  const body = Array.isArray(systems) ? systems.map((each) => `<CoordSystem>${each}</CoordSystem>`).join('') : systems;
  return Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE engauge>
<Document VersionNumber="12.1" AxesPointsRequired="${method}"><Image><![CDATA[${image}]]></Image>${body}</Document>`);
}

/** X is a twentieth of a pixel from 20, and Y a tenth upwards from 140. */
export const PLAIN_SYSTEM = {
  axes: [
    [20, 140, 0, 0],
    [220, 140, 10, 0],
    [20, 40, 0, 10],
  ],
  curves: {
    Control: [
      [60, 100],
      [120, 70],
    ],
  },
};
