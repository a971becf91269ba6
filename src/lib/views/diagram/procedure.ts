import { frameLink, objectLink } from '../../model/links';
import type { Closure } from '../../model/value';
import { indentSexp, linesToText } from '../../printer/indent';
import { lambdaParts } from '../../readback/brief';
import { clipped, type Folds } from './folds';
import { type Moment, visible } from './moment';
import type { ProcedureView } from './types';

/** How much of a body is shown, in characters and lines. */
export interface Excerpt {
  readonly columns: number;
  readonly lines: number;
}

const OPENED: Excerpt = { columns: 48, lines: 12 };

/** The more procedures stand side by side, the less of each is shown. */
export const excerptFor = (procedures: number): Excerpt =>
  procedures <= 1 ? { columns: 30, lines: 5 } : procedures <= 3 ? { columns: 24, lines: 4 } : { columns: 18, lines: 3 };

export function procedureView(closure: Closure, excerpt: Excerpt, moment: Moment, folds: Folds): ProcedureView {
  const id = objectLink(closure);
  const times = folds.timesOpened(id);
  const { columns, lines } = times > 0 ? { ...OPENED, lines: OPENED.lines * times } : excerpt;
  const { parameters, body } = lambdaParts(moment.trace, closure);
  const whole = body.flatMap((sexp) => linesToText(indentSexp(sexp, columns)).split('\n'));
  const shown = whole.slice(0, lines).map((line, index) => {
    const goesOn = index === lines - 1 && whole.length > lines;
    return clipped(goesOn ? `${line} …` : line, columns);
  });
  const frame = frameLink(visible(closure.frame));
  const isCut = times > 0 ? whole.length > lines : shown.some((line, index) => line !== whole[index]);
  const { name, syntax } = closure.lambda;
  return {
    id,
    frame,
    parameters: clipped(`λ ${parameters}`, columns),
    body: shown,
    mark: moment.isNew(closure) ? 'changed' : 'plain',
    words: `procedure ${name ? `${name} ` : ''}with parameters ${clipped(parameters, OPENED.columns)}, made in ${frame}`,
    span: syntax?.span ?? undefined,
    fold: isCut ? folds.key(id) : undefined,
  };
}
