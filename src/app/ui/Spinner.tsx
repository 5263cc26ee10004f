import { LoaderCircle } from 'lucide-react';

export function Spinner({ text }: { text: string }) {
  return (
    <span className="spinner row muted" role="status">
      <LoaderCircle size={15} aria-hidden />
      {text}
    </span>
  );
}
