import { registerPan } from '../canvas/pan-tool.ts';
import { registerAxes } from '../features/axes/register.ts';
import { registerCurves } from '../features/curves/register.ts';
import { registerDoubts } from '../features/doubts/register.ts';
import { registerExport } from '../features/export/register.ts';
import { registerExtract } from '../features/extract/register.ts';
import { registerFigures } from '../features/figures/register.ts';
import { registerMeasure } from '../features/measure/register.ts';
import { registerReview } from '../features/review/register.ts';
import { registerSeries } from '../features/series/register.ts';
import { registerSnap } from '../features/snap/register.ts';
import { registerStudies } from '../features/studies/register.ts';
import { registerTable } from '../features/table/register.ts';

// In the order of their panels on the screen. They load with the workspace, which keeps the first screen small.
registerAxes();
registerSeries();
registerExtract();
registerReview();
registerDoubts();
registerStudies();
registerCurves();
registerSnap();
registerTable();
registerExport();
registerFigures();
registerMeasure();
registerPan();
