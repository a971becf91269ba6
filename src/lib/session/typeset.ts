import type { Sexp } from '../model/sexp';
import { indentSexp, type Token } from '../printer/indent';
import { sexpToText } from '../printer/sexp';
import type { Trace } from '../trace/trace';
import type { Derivation } from '../views/derivation';
import { opensLine } from '../views/sheet-lines';
import type { Code, DerivationLine } from './protocol';

/** The definition that a step changed is shown whole up to this many lines. */
const CHANGED_LINES = 3;
const ENDLESS_COLUMNS = 1_000_000;

/** A definition whose value needs no work is one line, not the same line twice. */
export function setLines(trace: Trace, lines: Derivation['lines'], columns: number): DerivationLine[] {
  const repeats = (index: number): boolean =>
    lines[index]?.rule === 'define' &&
    lines[index - 1]?.rule === 'start' &&
    sexpToText(lines[index].term) === sexpToText(lines[index - 1].term);
  return lines.flatMap(({ step, term }, index) =>
    repeats(index + 1)
      ? []
      : { step, opens: opensLine(trace, step) || repeats(index), code: indentSexp(term, columns) },
  );
}

/** A long definition folds to one line, so that it cannot crowd out the others. */
export function setDefinition(definition: Sexp, columns: number, unfolded: readonly string[]): Code {
  const whole = indentSexp(definition, columns);
  if (definition.kind === 'atom' || whole.length <= (definition.highlight ? CHANGED_LINES : 1)) return whole;
  const fold = `definition ${definition.items.slice(1, 2).map((name) => sexpToText(name))}`;
  if (unfolded.includes(fold)) return whole;

  const ending: Token = { text: '…', role: 'fold', fold, highlight: definition.highlight };
  let room = columns - ending.text.length;
  const tokens = indentSexp(definition, ENDLESS_COLUMNS)[0].tokens.filter(({ text }) => (room -= text.length) >= 0);
  return [{ indent: 0, tokens: room < 0 ? [...tokens, ending] : tokens }];
}
