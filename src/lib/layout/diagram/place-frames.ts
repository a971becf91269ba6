import { type BindingView, type EnvironmentView, type ProcedureView, targetOf } from '../../views/diagram/types';
import { type Block, Blocks, type Spacing } from './blocks';
import { CELL } from './data-piece';
import { framePiece } from './frame-piece';
import { type FramePlan, nameRoom, planFrame, rowMiddle, type Tab } from './frame-plan';
import { type FrameTree, frameTree, holderIn } from './frame-tree';
import { moved, type Placed, UNIT } from './piece';
import { CIRCLES_AXIS, procedurePiece } from './procedure-piece';
import { type Floating, sink } from './sink';

/** How many of a frame's lists are stacked in one column. */
const STACK = 4;
/** Lists start this far down where calls may come, so that a call fits above them and they need not move. */
const CALL_ROOM = 18 * UNIT;
/** How far right of a procedure's first circle its frame starts, when an arrow from above must reach that circle. */
const CLEARANCE = 2 * UNIT;

/** Things laid out together, relative to their top left corner. */
interface Cluster {
  readonly placed: readonly Placed[];
  readonly floating: readonly Floating[];
  readonly width: number;
  /** Where its topmost frame starts. Arrows from above can pass to the left of that. */
  readonly left: number;
  /** Whether some frame in it spans several things. */
  readonly isWide?: boolean;
}

/** A cluster, and the names that point into it from the frame above. */
interface Column {
  readonly cluster: Cluster;
  readonly tabs: readonly Tab[];
}

/** Room for an arrow to start down, on its way to something elsewhere. */
const LANE: Cluster = { placed: [], floating: [], width: UNIT, left: 0 };

/** Lays frames out as a tree. A frame spans all that hangs from it, so arrows up to it are straight. */
class FramePlacer {
  private readonly blocks = new Map<BindingView, Block>();
  private readonly dataIds: ReadonlySet<string | null>;
  /** The global variables' data and procedures, which start to the left of every frame. */
  private readonly leftmost: ReadonlySet<string | null>;

  constructor(
    view: EnvironmentView,
    private readonly spacing: Spacing,
  ) {
    this.dataIds = new Set(view.data.map(({ id }) => id));
    const unclaimed = new Blocks(view.data, spacing);
    const [global, ...locals] = view.frames.map(({ bindings }) => bindings);
    for (const roots of [global, locals.flat()])
      for (const [binding, block] of unclaimed.claim(roots, targetOf)) this.blocks.set(binding, block);
    const pieces = global.flatMap((binding) => this.blocks.get(binding)?.placed ?? []).map(({ piece }) => piece.id);
    this.leftmost = new Set([...pieces, ...global.flatMap((binding) => targetOf(binding) ?? [])]);
  }

  /** A view's size bounds the recursion. */
  cluster(tree: FrameTree): Cluster {
    const { frame } = tree;
    const [exported, named] = [tree.exported.map(procedureCluster), tree.named.map(procedureCluster)];
    const rest = [
      ...tree.children.flatMap((child) => [this.cluster(child), ...child.passed.map((each) => beside(child, each))]),
      ...tree.loose.map(procedureCluster),
    ];
    const count = exported.length + named.length + rest.length;
    const isGlobal = frame.parent === null;
    // A wide frame names what hangs from it along its bottom edge. A narrow one lists its bindings, and their
    // arrows leave on its right: that is no good if they would then have to go around its children.
    const hasWideChild = rest.some((cluster) => cluster.isWide);
    const goesAround = (to: string | null): boolean => this.leftmost.has(to) || (hasWideChild && this.dataIds.has(to));
    const isHemmedIn = tree.children.length > 0 && frame.bindings.map(targetOf).some(goesAround);
    const isWide = isGlobal || named.length > 0 || count > 1 || isHemmedIn;
    const data = isWide ? this.stacks(tree, count > 0 ? CALL_ROOM : 0) : [];
    const inner = [...named, ...data, ...rest].map((cluster) => ({ cluster, tabs: tabsOver(cluster, frame.bindings) }));
    const isStray = (binding: BindingView): boolean =>
      isWide && targetOf(binding) !== null && !inner.some(({ tabs }) => tabs.some((tab) => tab.binding === binding));
    const columns = [
      ...exported.map((cluster) => ({ cluster, tabs: [] })),
      ...frame.bindings.filter(isStray).map((binding) => ({ cluster: LANE, tabs: [{ binding, x: 0 }] })),
      ...inner,
    ];

    // The frame starts where arrows from above can pass on its left, to whatever its first column exports.
    const first = columns.at(0);
    const clearing = exported.length > 0 ? exported[0].placed[0].piece.anchor + CLEARANCE : null;
    const left = clearing ?? (first && first.tabs.length === 0 && !isGlobal ? first.cluster.left : 0);
    const row = this.hang(columns, left);
    const reach = isWide ? row.width : first && tree.children.length === 0 ? row.placed[0].piece.anchor + 6 * UNIT : 0;
    const plan = planFrame(frame, row.tabs, reach - left);
    const top = plan.height + this.spacing.down;
    const edge = Math.max(left + plan.width, row.width);
    const lanes = isWide ? { floating: [], width: edge } : this.lanes(plan, left, edge, !first);
    return {
      placed: [{ piece: framePiece(frame, plan), x: left, y: 0 }, ...moved(row.placed, 0, top)],
      floating: [...moved(row.floating, 0, top), ...lanes.floating],
      width: lanes.width,
      left,
      isWide: isWide || hasWideChild,
    };
  }

