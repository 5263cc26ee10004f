import { Spline } from 'lucide-react';
import type { UnevenScale } from '../../../core/project/finds/found.ts';
import { Button } from '../../ui/Button.tsx';
import { Message } from '../../ui/Message.tsx';
import { SCALE_NAMES } from './ScaleChoice.tsx';

/** Lists the labels as they were read, so that the user can check them before taking the scale. */
export function UnevenOffer({ scales, onTake }: { scales: readonly UnevenScale[]; onTake: () => void }) {
  return (
    <>
      {scales.map(({ scale, piecewise, ticks }, index) => (
        <Message key={index} kind="note">
          The labels fit {piecewise ? 'an uneven or broken' : `a ${SCALE_NAMES[scale].short}`} scale:{' '}
          {ticks.map(({ text }) => text).join(', ')}.
        </Message>
      ))}
      <Button look="primary" icon={Spline} onClick={onTake}>
        Use the uneven scale
      </Button>
    </>
  );
}
