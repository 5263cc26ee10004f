import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';

interface Props extends ComponentProps<'button'> {
  readonly icon?: LucideIcon;
  readonly look?: 'plain' | 'primary' | 'quiet' | 'danger';
}

export function Button({ icon: Icon, look = 'plain', className = '', children, ...rest }: Props) {
  return (
    <button type="button" className={`button ${look} ${className}`} {...rest}>
      {Icon && <Icon size={16} aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton({ label, keys, ...rest }: Props & { readonly label: string; readonly keys?: string }) {
  return (
    <Button look="quiet" className="icon" aria-label={label} title={keys ? `${label} (${keys})` : label} {...rest} />
  );
}
