import { toolButtons } from '../canvas/tools.ts';
import { Dialog } from '../ui/Dialog.tsx';
import './features.ts';
import './shortcuts.css';

const groups = (): Record<string, readonly (readonly [keys: string, effect: string])[]> => ({
  Tools: [...toolButtons().map(({ key, label }) => [key, label] as const), ['Esc', 'Finish or cancel; back to Select']],
  'Go to': [
    ['Esc', 'The figure, from any field'],
    ['K', 'The figure, with or without a crosshair'],
    ['N', 'A new series, or the next guided curve'],
    ['Q', 'The review queue'],
    ['X', 'Snap X values'],
    ['Ctrl E', 'Export CSV; then Enter'],
  ],
  'On the figure': [
    ['Arrows', 'Move the crosshair or selection a pixel'],
    ['Shift Arrows', 'By a tenth of a pixel'],
    ['Ctrl Arrows', 'Move the crosshair by 20 pixels'],
    ['Enter', 'Click at the crosshair'],
    ['Shift Enter', 'Add to the selection, or add a waypoint'],
    ['Backspace', 'In Draw or Measure: take back a click'],
    ['Delete', 'Delete the selection'],
    ['T', 'While setting axes: draw marks to ticks, or not'],
  ],
  'Edit and view': [
    ['Ctrl Z', 'Undo'],
    ['Ctrl Y', 'Redo'],
    ['Ctrl A', 'Select all points'],
    ['Ctrl S', 'Save the project as a file'],
    ['+ −', 'Zoom in, zoom out'],
    ['F', 'Fit to the window'],
    ['L', 'Show what is left over, or everything'],
    ['Space', 'Hold, and drag to pan'],
    ['?', 'This list'],
  ],
  'In the review': [
    ['Enter', 'Accept as it is, and go on'],
    ['Shift Enter', 'Approve the whole series'],
    ['1 2 3', 'Mend it that way'],
    ['Shift Delete', 'Delete the series'],
    ['PgDn PgUp', 'The next item, the previous one'],
    ['Arrows', 'Choose a crop'],
    ['Shift Arrows', 'Move its point or cap a pixel'],
  ],
  'In the table': [
    ['F2', 'Type over a value'],
    ['Backspace', 'Empty the cell, and type'],
    ['Delete', 'Drop a typed value, or else the rows'],
  ],
});

export default function ShortcutList({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      <div className="shortcuts">
        {Object.entries(groups()).map(([title, shortcuts]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {shortcuts.map(([keys, effect]) => (
                <div key={keys}>
                  <dt>
                    {keys.split(' ').map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dt>
                  <dd>{effect}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <p className="muted">On a Mac, ⌘ stands for Ctrl. On a touch screen, two fingers pan and zoom.</p>
    </Dialog>
  );
}
