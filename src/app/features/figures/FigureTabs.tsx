import { ChevronUp, Copy, Crop, Ellipsis, FilePlus2, ImagePlus, ImageUp, Trash2 } from 'lucide-react';
import { hasNoPoints, type Figure } from '../../../core/project/document.ts';
import { renameFigure } from '../../../core/project/edits/figures.ts';
import { applyEdit, lacksImage, showAxes, useSession } from '../../store/editor.ts';
import { chooseTool } from '../../store/selection.ts';
import { Button } from '../../ui/Button.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { showFilePicker } from '../projects/file-picker.ts';
import { addFromSameFile, deleteFigure, hasMarksWithin, reuseAxesOf } from './actions.ts';

/** More figures than this are listed in a menu. */
const MOST_TABS = 3;

const originOf = ({ page, caption }: Figure) => (caption ? `Page ${page ?? 1}. ${caption}` : undefined);

const FigureName = ({ figure }: { figure: Figure }) => (
  <>
    {figure.name || 'Figure'}
    {hasNoPoints(figure) && <span className="needs-a-look" title="No points yet" />}
  </>
);

export function FigureTabs() {
  const figures = useSession(({ history }) => history.present.figures);
  const current = useSession(({ figure }) => figure);
  const show = ({ axes }: Figure) => showAxes(axes[0].id);
  return (
    <div className="figure-tabs row tight" role="group" aria-label="Figures">
      {figures.length > MOST_TABS && (
        <Menu
          look="quiet"
          icon={ChevronUp}
          title="All figures"
          text={`${figures.indexOf(current) + 1} of ${figures.length}`}
        >
          {figures.map((figure) => (
            <MenuItem key={figure.id} detail={originOf(figure)} onClick={() => show(figure)}>
              <FigureName figure={figure} />
            </MenuItem>
          ))}
        </Menu>
      )}
      <div className="tabs row tight">
        {(figures.length > MOST_TABS ? [current] : figures).map((figure) =>
          figure.id === current.id ? (
            <TextInput
              key={figure.id}
              aria-label="Figure name"
              title={originOf(figure) ?? 'Rename this figure'}
              placeholder="Figure"
              value={figure.name}
              onText={(text) => applyEdit(renameFigure(figure.id, text), { gesture: `name ${figure.id}` })}
            />
          ) : (
            <Button key={figure.id} look="quiet" title={originOf(figure)} onClick={() => show(figure)}>
              <FigureName figure={figure} />
            </Button>
          ),
        )}
      </div>
      <FigureMenu current={current} others={figures.filter((figure) => figure !== current)} />
      <Button
        look="quiet"
        icon={ImagePlus}
        title="Add a chart to this project"
        onClick={() => showFilePicker('figure')}
      >
        Add figure
      </Button>
    </div>
  );
}

function FigureMenu({ current, others }: { current: Figure; others: readonly Figure[] }) {
  const isBlank = useSession(lacksImage);
  return (
    <Menu look="quiet" icon={Ellipsis} aria-label="More for this figure" title="More for this figure">
      <MenuItem icon={Crop} detail="Points and marks move along" onClick={() => chooseTool('crop')}>
        Crop and turn
      </MenuItem>
      {!isBlank && (
        <MenuItem icon={FilePlus2} detail="Another page, or another part" onClick={addFromSameFile}>
          Add a figure from this file
        </MenuItem>
      )}
      <MenuItem icon={ImageUp} detail="Points and marks stay where they are" onClick={() => showFilePicker('image')}>
        {isBlank ? 'Choose the missing image' : 'Replace the image'}
      </MenuItem>
      {others
        .filter((other) => hasMarksWithin(other, current))
        .map((other) => (
          <MenuItem key={other.id} icon={Copy} onClick={() => reuseAxesOf(other)}>
            Reuse the axes of “{other.name}”
          </MenuItem>
        ))}
      {others.length > 0 && (
        <MenuItem icon={Trash2} onClick={() => deleteFigure(current)}>
          Delete this figure
        </MenuItem>
      )}
    </Menu>
  );
}
