import type { Sexp } from '../model/sexp';
import { flatText } from './flat';

/** On one line. */
export const sexpToText = (root: Sexp, maxLength = Infinity): string =>
  flatText(
    root,
    (sexp) => (sexp.kind === 'atom' ? sexp.text : { open: sexp.open, parts: sexp.items, close: sexp.close }),
    maxLength,
  );
