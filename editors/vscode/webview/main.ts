import type { ToPage } from '../src/preview/messages';
import type { Preview } from '../src/protocol';
import { showChecks, showFindings } from './checks';
import { showComparison } from './comparison';
import { showHandles } from './handles';
import { showHeader, showProblem } from './header';
import { part, send } from './page';
import { showPlan } from './plan';
import { followCursor, showStack } from './stack';

let drawn: { uri: string; frame?: string } | undefined;

function show(uri: string, preview: Preview): void {
  // While a line is half typed the last drawing of the same frame stays, greyed and labelled as out of date.
  const stale = !preview.view && drawn?.uri === uri && (preview.frame ?? drawn.frame) === drawn.frame;
  document.body.classList.remove('pending');
  document.body.classList.toggle('stale', stale);
  part('results').inert = stale;
  showHeader(preview);
  showProblem(preview, stale);
  if (stale) return;

  drawn = preview.view && { uri, frame: preview.frame };
  document.body.style.setProperty('--header-height', `${part('header').offsetHeight}px`);
  showComparison(preview.comparison);
  showPlan(preview.view?.plan, preview.frame);
  showStack(preview.view);
  showHandles(preview.view?.handles ?? [], preview.version);
  showFindings(preview.view?.findings ?? []);
  showChecks(preview.view?.checks ?? []);
}

window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => {
  if (data.kind === 'preview') show(data.uri, data.preview);
  else if (data.kind === 'cursor') followCursor(data.position);
  else document.body.classList.add('pending');
});

// VS Code names its theme in a class of the body.
function followTheme(): void {
  const dark = document.body.matches('.vscode-dark, .vscode-high-contrast:not(.vscode-high-contrast-light)');
  document.documentElement.classList.toggle('ptl-dark', dark);
}

followTheme();
new MutationObserver(followTheme).observe(document.body, { attributeFilter: ['class'] });

// The first report of the width also tells the extension that the page is ready.
let width = 0;
new ResizeObserver(() => {
  const now = Math.floor(part('stack').clientWidth);
  if (now !== width && now > 0) send({ kind: 'resize', width: width = now });
}).observe(part('stack'));
