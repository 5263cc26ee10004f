import { Check, ChevronDown, Dot } from 'lucide-react';
import type { ScaleKind } from '../../../core/axes/scales.ts';
import type { Axis } from '../../../core/project/document.ts';
import { Segmented } from '../../ui/choices.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';

export const SCALE_NAMES: Record<ScaleKind, { short: string; full?: string; detail?: string }> = {
  linear: { short: 'Linear' },
  log: { short: 'Log' },
  date: { short: 'Date', full: 'Date or time', detail: '2020-03-15, Mar 2020 or 14:30' },
  category: { short: 'Category', detail: 'Names, as under bars. Needs no marks' },
  reciprocal: { short: '1/x', full: 'Reciprocal', detail: 'Spaced by 1/x, as kelvin on an Arrhenius plot' },
  'reciprocal-celsius': { short: '1/T', full: 'Reciprocal, in °C', detail: 'Labelled in °C, spaced by 1/kelvin' },
  probability: { short: 'Probit', full: 'Probability', detail: 'Normal probability paper, in % or from 0 to 1' },
};

interface Props {
  /** "X", "Radius". */
  readonly name: string;
  readonly axis: Axis;
  readonly scales: readonly ScaleKind[];
  readonly onChange: (changes: Partial<Axis>) => void;
}

/** Linear and Log are one click away. The rarer scales wait in a menu, and take Log's place once chosen. */
export function ScaleChoice({ name, axis, scales, onChange }: Props) {
  const shown = ['linear', axis.scale === 'linear' ? 'log' : axis.scale] as const;
  return (
    <div className="scale-choice">
      <Segmented
        label={`${name} scale`}
        value={axis.scale}
        options={shown.map((scale) => [scale, SCALE_NAMES[scale].short])}
        onChange={(scale) => onChange({ scale })}
      />
      <Menu look="quiet" icon={ChevronDown} aria-label={`More scales for ${name}`} title="More scales">
        {scales.map((scale) => (
          <MenuItem
            key={scale}
            icon={scale === axis.scale ? Check : Dot}
            detail={SCALE_NAMES[scale].detail}
            onClick={() => onChange({ scale })}
          >
            {SCALE_NAMES[scale].full ?? SCALE_NAMES[scale].short}
          </MenuItem>
        ))}
        <hr />
        <MenuItem
          icon={axis.piecewise ? Check : Dot}
          detail="Runs through every mark. Put one on each side of a break"
          disabled={axis.scale === 'category'}
          onClick={() => onChange({ piecewise: !axis.piecewise })}
        >
          Broken or uneven
        </MenuItem>
      </Menu>
    </div>
  );
}
