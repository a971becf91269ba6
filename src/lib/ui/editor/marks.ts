import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Span } from '../../model/span';
import { marked } from './scheme';

/** The stretches of source that the rest of the page is talking about. */
export type Marks = Readonly<Record<'redex' | 'error' | 'lit', Span | null>>;

export const setMarks = StateEffect.define<Marks>();

function decorationsOf(marks: Marks, length: number): DecorationSet {
  const ranges = Object.entries(marks).flatMap(([name, span]) =>
    span && span.start < span.end && span.end <= length ? marked(`source-${name}`, span.start, span.end) : [],
  );
  return Decoration.set(ranges, true);
}

export const sourceMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(setMarks));
    return effect ? decorationsOf(effect.value, newDoc.length) : before.map(changes);
  },
  // Outside the colouring, so that a mark is one unbroken band.
  provide: (field) => EditorView.outerDecorations.from(field),
});
