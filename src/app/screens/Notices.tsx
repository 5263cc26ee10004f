import { X } from 'lucide-react';
import { dismissNotice, useNotice } from '../store/notices.ts';
import { IconButton } from '../ui/Button.tsx';

export function Notices() {
  const notice = useNotice(({ notice }) => notice);
  return (
    <div className="notices" aria-live="polite">
      {notice && (
        <div className={`notice ${notice.kind}`} role={notice.kind === 'error' ? 'alert' : undefined}>
          <span>{notice.text}</span>
          <IconButton icon={X} label="Dismiss" onClick={dismissNotice} />
        </div>
      )}
    </div>
  );
}
