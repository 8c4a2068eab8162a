// Installs the workspace with a pinned pnpm, so that a clone needs only Node and npm. The arguments are the packages
// to install besides the root. Installing runs the root's "postprepare", which builds formgate.
import { spawnSync } from 'node:child_process';

const filters = ['formgate', ...process.argv.slice(2).map((name) => `@formgate/${name}`)].flatMap((name) => [
  '--filter',
  name,
]);
const { status } = spawnSync(
  'npx',
  ['--yes', 'pnpm@10.34.9', 'install', '--frozen-lockfile', '--config.confirmModulesPurge=false', ...filters],
  {
    cwd: new URL('..', import.meta.url),
    stdio: 'inherit',
    shell: process.platform === 'win32',
  },
);
process.exitCode = status ?? 1;
