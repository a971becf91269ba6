import { sceneOf } from '../layout/figure';
import type { Trace } from '../trace/trace';
import { drawableVariables } from '../views/boxes';
import type { StepView, ViewQuery } from './protocol';

export function figuresAt(
  trace: Trace,
  { step, figures, unfolded }: ViewQuery,
): Pick<StepView, 'scenes' | 'variables'> {
  const scenes = figures.map(({ name, ...options }) => [name, sceneOf(trace, name, step, { ...options, unfolded })]);
  const hasBoxes = figures.some(({ name }) => name === 'boxes');
  return { scenes: Object.fromEntries(scenes), variables: hasBoxes ? drawableVariables(trace, step) : [] };
}
