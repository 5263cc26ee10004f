import type { Axes, AxesOfKind } from '../../../core/project/document.ts';
import { changeAxis, changeSettings } from '../../../core/project/edits/axes.ts';
import { DAY, HOUR } from '../../../core/text/calendar.ts';
import { counted } from '../../../core/text/format-number.ts';
import { applyEdit } from '../../store/editor.ts';
import { Dropdown, Segmented } from '../../ui/choices.tsx';
import { Message } from '../../ui/Message.tsx';
import { TextInput } from '../../ui/TextInput.tsx';

/** What a kind of axes needs to know beside its marks. */
export default function KindSettings({ axes }: { axes: Axes }) {
  const { id } = axes;
  switch (axes.kind) {
    case 'polar':
      return (
        <>
          <Segmented
            label="Angles in"
            value={axes.angleUnit}
            options={[
              ['degrees', 'Degrees'],
              ['radians', 'Radians'],
            ]}
            onChange={(angleUnit) => applyEdit(changeSettings(id, { kind: 'polar', angleUnit }))}
          />
          <Direction axes={axes} />
        </>
      );
    case 'recorder':
      return <Recorder axes={axes} />;
    case 'ternary':
      return <Components axes={axes} />;
    case 'map':
      return (
        <>
          <Segmented
            label="Direction of Y"
            value={axes.yRuns}
            options={[
              ['up', 'Y runs up'],
              ['down', 'Y runs down'],
            ]}
            onChange={(yRuns) => applyEdit(changeSettings(id, { kind: 'map', yRuns }))}
          />
          {!axes.anchors?.length && <Message kind="note">Without an origin, positions count from S1.</Message>}
        </>
      );
    case 'pixels':
      return <p className="muted">Positions are pixels from the image’s top left corner, with Y running down.</p>;
    default:
      return null;
  }
}

function Direction({ axes: { id, kind, clockwise } }: { axes: AxesOfKind<'polar' | 'recorder'> }) {
  return (
    <Segmented
      label="Direction"
      value={clockwise ? 'with' : 'against'}
      options={[
        ['against', 'Anticlockwise'],
        ['with', 'Clockwise'],
      ]}
      onChange={(way) => applyEdit(changeSettings(id, { kind, clockwise: way === 'with' }))}
    />
  );
}

const PERIODS = [
  ...[1, 2, 4, 6, 8, 12].map((hours) => hours * HOUR),
  ...[1, 2, 3, 4, 7, 8, 14, 28, 30, 31].map((days) => days * DAY),
];

function Recorder({ axes }: { axes: AxesOfKind<'recorder'> }) {
  const periods = [...new Set([...PERIODS, axes.period])].sort((a, b) => a - b);
  return (
    <>
      <div className="inline-fields">
        <Dropdown
          label="One turn"
          value={axes.period}
          options={periods.map((period) => [
            period,
            period > DAY ? counted(period / DAY, 'day') : counted(period / HOUR, 'hour'),
          ])}
          onChange={(period) => applyEdit(changeSettings(axes.id, { kind: 'recorder', period }))}
        />
      </div>
      <Direction axes={axes} />
    </>
  );
}

function Components({ axes: { id, x, y, thirdTitle, total } }: { axes: AxesOfKind<'ternary'> }) {
  const components = [
    { letter: 'A', title: x.title, edit: (title: string) => changeAxis(id, 'x', { title }) },
    { letter: 'B', title: y.title, edit: (title: string) => changeAxis(id, 'y', { title }) },
    {
      letter: 'C',
      title: thirdTitle,
      edit: (title: string) => changeSettings(id, { kind: 'ternary', thirdTitle: title }),
    },
  ];
  return (
    <>
      <div className="row">
        {components.map(({ letter, title, edit }) => (
          <TextInput
            key={letter}
            aria-label={`Name of ${letter}`}
            placeholder={`Name of ${letter}`}
            value={title}
            onText={(text) => applyEdit(edit(text), { gesture: letter })}
          />
        ))}
      </div>
      <Segmented
        label="Total"
        value={String(total)}
        options={[
          ['100', 'Add up to 100'],
          ['1', 'Add up to 1'],
        ]}
        onChange={(chosen) => applyEdit(changeSettings(id, { kind: 'ternary', total: Number(chosen) }))}
      />
    </>
  );
}
