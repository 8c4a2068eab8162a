import { constants } from 'node:fs';
import { chmod, copyFile, open, rename, rm, unlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Stored } from '../../server/content-reader.ts';
import { writeAll } from './write-all.ts';

async function writeDraft(chunks: Buffer[], draft: string): Promise<void> {
  const handle = await open(draft, 'wx');
  await writeAll(handle, chunks).finally(() => handle.close());
}

/** The kernel makes the copy, or shares the blocks where the file system can. A link would share later changes too. */
async function copyToDraft(source: string, draft: string): Promise<void> {
  // A copy gets the mode of its private source. That of a new file here is known only by making one.
  const probe = await open(draft, 'wx');
  const { mode } = await probe.stat().finally(() => probe.close());
  await unlink(draft);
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

/** Writes beside the target and renames, which is whole or nothing, and works from any file system. */
export async function saveCopy(content: Stored, path: string): Promise<void> {
  const draft = join(dirname(path), `.formgate-${crypto.randomUUID()}`);
  try {
    await ('chunks' in content ? writeDraft(content.chunks, draft) : copyToDraft(content.path, draft));
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw aboutTarget(error as NodeJS.ErrnoException, path);
  }
}
