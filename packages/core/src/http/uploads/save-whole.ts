import { constants, type Stats } from 'node:fs';
import { chmod, copyFile, open, rename, rm, unlink } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { writeAll } from './write-all.ts';

export async function writeDraft(draft: string, chunks: Buffer[]): Promise<void> {
  const handle = await open(draft, 'wx');
  await writeAll(handle, chunks).finally(() => handle.close());
}

/** Finding out takes four calls, and a busy server saves to one folder many times a second. */
let lastProbe: { folder: string; stats: Stats; until: number } | undefined;
const PROBE_MILLISECONDS = 250;

/** The mode and the owners that a new file gets at this path, which are known only by making one. */
export async function newFileAt(path: string): Promise<Stats> {
  const folder = dirname(resolve(path));
  if (lastProbe?.folder === folder && performance.now() < lastProbe.until) return lastProbe.stats;
  const probe = await open(path, 'wx');
  const stats = await probe.stat().finally(() => probe.close());
  // ext4 writes a file out at once if it takes the place of another.
  await unlink(path);
  lastProbe = { folder, stats, until: performance.now() + PROBE_MILLISECONDS };
  return stats;
}

/** The kernel makes the copy, or shares the blocks where the file system can. It has its private source's mode. */
export async function copyToDraft(source: string, draft: string, { mode }: Stats): Promise<void> {
  await copyFile(source, draft, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
  await chmod(draft, mode & 0o777);
}

/** The system's error, about the path that the app gave and not about the draft. */
function aboutTarget(error: NodeJS.ErrnoException, path: string): Error {
  if (!error.syscall) return error;
  const { code, errno, syscall } = error;
  const cause = error.message.split(`, ${syscall}`)[0];
  return Object.assign(new Error(`${cause}, saving an upload to '${path}'`), { code, errno, syscall, path });
}

/** Has a draft made beside the target and renames it, which is whole or nothing, and works from any file system. */
export async function saveWhole(path: string, fill: (draft: string) => Promise<void>): Promise<void> {
  const draft = join(dirname(path), `.formgate-${crypto.randomUUID()}`);
  try {
    await fill(draft);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw aboutTarget(error as NodeJS.ErrnoException, path);
  }
}
