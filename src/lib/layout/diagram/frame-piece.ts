import { type BindingView, type FrameView, targetOf } from '../../views/diagram/types';
import type { Label, Rect, Shape, Tone } from '../scene';
import {
  dot,
  DOWN,
  label,
  opening,
  outline,
  outlinePorts,
  type Piece,
  RIGHT,
  roundUp,
  ROW,
  SMALL_TEXT,
  UNIT,
  unitsApart,
  UP,
  wash,
  widthOf,
  type Wire,
} from './piece';

const PADDING = 9;
const SPACE = widthOf(' ');
const MIN_WIDTH = 8 * UNIT;
/** The global frame is wide and shallow, so its rows are set in columns this tall. */
const GLOBAL_ROWS = 3;
const MAX_TAB_ROWS = 4;

/** By side: arrows had best reach a frame from below. */
const ENTRY_COST = [2, 0, 2, 20];

/** A binding written right above the thing that it points to, whose arrow therefore drops straight down. */
export interface Tab {
  readonly binding: BindingView;
  readonly x: number;
}

/** A binding's place: `x` is its dot, or the start of its value. */
interface Slot extends Tab {
  readonly row: number;
}

/** The bindings that are listed at the left of a frame. */
export interface Listing {
  readonly slots: readonly Slot[];
  readonly rows: number;
  readonly width: number;
}

/** How far a binding's name reaches to the left of its dot. */
export const nameRoom = ({ name }: BindingView): number => roundUp(widthOf(`${name}:`) + UNIT + PADDING);

/** The height of a row's centre; row 0 is the first under the title. */
export const rowMiddle = (row: number): number => 5 * UNIT + row * ROW;

const valueText = ({ content }: BindingView): string =>
  content.kind === 'pointer' ? '' : content.kind === 'empty' ? "'()" : content.text;

export function listing(view: FrameView, bindings: readonly BindingView[]): Listing {
  const columns = view.parent === null ? Math.min(4, Math.ceil(bindings.length / GLOBAL_ROWS)) : 1;
  const rows = Math.ceil(bindings.length / (columns || 1));
  const slots: Slot[] = [];
  let width = 0;
  for (let first = 0; first < bindings.length; first += rows) {
    const column = bindings.slice(first, first + rows);
    const x = width + Math.max(...column.map(nameRoom));
    column.forEach((binding, row) => slots.push({ binding, x, row }));
    width = x + Math.max(2 * UNIT, ...column.map((binding) => roundUp(widthOf(valueText(binding)) + UNIT)));
  }
  return { slots, rows, width };
}

/** The width of a frame that has nothing hanging from it. */
export function ownWidth({ title, origin, footnotes, isFold }: FrameView, list: Listing): number {
  const heading = widthOf(title, isFold ? SMALL_TEXT : undefined) + (origin ? SPACE + widthOf(origin, SMALL_TEXT) : 0);
  const lines = [heading, ...footnotes.map(({ text }) => widthOf(text, SMALL_TEXT))];
  return Math.max(MIN_WIDTH, list.width, roundUp(Math.max(...lines) + 2 * PADDING));
}

/** Where the arrow to its parent leaves a frame. */
export const frameAnchor = (width: number): number => roundUp(Math.min(width, 14 * UNIT) / 2);

/** Gives each tab, from the left, the lowest level at which its name covers no other tab or arrow. */
function stackTabs(tabs: readonly Tab[], start: number): (Tab & { level: number })[] {
  const taken = new Array<number>(MAX_TAB_ROWS).fill(start);
  return [...tabs]
    .sort((a, b) => a.x - b.x)
    .map(({ binding, x: wanted }) => {
      const room = nameRoom(binding);
      const earliest = Math.max(wanted, taken[0] + UNIT);
      const level = Math.max(
        0,
        taken.findIndex((edge) => edge + room <= earliest),
      );
      const x = Math.max(earliest, taken[level] + room);
      taken.fill(x + UNIT, 0, level + 1);
      return { binding, x, level };
    });
}

