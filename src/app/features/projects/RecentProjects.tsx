import { Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { counted } from '../../../core/text/format-number.ts';
import { openRecent } from './open-recent.ts';
import { forgetRecent, recentProjects } from '../../store/autosave.ts';
import type { Summary } from '../../storage/database.ts';
import { complain, messageOf } from '../../store/notices.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { ChartCard } from '../../ui/ChartCard.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Message } from '../../ui/Message.tsx';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

const nameOf = ({ name }: Summary) => name.trim() || 'Untitled';

export function RecentProjects() {
  const [{ projects, failure }, setRecent] = useState<{ projects: Summary[]; failure?: string }>({ projects: [] });
  const [doomed, setDoomed] = useState<Summary>();
  useEffect(() => void recentProjects().then(setRecent), []);

  async function forget(project: Summary): Promise<void> {
    setDoomed(undefined);
    await forgetRecent(project).catch((error: unknown) => complain(`Could not delete it: ${messageOf(error)}`));
    setRecent(await recentProjects());
  }

  if (!projects.length && !failure) return null;
  return (
    <section className="stack" aria-label="Recent projects">
      <h3>Recent projects</h3>
      {failure && <Message kind="warning">The stored projects cannot be listed. {failure}</Message>}
      <ul className="cards">
        {projects.map((project) => (
          <li key={project.id}>
            <ChartCard
              name={nameOf(project)}
              detail={`${counted(project.points, 'point')} · ${WHEN.format(project.savedAt)}`}
              picture={project.thumbnail}
              onOpen={() => void openRecent(project)}
            />
            <IconButton icon={Trash2} label={`Delete ${nameOf(project)}`} onClick={() => setDoomed(project)} />
          </li>
        ))}
      </ul>
      {doomed && (
        <Dialog title="Delete this project?" onClose={() => setDoomed(undefined)}>
          <p>
            “{nameOf(doomed)}” and its {counted(doomed.points, 'point')} will be removed from this browser for good.
          </p>
          <div className="row end">
            <Button onClick={() => setDoomed(undefined)}>Keep it</Button>
            <Button look="danger" onClick={() => void forget(doomed)}>
              Delete for good
            </Button>
          </div>
        </Dialog>
      )}
    </section>
  );
}
