import { X } from 'lucide-react';
import { dismissNotice, useNotice } from '../store/notices.ts';
import { Button, IconButton } from '../ui/Button.tsx';

export function Notices() {
  const notice = useNotice(({ notice }) => notice);
  const act = () => {
    dismissNotice();
    notice?.action?.run();
  };
  return (
    <div className="notices" aria-live="polite">
      {notice && (
        <div className={`notice ${notice.kind}`} role={notice.kind === 'error' ? 'alert' : undefined}>
          <span>{notice.text}</span>
          {notice.action && <Button onClick={act}>{notice.action.label}</Button>}
          <IconButton icon={X} label="Dismiss" onClick={dismissNotice} />
        </div>
      )}
    </div>
  );
}
