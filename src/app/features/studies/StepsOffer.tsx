import { treadsOf } from '../../../core/curves/bins.ts';
import { survivalKindOf } from '../../../core/project/studies/arms.ts';
import { axisLabel } from '../../../core/project/document.ts';
import { plotOf } from '../../../core/project/panels/panels.ts';
import type { SeriesTable } from '../../../core/project/table/table.ts';
import { useSession } from '../../store/editor.ts';
import { Button } from '../../ui/Button.tsx';
import { readAsSurvival } from './actions.ts';
import { survivalOnOffer } from './offers.ts';

const OF_SURVIVAL = /surviv|alive|-free|event|inciden|mortalit|patients|probabilit/i;

/** The steps of a large trial are too fine to see, so its table or its title counts too. */
export function StepsOffer({ own }: { readonly own: SeriesTable }) {
  const [table, plots] = [useSession(({ table }) => table), useSession(({ plots }) => plots)];
  const kind = survivalKindOf(own, table);
  const isLikely = () =>
    plotOf(table.axes, plots)?.atRisk ??
    (OF_SURVIVAL.test(axisLabel(table.axes, 'y')) || treadsOf(own.vertices.map(({ pixel }) => pixel)));
  if (!kind || !survivalOnOffer(own, table) || !isLikely()) return null;
  return (
    <div className="study-offer row">
      <p>
        {kind === 'survival' ? 'Kaplan-Meier curves?' : 'Curves of cumulative incidence?'} Get their steps and patients.
      </p>
      <Button
        className="small"
        onClick={() =>
          readAsSurvival(
            table.series.filter((each) => !each.series.survival && survivalKindOf(each, table) === kind),
            kind,
          )
        }
      >
        Reconstruct
      </Button>
    </div>
  );
}
