import { expressionScene } from '../layout/expression';
import type { Trace } from '../trace/trace';
import { derivationAt } from '../views/derivation';
import { explain } from '../views/explanation';
import type { Printed, StepView, ViewQuery } from './protocol';
import { setDefinition, setLines } from './typeset';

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

/** The page opens on the tree, so the code of the other figures waits until one of them is wanted. */
async function figuresOf(trace: Trace, query: ViewQuery): Promise<Pick<StepView, 'scenes' | 'variables'>> {
  const { step, figures, unfolded } = query;
  if (figures.some(({ name }) => name !== 'tree')) return (await import('./figures')).figuresAt(trace, query);
  return { scenes: figures.length > 0 ? { tree: expressionScene(trace, step, { unfolded }) } : {}, variables: [] };
}

/** The views of a step, or of the last one recorded if that is earlier. */
export async function stepView(trace: Trace, query: ViewQuery): Promise<StepView | null> {
  if (trace.length === 0) return null;
  const { columns, unfolded } = query;
  const step = Math.min(query.step, trace.length - 1);
  const { lines, definitions, span } = derivationAt(trace, step, { lines: query.lines, unfolded });
  return {
    step,
    lines: setLines(trace, lines, columns),
    definitions: definitions.map((definition) => setDefinition(definition, columns, unfolded)),
    sentence: explain(trace, step),
    span,
    output: outputAt(trace, step),
    ...(await figuresOf(trace, { ...query, step })),
  };
}