/** A frame at least `reach` wide, with its listed bindings at the left and its tabs along the bottom. */
export function framePiece(view: FrameView, list: Listing, tabs: readonly Tab[], reach: number): Piece {
  const { id, mark, title, origin, footnotes, isFold } = view;
  const notesWidth = Math.max(0, ...footnotes.map(({ text }) => roundUp(widthOf(text, SMALL_TEXT) + PADDING)));
  const stacked = stackTabs(tabs, Math.max(list.width, notesWidth));
  const rows = Math.max(list.rows + footnotes.length, ...stacked.map(({ level }) => level + 1));
  const width = Math.max(ownWidth(view, list), reach, ...stacked.map(({ x }) => x + 2 * UNIT));
  const height = rowMiddle(rows - 1) + 2 * UNIT;
  const quiet: Tone = mark === 'dimmed' ? mark : 'muted';
  const ink = (tone: Tone): Tone => (mark === 'dimmed' && tone === 'plain' ? mark : tone);

  const whole = { x: 0, y: 0, width, height };
  const shapes: Shape[] = [
    isFold ? outline(whole, 2 * UNIT, 'muted') : outline(whole, 5, mark, mark === 'current' ? 'tint' : 'paper'),
  ];
  const labels: Label[] = [];
  const solid: Rect[] = [{ ...whole, height: ROW }];
  const wires: Wire[] = [];
  const heading = rowMiddle(-1);
  if (isFold) labels.push(label(title, PADDING, heading, { size: SMALL_TEXT, tone: 'muted' }));
  else labels.push(label(title, PADDING, heading, { bold: true, tone: mark }));
  if (origin)
    labels.push(label(origin, PADDING + widthOf(`${title} `), heading + 0.7, { size: SMALL_TEXT, tone: quiet }));

  const slots = [...list.slots, ...stacked.map((tab) => ({ ...tab, row: rows - 1 - tab.level }))];
  for (const { binding, x, row } of slots) {
    const { content, link, span } = binding;
    const [tone, y, to] = [ink(binding.mark), rowMiddle(row), targetOf(binding)];
    const text = valueText(binding);
    const left = x - UNIT - widthOf(`${binding.name}:`);
    const right = to ? x + 3 : x + widthOf(text);
    if (binding.mark !== 'plain')
      shapes.push(wash({ x: left - 4, y: y - 10, width: right - left + 8, height: 20 }, tone, link));
    const bold = binding.mark !== 'plain';
    labels.push(label(`${binding.name}:`, left, y, { tone, link, span, bold }));
    solid.push({ x: left - UNIT / 2, y: y - UNIT, width: (to ? x - UNIT : right) - left + UNIT / 2, height: 2 * UNIT });
    if (to) {
      solid.push({ x, y, width: 0, height: 0 });
      shapes.push(dot({ x, y }, tone, link));
      const exits = ([RIGHT, DOWN] as const).map((side) => ({ x, y, side, cost: 0 }));
      wires.push({ id: binding.id, to, exits, tone, link, span });
    } else if (content.kind === 'note') labels.push(label(text, x, y, { tone: quiet, link }));
    else labels.push(label(text, x, y, { tone, bold, link: (content.kind === 'text' && content.link) || link }));
  }

  footnotes.forEach(({ text, mark: noteMark, link }, index) => {
    const y = rowMiddle(rows - footnotes.length + index);
    labels.push(
      label(text, PADDING, y, {
        size: SMALL_TEXT,
        tone: noteMark === 'plain' ? quiet : noteMark,
        link,
        bold: noteMark !== 'plain',
      }),
    );
    solid.push({ x: 0, y: y - UNIT, width: widthOf(text, SMALL_TEXT) + PADDING + 2, height: 2 * UNIT });
  });

  const anchor = frameAnchor(ownWidth(view, list));
  if (view.parent !== null) {
    const exits = outlinePorts(width, height, (side, along) => (side === UP ? unitsApart(along, anchor) : 30));
    const tone = view.searched ? 'redex' : isFold ? 'muted' : ink('plain');
    wires.push({ id: `${id}.parent`, to: view.parent, exits, tone, link: id, dashed: isFold });
  }
  return {
    id,
    width,
    height,
    shapes,
    labels,
    name: view.words,
    tone: mark,
    link: isFold ? undefined : id,
    span: view.span,
    action: opening(view.fold),
    anchor,
    entries: outlinePorts(width, height, (side) => ENTRY_COST[side]),
    wires,
    solid,
  };
}
