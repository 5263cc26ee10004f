import { Columns3, Ellipsis, FileDown, FileUp, Palette, RotateCcw } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { guidesOf } from '../../../core/axes/kinds.ts';
import { isSuspectMark, looksLogarithmic, suspectSkew } from '../../../core/project/cautions/cautions.ts';
import type { Axes } from '../../../core/project/document.ts';
import { changeAxis, removeColourBar, removeSecondX, setAlignment } from '../../../core/project/edits/axes.ts';
import { axisShortOfMarks, blankMarksOf, marksOf } from '../../../core/axes/marks.ts';
import type { Table } from '../../../core/project/table/table.ts';
import { applyEdit, cautionsInHand, useSession } from '../../store/editor.ts';
import { awaitsMarks } from '../../store/proposal/state.ts';
import { useProposal } from '../../store/proposal/store.ts';
import { Button } from '../../ui/Button.tsx';
import { Dropdown } from '../../ui/choices.tsx';
import { chooseFile } from '../../ui/choose-file.ts';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { Message } from '../../ui/Message.tsx';
import { Step } from '../../ui/Step.tsx';
import { AxesMenuItems, AxesName } from './AxesSwitcher.tsx';
import { AxisFields } from './AxisFields.tsx';
import { ChartType } from './ChartType.tsx';
import { editAndGuide, isTakingData, restartCalibration, startPlacingMarks } from './marks.ts';
import { AxesProposal } from './proposal/AxesProposal.tsx';
import { SCALE_NAMES } from './ScaleChoice.tsx';
import { SecondXOffer } from './SecondXOffer.tsx';

const KindSettings = lazy(() => import('./KindSettings.tsx'));
const GridSampler = lazy(() => import('./GridSampler.tsx'));
const axesFile = () => import('./axes-file.ts');

const ALIGNMENTS: readonly (readonly [Axes['alignment'], string])[] = [
  ['auto', 'Automatic'],
  ['square', 'Square to image'],
  ['free', 'Follow the marks'],
];

export function AxesPanel() {
  const table = useSession(({ table }) => table);
  const { axes, calibration, problems } = table;
  const isPlacing = useSession(({ tool }) => tool === 'calibrate');
  const isOffering = useProposal(({ axes }) => axes.stage === 'reading' || axes.offers.length > 0) && awaitsMarks(axes);
  const marks = marksOf(axes);
  const showsFields = marks.length > 0 || isPlacing || calibration !== undefined;
  const needsFix = problems.length > 0 || marks.some(({ id }) => isSuspectMark(calibration, id));
  const needsLook = useSession(cautionsInHand).axes.length > 0;
  // A note inside may still ask for the right scale.
  const isSettled = !isPlacing && !blankMarksOf(axes).length && !looksLogarithmic(axes.x) && !looksLogarithmic(axes.y);
  const hasGoneOn = useSession(isTakingData);
  const guides = showsFields ? guidesOf(axes) : [];
  const status = needsFix ? 'needs a fix' : needsLook ? 'needs a look' : calibration ? summaryOf(axes) : 'not set';
  return (
    <Step
      number={1}
      title="Axes"
      status={status}
      isDone={calibration !== undefined}
      hasWarning={needsFix || needsLook}
      isLeft={isSettled && hasGoneOn && !axes.z}
    >
      <AxesName />
      {/* Above the offer, which grows as it comes, and would move these from under the pointer. */}
      <div className="row chart-type">
        <ChartType axes={axes} />
        {axisShortOfMarks(axes) && !isPlacing && (
          <Button look={isOffering ? 'plain' : 'primary'} onClick={() => startPlacingMarks()}>
            Set axes by hand
          </Button>
        )}
        <AxesMenu table={table} />
      </div>
      <AxesProposal />
      {guides.map((guide) => guide.group !== 'z' && <AxisFields key={`${axes.id} ${guide.group}`} guide={guide} />)}
      <SecondXOffer />
      <Suspense>{showsFields && axes.kind !== 'xy' && <KindSettings axes={axes} />}</Suspense>
      {guides.map((guide) => guide.group === 'z' && <AxisFields key={axes.id} guide={guide} />)}
      <Suspense>{axes.z && calibration && <GridSampler key={axes.id} table={table} />}</Suspense>
      {marks.length > 0 && (
        <div className={`row inline-fields ${axes.kind === 'xy' ? 'spread' : 'end'}`}>
          {axes.kind === 'xy' && (
            <Dropdown
              label="Tilt"
              value={axes.alignment}
              options={ALIGNMENTS}
              onChange={(value) => applyEdit(setAlignment(axes.id, value))}
            />
          )}
          <Button
            look="quiet"
            icon={RotateCcw}
            title="Place the marks anew. Points are kept."
            onClick={restartCalibration}
          >
            Start over
          </Button>
        </div>
      )}
      <TiltNote table={table} />
    </Step>
  );
}

function summaryOf({ kind, x, y }: Axes): string {
  if (kind !== 'xy' && kind !== 'perspective') return kind;
  return [x, y]
    .map(({ scale, piecewise }) =>
      piecewise && scale !== 'category' ? 'uneven' : SCALE_NAMES[scale].short.toLowerCase(),
    )
    .join(' × ');
}

function AxesMenu({ table: { axes, calibration } }: { table: Table }) {
  return (
    <Menu look="quiet" icon={Ellipsis} aria-label="More for these axes" title="More for these axes">
      <AxesMenuItems />
      {(axes.secondX !== undefined || (axes.kind === 'xy' && axes.x.scale !== 'category')) && (
        <MenuItem
          icon={Columns3}
          detail={axes.secondX ? undefined : 'One more column, such as °C beside 1000/T'}
          onClick={() => editAndGuide(axes.secondX ? removeSecondX(axes.id) : changeAxis(axes.id, 'secondX', {}))}
        >
          {axes.secondX ? 'Remove the second X scale' : 'Add a second X scale'}
        </MenuItem>
      )}
      <MenuItem
        icon={Palette}
        detail={axes.z ? undefined : 'Read a heat map’s colours as Z'}
        onClick={() => editAndGuide(axes.z ? removeColourBar(axes.id) : changeAxis(axes.id, 'z', {}))}
      >
        {axes.z ? 'Remove the colour bar' : 'Add a colour bar'}
      </MenuItem>
      {calibration && (
        <MenuItem
          icon={FileDown}
          detail="For the command line, or a like figure"
          onClick={() => void axesFile().then(({ saveAxes }) => saveAxes())}
        >
          Save axes as JSON
        </MenuItem>
      )}
      <MenuItem
        icon={FileUp}
        onClick={() => chooseFile('.json,application/json', async (file) => (await axesFile()).loadAxes(file))}
      >
        Load axes from JSON
      </MenuItem>
    </Menu>
  );
}

/** Less than this, in degrees, is not worth a word. */
const NOTABLE_TILT = 0.2;

function TiltNote({ table }: { table: Table }) {
  if (!table.calibration) return null;
  const { tilts, followsTilt } = table.calibration;
  const largest = Math.max(Math.abs(tilts.x), Math.abs(tilts.y));
  const skew = suspectSkew(table);
  if (skew !== undefined) {
    return (
      <Message kind="warning">
        The axes are skewed by {skew.toFixed(1)}°. Under Tilt, say whether the chart is square or follows the marks.
      </Message>
    );
  }
  if (largest < NOTABLE_TILT) return null;
  return (
    <Message kind="note">
      The marks are {largest.toFixed(1)}° off square; the axes {followsTilt ? 'follow them' : 'are kept square'}.
    </Message>
  );
}
