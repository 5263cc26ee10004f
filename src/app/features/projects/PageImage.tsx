import { useEffect, useRef, useState } from 'react';
import { framingOf, type Size, type VectorDocument } from '../../../core/drawing/vector-document.ts';
import { takingTurns } from '../../../core/turns.ts';
import { messageOf } from '../../store/notices.ts';
import { Message } from '../../ui/Message.tsx';

export type Paged = Pick<VectorDocument, 'pageCount' | 'pageSize' | 'render'>;

interface Props {
  readonly document: Paged;
  readonly page: number;
  /** Along the longer side. */
  readonly pixels: number;
  readonly onSize?: (size: Size) => void;
}

/** One page at a time, so that those scrolled past before their turn are never drawn. */
const inTurn = takingTurns();

export function PageImage({ document, page, pixels, onSize }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    const wanted = new AbortController();
    async function draw(): Promise<void> {
      if (wanted.signal.aborted) return;
      const size = await document.pageSize(page);
      const framing = framingOf(size, pixels);
      const { width, height, data } = await document.render(page, framing.placement, framing);
      if (!canvas.current) return;
      Object.assign(canvas.current, { width, height });
      canvas.current.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), width), 0, 0);
      onSize?.({ width: size.width, height: size.height });
    }
    inTurn(draw).catch((error: unknown) => setFailure(messageOf(error)));
    return () => wanted.abort();
  }, [document, page, pixels, onSize]);
  return failure ? <Message kind="error">{failure}</Message> : <canvas ref={canvas} width={0} height={0} />;
}
