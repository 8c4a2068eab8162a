// Builds the package, unless nothing has changed. `npm pack` in a fresh clone gets here before anything is installed.
// package.json runs this as "postprepare", which an install from git reaches too, because npm 11 warns of a tarball
// that has a "prepare" script.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { isBuilt, stampBuild } from './build-stamp.mjs';

const tsdown = 'node_modules/tsdown/dist/run.mjs';
if (!isBuilt()) {
  // On stderr, since `npm pack` prints the tarball's name on stdout.
  const { status } = spawnSync(process.execPath, [existsSync(tsdown) ? tsdown : 'scripts/install.mjs'], {
    stdio: ['ignore', 2, 2],
  });
  if (status === 0) stampBuild();
  process.exitCode = status ?? 1;
}
