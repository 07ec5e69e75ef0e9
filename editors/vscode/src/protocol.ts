// What the server adds to the protocol. src/PTLang.LanguageServer/Messages.cs is the other side.

export interface Position { line: number; character: number }

export interface Range { start: Position; end: Position }

export type State = 'passes' | 'fails' | 'broken' | 'notChecked' | 'incomplete';

export interface FrameStatus { name: string; state: State; verdict: string; caveat: string; range: Range }

/** ptlang/status: sent with the diagnostics of each version, and again when an import changes. Its inputs are a hash of all the texts. */
export interface Status { uri: string; version: number; errors: number; frames: FrameStatus[]; inputs: string }

/** ptlang/report. It has the HTML, or the problem that prevents it. */
export interface Report { html?: string; problem?: string; inputs: string }

/** A handle set to a height, in the unit of that handle. */
export interface Move { handle: string; height: number }

export interface PreviewParams {
  textDocument: { uri: string };
  frame?: string;
  width: number;
  revision?: string;
  /** Draws the frame as it would be after this move. */
  trial?: Move;
}

/** ptlang/preview. It has a view, or the problem that prevents one. */
export interface Preview {
  version: number;
  frames: FrameStatus[];
  frame?: string;
  view?: FrameView;
  problem?: { message: string; range?: Range };
  comparison?: Comparison;
}

/** Every x and y is in the pixels of the figures. */
export interface FrameView {
  subtitle: string;
  facts: { label: string; value: string }[];
  css: string;
  width: number;
  plan?: string;
  figures: Figure[];
  stops: { x: number; label: string }[];
  places: Place[];
  handles: Handle[];
  /** What the limiting zone says, by member. */
  findings: { label: string; value: string }[];
  checks: CheckRow[];
}

/** Each reading has one value for each of the view's stops. */
export interface Figure { id: string; svg: string; readings: { label: string; style: string; values: string[] }[] }

/** A member or a support, with the statements that apply to it. A click leads to the first. */
export interface Place { name: string; isSupport: boolean; from: number; to: number; ranges: Range[] }

/** A point of a tendon that can be dragged. Its heights are in inches or millimetres, and its scale is the pixels for each. */
export interface Handle {
  id: string;
  title: string;
  label: string;
  x: number;
  y: number;
  height: number;
  step: number;
  least: number;
  most: number;
  scale: number;
}

export interface CheckRow { title: string; where: string; detail: string; state: State; share?: number; ratio?: string; range: Range }

export interface Comparison { revision: string; summary: string; items: { what: string; how: string; state?: State }[] }

export interface Revision { id: string; subject: string; detail: string }
