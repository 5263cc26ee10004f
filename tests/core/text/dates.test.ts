import { expect, test } from 'vitest';
import { formatDate } from '../../../src/core/text/format-date.ts';
import { parseDateList } from '../../../src/core/text/parse-date-list.ts';
import { parseDate } from '../../../src/core/text/parse-date.ts';

test.each([
  ['2020-03-15', Date.UTC(2020, 2, 15)],
  ['2019/09/01', Date.UTC(2019, 8, 1)],
  ['15.03.2020', Date.UTC(2020, 2, 15)],
  ['Mar 2020', Date.UTC(2020, 2, 1)],
  ['Q3 1999', Date.UTC(1999, 6, 1)],
  ['2020-03-15T14:30+02:00', Date.UTC(2020, 2, 15, 12, 30)],
  ['2:30 pm', 14.5 * 3_600_000],
])('%s is read the same in any zone and on any day', (text, value) => {
  expect(parseDate(text)).toEqual({ value });
});

test.each([
  ['03/04/2020', 'could be 3 April or 4 March'],
  ['2021-02-29', 'not in the calendar'],
  ['10:75', 'not on the clock'],
  ['soon', 'not a date'],
])('%s is refused', (text, cause) => {
  expect(parseDate(text).error).toContain(cause);
});

test('a step of a month follows the calendar, and is written as ISO 8601', () => {
  const { values } = parseDateList('2020-01-31..2020-04-30 step 1 month').value;
  expect(values.map((value) => formatDate(value))).toEqual(['2020-01-31', '2020-02-29', '2020-03-31', '2020-04-30']);
});
