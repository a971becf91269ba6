import { CommanderError } from 'commander';
import { defineCommands } from './commands';
import { EXIT, type ExitCode, Refusal } from './exit';
import { complain } from './streams';

async function exitCodeOf(error: unknown): Promise<ExitCode> {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  if (!(error instanceof Refusal)) throw error;
  await complain(`substep: ${error.message}`);
  return error.exitCode;
}

const exitWith = (code: ExitCode): void => void (process.exitCode = code);

void defineCommands(exitWith)
  .parseAsync()
  .catch((error) => exitCodeOf(error).then(exitWith));
