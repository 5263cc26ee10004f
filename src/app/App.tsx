import { useLayoutEffect } from 'react';
import { FileIntake } from './screens/FileIntake.tsx';
import { Notices } from './screens/Notices.tsx';
import { StartScreen } from './screens/StartScreen.tsx';
import { TopBar } from './screens/TopBar.tsx';
import { Workspace } from './screens/Workspace.tsx';
import { finishGesture, useEditor } from './store/editor.ts';
import { usePreferences } from './store/preferences.ts';

export function App() {
  const figureId = useEditor(({ session }) => session?.figure.id);
  const theme = usePreferences(({ theme }) => theme);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  return (
    // Leaving a field ends its run of typing, so that the next one undoes on its own.
    <div className="app" onBlur={finishGesture}>
      <TopBar />
      {figureId ? <Workspace key={figureId} /> : <StartScreen />}
      <FileIntake />
      <Notices />
    </div>
  );
}
