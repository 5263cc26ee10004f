import { Download } from 'lucide-react';
import { rowsByArm } from '../../../core/project/studies/arms.ts';
import type { Survival } from '../../../core/project/document.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { setAtRisk, setSurvival } from '../../../core/project/edits/studies.ts';
import { plotOf } from '../../../core/project/panels/panels.ts';
import { agreementOf, mediansInWords, patientsOf } from '../../../core/project/studies/patients.ts';
import type { SeriesTable } from '../../../core/project/table/table.ts';
import { counted } from '../../../core/text/format-number.ts';
import { quoted } from '../../../core/text/parsed.ts';
import { atRiskText, parseAtRisk } from '../../../formats/at-risk-text.ts';
import { applyEdit, useSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { Fold } from '../../ui/Fold.tsx';
import { Message } from '../../ui/Message.tsx';
import { downloadExport } from '../export/actions.ts';
import { DraftField } from './DraftField.tsx';

export function SurvivalControls({ own, survival }: { readonly own: SeriesTable; readonly survival: Survival }) {
  const [table, plots] = [useSession(({ table }) => table), useSession(({ plots }) => plots)];
  const { id, name } = own.series;
  const { atRisk, censorMarks, events, kind } = survival;
  const change = (changes: Partial<Survival>) =>
    applyEdit(setSurvival(id, { ...survival, ...changes }), { gesture: `survival ${id}` });
  const arms = table.series.flatMap(({ series }) => (series.survival ? { ...series, survival: series.survival } : []));
  const setCounts = (counts: readonly (readonly [(typeof arms)[number], Survival['atRisk']])[]) =>
    applyEdit(together('change numbers at risk', ...counts.map(([arm, own]) => setAtRisk(arm.id, own))), {
      gesture: `survival ${id}`,
    });

  /** A pasted table with several arms fills them all. */
  function typeTable(text: string): string | undefined {
    const { value: rows, error } = text.trim() ? parseAtRisk(text) : { value: [], error: undefined };
    if (!rows) return error;
    const byArm = [...rowsByArm(arms, rows)];
    if (rows.length < 2) change({ atRisk: rows.at(0)?.counts ?? [] });
    else if (!byArm.some(([arm]) => arm.id === id)) return `No line has the name ${quoted(name)}. Keep only its own.`;
    else setCounts(byArm.map(([arm, { counts }]) => [arm, counts]));
    return undefined;
  }

  function typeEvents(text: string): string | undefined {
    if (!/^\s*\d{0,7}\s*$/.test(text)) return 'Give a whole number, or nothing.';
    change({ events: text.trim() ? Number(text) : undefined });
    return undefined;
  }

  const { value: result, error } = patientsOf(own, table);
  const unchosen = atRisk.length < 2 ? (plotOf(table.axes, plots)?.atRisk ?? []) : [];
  return (
    <Fold
      startsOpen
      title={kind === 'survival' ? 'Survival' : 'Cumulative incidence'}
      status={counted(censorMarks.length, 'censor mark')}
    >
      <DraftField
        label="Times, and under them the numbers at risk"
        rows={2}
        value={atRiskText(atRisk)}
        placeholder={'0    6   12\n120  76  41'}
        onText={typeTable}
        restore={() => setCounts(arms.map((arm) => [arm, arm.survival.atRisk]))}
      >
        {unchosen.map(({ name: rowName, counts }, k) => (
          <Button key={k} className="small" onClick={() => change({ atRisk: counts })}>
            Use the figure’s line {quoted(`${rowName} ${counts.map(({ count }) => count).join(' ')}`)}
          </Button>
        ))}
        <div className="study-fields">
          <DraftField
            label="Events in all"
            value={String(events ?? '')}
            placeholder="If known"
            onText={typeEvents}
            restore={() => change({ events })}
          />
          <Button
            icon={Download}
            disabled={!result}
            title="One row for each patient of every arm, as CSV"
            onClick={() => void downloadExport('patients')}
          >
            Patients
          </Button>
        </div>
        {result ? (
          <p role="status" aria-label="Reconstruction">
            <strong>
              {counted(result.patients.length, 'patient')}, {counted(result.events, 'event')}.
            </strong>{' '}
            {mediansInWords(result, table, own.vertices[0].pixelSize.x)} {agreementOf(result, survival)}
          </p>
        ) : (
          <Message kind={atRisk.length ? 'warning' : 'note'}>{error}</Message>
        )}
      </DraftField>
    </Fold>
  );
}
