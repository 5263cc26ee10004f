// One line for each patient behind the survival curves of an export.
import { patientsOf } from '../../core/project/studies/patients.ts';
import type { Table } from '../../core/project/table/table.ts';
import { formatMeasured, type Digits } from '../../core/text/format-number.ts';
import { quoted } from '../../core/text/parsed.ts';
import { number, text, type Cell } from '../cell.ts';
import { FileError } from '../file-error.ts';

/** Throws a FileError where an arm cannot be reconstructed: a trial without one of its arms would mislead. */
export function armsIn(tables: readonly Table[]) {
  const arms = tables.flatMap((table) =>
    table.series.flatMap((own) => {
      if (!own.series.survival) return [];
      const { value, error } = patientsOf(own, table);
      if (!value) throw new FileError(`${quoted(own.series.name)}: ${error}`);
      return { table, own, survival: own.series.survival, ...value };
    }),
  );
  if (!arms.length) throw new FileError('No series is a survival curve.');
  return arms;
}

const hasSeveralPanels = (arms: ReturnType<typeof armsIn>) => arms.some(({ table }) => table !== arms[0].table);

export function patientSheet(tables: readonly Table[], digits: Digits): Cell[][] {
  const arms = armsIn(tables);
  const ifSeveral = (...names: string[]) => (hasSeveralPanels(arms) ? names.map(text) : []);
  const lines = arms.flatMap(({ table, own, patients }) =>
    patients.map(({ time, event }) => [
      text(own.series.name),
      number(formatMeasured(time, own.vertices[0].pixelSize.x, digits)),
      number(event ? '1' : '0'),
      ...ifSeveral(table.figureName, table.axes.name),
    ]),
  );
  return [[...['arm', 'time', 'event'].map(text), ...ifSeveral('figure', 'panel')], ...lines];
}

export function patientJson(tables: readonly Table[]): string {
  const arms = armsIn(tables);
  const patients = arms.flatMap(({ table, own, patients: all }) =>
    all.map((patient) => ({
      arm: own.series.name,
      ...patient,
      ...(hasSeveralPanels(arms) && { figure: table.figureName, panel: table.axes.name }),
    })),
  );
  return `${JSON.stringify({ patients })}\n`;
}
