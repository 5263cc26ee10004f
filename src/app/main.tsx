import '@fontsource-variable/inter/wght.css';
// Before the features' styles, which refine these.
import './ui/index.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { restoreLastProject } from './features/projects/open-recent.ts';
import { driveProposals } from './features/review/drive.ts';
import { App } from './shell/App.tsx';
import { keepForOffline } from './shell/offline.ts';
import { Recovery } from './shell/Recovery.tsx';
import { listenForKeys } from './shell/shortcuts.ts';
import { startAutosave } from './store/autosave.ts';
import { watchPictures } from './store/watch-pictures.ts';
import { watchRecognition } from './worker/watch-recognition.ts';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no #root element.');

startAutosave();
watchPictures();
driveProposals();
watchRecognition();
listenForKeys();
// Restore first, so that the start screen does not flash by on a reload.
void restoreLastProject().finally(() => {
  createRoot(root).render(
    <StrictMode>
      <Recovery>
        <App />
      </Recovery>
    </StrictMode>,
  );
  keepForOffline();
});
