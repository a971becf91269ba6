import { RunError } from '../model/errors';
import type { BuiltIn } from './built-in';

export function ordinal(place: number): string {
  const isTeen = Math.floor(place / 10) % 10 === 1;
  return place + ((!isTeen && ['th', 'st', 'nd', 'rd'][place % 10]) || 'th');
}

/** Some of Racket's procedures also say where the wrong argument stood, and what the others were. */
export const positioned = (base: BuiltIn): BuiltIn => ({
  ...base,
  apply(args, run, keywords) {
    try {
      return base.apply(args, run, keywords);
    } catch (error) {
      if (!(error instanceof RunError) || error.fault.kind !== 'contract') throw error;
      const { position } = error.fault;
      if (error.fault.args !== args || position === undefined || args.length < 2) throw error;
      const others = args.filter((_, index) => index !== position).map((other) => `\n   ${run.show(other)}`);
      const details = `\n  argument position: ${ordinal(position + 1)}\n  other arguments...:${others.join('')}`;
      throw new RunError(error.message + details, error.exn, error.fault);
    }
  },
});

export const allPositioned = (entries: Readonly<Record<string, BuiltIn>>): Record<string, BuiltIn> =>
  Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, positioned(entry)]));
