import { Table } from 'lucide-react';
import { useId, useMemo, useState } from 'react';
import type { Axes } from '../../../core/project/document.ts';
import { setSnapRule, setSnapText } from '../../../core/project/edits/snap.ts';
import { lacksOf } from '../../../core/project/cautions/missing-values.ts';
import { snapModeOf } from '../../../core/snap/axis-snapper.ts';
import { listError, parseSnapList } from '../../../core/snap/snap-list.ts';
import { counted, formatSignificant } from '../../../core/text/format-number.ts';
import { parseNumber } from '../../../core/text/parse-number.ts';
import { quoted } from '../../../core/text/parsed.ts';
import { snapsByMoving } from '../../../core/project/series/kinds.ts';
import { cautionsInHand, useSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox, Segmented } from '../../ui/choices.tsx';
import { Fold } from '../../ui/Fold.tsx';
import { Message } from '../../ui/Message.tsx';
import { Step } from '../../ui/Step.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { coverAll, editLists, panelsLike, useCoversAll } from './scope.ts';
import { coverageOf, SnapCoverage, SnapWarnings } from './SnapCoverage.tsx';
import { SnapOffers } from './SnapOffers.tsx';
import { AddSnapValues, SnapValues } from './SnapValues.tsx';
import { SnapYField } from './SnapYField.tsx';

const WANTED = {
  number: { noun: 'X values', example: '1, 2, 5, 10   or   0..24 step 2' },
  date: { noun: 'dates', example: '2020-01..2020-12 step 1 month' },
  time: { noun: 'times', example: '08:00..18:00 step 30 min' },
};

const NO_SNAP = 'Categories have nothing to snap to.';

const previewList = async (text: string) => (await import('./import-list.ts')).importSnapText(text);

export function SnapPanel() {
  const table = useSession(({ table }) => table);
  const figure = useSession(({ figure }) => figure);
  const hasWarning = useSession(cautionsInHand).snap.length > 0;
  const coversAll = useCoversAll();
  const { axes, snapper, series, notations } = table;
  const { x, snap } = axes;
  const { text, values } = snap;
  const mode = snapModeOf(axes);
  const parsed = useMemo(() => parseSnapList(text, x.scale), [text, x]);
  const error = values.length ? undefined : parsed.error;
  const { heading, isOfTable = false } = parsed.value ?? {};
  const offAxis = snapper ? values.length - snapper.values.length : 0;
  const errorId = useId();
  const hasPanels = panelsLike({ table, figure }, 'x').length > 1;
  const hasValues = x.scale !== 'category';
  const count = values.length + (axes.snapY?.values.length ?? 0);
  const isUnreadable = error !== undefined || listError(axes, 'y') !== undefined;
  const movesPoints = series.some((own) => snapsByMoving(own.series));
  return (
    <Step
      number={3}
      title="Snap X"
      status={isUnreadable ? 'needs a fix' : count ? counted(count, 'value') : 'optional'}
      isDone={count > 0 && !lacksOf(table).length}
      hasWarning={hasWarning}
    >
      <textarea
        aria-label="Snap X values"
        aria-keyshortcuts="X"
        aria-invalid={error !== undefined}
        aria-describedby={error && errorId}
        rows={hasValues || text ? 2 : 1}
        spellCheck={false}
        placeholder={
          x.scale === 'category'
            ? NO_SNAP
            : `The ${axes.kind === 'polar' ? 'angles' : WANTED[notations.x.kind].noun} you want, typed or pasted:\n${WANTED[notations.x.kind].example}`
        }
        value={text}
        onChange={({ target }) => editLists(({ id }) => setSnapText(id, target.value), { gesture: 'snap text' })}
      />
      {error && (
        <Message kind="error" id={errorId}>
          {error}
        </Message>
      )}
      {isOfTable && (
        <Message kind="note">These are from {heading ? `the column ${quoted(heading)}` : 'the first column'}.</Message>
      )}
      {heading && !isOfTable && <Message kind="note">{quoted(heading)} is skipped as a heading.</Message>}
      {(isOfTable || (error && text.trim().includes('\n'))) && (
        <Button look="quiet" className="small fold" icon={Table} onClick={() => void previewList(text)}>
          Choose from the table
        </Button>
      )}
      {offAxis > 0 && (
        <Message kind="warning">Not used: {counted(offAxis, 'value')} that this axis cannot show.</Message>
      )}
      {hasValues && <SnapOffers />}
      {hasValues && hasPanels && <Checkbox label="Snap every panel" value={coversAll} onChange={coverAll} />}
      {values.length > 0 && <SnapValues axes={axes} />}
      <SnapYField />
      {count > 0 && hasValues && (
        <>
          {series.map((each) => (
            <SnapWarnings key={each.series.id} table={each} />
          ))}
          <Fold title="Snap options" status={coverageOf(table)}>
            {values.length > 0 && <AddSnapValues axes={axes} />}
            {values.length > 0 && movesPoints && x.scale !== 'date' && (
              <Segmented
                label="Snap mode"
                value={mode}
                options={[
                  ['nearest', 'Nearest value'],
                  ['tolerance', 'Within tolerance'],
                ]}
                onChange={(chosen) => editLists(({ id }) => setSnapRule(id, { mode: chosen }))}
              />
            )}
            {values.length > 0 && movesPoints && mode === 'tolerance' && <ToleranceField axes={axes} />}
            {series.map((each) => (
              <SnapCoverage key={each.series.id} table={each} />
            ))}
          </Fold>
        </>
      )}
    </Step>
  );
}

function ToleranceField({ axes: { snap } }: { axes: Axes }) {
  // Half-typed text lives here; the document only ever holds a valid tolerance.
  const [draft, setDraft] = useState<{ text: string; error?: string }>();
  const percent = formatSignificant(snap.tolerance * 100, 12);

  function type(text: string): void {
    const { value, error } = parseNumber(text);
    const isValid = value !== undefined && value >= 0 && value < 100;
    setDraft({ text, error: isValid ? undefined : (error ?? 'The tolerance must be from 0 to under 100%.') });
    if (isValid) editLists(({ id }) => setSnapRule(id, { tolerance: value / 100 }), { gesture: 'tolerance' });
  }

  return (
    <>
      <div className="row tolerance">
        <TextInput
          aria-label="Tolerance in percent"
          aria-invalid={draft?.error !== undefined}
          data-draft={draft && ''}
          value={draft?.text ?? percent}
          onText={type}
          onBlur={() => setDraft(undefined)}
        />
        <span className="muted">% of X, and at least ±{formatSignificant(snap.tolerance, 12)}</span>
      </div>
      {draft?.error && <Message kind="error">{draft.error}</Message>}
    </>
  );
}
