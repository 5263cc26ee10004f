import { Columns3 } from 'lucide-react';
import { setSecondX } from '../../../core/project/edits/axes.ts';
import { plotOf } from '../../../core/project/panels/panels.ts';
import { applyEdit, useSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';

/** Where the figure's own second scale has been read. */
export function SecondXOffer() {
  const axes = useSession(({ table }) => table.axes);
  const found = useSession(({ plots }) => plotOf(axes, plots)?.secondX);
  if (!found || axes.secondX || axes.kind !== 'xy') return null;
  return (
    <Button look="quiet" className="small fold" icon={Columns3} onClick={() => applyEdit(setSecondX(axes.id, found))}>
      <span>Add the top scale{found.title && `, ${found.title},`} as a column</span>
    </Button>
  );
}
