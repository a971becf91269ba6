import type { Cell, DataView } from '../../views/diagram/types';
import type { Label, Shape, Tone } from '../scene';
import {
  dot,
  DOWN,
  label,
  LEFT,
  opening,
  outline,
  outlinePorts,
  type Piece,
  type Port,
  RIGHT,
  roundUp,
  SMALL_TEXT,
  TEXT,
  UNIT,
  unitsApart,
  UP,
  wash,
  widthOf,
  type Wire,
} from './piece';

export const CELL = 4 * UNIT;
const PADDING = 10;
const CAPTION_TEXT = 10;

/** By side: an arrow had best arrive from the left or from above. */
const ENTRY_COST = [14, 4, 0, 0];

export interface DataPiece extends Piece {
  /** The height of its cells' centres, along which a list runs. */
  readonly axis: number;
  /** Its pointers, from the left. */
  readonly pointers: readonly { readonly to: string; readonly x: number; readonly chains: boolean }[];
}

/** An even number of units, so that the centre is on the grid. */
const fitting = (width: number): number => Math.max(CELL, roundUp(width + PADDING, 2 * UNIT));

const textOf = ({ content }: Cell): string => ('text' in content ? content.text : '');

/** A tag, then cells side by side, each under its caption. */
export function dataPiece(view: DataView): DataPiece {
  const { id, kind, tag, cells, mark } = view;
  const captionSize = kind === 'table' ? TEXT : CAPTION_TEXT;
  const top = cells.some(({ caption }) => caption) ? roundUp(captionSize + 4) : 0;
  const [height, axis] = [top + CELL, top + CELL / 2];
  const tagWidth = tag ? fitting(widthOf(tag, SMALL_TEXT)) : 0;
  const widths = cells.map((cell) =>
    fitting(Math.max(widthOf(textOf(cell)), widthOf(cell.caption ?? '', captionSize))),
  );
  const width = widths.reduce((sum, each) => sum + each, tagWidth);
  const edgeTone: Tone = kind === 'fold' ? 'muted' : mark;
  const radius = kind === 'fold' ? CELL / 2 : kind === 'mpair' ? UNIT : 3;

  const frame = { x: 0, y: 0, width, height };
  const shapes: Shape[] = [{ kind: 'rect', ...frame, radius, fill: 'paper', outlined: false }];
  const rules: Shape[] = [];
  const labels: Label[] = [];
  const wires: Wire[] = [];
  const pointers: DataPiece['pointers'][number][] = [];
  if (tag) {
    if (kind !== 'fold') shapes.push(wash({ ...frame, width: tagWidth }, 'muted'));
    const tone = kind === 'fold' ? 'muted' : 'plain';
    labels.push(label(tag, tagWidth / 2, height / 2, { size: SMALL_TEXT, anchor: 'middle', tone }));
  }

  let left = tagWidth;
  cells.forEach((cell, index) => {
    const { content, caption, mark: tone } = cell;
    const right = left + widths[index];
    const centre = { x: (left + right) / 2, y: axis };
    const isLast = index === cells.length - 1;
    if (tone !== 'plain') shapes.push(wash({ x: left, y: 0, width: right - left, height }, tone));
    if (left > 0) rules.push({ kind: 'line', from: { x: left, y: 0 }, to: { x: left, y: height }, tone: edgeTone });
    if (caption) {
      const style = { size: captionSize, anchor: 'middle', tone: kind === 'table' ? tone : 'muted' } as const;
      labels.push(label(caption, centre.x, top / 2 + 1, style));
    }
    if (content.kind === 'empty') {
      const inset = radius / 3;
      const [from, to] = [
        { x: left + inset, y: height - inset },
        { x: right - inset, y: top + inset },
      ];
      rules.push({ kind: 'line', from, to, tone });
    } else if (content.kind === 'pointer') {
      const exits: Port[] = [{ x: centre.x, y: height, side: DOWN, cost: 0, tip: centre }];
      if (top === 0) exits.push({ x: centre.x, y: 0, side: UP, cost: 6, tip: centre });
      if (isLast) exits.push({ x: width, y: axis, side: RIGHT, cost: 0, tip: centre });
      if (left === 0) exits.push({ x: 0, y: axis, side: LEFT, cost: 6, tip: centre });
      rules.push(dot(centre, tone));
      wires.push({
        id: `${id}.${caption ?? index}`.concat(kind === 'table' ? `.${index}` : ''),
        to: content.to,
        exits,
        tone,
        link: content.to,
      });
      pointers.push({ to: content.to, x: centre.x, chains: isLast && view.chains });
    } else {
      const style: Partial<Label> = content.kind === 'note' ? { tone: 'muted' } : { tone, link: content.link };
      labels.push(label(content.text, centre.x, axis, { anchor: 'middle', bold: tone === 'changed', ...style }));
    }
    left = right;
  });
  if (kind === 'table' && top > 0)
    rules.push({ kind: 'line', from: { x: tagWidth, y: top }, to: { x: width, y: top }, tone: 'muted' });

  const anchor = CELL / 2;
  const entries = outlinePorts(width, height, (side, along) => {
    const isLevel = side === LEFT || side === RIGHT;
    return ENTRY_COST[side] + (isLevel ? 2 : 1.5) * Math.min(4, unitsApart(along, isLevel ? axis : anchor));
  });
  return {
    id,
    width,
    height,
    shapes: [...shapes, ...rules, outline(frame, radius, edgeTone, 'none')],
    labels,
    name: view.words,
    tone: mark,
    link: kind === 'fold' ? undefined : id,
    span: view.span,
    action: opening(view.fold),
    anchor,
    axis,
    entries,
    wires,
    pointers,
  };
}
