import type { BoxesView, RootView } from '../../views/diagram/types';
import type { Rect } from '../scene';
import { type Block, Blocks, excess, type Spacing } from './blocks';
import { CELL } from './data-piece';
import {
  boundsOf,
  enclosing,
  label,
  LEFT,
  moved,
  opening,
  outlinePorts,
  type Piece,
  type Placed,
  RIGHT,
  roundUp,
  SMALL_TEXT,
  UNIT,
  unitsApart,
  wash,
  widthOf,
} from './piece';

const NAME_HEIGHT = 4 * UNIT;
const PADDING = 6;
const MAX_COLUMNS = 3;

/** A root's name, the data that it is first to reach, and the other names that point into that data. */
interface Row {
  readonly name: Piece;
  /** Relative to the top left corner of the data. */
  readonly placed: Placed[];
}

function namePiece({ id, name, detail, role, to, mark, link, span, words, fold }: RootView): Piece {
  const size = role === 'term' ? SMALL_TEXT : undefined;
  const nameWidth = widthOf(name, size);
  const textWidth = nameWidth + (detail ? widthOf(` ${detail}`, SMALL_TEXT) : 0);
  const [width, height] = [roundUp(textWidth + 2 * PADDING, 2 * UNIT), NAME_HEIGHT];
  const left = (width - textWidth) / 2;
  const tone = role === 'term' && mark === 'plain' ? 'muted' : mark;
  const labels = [label(name, left, height / 2, { tone, link, span, bold: tone !== 'muted', ...(size && { size }) })];
  if (detail)
    labels.push(label(detail, left + textWidth, height / 2 + 0.7, { size: SMALL_TEXT, anchor: 'end', tone: 'muted' }));
  const exits = outlinePorts(width, height, (side, along) =>
    side === LEFT || side === RIGHT ? 4 * unitsApart(along, height / 2) : unitsApart(along, width / 2) / 2,
  );
  return {
    id,
    width,
    height,
    shapes: [wash({ x: 0, y: 0, width, height }, mark === 'plain' ? 'muted' : mark)],
    labels,
    name: words,
    tone: mark,
    link,
    span,
    action: opening(fold),
    anchor: width / 2,
    entries: [],
    wires: to === null ? [] : [{ id, to, exits, tone: mark, link, span }],
  };
}

const isNear = (a: Rect, b: Rect, gap: number): boolean =>
  a.x < b.x + b.width + gap && b.x < a.x + a.width + gap && a.y < b.y + b.height + gap && b.y < a.y + a.height + gap;

/** The straight drops from dots to the data that hangs from them, which a name must not cover. */
function drops(placed: readonly Placed[]): Rect[] {
  return placed.flatMap(({ piece, x, y }) =>
    piece.wires.flatMap(({ to, exits }) => {
      const target = placed.find((each) => each.piece.id === to);
      return target && target.y > y ? [{ x: x + exits[0].x, y, width: 0, height: target.y - y }] : [];
    }),
  );
}

/** The nearest free place for a name that points at `target`: above it if possible, else below. */
function tagSpot(piece: Piece, target: Placed, row: Row, { across }: Spacing): Placed {
  const boxes = row.placed.map(boundsOf);
  const lanes = drops(row.placed.filter((each) => each.piece.entries.length > 0));
  const centred = target.x + target.piece.anchor - piece.anchor;
  const columns = [0, 2, -2, 4, -4, 6, 8, -6, 10, 12].map((units) => centred + units * UNIT);
  for (let distance = across; ; distance += NAME_HEIGHT + 2 * UNIT) {
    for (const y of [target.y - distance - piece.height, target.y + target.piece.height + distance]) {
      for (const x of columns) {
        const spot = boundsOf({ piece, x, y });
        const isCrowded = (rect: Rect, index: number): boolean =>
          isNear(spot, rect, row.placed[index].piece.entries.length > 0 ? across : UNIT);
        if (!boxes.some(isCrowded) && !lanes.some((lane) => isNear(spot, lane, UNIT))) return { piece, x, y };
      }
    }
  }
}

/** Names at the left, and their data in line to the right of them. */
function column(rows: readonly Row[], { across, down }: Spacing): Placed[] {
  const placed: Placed[] = [];
  let y = 0;
  for (const { name, placed: data } of rows) {
    const [first] = data;
    const level = first ? first.y + first.piece.height - CELL / 2 - name.height / 2 : 0;
    const nameAt = { piece: name, x: -name.width - across - UNIT, y: level };
    const others = data
      .map(boundsOf)
      .filter((rect) => rect.y < level + name.height + across && level < rect.y + rect.height + across);
    nameAt.x += Math.min(0, ...others.map(({ x }) => x));
    const row = [nameAt, ...data];
    const bounds = enclosing(row.map(boundsOf));
    placed.push(...moved(row, 0, y - bounds.y));
    y += bounds.height + down;
  }
  return placed;
}

/** Rows in `count` columns of about the same height. */
function columns(rows: readonly Row[], count: number, spacing: Spacing): Placed[] {
  const heights = rows.map((row) => enclosing(column([row], spacing).map(boundsOf)).height + spacing.down);
  const share = heights.reduce((sum, height) => sum + height, 0) / count;
  const groups = Array.from({ length: count }, (): Row[] => []);
  let y = 0;
  rows.forEach((row, index) => {
    groups[Math.floor((y + heights[index] / 2) / share)].push(row);
    y += heights[index];
  });
  let x = 0;
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group) => {
      const placed = column(group, spacing);
      const bounds = enclosing(placed.map(boundsOf));
      x += bounds.width + 2 * spacing.across;
      return moved(placed, x - bounds.width - bounds.x, 0);
    });
}

/** A row for each root that reaches something new. Any other root is a name beside the box that it points to. */
export function placeRoots({ roots, data }: BoxesView, spacing: Spacing): Placed[] {
  const unclaimed = new Blocks(data, { ...spacing, width: spacing.width - 4 * CELL });
  const ranks = [roots.filter(({ role }) => role === 'global'), roots.filter(({ role }) => role !== 'global')];
  const blocks = new Map<RootView, Block>(ranks.flatMap((rank) => [...unclaimed.claim(rank, ({ to }) => to)]));
  const heads = roots.filter((root) => blocks.has(root) || root.to === null);
  const rows = heads.map((root) => ({ name: namePiece(root), placed: [...(blocks.get(root)?.placed ?? [])] }));
  for (const root of roots.filter((each) => !heads.includes(each))) {
    for (const row of rows) {
      const target = row.placed.find(({ piece }) => piece.id === root.to);
      if (target) row.placed.push(tagSpot(namePiece(root), target, row, spacing));
    }
  }

  const misfit = (placed: readonly Placed[]): number => excess(enclosing(placed.map(boundsOf)), spacing);
  let best = columns(rows, 1, spacing);
  for (let count = 2; count <= Math.min(MAX_COLUMNS, rows.length) && misfit(best) > 1; count++) {
    const placed = columns(rows, count, spacing);
    // Another column moves everything, so it has to be worth it.
    if (misfit(placed) * 1.2 < misfit(best)) best = placed;
  }
  return best;
}
