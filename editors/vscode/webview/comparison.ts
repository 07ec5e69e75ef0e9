import type { Comparison } from '../src/protocol';
import { button, element, part, send } from './page';

// The failures and the inputs come first. The rest would push the diagrams off the screen, so they wait to be asked for.
const fewest = 5;
let expanded = false;

export function showComparison(comparison: Comparison | undefined): void {
  if (!comparison) {
    expanded = false;
    part('comparison').replaceChildren();
    return;
  }

  const { revision, subject, summary, items } = comparison;
  const folds = items.length > fewest + 1;
  const title = element('h2', '', subject ? `Since “${subject}”` : `Since ${revision}`);
  title.title = subject ?? '';
  const close = button('link', () => send({ kind: 'stopComparing' }), 'Stop comparing');
  const more = button('link more', () => toggle(comparison), expanded ? 'Show fewer' : `Show all ${items.length} changes`);
  more.ariaExpanded = String(expanded);
  part('comparison').replaceChildren(
    element('div', 'heading', title, element('span', 'revision', subject ? revision : ''), close),
    element('div', 'summary', summary),
    element('ul', '', ...items.slice(0, folds && !expanded ? fewest : undefined).map(({ state, what, how }) =>
      element('li', state ?? '', element('span', '', what), element('span', '', how)))),
    ...(folds ? [more] : []));
}

function toggle(comparison: Comparison): void {
  expanded = !expanded;
  showComparison(comparison);
  part('comparison').querySelector<HTMLElement>('.more')?.focus();
}
