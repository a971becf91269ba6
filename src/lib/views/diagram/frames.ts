import { type Binding, type Frame, slotOf, type Variable } from '../../model/frame';
import { bindingLink, frameLink } from '../../model/links';
import type { DataDrawing } from './data';
import { clipped, counted, type Folds } from './folds';
import { type Moment, visible } from './moment';
import { aboveFrame, type Selection } from './selection';
import type { BindingView, FrameView, Mark } from './types';

const NAME_LENGTH = 24;
const ORIGIN_LENGTH = 16;
const VALUE_LENGTH = 20;

export type WordlessFrame = Omit<FrameView, 'words'>;

/** A box that stands for frames which are left out. */
export const frameFold = (id: string, title: string, parent: string, folds: Folds): WordlessFrame => ({
  id,
  title: `… ${title}`,
  origin: '',
  parent,
  isFold: true,
  searched: false,
  bindings: [],
  footnotes: [],
  mark: 'plain',
  fold: folds.key(id),
});

/** Turns the selected frames into views. */
export class FrameDrawing {
  /** The frames that this step's lookup passed through without finding its variable. */
  private readonly searched = new Set<number>();

  constructor(
    private readonly selection: Selection,
    private readonly data: DataDrawing,
    private readonly moment: Moment,
    private readonly folds: Folds,
  ) {
    const { lookup } = moment;
    for (let frame = lookup?.from; frame && frame.id !== lookup?.frame?.id; frame = visible(frame.parent))
      this.searched.add(frame.id);
  }

  /** A frame's view, after the fold for its ancestors if some are left out. */
  draw(frame: Frame | null, variables: readonly Variable[], mark: Mark): WordlessFrame[] {
    const id = frameLink(frame);
    const { shown, omitted } = this.selection.bindingsOf(frame, variables);
    const searched = frame !== null && this.searched.has(frame.id);
    const hides = omitted > 0 || shown.some((binding) => this.data.isLeftOut(slotOf(binding)));
    const procedure = frame?.procedure?.lambda;
    const view: WordlessFrame = {
      id,
      title: id,
      origin: procedure ? clipped(procedure.name ?? 'λ', ORIGIN_LENGTH) : '',
      parent: frame && frameLink(visible(frame.parent)),
      isFold: false,
      searched,
      bindings: shown.map((binding) => this.binding(binding)),
      footnotes: omitted > 0 ? [{ text: `… ${counted(omitted, 'more name')}`, mark: 'plain' }] : [],
      mark,
      span: procedure?.syntax?.span ?? undefined,
      fold: hides ? this.folds.key(id) : undefined,
    };

    let [ancestor, skipped] = [visible(frame?.parent ?? null), 0];
    for (; ancestor && !this.selection.frames.has(ancestor.id); ancestor = visible(ancestor.parent)) skipped++;
    if (!frame || skipped === 0) return [view];
    const fold = frameFold(aboveFrame(frame), counted(skipped, 'frame'), frameLink(ancestor), this.folds);
    return [
      {
        ...fold,
        searched:
          (searched && this.searched.has(ancestor?.id ?? 0)) ||
          (searched && this.moment.lookup?.frame?.id === ancestor?.id),
      },
      { ...view, parent: fold.id },
    ];
  }

  private binding(binding: Binding): BindingView {
    const { variable } = binding;
    const failed = this.moment.snapshot.effects.failure !== null;
    return {
      name: clipped(variable.name, NAME_LENGTH),
      id: `${frameLink(binding.frame)}.${variable.index}`,
      content: this.data.content(slotOf(binding), VALUE_LENGTH),
      mark: this.moment.wrote(binding)
        ? 'changed'
        : !this.moment.sought(binding)
          ? 'plain'
          : failed
            ? 'error'
            : 'redex',
      link: bindingLink(binding),
      span: variable.span ?? undefined,
    };
  }
}
