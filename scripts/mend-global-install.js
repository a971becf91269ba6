// `npm install --global git+URL` prepares its temporary clone with a second install, which inherits `--global`. That
// one replaces the package's folder, dependencies and all, with a link to the clone, which npm then deletes.
// This puts the folder back. In any other install it does nothing.
import { cpSync, existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { inProject, readJson } from './project.js';

const { _PACOTE_NO_PREPARE_: isGitClone, npm_config_global_prefix: prefix = '' } = process.env;
const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', readJson('package.json').name);
const linksHere = () =>
  existsSync(folder) && lstatSync(folder).isSymbolicLink() && realpathSync(folder) === realpathSync(inProject());

if (isGitClone && linksHere()) {
  unlinkSync(folder);
  mkdirSync(folder);
  for (const [path, { dev }] of Object.entries(readJson('package-lock.json').packages)) {
    if (path && !dev && existsSync(inProject(path))) cpSync(inProject(path), join(folder, path), { recursive: true });
  }
}
