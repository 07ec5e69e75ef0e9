// What the server adds to the protocol. src/PTLang.LanguageServer/Connection/MessageJson.cs is the other side.

export interface Position { line: number; character: number }

export interface Range { start: Position; end: Position }

export type State = 'passes' | 'fails' | 'broken' | 'notChecked' | 'incomplete';

/** A plate has one of its own only for the parts that no strip answers for. */
export interface FrameStatus { name: string; state: State; verdict: string; caveat: string; range: Range; isPlate: boolean }

/** ptlang/status: sent with the diagnostics of each version, and again when an import changes. Its inputs are a hash of all the texts. */
export interface Status { uri: string; version: number; errors: number; frames: FrameStatus[]; inputs: string; imports: string[] }

/** ptlang/designed. A note that starts with a space belongs to the one before it. */
export interface Designed { succeeded: boolean; changed: boolean; notes: string[] }

/** ptlang/report. It has the HTML, or the problem that prevents it; and the reason, if its commit is not known. */
export interface Report { html?: string; problem?: string; noCommit?: string; inputs: string }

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
  /** The floor that the frame is or belongs to, which has a plan. */
  floor?: { name: string; state: State; verdict: string; subtitle: string; facts: Fact[] };
  problem?: { message: string; range?: Range };
  comparison?: Comparison;
}

export interface Fact { label: string; value: string }

/** Every x and y is in the pixels of the figures. */
export interface FrameView {
  subtitle: string;
  facts: Fact[];
  css: string;
  width: number;
  figures: Figure[];
  stops: { x: number; label: string }[];
  places: Place[];
  handles: Handle[];
  /** What the limiting zone says, by member. */
  findings: Fact[];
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

/** The point in the middle of a plan, in inches, and the pixels for an inch. */
export interface PlanWindow { x: number; y: number; scale: number }

/** How the plan is looked at. Without a window, it shows the whole floor. */
export interface PlanChoice { layer?: string; window?: PlanWindow }

/** ptlang/plan. The points of its places and its handles are in inches. */
export interface Plan {
  layer: string;
  layers: { id: string; name: string }[];
  note: string;
  svg: string;
  /** The pixels of the drawing that show the window. */
  port: { x: number; y: number; width: number; height: number };
  window: PlanWindow;
  whole: PlanWindow;
  metric: boolean;
  places: PlanPlace[];
  handles: PlanHandle[];
}

/** The cursor in any of its ranges lights it. A click opens its frame's diagrams, and leads to what it reveals. */
export interface PlanPlace {
  title: string;
  path: string;
  target: 'nowhere' | 'inside' | 'onLine';
  ranges: Range[];
  frame?: string;
  isStrip: boolean;
  reveals?: Range;
}

export interface PlanHandle { id: string; title: string; isColumn: boolean; x: number; y: number; neighbours: [number, number][]; range: Range }

/** ptlang/moveInPlan: a handle, moved by some inches. */
export interface PlanMove { handle: string; x: number; y: number }

export interface CheckRow { title: string; where: string; detail: string; state: State; share?: number; ratio?: string; range: Range }

export interface Comparison { revision: string; subject?: string; summary: string; items: { what: string; how: string; state?: State }[] }

export interface Revision { id: string; subject: string; detail: string }
