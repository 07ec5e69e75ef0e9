import type { Comparison } from '../src/protocol';
import { button, element, part, send } from './page';

// All the rows would push the diagrams off the screen, so most wait to be asked for.
const fewest = 5;
const fewestChecks = 3;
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
    element('ul', '', ...(folds && !expanded ? chief(items) : items).map(({ state, what, how }) =>
      element('li', state ?? '', element('span', '', what), element('span', '', how)))),
    ...(folds ? [more] : []));
}

// The checks that turned come first, and must leave room for the inputs that turned them.
function chief(items: Comparison['items']): Comparison['items'] {
  const checks = items.filter(item => item.state).slice(0, fewestChecks);
  return [...checks, ...items.filter(item => !item.state)].slice(0, fewest);
}

function toggle(comparison: Comparison): void {
  expanded = !expanded;
  showComparison(comparison);
  part('comparison').querySelector<HTMLElement>('.more')?.focus();
}
