// What passes between the extension and the page of the preview.
import type { Move, Position, Preview, Range } from '../protocol';

export type ToPage =
  | { kind: 'preview'; uri: string; preview: Preview }
  | { kind: 'pending' }
  | { kind: 'cursor'; position: Position };

export type FromPage =
  | { kind: 'resize'; width: number }
  | { kind: 'frame'; name: string }
  | { kind: 'reveal'; range: Range }
  | { kind: 'trial'; move?: Move }
  | { kind: 'move'; move: Move; version?: number }
  | { kind: 'stopComparing' };
