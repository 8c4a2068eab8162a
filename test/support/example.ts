import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Starts an example as `npm start` does, on a free port. */
export async function startExample(name) {
  const cwd = fileURLToPath(new URL('../../examples', import.meta.url));
  const child = spawn(process.execPath, ['--import', 'tsx', `${name}.ts`], {
    cwd,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let printed = '';
  for await (const chunk of child.stdout) {
    printed += chunk;
    const url = /curl -d name= (\S+)\/signup/.exec(printed)?.[1];
    if (url) return { url, stop: () => child.kill() };
  }
  throw new Error(`the ${name} example did not start`);
}
