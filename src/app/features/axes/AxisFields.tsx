import { Copy, Plus } from 'lucide-react';
import type { MarkGuide } from '../../../core/axes/calibration.ts';
import { SCALE_KINDS, type ScaleKind } from '../../../core/axes/scales.ts';
import { fitsBadly, looksLogarithmic } from '../../../core/project/cautions/cautions.ts';
import {
  axisLabel,
  marksIn,
  shareX,
  type Axes,
  type Axis,
  type AxisName,
  type MarkGroup,
} from '../../../core/project/document.ts';
import { changeAxis, chooseScale, setUnevenScale, textKind } from '../../../core/project/edits/axes.ts';
import { contradictions } from '../../../core/project/cautions/label-check.ts';
import { axisShortOfMarks } from '../../../core/axes/marks.ts';
import { quoted } from '../../../core/text/parsed.ts';
import { applyEdit, useSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { Message } from '../../ui/Message.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { MarkList } from './MarkList.tsx';
import { editAndGuide, startPlacingMarks } from './marks.ts';
import { SCALE_NAMES, ScaleChoice } from './ScaleChoice.tsx';
import { UnevenOffer } from './UnevenOffer.tsx';

/** Empty where the kind of axes fixes the scale. */
function scalesFor({ kind }: Axes, group: MarkGroup): readonly ScaleKind[] {
  if (group === 'anchors') return [];
  if (group === 'secondX') return SCALE_KINDS.filter((scale) => textKind(scale) === 'number');
  if (group !== 'z' && (kind === 'xy' || kind === 'perspective')) return SCALE_KINDS;
  return group === 'x' ? [] : ['linear', 'log'];
}

/** One group of marks, with the scale, title and unit of its axis. */
export function AxisFields({ guide }: { guide: MarkGuide }) {
  const { axes, problems } = useSession(({ table }) => table);
  const { group, title, further, most = Infinity } = guide;
  const name = title.replace(/ axis$/, '');
  const marks = marksIn(axes, group);
  const axis = group === 'anchors' ? undefined : axes[group];
  const scales = scalesFor(axes, group);
  const isCategory = axis?.scale === 'category';
  return (
    <div className={`axis axis-${group}`} role="group" aria-label={title}>
      <div className="row tight">
        <h3>{title}</h3>
        {further && marks.length < most && (
          <Button
            look="quiet"
            className="small"
            icon={Plus}
            aria-label={`Add ${name} mark`}
            title={
              isCategory
                ? 'Bars take the name of the nearest category'
                : axis && 'More marks give a better fit, and show a wrong value'
            }
            disabled={axisShortOfMarks(axes) !== undefined}
            onClick={() => startPlacingMarks(group)}
          >
            {isCategory ? 'Name' : 'Mark'}
          </Button>
        )}
        {axis && group !== 'anchors' && scales.length > 0 && (
          <ScaleChoice
            name={name}
            axis={axis}
            scales={scales}
            onChange={(changes) => editAndGuide(chooseScale(axes.id, group, changes))}
          />
        )}
      </div>
      <MarkList guide={guide} />
      {marks.map(({ id }, index) => {
        const problem = problems.find(({ markId }) => markId === id);
        return (
          problem && (
            <Message key={id} id={`problem-${id}`} kind="error">
              {guide.name(index)}: {problem.message}
            </Message>
          )
        );
      })}
      {axis && <Advice axis={axis} group={group} canRescale={scales.length > 0} />}
      {axis && group !== 'anchors' && <TitleAndUnit axes={axes} group={group} axis={axis} name={name} />}
    </div>
  );
}

function Advice({ axis, group, canRescale }: { axis: Axis; group: MarkGroup; canRescale: boolean }) {
  const table = useSession(({ table }) => table);
  const plots = useSession(({ plots }) => plots);
  const { axes, calibration } = table;
  const contradiction = contradictions(table, plots ?? []).find((each) => each.axis === group);
  const uneven = contradiction?.uneven;
  const goesRound = group === 'x' && calibration?.xPeriod !== undefined;
  return (
    <>
      {group === 'x' && axes.sharesXWith && <Message kind="note">Shared with the other Y axis.</Message>}
      {axis.isScaleOpen && axis.scale === 'log' && !contradiction && (
        <Message kind="note">These values and the chart’s ticks show a log scale.</Message>
      )}
      {canRescale && looksLogarithmic(axis) && !contradiction && (
        <Message kind="note">These values suggest a log axis. If it is one, choose Log.</Message>
      )}
      {axis.piecewise && axis.scale !== 'category' && (
        <Message kind="note">
          The scale bends to meet each mark, so check every value. A break needs a mark on each side.
        </Message>
      )}
      {fitsBadly(calibration, axis) && (
        <Message kind="warning">
          {goesRound
            ? 'The marks do not agree. Check their values, the direction and the length of a turn.'
            : `The marks do not fit one ${axis.scale} scale. Check their values, or choose another scale, such as “Broken or uneven”.`}
        </Message>
      )}
      {contradiction && <Message kind="warning">{contradiction.text}</Message>}
      {contradiction?.scales && (
        <div className="row">
          {contradiction.scales.map((scale) => (
            <Button
              key={scale}
              className="wide"
              onClick={() => applyEdit(chooseScale(axes.id, contradiction.axis, { scale }))}
            >
              {contradiction.axis.toUpperCase()} is {SCALE_NAMES[scale].short.toLowerCase()}
            </Button>
          ))}
        </div>
      )}
      {uneven && (
        <UnevenOffer scales={[uneven]} onTake={() => applyEdit(setUnevenScale(axes.id, contradiction.axis, uneven))} />
      )}
    </>
  );
}

function TitleAndUnit({
  axes,
  group,
  axis,
  name,
}: {
  axes: Axes;
  group: Exclude<MarkGroup, 'anchors'>;
  axis: Axis;
  name: string;
}) {
  const field = (part: 'title' | 'unit', placeholder: string) => (
    <TextInput
      aria-label={`${name} ${part}`}
      placeholder={placeholder}
      value={axis[part]}
      onText={(text) => applyEdit(changeAxis(axes.id, group, { [part]: text }), { gesture: `${group} ${part}` })}
    />
  );
  if (axes.kind === 'map' && group === 'x') return field('unit', 'Unit, such as km or µm');
  if (axis.scale === 'category') return field('title', 'Title');
  return (
    <>
      <div className="title-and-unit">
        {field('title', 'Title')}
        {field('unit', 'Unit')}
      </div>
      {(group === 'x' || group === 'y') && !axis.title && !axis.unit && <TitleOffer axes={axes} name={group} />}
    </>
  );
}

/** Panels share a column of the export only where their titles agree. */
function TitleOffer({ axes, name }: { axes: Axes; name: AxisName }) {
  const all = useSession(({ figure }) => figure.axes);
  const titled = all.findLast((other) => other[name].title && !shareX(other, axes));
  if (!titled) return null;
  const { title, unit } = titled[name];
  return (
    <Button
      look="quiet"
      className="small fold title-offer"
      icon={Copy}
      title="Panels with the same title share a column in the export"
      onClick={() => applyEdit(changeAxis(axes.id, name, { title, unit }))}
    >
      <span>Same as {quoted(axisLabel(titled, name))}</span>
    </Button>
  );
}
