export const EXIT = { done: 0, programError: 1, usage: 2, limit: 3 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** The command cannot do as it was asked. The message is all that the user sees. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly exitCode: ExitCode = EXIT.usage,
  ) {
    super(message);
  }
}

/** The name that the system gives a failure, such as `ENOENT`. */
export const codeOf = (error: unknown): unknown => (error instanceof Error && 'code' in error ? error.code : null);

const REASONS = new Map<unknown, string>([
  ['ENOENT', 'no such file or folder'],
  ['ENOTDIR', 'no such file or folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission denied'],
  ['EPERM', 'permission denied'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EADDRINUSE', 'it is in use; choose another with --port'],
]);

/** A failure of the system in plain words: `cannot ${action}: why`. */
export function cannot(action: string, error: unknown): Refusal {
  const reason = REASONS.get(codeOf(error)) ?? (error instanceof Error ? error.message : String(error));
  return new Refusal(`cannot ${action}: ${reason}`);
}
