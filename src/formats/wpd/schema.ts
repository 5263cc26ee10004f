// WebPlotDigitizer's JSON, versions 3 and 4, as one shape. Nearly any key may be null or absent.
import * as z from 'zod/mini';
import { decodeText } from '../decode-text.ts';
import { FileError } from '../file-error.ts';

const flag = z.nullish(z.boolean());
const text = z.nullish(z.string());
const number = z.nullish(z.number());
const typed = z.nullish(z.union([z.string(), z.number()]));
const list = <Item extends z.ZodMiniType>(item: Item) =>
  z.pipe(
    z.nullish(z.array(item)),
    z.transform((items) => items ?? []),
  );

/** Which image, from 0, and which page of it, from 1. */
const place = { file: number, page: number };

const axes = z.object({
  ...place,
  name: text,
  type: z.string(),
  calibrationPoints: list(z.object({ px: z.number(), py: z.number(), dx: typed, dy: typed })),
  isLogX: flag,
  isLogY: flag,
  noRotation: flag,
  isLog: flag,
  isRotated: flag,
  isDegrees: flag,
  isClockwise: flag,
  isRange100: flag,
  scaleLength: typed,
  unitString: text,
  originLocation: text,
  imageHeight: number,
  startTime: typed,
  rotationTime: text,
  rotationDirection: text,
});

const point = z.object({
  x: number,
  y: number,
  value: z.nullish(z.array(z.unknown())),
  metadata: z.nullish(z.union([z.array(z.unknown()), z.record(z.string(), z.unknown())])),
  tuple: number,
  group: number,
});

const dataset = z.object({
  ...place,
  name: typed,
  axesName: text,
  colorRGB: z.nullish(z.array(z.number())),
  metadataKeys: list(z.string()),
  groupNames: list(z.string()),
  data: list(point),
  autoDetectionData: z.nullish(z.object({ imageWidth: number, imageHeight: number, mask: z.nullish(z.unknown()) })),
});

const measurements = z.object({ ...place, type: z.string(), axesName: text, data: list(z.array(z.number())) });

const document = z.object({
  version: list(z.number()),
  axesColl: list(axes),
  datasetColl: list(dataset),
  measurementColl: list(measurements),
  /** The image, which some scripts put in as Base64. */
  b64im: text,
});

export type WpdAxes = z.output<typeof axes>;
export type WpdPoint = z.output<typeof point>;
export type WpdDataset = z.output<typeof dataset>;
export type WpdMeasurements = z.output<typeof measurements>;
export type WpdDocument = z.output<typeof document>;

export const damagedWpd = (cause: string) => new FileError(`The WebPlotDigitizer project is damaged: ${cause}.`);

export function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(bytes).text);
  } catch {
    throw damagedWpd('its JSON is cut short or not valid');
  }
}

export function parseWpd(bytes: Uint8Array): WpdDocument {
  const data = parseJson(bytes);
  const parsed = document.safeParse(fromVersion3(data) ?? data);
  if (!parsed.success)
    throw damagedWpd(`${parsed.error.issues[0].path.join('.') || 'its top'} is missing or not valid`);
  return parsed.data;
}

const version3 = z.object({
  wpd: z.looseObject({
    axesType: text,
    axesParameters: z.nullish(z.looseObject({})),
    dataSeries: list(z.looseObject({})),
  }),
});

/** Version 3 has one set of axes, without a name. */
function fromVersion3(data: unknown): unknown {
  const old = version3.safeParse(data).data?.wpd;
  if (!old) return undefined;
  const axesName = 'Axes 1';
  const { axesType: type, axesParameters, calibration: calibrationPoints } = old;
  return {
    version: old.version,
    axesColl: type ? [{ ...axesParameters, name: axesName, type, calibrationPoints }] : [],
    datasetColl: old.dataSeries.map((series) => ({ ...series, axesName })),
    measurementColl: [
      { type: 'Distance', axesName, data: old.distanceMeasurementData },
      { type: 'Angle', data: old.angleMeasurementData },
    ],
  };
}
