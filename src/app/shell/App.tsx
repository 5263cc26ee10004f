import { lazy, Suspense, useEffect, useLayoutEffect } from 'react';
import { watchTools } from '../canvas/tools.ts';
import { FileIntake } from '../features/projects/FileIntake.tsx';
import { finishGesture, useEditor } from '../store/editor.ts';
import { usePreferences } from '../store/preferences.ts';
import { Notices } from './Notices.tsx';
import { StartScreen } from './StartScreen.tsx';
import { TopBar } from './TopBar.tsx';

import './shell.css';

const Workspace = lazy(async () => ({ default: (await import('./Workspace.tsx')).Workspace }));

export function App() {
  const slot = useEditor(({ session }) => session?.slot);
  const theme = usePreferences(({ theme }) => theme);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  useEffect(watchTools, []);

  return (
    // Leaving a field ends its run of typing, so that the next one undoes on its own.
    <div className="app" onBlur={finishGesture}>
      <TopBar />
      <Suspense>{slot ? <Workspace key={slot.id} /> : <StartScreen />}</Suspense>
      <FileIntake />
      <Notices />
    </div>
  );
}
