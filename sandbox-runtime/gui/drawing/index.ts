export { Canvas, type CanvasElement, type CanvasOptions } from '../elements/canvas';
export { Graph, type GraphElement, type GraphOptions } from '../elements/graph';
export { Im, Image, type ImageElement, type ImageOptions } from '../elements/image';
export * from '../images/artwork';
export type * from './styles';
export * from './text-locations';
