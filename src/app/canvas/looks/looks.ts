import type { Series } from '../../../core/project/document.ts';
import { bars } from './bars.ts';
import { boxes } from './boxes.ts';
import { curve } from './curve.ts';
import { markers } from './markers.ts';
import type { SeriesLook } from './series-look.ts';

const LOOKS: Readonly<Record<Series['kind'], SeriesLook>> = { curve, markers, bars, boxes };

export const lookOf = ({ kind }: Pick<Series, 'kind'>) => LOOKS[kind];
