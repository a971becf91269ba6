import type { Span } from '../../model/span';

/** A part that a reader points at, by what it stands for and where it was written. */
export interface Pointed {
  readonly link?: string | null;
  readonly span?: Span | null;
}
