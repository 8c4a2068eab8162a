import type { ServerIo } from '../contracts/server-io.ts';
import { hasFile } from './has-file.ts';

/** The I/O of the server-only rules. What few routes need is loaded on first use. */
export const serverIo: ServerIo = {
  hasFile,
  takesMail: async (...args) => (await import('./check-mail.ts')).takesMail(...args),
  isText: async (...args) => (await import('./file-text.ts')).isText(...args),
  async inspect(file) {
    const { inspectContent } = await import('./inspect.ts');
    const blob = file as File;
    return inspectContent({ blob }, { name: blob.name ?? '', declaredType: blob.type, size: blob.size }, true);
  },
};
