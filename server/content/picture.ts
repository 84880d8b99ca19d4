import type { Patch } from '@/sandbox-runtime/protocol/patches';
import { Scene } from '@/sandbox-runtime/protocol/scene';
import type { Grader } from '../grading';
import { FIRST_FRAME } from './first-frame';
import type { Recipe } from './model';

/** What a recipe has on screen at the last moment of its example that shows a window, or else when it has started. */
export async function recordPicture({ id: name, source, disk, checkFile }: Recipe, grader: Grader): Promise<Patch[]> {
  const recording =
    (await grader.recordExample({ name, source, disk, checkFile })) ??
    (await grader.recordExample({ name, source, disk, checkFile: FIRST_FRAME }));
  let picture: Patch[] = [];
  let scene = new Scene();
  for (const { patches, launch } of recording?.steps ?? []) {
    if (launch) scene = new Scene();
    scene.apply(patches);
    if (scene.windows().every(({ props }) => props.hidden)) continue;
    picture = [...scene.nodes.values()].map((node) => ({ op: 'create', ...node, props: { ...node.props } }));
  }
  return picture;
}
