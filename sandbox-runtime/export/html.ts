import type { Bundle, Call, Disk, Source } from '../protocol/program';

export interface ExportRequest {
  /** Names the program's settings file. */
  name: string;
  title: string;
  source: Source;
  bundle: Bundle;
  call?: Call;
  disk?: Disk;
}

/** What the exported page's script finds in the element `#program`. The source is there for people to read. */
export interface ExportedProgram extends ExportRequest {
  version: 1;
  /** The text of each asset that the program needs, by name. */
  assets: Record<string, string>;
}

/** The assets that views load on demand, and the import without which a program cannot need each. */
const OPTIONAL_ASSETS = { 'chart.js': 'simplegui/plot' };

const escapeHtml = (text: string): string => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A program as one page that runs from a disk with no network. `readAsset` gives the text of a built asset. */
export async function exportHtml(
  request: ExportRequest,
  readAsset: (name: string) => Promise<string>,
): Promise<string> {
  const texts = Object.values(request.source.files);
  const optional = Object.entries(OPTIONAL_ASSETS).filter(([, module]) => texts.some((text) => text.includes(module)));
  const names = ['frame.html', ...optional.map(([name]) => name)];
  const [script, styles, ...assets] = await Promise.all(['player.js', 'player.css', ...names].map(readAsset));
  const program: ExportedProgram = {
    version: 1,
    ...request,
    assets: Object.fromEntries(names.map((name, index) => [name, assets[index] ?? ''])),
  };

  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(request.title)}</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
<body>
<header>
<h1>${escapeHtml(request.title)}</h1>
<span id="status" role="status"></span>
<button id="run" type="button">Run</button>
<button id="stop" type="button">Stop</button>
</header>
<main>
<div id="desktop"><noscript>This program needs JavaScript.</noscript></div>
<pre id="output" role="log" aria-label="Output" tabindex="0" translate="no"></pre>
</main>
<script type="application/json" id="program">${JSON.stringify(program).replace(/<(?=[/!s])/gi, '\\u003c')}</script>
<script>${script}</script>
</html>
`;
}
