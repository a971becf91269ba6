import { accessSync, constants, existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cannot, Refusal } from './exit';

/** Refuses now what `saveWhole` would refuse after a long export. */
export function checkWritable(path: string): void {
  try {
    accessSync(join(dirname(path), '.'), constants.W_OK);
  } catch (error) {
    throw cannot(`write ${path}`, error);
  }
  if (existsSync(path) && !statSync(path).isFile()) throw new Refusal(`cannot write ${path}: it is not a plain file`);
}

/** Writes beside the file and then renames, so that the file is always either as it was or whole. */
export function saveWhole(path: string, bytes: Uint8Array): void {
  // A symbolic link stays one.
  const target = existsSync(path) ? realpathSync(path) : path;
  const draft = join(dirname(target), `.substep-${process.pid}.tmp`);
  // While it has a listener, a signal waits for this function to return.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.kill(process.pid, signal));
  try {
    writeFileSync(draft, bytes, { flag: 'wx' });
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw cannot(`write ${path}`, error);
  }
}
