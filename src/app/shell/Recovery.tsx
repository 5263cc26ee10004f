// The work lives in the store, outside React, so it outlasts any fault in drawing it.
import { LayoutGrid, RotateCw, Save, Undo2 } from 'lucide-react';
import { Component, Fragment, type ReactNode } from 'react';
import { downloadProject } from '../features/projects/save-project.ts';
import { endSession, undoEdit, useEditor } from '../store/editor.ts';
import { complain, messageOf } from '../store/notices.ts';
import { Button } from '../ui/Button.tsx';
import './recovery.css';

interface State {
  readonly fault?: string;
  /** A new number builds every screen and canvas afresh. */
  readonly attempt: number;
}

export class Recovery extends Component<{ children: ReactNode }, State> {
  override state: State = { attempt: 0 };

  static getDerivedStateFromError = (error: unknown) => ({ fault: messageOf(error) });

  override componentDidMount(): void {
    window.addEventListener('error', this.report);
    window.addEventListener('unhandledrejection', this.report);
  }

  override componentWillUnmount(): void {
    window.removeEventListener('error', this.report);
    window.removeEventListener('unhandledrejection', this.report);
  }

  override render() {
    const { fault, attempt } = this.state;
    if (fault !== undefined) return <FaultScreen fault={fault} onRetry={this.retry} />;
    return <Fragment key={attempt}>{this.props.children}</Fragment>;
  }

  private readonly retry = () => this.setState(({ attempt }) => ({ fault: undefined, attempt: attempt + 1 }));

  /** Faults that React does not see: in handlers, in promises, and in painting a canvas. */
  private readonly report = (event: ErrorEvent | PromiseRejectionEvent) => {
    const error: unknown = 'reason' in event ? event.reason : event.error;
    // The browser's own remarks, such as those of a ResizeObserver, come without an error.
    if (!error) return;
    complain(`That did not work, but your project is intact. ${messageOf(error)}`, {
      label: 'Redraw',
      run: this.retry,
    });
  };
}

function FaultScreen({ fault, onRetry }: { fault: string; onRetry: () => void }) {
  const history = useEditor(({ session }) => session?.history);
  const retryAfter = (step: () => void) => () => {
    step();
    onRetry();
  };
  return (
    <main className="recovery stack">
      <h1>Plotsnap could not draw this screen</h1>
      <p role="alert">{history && 'Your work is intact. '}The fault was:</p>
      <pre>{fault}</pre>
      <div className="row">
        <Button look="primary" icon={RotateCw} autoFocus onClick={onRetry}>
          Try again
        </Button>
        {history && (
          <>
            <Button icon={Undo2} disabled={!history.past.length} onClick={retryAfter(undoEdit)}>
              Undo the last edit
            </Button>
            <Button icon={Save} onClick={downloadProject}>
              Save project
            </Button>
            <Button icon={LayoutGrid} onClick={retryAfter(endSession)}>
              Projects
            </Button>
          </>
        )}
      </div>
    </main>
  );
}
