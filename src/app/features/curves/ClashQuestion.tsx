import { spanInWords } from '../../../core/project/series/curve/several-ys.ts';
import { quoted } from '../../../core/text/parsed.ts';
import { focusFigure } from '../../canvas/crosshair.ts';
import { useSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import type { OpenClash } from './clash.ts';
import './curves.css';
import { settleClash, useOpenStroke, type Answer } from './drawing.ts';

/** Waits for the end of the stroke, which it might otherwise cover. */
export default function ClashQuestion({ clash }: { readonly clash: OpenClash }) {
  const table = useSession(({ table }) => table);
  const isDrawing = useOpenStroke().length > 0;
  if (isDrawing) return null;
  const { base, span, isReplaced, replaced } = clash;
  const what = [quoted(base.name), isReplaced ? 'is redrawn' : 'has two lines', spanInWords(span, table)];
  const choice = (answer: Answer, label: string, isLikely = false) => (
    <Button
      className="small"
      look={isLikely ? 'primary' : 'plain'}
      onClick={() => {
        settleClash(answer);
        focusFigure();
      }}
    >
      {label}
    </Button>
  );
  return (
    <div className="clash" role="group" aria-label="What the new line is">
      <p role="alert">{what.join(' ').trim()}.</p>
      {isReplaced && choice('replace', 'That’s right', true)}
      {choice('series', 'Make it a new series', !isReplaced)}
      {!isReplaced && replaced && choice('replace', 'Replace the old stretch')}
      {choice('both', 'Keep both')}
    </div>
  );
}
