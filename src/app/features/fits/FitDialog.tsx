import { useMemo } from 'react';
import { setFit } from '../../../core/project/edits/fits.ts';
import { fitOf, MODELS, type Fit } from '../../../core/project/fits/fit.ts';
import { FIT_MODELS, POLYNOMIAL_DEGREES, type FitChoice } from '../../../core/project/fits/parts.ts';
import type { SeriesTable, Table } from '../../../core/project/table/table.ts';
import { counted } from '../../../core/text/format-number.ts';
import { quoted } from '../../../core/text/parsed.ts';
import { csvText } from '../../../formats/csv.ts';
import { fitSheet } from '../../../formats/fit-sheet.ts';
import { applyEdit } from '../../store/editor.ts';
import { usePreferences } from '../../store/preferences.ts';
import { Button } from '../../ui/Button.tsx';
import { Dropdown, Segmented } from '../../ui/choices.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Message } from '../../ui/Message.tsx';
import { CopyRow } from './CopyRow.tsx';
import { LimitField } from './LimitField.tsx';
import { ResidualPlot } from './ResidualPlot.tsx';
import { closeSeriesDialog } from './state.ts';
import './fits.css';

export default function FitDialog({ own, table }: { readonly own: SeriesTable; readonly table: Table }) {
  const { id, name, fit: choice } = own.series;
  const decimalMark = usePreferences(({ decimalMark }) => decimalMark);
  const { value: fit, error } = fitOf(own, table) ?? {};
  const text = useMemo(
    () => fit && csvText(fitSheet(fit, own, table), { separator: '\t', decimalMark }),
    [fit, own, table, decimalMark],
  );
  const choose = (chosen: FitChoice, gesture?: string) => applyEdit(setFit(id, chosen), { gesture });
  function remove(): void {
    applyEdit(setFit(id));
    closeSeriesDialog();
  }
  const removal = <Button onClick={remove}>Remove fit</Button>;
  return (
    <Dialog title={`Fit to ${quoted(name)}`} onClose={closeSeriesDialog}>
      <div className="stack fit">
        <Segmented
          label="Model"
          value={choice?.model}
          options={FIT_MODELS.map((model) => [model, MODELS[model].name])}
          onChange={(model) => choose({ ...choice, model })}
        />
        {choice?.model === 'polynomial' && (
          <div className="inline-fields">
            <Dropdown
              label="Degree"
              value={choice.degree ?? POLYNOMIAL_DEGREES[0]}
              options={POLYNOMIAL_DEGREES.map((degree) => [degree, String(degree)])}
              onChange={(degree) => choose({ ...choice, degree })}
            />
          </div>
        )}
        {choice && (
          <div className="row inline-fields">
            <LimitField
              label="From X"
              value={choice.from}
              table={table}
              onChange={(from) => choose({ ...choice, from }, 'from')}
            />
            <LimitField label="to" value={choice.to} table={table} onChange={(to) => choose({ ...choice, to }, 'to')} />
          </div>
        )}
        {fit?.warning && <Message kind="warning">{fit.warning}</Message>}
        {error && <Message kind="error">{error}</Message>}
        {fit && <Results fit={fit} table={table} />}
      </div>
      {text ? (
        <CopyRow label="Copy results" text={text}>
          {removal}
        </CopyRow>
      ) : (
        <div className="row">{removal}</div>
      )}
    </Dialog>
  );
}

function Results({ fit, table }: { readonly fit: Fit; readonly table: Table }) {
  const { formula, coefficients, points, rSquared, residualError, notes } = fit;
  return (
    <>
      <p className="formula">{formula}</p>
      <table aria-label="Coefficients">
        <thead>
          <tr>
            <td />
            <th>Estimate</th>
            <th>Standard error</th>
          </tr>
        </thead>
        <tbody>
          {coefficients.map(({ name, value, standardError }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{value.toPrecision(6)}</td>
              <td>{standardError.toPrecision(3)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        {counted(points.length, 'point')}
        {Number.isFinite(rSquared) && `, R² ${rSquared.toFixed(4)}`}, residual standard error{' '}
        {residualError.toPrecision(3)}
      </p>
      <ResidualPlot fit={fit} table={table} />
      {notes.map((note) => (
        <Message key={note} kind="note">
          {note}
        </Message>
      ))}
    </>
  );
}
