import { grouped, LimitError } from '../model/errors';
import { LIMITS } from '../model/limits';

/** How something with parts is written: between `open` and `close`, with spaces between them. */
export interface Shape<Part> {
  readonly open: string;
  /** Drawn one at a time, so that a cut-off text costs no more than its length. */
  readonly parts: Iterable<Part>;
  readonly close: string;
}

export const outputLimitError = (): LimitError =>
  new LimitError('output', `the program reached the output limit of ${grouped(LIMITS.outputCharacters)} characters`);

/** As Racket shortens values in messages: at most `maxLength` long, with `...` for what is missing. */
export function shortened(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, Math.max(maxLength - 3, 0)).replace(/[\ud800-\udbff]$/, '')}...`;
}

/** A tree on one line. It is shortened to `maxLength`; without one, the output limit is an error. */
export function flatText<Part>(root: Part, shapeOf: (part: Part) => string | Shape<Part>, maxLength?: number): string {
  const limit = Math.min(maxLength ?? Infinity, LIMITS.outputCharacters);
  const enclosing: { readonly parts: Iterator<Part>; readonly close: string; isFirst: boolean }[] = [];
  let text = '';
  function begin(part: Part): void {
    const shape = shapeOf(part);
    text += typeof shape === 'string' ? shape : shape.open;
    if (typeof shape === 'object')
      enclosing.push({ parts: shape.parts[Symbol.iterator](), close: shape.close, isFirst: true });
  }

  begin(root);
  while (enclosing.length > 0 && text.length <= limit) {
    const current = enclosing[enclosing.length - 1];
    const next = current.parts.next();
    if (next.done) {
      text += current.close;
      enclosing.pop();
    } else {
      if (!current.isFirst) text += ' ';
      current.isFirst = false;
      begin(next.value);
    }
  }
  if (maxLength === undefined && text.length > limit) throw outputLimitError();
  return shortened(text, limit);
}
