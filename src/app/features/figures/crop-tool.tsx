// Cropping and turning only change the figure's placement, so the original image is always there to go back to.
import { RotateCcw, RotateCw, Undo2 } from 'lucide-react';
import { useState } from 'react';
import { Shape } from 'react-konva/lib/ReactKonvaCore';
import { create } from 'zustand';
import type { ImagePoint } from '../../../core/geometry/points.ts';
import { boxAround } from '../../../core/image/region.ts';
import { parseNumber } from '../../../core/text/parse-number.ts';
import { chooseTool } from '../../store/selection.ts';
import { INK, line, stroke, type Pen } from '../../canvas/draw/pen.ts';
import { veilAround } from '../../canvas/draw/veil.ts';
import { toScreen, type View } from '../../ui/view.ts';
import { useSession } from '../../store/editor.ts';
import { focusOn } from '../../store/viewport.ts';
import type { Drag } from '../../canvas/tool.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Segmented } from '../../ui/choices.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { cropTo, restoreWhole, straighten, turnBy } from './reframe.ts';

const MODES = [
  ['crop', 'Crop'],
  ['straighten', 'Straighten'],
] as const;

const useCrop = create<{ mode: (typeof MODES)[number][0]; span?: readonly [ImagePoint, ImagePoint] }>(() => ({
  mode: 'crop',
}));

function drag(from: ImagePoint): Drag {
  return {
    move(to) {
      useCrop.setState({ span: [from, to] });
      focusOn(to);
    },
    end(isCancelled) {
      const { mode, span } = useCrop.getState();
      useCrop.setState({ span: undefined });
      if (!span || isCancelled) return;
      if (mode === 'crop') cropTo(boxAround(span));
      else straighten(...span);
    },
  };
}

function Overlay({ view }: { readonly view: View }) {
  const { mode, span } = useCrop();
  function paint(pen: Pen): void {
    if (!span) return;
    const [from, to] = span.map((point) => toScreen(view, point));
    if (mode === 'crop') veilAround(pen, view, { box: boxAround(span) });
    else stroke(pen, { colour: INK.x, width: 1.5, halo: true }, () => line(pen, from, to));
  }
  return <Shape sceneFunc={paint} />;
}

function Options() {
  const mode = useCrop(({ mode }) => mode);
  const isPlaced = useSession(({ figure }) => figure.placement !== undefined);
  return (
    <>
      <Segmented label="A drag will" value={mode} options={MODES} onChange={(mode) => useCrop.setState({ mode })} />
      <div className="row tight">
        <IconButton icon={RotateCcw} label="Turn left" onClick={() => turnBy(-90)} />
        <IconButton icon={RotateCw} label="Turn right" onClick={() => turnBy(90)} />
      </div>
      <AngleField />
      <Button look="quiet" icon={Undo2} disabled={!isPlaced} onClick={restoreWhole}>
        Whole image
      </Button>
      <Button className="small" onClick={() => chooseTool('select')}>
        Done
      </Button>
    </>
  );
}

function AngleField() {
  const [text, setText] = useState('');
  const { value } = parseNumber(text.replace('°', ''));
  return (
    <form
      className="row"
      onSubmit={(event) => {
        event.preventDefault();
        if (value) turnBy(value);
      }}
    >
      <TextInput
        className="angle"
        aria-label="Degrees clockwise"
        placeholder="Degrees"
        aria-invalid={text !== '' && value === undefined}
        data-draft
        value={text}
        onText={setText}
      />
      <Button type="submit" className="small" disabled={!value}>
        Turn
      </Button>
    </form>
  );
}

export const cropTool = {
  cursor: () => 'crosshair',
  click: () => undefined,
  drag,
  key: () => false,
  leave: () => useCrop.setState({ mode: 'crop' }),
  Overlay,
  Options,
};
