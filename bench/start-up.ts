import { execFileSync } from 'node:child_process';
import { type Row, takeTurns, toRow } from './turns.ts';

const SCRIPTS: Record<string, string> = {
  formgate: `const { validate } = await import('formgate/express');
    validate({ name: 'required|lengthBetween:2,50', email: 'required|email', age: 'required|int|between:18,120', role: 'in:user,admin', site: 'url' });`,
  'importing zod': "await import('zod');",
};

/** Starts a second, each in a new process. */
function startsPerSecond(name: string): number {
  const script = `const start = performance.now(); ${SCRIPTS[name]} console.log(String(performance.now() - start));`;
  return (
    1000 / Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: import.meta.dirname }))
  );
}

export async function benchStartUp(): Promise<Row[]> {
  const rounds = await takeTurns(Object.keys(SCRIPTS), 21, startsPerSecond);
  return [toRow('importing formgate/express and making a ruleset', rounds, 'formgate', ['importing zod'])];
}
