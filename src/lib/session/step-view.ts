import { sceneOf } from '../layout/figure';
import { indentSexp } from '../printer/indent';
import type { Trace } from '../trace/trace';
import { drawableVariables } from '../views/boxes';
import { derivationAt } from '../views/derivation';
import { explain } from '../views/explanation';
import { opensLine } from '../views/sheet-lines';
import type { Printed, StepView, ViewQuery } from './protocol';

const OUTPUT_CHARACTERS = 10_000;

/** The end of the output, with neighbouring pieces of one kind joined. */
function outputAt(trace: Trace, step: number): StepView['output'] {
  const all = trace.outputUpTo(step);
  const pieces: Printed[] = [];
  let room = OUTPUT_CHARACTERS;
  for (let index = all.length - 1; index >= 0 && room > 0; index--) {
    const { stream } = all[index];
    const [text, isNew] = [all[index].text.slice(-room), all[index].step === step];
    room -= text.length;
    const later = pieces.at(0);
    if (later?.stream === stream && later.isNew === isNew) pieces[0] = { ...later, text: text + later.text };
    else pieces.unshift({ stream, text, isNew });
  }
  const total = all.reduce((sum, { text }) => sum + text.length, 0);
  return { omitted: total - (OUTPUT_CHARACTERS - room), pieces };
}

/** The views of a step, or of the last one recorded if that is earlier. */
export function stepView(trace: Trace, query: ViewQuery): StepView | null {
  if (trace.length === 0) return null;
  const { columns, figures, unfolded } = query;
  const step = Math.min(query.step, trace.length - 1);
  const { lines, definitions, span } = derivationAt(trace, step, { lines: query.lines, unfolded });
  return {
    step,
    lines: lines.map(({ step, rule, term }) => ({ step, opens: opensLine(rule), code: indentSexp(term, columns) })),
    definitions: definitions.map((definition) => indentSexp(definition, columns)),
    sentence: explain(trace, step),
    span,
    scenes: Object.fromEntries(
      figures.map(({ name, ...options }) => [name, sceneOf(trace, name, step, { ...options, unfolded })]),
    ),
    variables: figures.some(({ name }) => name === 'boxes') ? drawableVariables(trace, step) : [],
    output: outputAt(trace, step),
  };
}
