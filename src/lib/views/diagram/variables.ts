import type { Variable } from '../../model/frame';
import { is } from '../../model/value';
import type { Trace } from '../../trace/trace';

/** A structure's constructor and accessors would crowd out the learner's own names. */
export const ownVariables = (variables: readonly Variable[]): Variable[] =>
  variables.filter(({ structure }) => !structure);

/** The top-level variables defined so far. Until then, one that hides a built-in holds that built-in. */
export const definedGlobals = (trace: Trace): Variable[] =>
  ownVariables(trace.program.globals).filter(
    ({ name, value }) => value !== undefined && !(is(value, 'primitive') && value.name === name),
  );
