import type { Span } from '../model/span';
import type { Trace } from '../trace/trace';
import type { Sentence } from '../views/explanation';
import { HINTS } from './catalogue';
import { Evidence } from './evidence';

export interface Advice {
  readonly kind: 'hint' | 'note';
  readonly sentence: Sentence;
  readonly span: Span | null;
  readonly step: number | null;
  readonly repaired?: string;
}

export function hintsFor(trace: Trace): Advice[] {
  const evidence = new Evidence(trace);
  for (const rule of HINTS) {
    const finding = rule(evidence);
    if (finding) return [{ kind: 'hint', ...finding, step: finding.step ?? null }];
  }
  return [];
}
