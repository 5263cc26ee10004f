import type { Axes, AxisName } from '../../../core/project/document.ts';
import { changeAxis, setKind } from '../../../core/project/edits/axes.ts';
import { together } from '../../../core/project/edits/edit.ts';
import { editAndGuide } from './marks.ts';
import { Dropdown } from '../../ui/choices.tsx';

/** Bar charts are X/Y axes with a category scale, but people look for them here. */
type Type = Axes['kind'] | 'upright-bars' | 'flat-bars';

const TYPES: readonly (readonly [Type, string])[] = [
  ['xy', 'X/Y chart'],
  ['upright-bars', 'Bars, upright'],
  ['flat-bars', 'Bars, horizontal'],
  ['perspective', 'Photo taken at an angle'],
  ['polar', 'Polar'],
  ['ternary', 'Ternary'],
  ['map', 'Map with a scale bar'],
  ['recorder', 'Circular chart recorder'],
  ['pixels', 'Plain pixels'],
];

function typeOf({ kind, x, y }: Axes): Type {
  if (kind !== 'xy' || (x.scale === 'category') === (y.scale === 'category')) return kind;
  return x.scale === 'category' ? 'upright-bars' : 'flat-bars';
}

function changeType(axes: Axes, type: Type): void {
  const kind = type === 'upright-bars' || type === 'flat-bars' ? 'xy' : type;
  const rescale = (name: AxisName, isCategory: boolean) =>
    kind === 'xy' && isCategory !== (axes[name].scale === 'category')
      ? [changeAxis(axes.id, name, { scale: isCategory ? 'category' : 'linear' })]
      : [];
  const rekind = kind === axes.kind ? [] : [setKind(axes.id, kind)];
  editAndGuide(
    together(
      'change chart type',
      ...rekind,
      ...rescale('x', type === 'upright-bars'),
      ...rescale('y', type === 'flat-bars'),
    ),
  );
}

export function ChartType({ axes }: { axes: Axes }) {
  return <Dropdown label="Type" value={typeOf(axes)} options={TYPES} onChange={(type) => changeType(axes, type)} />;
}
