import type { CheckRow, FrameView } from '../src/protocol';
import { button, element, part, send } from './page';

// The bar has room for this ratio, so that a failure shows past the mark at 1.
const fullScale = 1.25;

export function showFindings(findings: FrameView['findings']): void {
  part('findings').replaceChildren(...findings.flatMap(({ label, value }) => [element('dt', '', label), element('dd', '', value)]));
}

export function showChecks(checks: CheckRow[]): void {
  part('checks').replaceChildren(...(checks.length > 0 ? [element('h2', '', 'Checks')] : []), ...checks.map(row));
}

function row({ title, where, detail, state, share, ratio, range }: CheckRow): HTMLElement {
  const bar = element('span', 'bar');
  bar.style.width = `${100 * Math.min(share ?? 0, fullScale) / fullScale}%`;
  const made = button(`check ${state}`, () => send({ kind: 'reveal', range }),
    element('span', 'name', title, ' ', element('span', 'where', where)),
    element('span', 'detail', detail),
    ...(ratio ? [element('span', 'gauge', bar), element('span', 'ratio', ratio)] : [element('span', 'skipped', 'not checked')]));
  made.title = detail;
  return made;
}
