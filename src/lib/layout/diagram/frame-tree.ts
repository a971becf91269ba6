import {
  type BindingView,
  type EnvironmentView,
  type FrameView,
  type ProcedureView,
  targetOf,
} from '../../views/diagram/types';

/** A frame, and the frames and procedures whose place is beneath it. */
export interface FrameTree {
  readonly frame: FrameView;
  /** The procedure that it returned, which stands at its left as in SICP. */
  companion: ProcedureView | null;
  /** The procedures that it both made and names. */
  readonly named: ProcedureView[];
  readonly children: FrameTree[];
  /** Procedures that its parent made and passed to it, which stand at its right. */
  readonly passed: ProcedureView[];
  /** Its other procedures. */
  readonly loose: ProcedureView[];
}

export function frameTree({ frames, procedures }: EnvironmentView): FrameTree {
  const trees = new Map<string | null, FrameTree>(
    frames.map((frame) => [frame.id, { frame, companion: null, named: [], children: [], passed: [], loose: [] }]),
  );
  for (const tree of trees.values()) trees.get(tree.frame.parent)?.children.push(tree);

  /** The child of `ancestor` that has `frame` in its subtree. */
  function childToward(ancestor: FrameTree, frame: FrameView): FrameTree | undefined {
    let tree = trees.get(frame.id);
    while (tree && tree.frame.parent !== ancestor.frame.id) tree = trees.get(tree.frame.parent);
    return tree;
  }

  const holds = (frame: FrameView, id: string): number => frame.bindings.findIndex((each) => targetOf(each) === id);
  for (const procedure of procedures) {
    const home = trees.get(procedure.frame);
    if (!home) continue;
    const holder = frames.find((frame) => holds(frame, procedure.id) >= 0);
    const receiver = holder && childToward(home, holder);
    const isOlder = !holder || frames.indexOf(holder) < frames.indexOf(home.frame);
    if (holds(home.frame, procedure.id) >= 0) home.named.push(procedure);
    else if (receiver) receiver.passed.push(procedure);
    else if (home.frame.parent !== null && !home.companion && isOlder) home.companion = procedure;
    else home.loose.push(procedure);
  }
  for (const { frame, named } of trees.values()) named.sort((a, b) => holds(frame, a.id) - holds(frame, b.id));
  const [global] = trees.values();
  return global;
}

export const pointersOf = ({ bindings }: FrameView): BindingView[] => bindings.filter((each) => targetOf(each));
