import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';

/** A folder that lasts until the test is over. */
export function folder(parent = tmpdir()) {
  const path = mkdtempSync(join(parent, 'formgate-test-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

export const comesToHold = (path, count) =>
  vi.waitFor(() => expect(readdirSync(path)).toHaveLength(count), { timeout: 10_000, interval: 10 });
