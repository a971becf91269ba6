import { cannot, codeOf, EXIT } from './exit';

/** Text is written in pieces of about this length. */
const BATCH = 1 << 16;

function send(stream: NodeJS.WriteStream & { fd: number }, text: string): Promise<void> {
  // The callback below is told of a failure too.
  if (stream.listenerCount('error') === 0) stream.on('error', () => {});
  return new Promise((resolve, reject) =>
    stream.write(text, (error) => {
      // With standard error gone there is nobody to tell.
      if (!error || stream.fd === 2) resolve();
      // The reader, such as `head`, has all that it wants.
      else if (codeOf(error) === 'EPIPE') process.exit(EXIT.done);
      else reject(cannot('write the output', error));
    }),
  );
}

export const print = (text: string): Promise<void> => send(process.stdout, text);
export const printError = (text: string): Promise<void> => send(process.stderr, text);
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
