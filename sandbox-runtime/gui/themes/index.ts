export { rgb } from '../colors';
export * from './previewer';
export * from './shades';
export * from './single-colors';
export { LOOK_AND_FEEL_TABLE, type ThemeColors } from './table';
export * from './theme';
