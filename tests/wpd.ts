// WebPlotDigitizer projects, made up in the shape that it saves.
import { createTar } from 'nanotar';

/** On the axes of the time-course sample. The stored values are stale on purpose. */
export const wpdDocument = (changes = {}) => ({
  version: [4, 2],
  axesColl: [
    {
      name: 'XY',
      type: 'XYAxes',
      isLogX: false,
      isLogY: false,
      noRotation: false,
      calibrationPoints: [
        { px: 150, py: 740, dx: '0', dy: '77', dz: null },
        { px: 1130, py: 740, dx: '2.5e+1', dy: '77', dz: null },
        { px: 150, py: 740, dx: '55', dy: 0, dz: null },
        { px: 150, py: 100, dx: '55', dy: 100, dz: null },
      ],
    },
  ],
  datasetColl: [
    {
      name: 'Treated',
      axesName: 'XY',
      colorRGB: [200, 0, 0, 255],
      metadataKeys: ['label'],
      data: [{ x: 640, y: 420, value: [9, 9], metadata: ['peak'] }],
    },
    { name: 'Control', axesName: 'XY', metadataKeys: null, data: [{ x: 346, y: 612 }] },
  ],
  measurementColl: [{ type: 'Distance', name: 'Distance', axesName: 'XY', data: [[150, 740, 450, 340]] }],
  ...changes,
});

export const wpdTar = (image, document = wpdDocument()) =>
  Buffer.from(
    createTar([
      {
        name: 'my project/info.json',
        data: JSON.stringify({ version: [4, 0], json: 'wpd.json', images: ['scan 1.jpg'] }),
      },
      { name: 'my project/wpd.json', data: JSON.stringify(document) },
      { name: 'my project/scan 1.jpg', data: image },
    ]),
  );
