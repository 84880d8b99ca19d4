// Everything that `import { … } from 'guilab/check'` offers. docs/checkers.md is its manual.

export type { App } from './app';
export { type Check, check, type CheckTools, type RunOptions } from './check';
export { docComment, fileHeader } from './comments';
export type { Control } from './control';
export type { MenuHandle } from './menu';
export type { DrawingHandle, Shape, ShownFigure } from './drawing';
export type { PlotHandle, ShownSeries } from './plot';
export type { Random } from './random';
export type { CellMatch, TableHandle, TreeHandle } from './table';
export type { Which, WindowHandle } from './window';
export type { TextMatch } from './wording';
