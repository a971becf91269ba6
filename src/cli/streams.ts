import { fstatSync, writeSync } from 'node:fs';
import { cannot, codeOf, EXIT } from './exit';

/** Text is written in pieces of about this length. */
const BATCH = 1 << 16;

/** Writes what it can without `process.stdout`, which is slow to set up, and gives what is left. */
function writeDirectly(descriptor: number, text: string): Buffer {
  let rest = Buffer.from(text);
  try {
    // A console on Windows has an encoding of its own.
    if (fstatSync(descriptor).isCharacterDevice()) return rest;
    while (rest.length > 0) rest = rest.subarray(writeSync(descriptor, rest));
  } catch (error) {
    if (codeOf(error) !== 'EAGAIN') throw error;
  }
  return rest;
}

function writeToStream(stream: NodeJS.WriteStream, bytes: Buffer): Promise<void> {
  // The callback below is told of a failure too.
  if (stream.listenerCount('error') === 0) stream.on('error', () => {});
  return new Promise((resolve, reject) => stream.write(bytes, (error) => (error ? reject(error) : resolve())));
}

async function send(stream: 'stdout' | 'stderr', text: string): Promise<void> {
  try {
    const rest = writeDirectly(stream === 'stdout' ? 1 : 2, text);
    if (rest.length > 0) await writeToStream(process[stream], rest);
  } catch (error) {
    // With standard error gone there is nobody to tell.
    if (stream === 'stderr') return;
    // The reader, such as `head`, has all that it wants.
    if (codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET') process.exit(EXIT.done);
    throw cannot('write the output', error);
  }
}

export const print = (text: string): Promise<void> => send('stdout', text);
export const printError = (text: string): Promise<void> => send('stderr', text);
export const complain = (line: string): Promise<void> => printError(`${line}\n`);

/** Prints pieces as they are made, never running ahead of the reader. */
export async function printAll(pieces: Iterable<string>): Promise<void> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH) continue;
    await print(batch);
    batch = '';
  }
  if (batch) await print(batch);
}
