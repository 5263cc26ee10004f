// A family of curves, such as "G = 1", "G = 10" and "G = 100", and the parameter that their names give.
import { groups } from 'd3-array';
import { remembered } from '../../remembered.ts';
import { formatExact, withoutFloatError } from '../../text/format-number.ts';
import { parseNumber, plainCharacters } from '../../text/parse-number.ts';
import { factorBetween, isUnit } from '../../text/units.ts';
import type { Figure, Series } from '../document.ts';
import { fixedColumnLike, unitColumnOf } from './names.ts';
import type { OwnCell } from './parts.ts';

/** For a family whose names are only values, as "10 mg" and "20 mg" are. */
const UNNAMED = 'parameter';

const NUMBER = String.raw`[+-]?(?:\d+(?:[.,]\d+)*|\.\d+)(?:\^[+-]?\d+|e[+-]?\d+| ?[×x·] ?10\^[+-]?\d+|k(?!\p{L}))?`;
const STATED = new RegExp(String.raw`(\p{L}[\p{L}\p{N}_/]*) ?= ?(${NUMBER}) ?((?![^\s=]+ ?=)[^\s,;()=]*|)`, 'giu');
const BARE = new RegExp(String.raw`^(\D*\s)?(${NUMBER}) ?(\S*)$`, 'iu');

/** "Sham" for "Sham (n = 25)". */
export const withoutSize = (name: string) => name.replace(/[,(]\s*n ?= ?\d+\s*\)?/gi, '').trim();

interface Setting {
  readonly series: Series;
  readonly name?: string;
  /** What stands before a value that has no name: "Drug" of "Drug 10 mg". */
  readonly stem?: string;
  readonly value: number;
  readonly unit: string;
}

function settingsOf(series: Series): Setting[] {
  const text = withoutSize(plainCharacters(series.name));
  const setting = (number: string, unit: string, about: Partial<Setting>) => {
    const { value } = parseNumber(number);
    return value === undefined ? [] : [{ series, value, unit, ...about }];
  };
  if (text.includes('=')) {
    return [...text.matchAll(STATED)].flatMap(({ 0: { length }, 1: name, 2: number, 3: unit, index }) => {
      // "G = 1, 10" and "T = 20-25" name no one value.
      const isOneValue = !/^(-|\/?\d)/.test(unit) && !/^ ?(,|-|to|and|or) ?\d/.test(text.slice(index + length));
      return isOneValue ? setting(number, unit, { name }) : [];
    });
  }
  const [, stem = '', number = '', unit = ''] = BARE.exec(text) ?? [];
  // "Group 2" only counts.
  return (unit ? isUnit(unit) : !stem) ? setting(number, unit, { stem }) : [];
}

/** Of the series on one axes. A datasheet names the parameter on one curve, and gives only values on the others. */
function familiesAmong(all: readonly Series[]): [column: string, Setting[]][] {
  const settings = all.flatMap(settingsOf);
  const names = new Set(settings.flatMap(({ name }) => name ?? []));
  const [only = UNNAMED] = names.size === 1 ? names : [];
  return groups(settings, ({ name, stem }) => name ?? (stem ? UNNAMED : only))
    .filter(([, members]) => new Set(members.map(({ value, unit }) => `${value} ${unit}`)).size > 1)
    .map(([name, members]) => [fixedColumnLike(name) ? `series_${name}` : name, members]);
}

function cellsOf(column: string, { value, unit }: Setting, first: Setting): OwnCell[] {
  const factor = factorBetween(unit, first.unit);
  const common = factor ? first.unit : unit;
  const cell = { column, text: formatExact(withoutFloatError(value * (factor ?? 1))) };
  return common ? [cell, { column: unitColumnOf(column), text: common }] : [cell];
}

/** By series id. A family's values are in the unit of its first member, where they convert to that. */
export const parameterCells = remembered((figure: Figure): ReadonlyMap<string, readonly OwnCell[]> => {
  const cells = new Map<string, OwnCell[]>();
  const filled = figure.series.filter(({ points }) => points.size());
  for (const [column, members] of groups(filled, ({ axesId }) => axesId).flatMap(([, own]) => familiesAmong(own))) {
    for (const member of members) {
      const { id } = member.series;
      cells.set(id, [...(cells.get(id) ?? []), ...cellsOf(column, member, members[0])]);
    }
  }
  return cells;
});