  /** Sets clusters side by side, with room above each for its tabs, in a frame that starts at `left`. */
  private hang(columns: readonly Column[], left: number): Omit<Cluster, 'left'> & { tabs: Tab[] } {
    const placed: Placed[] = [];
    const floating: Floating[] = [];
    const tabs: Tab[] = [];
    let [x, width, taken] = [0, 0, left];
    for (const { cluster, tabs: own } of columns) {
      for (const tab of own) x = Math.max(x, taken + nameRoom(tab.binding) - tab.x);
      tabs.push(...own.map((tab) => ({ ...tab, x: x + tab.x - left })));
      placed.push(...moved(cluster.placed, x, 0));
      floating.push(...moved(cluster.floating, x, 0));
      taken = Math.max(taken, ...own.map((tab) => x + tab.x + UNIT));
      width = Math.max(x + cluster.width, taken);
      x = width + (cluster === LANE ? UNIT : this.spacing.across);
    }
    return { placed, floating, width, tabs };
  }

  /** A wide frame's data hangs from it in staircases. The last runs on beneath the frames, which often point into it. */
  private stacks({ frame }: FrameTree, depth: number): Cluster[] {
    const blocks = frame.bindings.flatMap((binding) => this.blocks.get(binding) ?? []);
    const size = Math.ceil(blocks.length / Math.ceil(blocks.length / STACK));
    const clusters: Cluster[] = [];
    for (let first = 0; first < blocks.length; first += size) {
      const stack = blocks.slice(first, first + size);
      const isLast = first + size >= blocks.length;
      // A lane passes to the left of all that is stacked above its own block.
      let lane = 0;
      const floating = stack.map((block, index) => {
        lane += block.anchor + (index > 0 ? 2 * UNIT : 0);
        return { block, x: lane, y: isLast ? depth : 0 };
      });
      const width = isLast ? lane + UNIT : Math.max(...floating.map(({ block, x }) => x - block.anchor + block.width));
      clusters.push({ placed: [], floating, width, left: width });
    }
    return clusters;
  }

  /** A narrow frame's pointers leave on its right, each further out than the one below; the last may drop straight down. */
  private lanes(
    { slots, notes }: FramePlan,
    left: number,
    edge: number,
    isLeaf: boolean,
  ): Pick<Cluster, 'floating' | 'width'> {
    const floating: Floating[] = [];
    let width = edge;
    for (const { binding, x, row } of [...slots].reverse()) {
      if (!this.dataIds.has(targetOf(binding))) continue;
      const drops = isLeaf && notes.length === 0 && row === slots.length - 1;
      const block = this.blocks.get(binding);
      if (!drops) width += block && floating.length > 0 ? CELL : UNIT;
      if (!block) continue;
      const lane = drops ? left + x : width + UNIT;
      floating.push({ block, x: lane, y: rowMiddle(row), beside: Math.max(lane, edge + CELL) - lane });
    }
    return { floating, width };
  }
}

/** The bindings that point into a cluster, each above its target or, if a frame covers that, left of the frame. */
function tabsOver({ placed, floating, left }: Cluster, bindings: readonly BindingView[]): Tab[] {
  const hasFrame = placed.length > 1;
  const data = placed.length > 0 ? [] : floating.flatMap(({ block, x }) => moved(block.placed, x - block.anchor, 0));
  const wanted = [...placed, ...data].flatMap(({ piece, x }) =>
    bindings.filter((binding) => targetOf(binding) === piece.id).map((binding) => ({ binding, x: x + piece.anchor })),
  );
  let limit = hasFrame ? left - CLEARANCE : Infinity;
  return wanted
    .sort((a, b) => b.x - a.x)
    .map(({ binding, x }) => {
      const tab = { binding, x: Math.min(x, limit) };
      limit = tab.x - CELL;
      return tab;
    });
}

function procedureCluster(view: ProcedureView): Cluster {
  const piece = procedurePiece(view);
  return { placed: [{ piece, x: 0, y: 0 }], floating: [], width: piece.width, left: 0 };
}

/** A procedure whose circles are level with the variable that holds it. */
function beside({ frame, passed }: FrameTree, view: ProcedureView): Cluster {
  const row = view === passed[0] ? holderIn(frame, view.id) : -1;
  const cluster = procedureCluster(view);
  return { ...cluster, placed: moved(cluster.placed, 0, rowMiddle(row) - CIRCLES_AXIS) };
}

export function placeFrames(view: EnvironmentView, spacing: Spacing): Placed[] {
  const { placed, floating } = new FramePlacer(view, spacing).cluster(frameTree(view));
  return sink(placed, floating, spacing);
}
