import { group } from 'd3-array';
import { useId } from 'react';
import { controlsAmong, namedControlOf, setControl, type Control } from '../../../core/project/data-set/comparisons.ts';
import type { Group } from '../../../core/project/data-set/groups.ts';
import { MEANINGS, type Series } from '../../../core/project/document.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { setMeaning, setSizes, sizesOf } from '../../../core/project/edits/studies.ts';
import { kindOf } from '../../../core/project/series/kinds.ts';
import { hasSpread, MEANING_NAMES } from '../../../core/project/table/spread-rows.ts';
import { counted } from '../../../core/text/format-number.ts';
import { applyEdit, finishGesture } from '../../store/editor.ts';
import { Dropdown } from '../../ui/choices.tsx';
import { TextInput } from '../../ui/TextInput.tsx';

interface Props {
  readonly name: string;
  /** Those on one axes. */
  readonly groups: readonly Group[];
  readonly comparisons: number;
}

/** All that a comparison needs to be told of one plot: its control, what its error bars show, and each group's n. */
export function PlotArms({ name, groups, comparisons }: Props) {
  const barred = groups.filter(({ own }) => hasSpread(own.rows)).map(({ own }) => own.series);
  return (
    <div className="plot-arms" role="group" aria-label={name}>
      <div>
        <h3 title={name}>{name}</h3>
        <p className="muted">{comparisons ? counted(comparisons, 'comparison') : 'Left out'}</p>
      </div>
      <ControlChoice groups={groups} />
      {barred.length ? <MeaningChoice series={barred} /> : <p className="muted">No error bars</p>}
      <div className="sizes">
        {barred.map((series) => (
          <SizeField key={series.id} series={series} />
        ))}
      </div>
    </div>
  );
}

const keyOf = (control?: Control) => (control ? JSON.stringify(control) : '');

function ControlChoice({ groups }: Pick<Props, 'groups'>) {
  const id = useId();
  const offers = controlsAmong(groups);
  const kinds = group(offers, ({ control }) => ('label' in control ? 'Categories' : 'Series'));
  const choose = (key: string) =>
    applyEdit(setControl(groups[0].table.axes.id, offers.find(({ control }) => keyOf(control) === key)?.control));
  const named = namedControlOf(groups.map(({ own }) => own.series));
  return (
    <div className="field">
      <label htmlFor={id}>Control</label>
      <select id={id} value={keyOf(named)} onChange={({ target }) => choose(target.value)}>
        <option value="">{offers.length ? 'None' : 'Only one group'}</option>
        {[...kinds].map(([kind, own]) => (
          <optgroup key={kind} label={kind}>
            {own.map(({ name, control }) => (
              <option key={keyOf(control)} value={keyOf(control)}>
                {name}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </div>
  );
}

function MeaningChoice({ series }: { readonly series: readonly Series[] }) {
  const fits = (each: Series, meaning: string) => (kindOf(each).fixedSpread?.meaning ?? meaning) === meaning;
  const offered = MEANINGS.filter((meaning) => series.some((each) => fits(each, meaning)));
  const [first, ...others] = new Set(series.map(({ spread }) => spread?.meaning));
  function choose(chosen: string): void {
    const meaning = offered.find((each) => each === chosen);
    const edits = series.filter((each) => !meaning || fits(each, meaning)).map(({ id }) => setMeaning(id, meaning));
    applyEdit(together('say what the error bars are', ...edits));
  }
  return (
    <Dropdown<string>
      label="Error bars show"
      value={others.length ? 'several' : (first ?? '')}
      options={[
        ...(others.length ? [['several', 'Differs by series'] as const] : []),
        ['', 'Not stated'],
        ...offered.map((meaning) => [meaning, MEANING_NAMES[meaning]] as const),
      ]}
      onChange={choose}
    />
  );
}

/** An n for each point is shown here, and changed beside its series. */
function SizeField({ series }: { readonly series: Series }) {
  const [id, sizes] = [useId(), sizesOf(series)];
  return (
    <div className="field">
      <label htmlFor={id} title={`n of ${series.name}`}>
        n of {series.name}
      </label>
      <TextInput
        id={id}
        inputMode="numeric"
        readOnly={sizes.length > 1}
        value={sizes.map((n) => n ?? '?').join(', ')}
        onText={(text) => {
          if (/^\d{0,9}$/.test(text))
            applyEdit(setSizes(series.id, Number(text) ? [Number(text)] : []), { gesture: `n ${series.id}` });
        }}
        onBlur={finishGesture}
      />
    </div>
  );
}
