import { expect, test } from 'vitest';
import { setSearchMask, transformFigure } from '../../../../src/core/project/edits/figures.ts';
import { record, startHistory, undo } from '../../../../src/core/project/history/history.ts';
import { projectJson } from '../../../../src/formats/stored-project.ts';
import { projectWith } from '../../../projects.ts';

const plain = projectWith();
const { id } = plain.figures[0];
const mask = { box: { left: 10, top: 10, right: 90, bottom: 90 } };
const masked = setSearchMask('limit search', id, mask).apply(plain);

test('the search mask is not stored', () => {
  expect(projectJson(masked)).toBe(projectJson(plain));
});

test('a crop drops the search mask, and undoing the crop brings it back', () => {
  const crop = transformFigure('crop', id, [1, 0, 0, 1, -50, -50], { width: 400, height: 300 });
  const cropped = record(startHistory(masked), crop);
  expect([cropped, undo(cropped)].map(({ present }) => present.figures[0].searchMask)).toEqual([undefined, mask]);
});
