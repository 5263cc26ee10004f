import { MEANINGS } from '../../../core/project/document.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { setMeaning, setSizes, sizesOf, takeStated } from '../../../core/project/edits/studies.ts';
import { plotOf } from '../../../core/project/panels.ts';
import { hasSpread, MEANING_NAMES } from '../../../core/project/spread-rows.ts';
import { statedSpread } from '../../../core/project/stated-spread.ts';
import type { SeriesTable } from '../../../core/project/table.ts';
import { counted } from '../../../core/text/format-number.ts';
import { applyEdit, useSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox, Dropdown } from '../../ui/choices.tsx';
import { DraftField } from './DraftField.tsx';
import { Section } from './Section.tsx';

const CHOICES = [['', 'Not stated'], ...MEANINGS.map((meaning) => [meaning, MEANING_NAMES[meaning]] as const)] as const;

export function SpreadControls({ own }: { readonly own: SeriesTable }) {
  const { series, summary } = own;
  const { id, kind, band, spread: { meaning, sources } = {}, points } = series;
  function typeSizes(text: string): string | undefined {
    const ns = text
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map(Number);
    if (!ns.every((n) => Number.isSafeInteger(n) && n > 0)) return 'Give whole numbers, from 1.';
    if (ns.length > 1 && kind === 'curve') return 'A curve has one n.';
    if (ns.length > 1 && ns.length !== points.size())
      return `Give one number, or one for each of its ${counted(points.size(), 'point')}.`;
    applyEdit(setSizes(id, ns), { gesture: `n ${id}` });
    return undefined;
  }
  const status = summary.has.has('estimate') ? 'mean and SD estimated' : summary.has.has('sd') ? 'gives SD' : '';
  return (
    <Section title={kind === 'boxes' ? 'Boxes' : band ? 'Band' : 'Error bars'} status={status}>
      <StatedOffer own={own} />
      <div className="study-fields">
        {kind === 'boxes' ? (
          <Checkbox
            label="Estimate mean and SD"
            value={meaning === 'quartiles'}
            onChange={(wanted) => applyEdit(setMeaning(id, wanted ? 'quartiles' : undefined))}
          />
        ) : (
          <Dropdown
            label={band ? 'It shows' : 'They show'}
            value={meaning ?? ''}
            options={CHOICES}
            onChange={(chosen) => applyEdit(setMeaning(id, chosen || undefined))}
          />
        )}
        <DraftField
          label="n"
          value={sizesOf(series)
            .map((n) => n ?? '?')
            .join(', ')}
          placeholder={kind === 'curve' ? 'such as 24' : 'One, or a list'}
          onText={typeSizes}
        />
      </div>
      {meaning && sources?.meaning && (
        <p className="muted">
          {MEANING_NAMES[meaning]} from {sources.meaning}
        </p>
      )}
      {sources?.n && <p className="muted">n from {sources.n}</p>}
    </Section>
  );
}

/** One click takes what the figure says for every series on these axes. */
function StatedOffer({ own }: { readonly own: SeriesTable }) {
  const [table, figure, plots] = [
    useSession(({ table }) => table),
    useSession(({ figure }) => figure),
    useSession(({ plots }) => plots),
  ];
  const all = table.series
    .filter(({ rows }) => hasSpread(rows))
    .map((each) => ({ series: each.series, stated: statedSpread(each, table, figure, plotOf(table.axes, plots)) }));
  const { meaning, ns = [], sources } = all.find(({ series }) => series === own.series)?.stated ?? {};
  const says = [
    meaning && !own.series.spread?.meaning && `${MEANING_NAMES[meaning]}, in ${sources?.meaning ?? ''}`,
    ns.length > 0 && !sizesOf(own.series).length && `n = ${ns.join(', ')}, in ${sources?.n ?? ''}`,
  ].filter(Boolean);
  if (!says.length) return null;
  const take = () =>
    applyEdit(together('use what the figure says', ...all.map(({ series, stated }) => takeStated(series.id, stated))));
  return (
    <div className="study-offer row" role="group" aria-label="What the figure says">
      <p>The figure says {says.join('; and ')}.</p>
      <Button className="small" title="Each series on these axes takes what the figure says of it" onClick={take}>
        Use this
      </Button>
    </div>
  );
}
