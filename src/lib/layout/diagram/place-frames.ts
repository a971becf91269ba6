import { type BindingView, type EnvironmentView, type ProcedureView, targetOf } from '../../views/diagram/types';
import type { Rect } from '../scene';
import { type Block, Blocks, type Spacing } from './blocks';
import { CELL } from './data-piece';
import { frameAnchor, framePiece, listing, nameRoom, ownWidth, rowMiddle, type Tab } from './frame-piece';
import { type FrameTree, frameTree, pointersOf } from './frame-tree';
import { boundsOf, moved, type Placed, UNIT } from './piece';
import { CIRCLES_AXIS, procedurePiece } from './procedure-piece';

/** A frame's subtree up to this wide is one column, and the frame's pointers pass on its right. */
const NARROW = 30 * UNIT;
/** How many global lists are stacked in one column, when they do not fit side by side. */
const STACK = 4;

/** Data whose column is settled. It sinks until it is clear of the frames. */
interface Floating {
  readonly block: Block;
  readonly x: number;
  readonly y: number;
}

/** Things laid out together, relative to their top left corner. */
interface Cluster {
  readonly placed: readonly Placed[];
  readonly floating: readonly Floating[];
  readonly width: number;
  /** Where its topmost frame starts, and where the arrow up from it or its procedure ends. */
  readonly left: number;
  readonly reach: number;
}

/** Lays frames out as a tree. Each frame is as wide as what hangs from it, so arrows up to it are straight. */
class FramePlacer {
  private readonly blocks = new Map<BindingView, Block>();
  private readonly dataIds: ReadonlySet<string | null>;

  constructor(
    view: EnvironmentView,
    private readonly spacing: Spacing,
  ) {
    this.dataIds = new Set(view.data.map(({ id }) => id));
    const unclaimed = new Blocks(view.data, spacing);
    const [global, ...locals] = view.frames.map(pointersOf);
    for (const roots of [global, locals.flat()])
      for (const [binding, block] of unclaimed.claim(roots, targetOf)) this.blocks.set(binding, block);
  }

  /** A view's size bounds the recursion. */
  cluster(tree: FrameTree): Cluster {
    const { frame, companion } = tree;
    const { across, down } = this.spacing;
    const isGlobal = frame.parent === null;
    const named = tree.named.map(procedureCluster);
    const hanging = [
      ...named,
      ...(isGlobal ? this.globalData(tree, named) : []),
      ...tree.children.flatMap((child) => [this.cluster(child), ...child.passed.map((each) => beside(child, each))]),
      ...tree.loose.map(procedureCluster),
    ];

    const below = new Set(hanging.flatMap((cluster) => cluster.placed.map(({ piece }) => piece.id)));
    const isTab = (binding: BindingView): boolean =>
      below.has(targetOf(binding) ?? '') || (isGlobal && this.dataIds.has(targetOf(binding)));
    const tabbed = frame.bindings.filter(isTab);
    const listed = frame.bindings.filter((binding) => !isTab(binding));
    const list = listing(frame, listed);
    const width = ownWidth(frame, list);
    const lanes = listed.filter((binding) => this.dataIds.has(targetOf(binding)));
    const isNarrow = tabbed.length === 0 && hanging.reduce((sum, each) => sum + each.width, 0) <= NARROW;

    const row = this.hang(hanging, tabbed, list.width, lanes.length > 0 && !isNarrow ? width + lanes.length * CELL : 0);
    // A first child's companion stays clear of this frame, so that arrows from above can reach it.
    const left = isGlobal || tabbed.length > 0 || (!isNarrow && lanes.length > 0) ? 0 : (hanging[0]?.left ?? 0);
    const tabs = row.tabs.map((tab) => ({ ...tab, x: tab.x - left }));
    const piece = framePiece(frame, list, tabs, (isGlobal ? row.width : row.reach) - left);
    const placed = [{ piece, x: left, y: 0 }, ...moved(row.placed, 0, piece.height + down)];
    const floating = moved(row.floating, 0, piece.height + down);

    // The last pointer drops straight down if nothing is in its way; each one above passes further right.
    const drops = hanging.length === 0 && lanes.at(-1) === listed.at(-1) && frame.footnotes.length === 0;
    const edge = isNarrow ? Math.max(left + piece.width, row.width) : left + width;
    let lane = drops ? left + (list.slots[0]?.x ?? 0) : edge + 2 * UNIT;
    let right = Math.max(left + piece.width, row.width);
    for (const binding of [...lanes].reverse()) {
      const block = this.blocks.get(binding);
      if (block) floating.push({ block, x: lane - block.anchor, y: piece.height + down });
      right = Math.max(right, lane - UNIT);
      lane += block ? CELL : UNIT;
      if (lane > edge - 2 * UNIT) lane = Math.max(lane, edge + 2 * UNIT);
    }

    const side = companion && procedurePiece(companion);
    const shift = side ? Math.max(0, side.width + across + UNIT - left) : 0;
    const isClearBelow = left === 0 || !side;
    const offset = isClearBelow ? shift : side.width + across + UNIT;
    return {
      placed: [...(side ? [{ piece: side, x: 0, y: 0 }] : []), ...moved(placed, offset, 0)],
      floating: moved(floating, offset, 0),
      width: right + offset,
      left: left + offset,
      reach: left + offset + Math.min(width, frameAnchor(width) * 2),
    };
  }

