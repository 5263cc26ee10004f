import { createFigure } from '../create.ts';
import type { Project } from '../document.ts';

/** The figures as they were cropped. It names what it keeps, so that no field added later can give an answer away. */
export function blindCopy({ name, sources, figures }: Project): Project {
  return {
    name: `${name} (second extraction)`,
    sources,
    figures: figures.map((figure) => {
      const [source] = sources.filter(({ id }) => id === figure.sourceId);
      return { ...createFigure(source, figure), name: figure.name, caption: figure.caption };
    }),
  };
}
