import { Check, FolderOpen, Keyboard, LayoutGrid, Moon, Redo2, Save, Sun, TriangleAlert, Undo2 } from 'lucide-react';
import { lazy, Suspense, useSyncExternalStore } from 'react';
import { renameProject } from '../../core/project/edits/edit.ts';
import { CompareButton } from '../features/compare/CompareButton.tsx';
import { showFilePicker } from '../features/projects/file-picker.ts';
import { downloadProject } from '../features/projects/save-project.ts';
import { useAutosave } from '../store/autosave.ts';
import { applyEdit, endSession, redoEdit, undoEdit, useEditor, useSession } from '../store/editor.ts';
import { usePending } from '../store/pending.ts';
import { prefer, usePreferences } from '../store/preferences.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { TextInput } from '../ui/TextInput.tsx';
import { useShortcutList } from './shortcuts.ts';

const ShortcutList = lazy(() => import('./ShortcutList.tsx'));

export function TopBar() {
  const listsShortcuts = useShortcutList(({ isOpen }) => isOpen);
  const isOpen = useEditor(({ session }) => session !== undefined);
  return (
    <header className="top-bar">
      <h1>
        <img src="icon.svg" alt="" width={26} height={26} />
        Plotsnap
      </h1>
      {isOpen && <ProjectControls />}
      <IconButton
        icon={Keyboard}
        label="Keyboard shortcuts"
        keys="?"
        onClick={() => useShortcutList.setState({ isOpen: true })}
      />
      <ThemeButton />
      <Suspense>
        {listsShortcuts && <ShortcutList onClose={() => useShortcutList.setState({ isOpen: false })} />}
      </Suspense>
    </header>
  );
}

function ProjectControls() {
  const { present, past, future } = useSession(({ history }) => history);
  const isAtRisk = useAutosave(({ failure, mayBeCleared }) => failure !== undefined || mayBeCleared);
  return (
    <>
      <TextInput
        className="seamless project-name"
        aria-label="Project name"
        placeholder="Untitled"
        value={present.name}
        onText={(name) => applyEdit(renameProject(name), { gesture: 'project name' })}
      />
      <SaveStatus />
      <IconButton
        icon={Undo2}
        label="Undo"
        keys={`Ctrl+Z: ${past.at(-1)?.name ?? 'nothing'}`}
        disabled={!past.length}
        onClick={undoEdit}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        keys={`Ctrl+Y: ${future.at(-1)?.name ?? 'nothing'}`}
        disabled={!future.length}
        onClick={redoEdit}
      />
      <span className="divider" />
      <CompareButton />
      <Button look="quiet" icon={LayoutGrid} title="Recent projects and samples" onClick={endSession}>
        Projects
      </Button>
      <Button look="quiet" icon={FolderOpen} title="Open an image or a project file" onClick={() => showFilePicker()}>
        Open…
      </Button>
      <Button
        look={isAtRisk ? 'plain' : 'quiet'}
        icon={Save}
        title="Download one file with the image and all your work (Ctrl+S)"
        onClick={downloadProject}
      >
        Save project
      </Button>
    </>
  );
}

const MAY_BE_CLEARED =
  'This browser will not promise to keep its storage: it may clear it when space runs short, or when a private window closes.';

function SaveStatus() {
  const { isWriting, failure, mayBeCleared } = useAutosave();
  const isPending = usePending(({ edits }) => edits.length > 0);
  if (failure) {
    return (
      <span className="save-status failed" role="alert" title={failure}>
        <TriangleAlert size={14} aria-hidden />
        <span>Not autosaved: use Save project. The browser reports: {failure}</span>
      </span>
    );
  }
  return (
    <span className="save-status" aria-busy={isWriting || isPending} title={mayBeCleared ? MAY_BE_CLEARED : undefined}>
      <Check size={14} aria-hidden />
      <span>Saved in this browser{mayBeCleared && ', which may clear it. Save project keeps a copy.'}</span>
    </span>
  );
}

const systemDark = matchMedia('(prefers-color-scheme: dark)');

function watchSystemTheme(onChange: () => void) {
  systemDark.addEventListener('change', onChange);
  return () => systemDark.removeEventListener('change', onChange);
}

function ThemeButton() {
  const theme = usePreferences(({ theme }) => theme);
  const system = useSyncExternalStore(watchSystemTheme, () => (systemDark.matches ? 'dark' : 'light'));
  const other = (theme === 'system' ? system : theme) === 'dark' ? 'light' : 'dark';
  // Switching back to the system's theme follows the system again.
  const switchTheme = () => prefer({ theme: other === system ? 'system' : other });
  return (
    <IconButton icon={other === 'dark' ? Moon : Sun} label={`Switch to the ${other} theme`} onClick={switchTheme} />
  );
}