  /** Sets clusters side by side, with room above each for the names that point into it. */
  private hang(
    clusters: readonly Cluster[],
    tabbed: readonly BindingView[],
    listWidth: number,
    start: number,
  ): Omit<Cluster, 'left'> & { tabs: Tab[] } {
    const placed: Placed[] = [];
    const floating: Floating[] = [];
    const tabs: Tab[] = [];
    let [x, width, reach, taken] = [start, 0, 0, Math.max(start, listWidth)];
    for (const cluster of clusters) {
      const sinking = cluster.floating.flatMap(({ block, x }) => moved(block.placed, x, 0));
      const own = [...cluster.placed, ...sinking].flatMap(({ piece, x }) =>
        tabbed
          .filter((binding) => targetOf(binding) === piece.id)
          .map((binding, alias) => ({ binding, x: x + piece.anchor - alias * CELL })),
      );
      for (const tab of own) x = Math.max(x, taken + nameRoom(tab.binding) - tab.x);
      tabs.push(
        ...moved(
          own.map((tab) => ({ ...tab, y: 0 })),
          x,
          0,
        ),
      );
      placed.push(...moved(cluster.placed, x, 0));
      floating.push(...moved(cluster.floating, x, 0));
      taken = Math.max(taken, ...own.map((tab) => x + tab.x + UNIT));
      reach = x + cluster.reach;
      width = Math.max(x + cluster.width, taken);
      x = width + this.spacing.across;
    }
    const stray = tabbed.filter((binding) => !tabs.some((tab) => tab.binding === binding));
    return { placed, floating, width, reach, tabs: [...tabs, ...stray.map((binding) => ({ binding, x: 0 }))] };
  }

  /** The global variables' data: side by side if that fits, else in stacks. The last runs on beneath the frames. */
  private globalData({ frame }: FrameTree, procedures: readonly Cluster[]): Cluster[] {
    const blocks = frame.bindings.flatMap((binding) => this.blocks.get(binding) ?? []);
    const total = [...procedures, ...blocks].reduce((sum, { width }) => sum + width + this.spacing.across, 0);
    const size = total <= this.spacing.width ? 1 : Math.ceil(blocks.length / Math.ceil(blocks.length / STACK));
    const clusters: Cluster[] = [];
    for (let first = 0; first < blocks.length; first += size) {
      const stack = blocks.slice(first, first + size).reverse();
      const lane = Math.max(...stack.map(({ anchor }, index) => anchor - index * CELL));
      const floating = stack.map((block, index) => ({ block, x: lane + index * CELL - block.anchor, y: 0 }));
      const isLast = first + size >= blocks.length;
      const width = Math.max(...floating.map(({ block, x }) => x + (isLast ? block.anchor + 2 * UNIT : block.width)));
      clusters.push({ placed: [], floating, width, left: 0, reach: width });
    }
    return clusters;
  }
}

function procedureCluster(view: ProcedureView): Cluster {
  const piece = procedurePiece(view);
  return { placed: [{ piece, x: 0, y: 0 }], floating: [], width: piece.width, left: 0, reach: piece.anchor + 6 * UNIT };
}

/** A procedure whose circles are level with the variable that holds it. */
function beside({ frame, passed }: FrameTree, view: ProcedureView): Cluster {
  const row = view === passed[0] ? frame.bindings.findIndex((binding) => targetOf(binding) === view.id) : -1;
  const cluster = procedureCluster(view);
  return { ...cluster, placed: moved(cluster.placed, 0, rowMiddle(row) - CIRCLES_AXIS) };
}

/** Lets each block sink, from the right, so that none lies across the way down to another. */
function sink(cluster: Cluster, { across, down }: Spacing): Placed[] {
  const placed = [...cluster.placed];
  const targets = placed.slice(1).flatMap(({ piece }) => piece.wires.map(({ to }) => to));
  const above: Rect[] = placed.map(boundsOf);
  for (const { block, x, y: top } of [...cluster.floating].sort((a, b) => b.x - a.x)) {
    const arrivals = targets.filter((to) => block.placed.some(({ piece }) => piece.id === to)).length;
    const gap = down + (arrivals > 3 ? 5 : arrivals > 1 ? 2 : 0) * UNIT;
    const inTheWay = above.filter((rect) => rect.x < x + block.width + across && x < rect.x + rect.width + across);
    const y = Math.max(top, ...inTheWay.map((rect) => rect.y + rect.height + gap));
    above.push({ x, y, width: block.width, height: block.height });
    placed.push(...moved(block.placed, x, y));
  }
  return placed;
}

export const placeFrames = (view: EnvironmentView, spacing: Spacing): Placed[] =>
  sink(new FramePlacer(view, spacing).cluster(frameTree(view)), spacing);
