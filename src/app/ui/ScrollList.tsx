import { ChevronDown } from 'lucide-react';
import { useEffect, useRef, useState, type ComponentProps } from 'react';
import './scroll-list.css';

/** Pixels of an item that may be cut off, which are only its padding. */
const SLACK = 4;
/** The share of its height that the list moves on by, so that the item cut off is not skipped. */
const PAGE = 0.7;

/** Scrolls its items, and counts those below its edge, since many systems hide their scroll bars. */
export function ScrollList(props: ComponentProps<'div'>) {
  const list = useRef<HTMLDivElement>(null);
  const [below, setBelow] = useState(0);
  const [isScrolled, setIsScrolled] = useState(false);
  useEffect(() => {
    const own = list.current;
    if (!own) return undefined;
    const count = () => {
      const edge = own.getBoundingClientRect().bottom + SLACK;
      setBelow([...own.children].filter((item) => item.getBoundingClientRect().bottom > edge).length);
      setIsScrolled(own.scrollTop > SLACK);
    };
    const [sizes, items] = [new ResizeObserver(count), new MutationObserver(count)];
    sizes.observe(own);
    items.observe(own, { childList: true, characterData: true, subtree: true });
    own.addEventListener('scroll', count);
    return () => {
      sizes.disconnect();
      items.disconnect();
      own.removeEventListener('scroll', count);
    };
  }, []);
  const moveOn = () => list.current?.scrollBy({ top: PAGE * list.current.clientHeight, behavior: 'smooth' });
  return (
    <div className="scroll-list" data-above={isScrolled || undefined} data-below={below > 0 || undefined}>
      <div ref={list} {...props} />
      {/* For the pointer only: the keyboard and screen readers reach every item anyway. */}
      {below > 0 && (
        <span className="more" aria-hidden onClick={moveOn}>
          {below} more
          <ChevronDown size={12} />
        </span>
      )}
    </div>
  );
}
