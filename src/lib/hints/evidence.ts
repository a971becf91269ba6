import type { Trace } from '../trace/trace';

export class Evidence {
  constructor(readonly trace: Trace) {}
}
