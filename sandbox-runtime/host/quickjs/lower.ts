import type * as Esbuild from 'esbuild';
import type { Bundle } from '../../protocol/program';

/** Compiles `async` to promises and generators, which rejections.ts needs. */
export const WITHOUT_ASYNC = { 'async-await': false };

/** The same bundle in the form that QuickJS runs. Its source map still leads to the author's lines. */
export async function lowerForQuickJs(esbuild: Pick<typeof Esbuild, 'transform'>, bundle: Bundle): Promise<Bundle> {
  const map = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(bundle.map).toString('base64')}`;
  return esbuild.transform(`${bundle.code}\n${map}`, {
    supported: WITHOUT_ASYNC,
    sourcemap: 'external',
    sourcesContent: false,
    charset: 'utf8',
    logLevel: 'silent',
  });
}
