import { CENTRE_NAMES } from '../../../core/project/studies/centre.ts';
import { CENTRES, MEANINGS } from '../../../core/project/document.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { setCentre, setMeaning, setSide, setSizes, sizesOf, takeStated } from '../../../core/project/edits/studies.ts';
import { plotOf } from '../../../core/project/panels/panels.ts';
import { liesFlat } from '../../../core/project/series/place-order.ts';
import { hasSpread, MEANING_NAMES, valuesIn } from '../../../core/project/table/spread-rows.ts';
import { statedSpread } from '../../../core/project/studies/stated-spread.ts';
import type { SeriesTable } from '../../../core/project/table/table.ts';
import { counted } from '../../../core/text/format-number.ts';
import { kindOf } from '../../../core/project/series/kinds.ts';
import { applyEdit, useSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox, Dropdown } from '../../ui/choices.tsx';
import { Fold } from '../../ui/Fold.tsx';
import { DraftField } from './DraftField.tsx';

const CHOICES = [['', 'Not stated'], ...MEANINGS.map((meaning) => [meaning, MEANING_NAMES[meaning]] as const)] as const;
const CENTRE_CHOICES = CENTRES.map((centre) => [centre, `${CENTRE_NAMES[centre]}s`] as const);
const SIDE_CHOICES = [
  ['', 'both'],
  ['upper', 'upper only'],
  ['lower', 'lower only'],
] as const;

const STATUSES = [
  ['estimate', 'SD estimated'],
  ['sd', 'gives SD'],
  ['se', 'gives SE'],
  ['logSe', 'gives SE of the log'],
] as const;

export function SpreadControls({ own }: { readonly own: SeriesTable }) {
  const table = useSession(({ table }) => table);
  const { series, summary } = own;
  const { id, band, spread: { meaning, side, sources } = {} } = series;
  const { fixedSpread } = kindOf(series);
  const { centre } = valuesIn(own, table);
  const [feature, status = ''] = STATUSES.find(([each]) => summary.has.has(each)) ?? [];
  const gives = feature === 'estimate' && centre === 'median' ? `mean and ${status}` : status;
  return (
    <>
      <StatedOffer own={own} />
      <Fold
        startsOpen={!meaning}
        title={fixedSpread?.title ?? (band ? 'Band' : 'Error bars')}
        status={[meaning && !fixedSpread && MEANING_NAMES[meaning], gives].filter(Boolean).join(', ')}
      >
        <div className="study-fields">
          {fixedSpread ? (
            <Checkbox
              label="Estimate mean and SD"
              value={meaning === fixedSpread.meaning}
              onChange={(wanted) => applyEdit(setMeaning(id, wanted ? fixedSpread.meaning : undefined))}
            />
          ) : (
            <Dropdown
              label={band ? 'It shows' : 'They show'}
              value={meaning ?? ''}
              options={CHOICES}
              onChange={(chosen) => applyEdit(setMeaning(id, chosen || undefined))}
            />
          )}
          <SizesField series={series} />
          {!fixedSpread && (
            <>
              <Dropdown
                label="Values are"
                value={centre}
                options={CENTRE_CHOICES}
                onChange={(chosen) => applyEdit(setCentre(id, chosen))}
              />
              <Dropdown
                label="Sides"
                value={side ?? ''}
                options={SIDE_CHOICES}
                onChange={(chosen) => applyEdit(setSide(id, chosen || undefined))}
              />
            </>
          )}
        </div>
        {meaning && sources?.meaning && (
          <p className="muted">
            {MEANING_NAMES[meaning]} from {sources.meaning}
          </p>
        )}
        {sources?.centre && (
          <p className="muted">
            {CENTRE_NAMES[centre]}s from {sources.centre}
          </p>
        )}
        {sources?.n && <p className="muted">n from {sources.n}</p>}
      </Fold>
    </>
  );
}

function SizesField({ series }: Pick<SeriesTable, 'series'>) {
  const { id, points, spread } = series;
  const { isLine } = kindOf(series);
  const [sizes, order] = [sizesOf(series), liesFlat(series) ? 'from the top down' : 'from left to right'];
  function typeSizes(text: string): string | undefined {
    const ns = text
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map((word) => (word === '?' ? undefined : Number(word)));
    if (!ns.every((n = 1) => Number.isSafeInteger(n) && n > 0)) return 'Give whole numbers, from 1.';
    if (ns.length > 1 && isLine) return 'A curve has one n.';
    if (ns.length > 1 && ns.length !== points.size())
      return `Give one number, or one for each of its ${counted(points.size(), 'point')}, ${order}.`;
    applyEdit(setSizes(id, ns), { gesture: `n ${id}` });
    return undefined;
  }
  return (
    <DraftField
      label="n"
      value={sizes.map((n) => n ?? '?').join(', ')}
      placeholder={isLine ? 'such as 24' : 'One, or a list'}
      hint={isLine ? undefined : `One number, or one for each point, ${order}`}
      onText={typeSizes}
      restore={() => applyEdit(setSizes(id, sizes, spread?.sources?.n), { gesture: `n ${id}` })}
    />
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
  const { meaning, centre, ns = [], sources } = all.find(({ series }) => series === own.series)?.stated ?? {};
  const says = [
    meaning && !own.series.spread?.meaning && `${MEANING_NAMES[meaning]}, in ${sources?.meaning ?? ''}`,
    centre && !own.series.spread?.centre && `${CENTRE_NAMES[centre]}s, in ${sources?.centre ?? ''}`,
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
