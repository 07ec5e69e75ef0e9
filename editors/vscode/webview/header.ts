import type { Preview } from '../src/protocol';
import { button, element, part, send } from './page';

const marks = { passes: '✓', notChecked: '✓', incomplete: '!', fails: '✕', broken: '!' };

export function showHeader({ frames, frame, view }: Preview): void {
  const current = frames.find(other => other.name === frame);
  if (!current) {
    part('header').replaceChildren();
    return;
  }

  const verdict = element('span', `verdict ${current.state}`, `${marks[current.state]} ${current.verdict}`);
  const title = element('div', 'title', frames.length > 1 ? chooser(frames, current.name) : element('h1', '', current.name));
  title.append(element('span', 'subtitle', view?.subtitle ?? ''), verdict);
  const facts = (view?.facts ?? []).map(fact => element('div', '', element('dt', '', fact.label), element('dd', '', fact.value)));
  part('header').replaceChildren(title, element('dl', 'facts', ...facts));
}

export function showProblem({ problem }: Preview, stale: boolean): void {
  const box = part('problem');
  box.replaceChildren();
  if (!problem) return;

  const range = problem.range;
  if (stale) box.append(element('strong', '', 'Out of date. '));
  if (range) box.append(button('link', () => send({ kind: 'reveal', range }), `Line ${range.start.line + 1}`), ': ');
  box.append(problem.message);
}

function chooser(frames: Preview['frames'], chosen: string): HTMLElement {
  const label = (frame: Preview['frames'][number]): string => (frame.name === chosen ? frame.name : `${frame.name}  ${marks[frame.state]}`);
  const select = element('select', '', ...frames.map(frame => new Option(label(frame), frame.name, false, frame.name === chosen)));
  select.ariaLabel = 'Frame';
  select.addEventListener('change', () => send({ kind: 'frame', name: select.value }));
  return select;
}
