import { LIMITS } from '../model/limits';
import type { PrintStyle } from '../model/print-style';
import { type Value, valuesOf, VOID } from '../model/value';
import { flatText, type Shape } from './flat';
import type { Notation, Piece } from './notation';
import { hasParts } from './plain';
import { plainPiece, RacketPrinter } from './racket';
import { TeachingPrinter } from './teaching';

export type PrintMode = 'print' | 'write' | 'display';

/** A value as a tree of text, to be unfolded once, in order. */
export interface Printout {
  readonly root: Piece;
  readonly shapeOf: (piece: Piece) => string | Shape<Piece>;
}

export function printoutOf(value: Value, mode: PrintMode, style: PrintStyle, room: number, isPretty = false): Printout {
  if (mode === 'print' && (style.print === 'lists' || style.print === 'conses')) {
    const teaching = new TeachingPrinter(value, style, room);
    return { root: teaching.root, shapeOf: (piece) => teaching.shapeOf(piece) };
  }
  const notation: Notation = mode !== 'print' ? mode : style.print === 'written' ? 'write' : 'expression';
  if (!hasParts(value)) return { root: plainPiece(value, notation, style, room), shapeOf: String };
  const printer = new RacketPrinter(value, style, room, isPretty);
  return { root: { value, notation }, shapeOf: (piece) => printer.shapeOf(piece) };
}

/** With `maxLength`, a longer text is cut and ends in `...`. Without, the output limit throws `LimitError`. */
export function printValue(value: Value, mode: PrintMode, style: PrintStyle, maxLength?: number): string {
  const { root, shapeOf } = printoutOf(value, mode, style, Math.min(maxLength ?? Infinity, LIMITS.outputCharacters));
  return flatText(root, shapeOf, maxLength);
}

/** What the top level prints for a result: a line for each value but void. */
export const printResult = (result: Value, style: PrintStyle): string =>
  valuesOf(result)
    .map((value) => (value === VOID ? '' : `${printValue(value, 'print', style)}\n`))
    .join('');
