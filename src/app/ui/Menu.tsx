import type { LucideIcon } from 'lucide-react';
import { useId, useRef, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';
import { Button } from './Button.tsx';

/** Pixels between the list and its button, and between the list and the window's edge. */
const GAP = 4;

interface Props extends Omit<ComponentProps<typeof Button>, 'children'> {
  /** On the button. Without it the button is its icon alone, and needs an `aria-label`. */
  readonly text?: string;
  readonly children: ReactNode;
}

/** A button that opens a list of MenuItems. */
export function Menu({ text, children, ...rest }: Props) {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  return (
    <>
      <Button ref={button} popoverTarget={id} aria-haspopup="menu" className={text ? '' : 'icon'} {...rest}>
        {text}
      </Button>
      <div
        id={id}
        className="menu"
        role="menu"
        popover="auto"
        onBeforeToggle={({ currentTarget }) => place(currentTarget, button.current)}
        onToggle={({ currentTarget, newState }) => newState === 'open' && opened(currentTarget)}
        onClick={({ currentTarget }) => currentTarget.hidePopover()}
        onKeyDown={moveFocus}
      >
        {children}
      </div>
    </>
  );
}

interface ItemProps extends ComponentProps<'button'> {
  readonly icon?: LucideIcon;
  readonly detail?: string;
}

export function MenuItem({ icon: Icon, detail, children, ...rest }: ItemProps) {
  return (
    <button type="button" role="menuitem" {...rest}>
      {Icon && <Icon size={16} aria-hidden />}
      <span>
        {children}
        {detail && <small>{detail}</small>}
      </span>
    </button>
  );
}

const itemsOf = (list: HTMLElement) => [...list.querySelectorAll<HTMLElement>('[role=menuitem]:enabled')];

/** Opens towards the middle of the window, where there is room. */
function place(list: HTMLElement, button: HTMLElement | null): void {
  if (!button) return;
  const { left, top, right, bottom } = button.getBoundingClientRect();
  const [isLow, isRight] = [top > innerHeight / 2, left > innerWidth / 2];
  const sides = [
    !isLow && bottom + GAP,
    isRight && innerWidth - right,
    isLow && innerHeight - top + GAP,
    !isRight && left,
  ];
  list.style.inset = sides.map((side) => (side === false ? 'auto' : `${side}px`)).join(' ');
  list.style.maxHeight = `${(isLow ? top : innerHeight - bottom) - 2 * GAP}px`;
}

/** A list that lacks room beside its button moves over it, and scrolls only where the window is too low. */
function opened(list: HTMLElement): void {
  const { style, scrollHeight, clientHeight } = list;
  if (scrollHeight > clientHeight) {
    [style.top, style.bottom] = style.top === 'auto' ? [`${GAP}px`, 'auto'] : ['auto', `${GAP}px`];
    style.maxHeight = `${innerHeight - 2 * GAP}px`;
  }
  itemsOf(list).at(0)?.focus();
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  // The figure's shortcuts must not act behind an open menu.
  event.stopPropagation();
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  event.preventDefault();
  const items = itemsOf(event.currentTarget);
  const index = items.findIndex((item) => item === event.target) + (event.key === 'ArrowDown' ? 1 : -1);
  items.at(index % items.length)?.focus();
}
