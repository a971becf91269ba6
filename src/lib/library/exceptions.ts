import { CONTINUATION_MARKS, EXCEPTION_TYPES } from '../model/exceptions';
import { structureProcedures } from '../model/structure';
import type { Extent } from '../model/term';
import { taking } from './arity';
import { builtIn, library, optional } from './built-in';
import { any } from './contracts';

/** Installs a handler that is called where the exception is raised. */
const withHandler = builtIn([taking(1), taking(0, '(-> any)')], ([handler, thunk], run) => {
  const operator = run.builtIn(run.who);
  const extent: Extent = {
    handler,
    spellable: true,
    around: (body) => run.code`(${operator} ${handler} (lambda () ${body}))`,
    leave(value) {
      run.say`The body has its value, ${value}, so the handler is dropped.`;
      return value;
    },
  };
  run.say`Call the thunk, with ${handler} standing by for anything that is raised.`;
  return run.within(extent, run.call(thunk, []));
});

const structures = [...EXCEPTION_TYPES.values()].flatMap(structureProcedures);

export const EXCEPTIONS = library({
  ...Object.fromEntries(structures.map((procedure) => [procedure.name, procedure])),
  ...Object.fromEntries(
    structures.filter(({ constructs }) => constructs).map((maker) => [`make-${maker.name}`, maker]),
  ),
  raise: builtIn([any, optional(any)], ([value], run) => run.raise(value)),
  'call-with-exception-handler': withHandler,
  'current-continuation-marks': builtIn([], () => CONTINUATION_MARKS),
});

export const SCHEME_EXCEPTIONS = library({
  'raise-continuable': builtIn([any], ([value], run) => run.raise(value, true)),
  'with-exception-handler': withHandler,
});
