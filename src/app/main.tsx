import '@fontsource-variable/inter/wght.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { restoreLastProject } from './actions/projects.ts';
import { App } from './App.tsx';
import { watchPictures } from './figures/pictures.ts';
import { keepForOffline } from './offline.ts';
import { watchFigures } from './proposal/watch.ts';
import { Recovery } from './screens/Recovery.tsx';
import { listenForKeys } from './shortcuts.ts';
import { startAutosave } from './storage/autosave.ts';
import './styles/index.css';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no #root element.');

startAutosave();
watchPictures();
watchFigures();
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
