import { draftExport, draftPreview } from '../export/draft';
import type { Control } from '../export/progress';
import { type Draft, ExportRefusal, type ExportRequest } from '../export/request';
import type { Trace } from '../trace/trace';

/** A refusal or a cancellation is an answer, not a failure of the worker. */
function reasonFor(error: unknown): string {
  if (error instanceof ExportRefusal || error instanceof DOMException) return error.message;
  throw error;
}

export const preview = (trace: Trace, request: ExportRequest, step: number): Promise<Draft | string> =>
  draftPreview(trace, request, step).catch(reasonFor);

export const draft = (trace: Trace, request: ExportRequest, control: Control): Promise<Draft | string> =>
  draftExport(trace, request, control).catch(reasonFor);
