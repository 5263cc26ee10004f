import { EyeOff, GitCompareArrows } from 'lucide-react';
import { useId, useState } from 'react';
import type { Project } from '../../../core/project/document.ts';
import { comparedInAll, finishComparison, USUAL_TOLERANCE } from '../../../core/project/extractions/compare.ts';
import { agreementInWords, namesIn, sign, signatureOf, type Role } from '../../../core/project/extractions/credits.ts';
import type { Comparison } from '../../../core/project/extractions/parts.ts';
import { counted } from '../../../core/text/format-number.ts';
import { parseNumber } from '../../../core/text/parse-number.ts';
import { stampNow } from '../../../formats/stamp.ts';
import { applyEdit, useSession } from '../../store/editor.ts';
import { messageOf } from '../../store/notices.ts';
import { Button } from '../../ui/Button.tsx';
import { chooseFile } from '../../ui/choose-file.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Message } from '../../ui/Message.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { openQueue } from '../checking/queue.ts';
import { compareWithFile, downloadBlindCopy } from './actions.ts';
import { DIFFERENCE } from './items.ts';
import './compare.css';

export default function CompareDialog({ onClose }: { readonly onClose: () => void }) {
  const project = useSession(({ history }) => history.present);
  const { comparison } = project;
  return (
    <Dialog title="Second extraction" onClose={onClose}>
      <div className="compare">
        <section className="stack">
          <div className="row">
            <NameField label="Extracted by" role="first" project={project} />
            {comparison && <NameField label="Extracted again by" role="second" project={project} />}
            <NameField label="Checked by" role="checker" project={project} />
          </div>
          <p className="muted">The report gives each name, with the day on which it was typed.</p>
        </section>
        <section className="row spread">
          <div>
            <h3>Hand the figures to a second person</h3>
            <p className="muted">The copy has none of your axes, series or points.</p>
          </div>
          <Button icon={EyeOff} onClick={downloadBlindCopy}>
            Save a blind copy
          </Button>
        </section>
        <Comparing project={project} />
        {comparison && <Outcome project={project} comparison={comparison} onClose={onClose} />}
      </div>
    </Dialog>
  );
}

function NameField({
  label,
  role,
  project,
}: {
  readonly label: string;
  readonly role: Role;
  readonly project: Project;
}) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <TextInput
        id={id}
        placeholder="Name"
        value={signatureOf(project, role)?.name ?? ''}
        onText={(name) => applyEdit(sign(role, { name, ...stampNow() }), { gesture: `name of ${role}` })}
      />
    </div>
  );
}

function Comparing({ project }: { readonly project: Project }) {
  const [typed, setTyped] = useState(String(project.comparison?.tolerance ?? USUAL_TOLERANCE));
  const [said, setSaid] = useState<{ kind: 'error' | 'warning'; text: string }>();
  const { value: tolerance = 0 } = parseNumber(typed.replace('%', ''));
  function choose(): void {
    setSaid(undefined);
    chooseFile('', async (file) => {
      try {
        const leftOut = await compareWithFile(file, tolerance);
        if (leftOut.length) setSaid({ kind: 'warning', text: leftOut.join(' ') });
      } catch (error) {
        setSaid({ kind: 'error', text: `Could not compare with “${file.name}”. ${messageOf(error)}` });
      }
    });
  }
  return (
    <section className="stack">
      <div className="row spread">
        <div>
          <h3>Compare their project with this one</h3>
          <label className="row muted tolerance">
            Values agree within
            <TextInput
              aria-label="Tolerance"
              inputMode="decimal"
              aria-invalid={tolerance <= 0}
              value={typed}
              onText={setTyped}
            />
            % of the axis.
          </label>
        </div>
        <Button icon={GitCompareArrows} disabled={tolerance <= 0} onClick={choose}>
          {project.comparison ? 'Compare afresh…' : 'Compare with…'}
        </Button>
      </div>
      {tolerance <= 0 && <Message kind="error">The tolerance must be a number above 0.</Message>}
      {said && <Message kind={said.kind}>{said.text}</Message>}
    </section>
  );
}

function Outcome({
  project,
  comparison,
  onClose,
}: {
  readonly project: Project;
  readonly comparison: Comparison;
  readonly onClose: () => void;
}) {
  const {
    open: { length: open },
    omissions,
  } = comparedInAll(project);
  const isRunning = project.figures.some(({ second }) => second);
  const { first, second } = namesIn(project);
  function review(): void {
    onClose();
    openQueue(DIFFERENCE);
  }
  return (
    <section className="stack">
      <p role="status">{agreementInWords(comparison)}</p>
      {omissions.length > 0 && <Message kind="warning">{omissions.join(' ')}</Message>}
      <div className="row spread">
        <p className="muted">
          {open
            ? `This project is ${first}’s, and the other is ${second}’s.`
            : 'No difference is open. The report states the agreement.'}
        </p>
        {open > 0 && (
          <Button look="primary" onClick={review}>
            Settle {counted(open, 'difference')}
          </Button>
        )}
        {!open && isRunning && (
          <Button look="primary" title="Later edits are no longer compared" onClick={() => applyEdit(finishComparison)}>
            Finish comparing
          </Button>
        )}
      </div>
    </section>
  );
}
