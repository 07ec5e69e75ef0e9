// The dots by which a tendon's high and low points are dragged. A drag asks for trial drawings, and the text changes once, on release.
import type { Handle } from '../src/protocol';
import { element, part, send } from './page';

interface Drag { handle: Handle; version: number; startY: number; height: number }

const layer = part('handles');
let handles: Handle[] = [];
let version = 0;
let drag: Drag | undefined;
let lastKey: { id: string; height: number; time: number } | undefined;

// Keys can come faster than the drawing, so for this many milliseconds one goes on from the height that the last asked for.
const keyMemory = 800;

export function showHandles(next: Handle[], nextVersion: number): void {
  const focused = handleOf(document.activeElement)?.id;
  [handles, version] = [next, nextVersion];
  layer.replaceChildren(...handles.map(dotOf));
  if (focused && document.hasFocus()) dotWith(focused)?.focus({ preventScroll: true });
  showDrag();
}

function dotOf(handle: Handle): HTMLElement {
  const dot = element('div', 'handle', element('span', '', handle.label));
  Object.assign(dot, { tabIndex: 0, role: 'slider', ariaLabel: handle.title, ariaOrientation: 'vertical', ariaValueText: handle.label });
  Object.assign(dot, { ariaValueNow: handle.height, ariaValueMin: handle.least, ariaValueMax: handle.most });
  Object.assign(dot.style, { left: `${handle.x}px`, top: `${handle.y}px` });
  dot.dataset.handle = handle.id;
  return dot;
}

function dotWith(id: string): HTMLElement | undefined {
  return [...layer.querySelectorAll<HTMLElement>('.handle')].find(dot => dot.dataset.handle === id);
}

function handleOf(target: EventTarget | null): Handle | undefined {
  return target instanceof HTMLElement ? handles.find(handle => handle.id === target.dataset.handle) : undefined;
}

function showDrag(): void {
  document.body.classList.toggle('dragging', drag !== undefined);
  const dot = drag && dotWith(drag.handle.id);
  if (!drag || !dot) return;
  dot.classList.add('held');
  dot.style.top = `${drag.handle.y - (drag.height - drag.handle.height) * drag.handle.scale}px`;
}

function snapped({ step, least, most }: Handle, height: number): number {
  return Math.min(most, Math.max(least, Math.round(height / step) * step));
}

function finish(keep: boolean): void {
  const done = drag;
  drag = undefined;
  if (!done) return;
  if (keep && done.height !== done.handle.height) send({ kind: 'move', move: { handle: done.handle.id, height: done.height }, version: done.version });
  else send({ kind: 'trial' });
  showDrag();
}

layer.addEventListener('pointerdown', event => {
  const handle = handleOf(event.target);
  if (!handle || event.button !== 0) return;

  // The dots are replaced by every trial, so their layer holds the pointer.
  layer.setPointerCapture(event.pointerId);
  drag = { handle, version, startY: event.clientY, height: handle.height };
  showDrag();
});

layer.addEventListener('pointermove', event => {
  if (!drag) return;
  const rise = drag.startY - event.clientY;
  const height = Math.abs(rise) < 2 ? drag.handle.height : snapped(drag.handle, drag.handle.height + rise / drag.handle.scale);
  if (height === drag.height) return;
  drag.height = height;
  send({ kind: 'trial', move: { handle: drag.handle.id, height } });
  showDrag();
});

layer.addEventListener('pointerup', () => finish(true));
layer.addEventListener('pointercancel', () => finish(false));

window.addEventListener('keydown', event => {
  if (event.key === 'Escape') finish(false);
  const handle = handleOf(event.target);
  const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
  if (!handle || !direction || drag) return;
  event.preventDefault();

  // A little over half a step reaches the next one, from a height on the steps or between them.
  const from = lastKey?.id === handle.id && event.timeStamp - lastKey.time < keyMemory ? lastKey.height : handle.height;
  const height = snapped(handle, from + direction * 0.51 * handle.step);
  if ((height - from) * direction <= 0) return;
  lastKey = { id: handle.id, height, time: event.timeStamp };
  send({ kind: 'move', move: { handle: handle.id, height } });
});
