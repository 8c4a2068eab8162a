// One Express server on loopback, with one stack's route for one upload. It answers a message with its processor time.
import { randomUUID } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import express, { type RequestHandler } from 'express';
import { type UploadedFile, validate } from 'formgate/express';
import multer from 'multer';
import { z } from 'zod';
import { UPLOADS } from './upload-workloads.ts';

const [stack, workload, folder] = process.argv.slice(2);
const { rules, declared, size, count, isSaved } = UPLOADS[workload];
const most = 2 * size;

const replyTo = (title: string, files: { size: number }[]): object => ({
  title,
  size: files.reduce((sum, file) => sum + file.size, 0),
});

function withFormgate(): RequestHandler[] {
  const file = `required|${rules}|maxSize:${most}b`;
  const files: Record<string, string> = count > 1 ? { file: `required|array|max:${count}`, 'file.*': file } : { file };
  const handler: RequestHandler = async (req, res) => {
    const uploads: UploadedFile[] = count > 1 ? req.body.file : [req.body.file];
    if (isSaved) await uploads[0].saveTo(join(folder, randomUUID()));
    res.json(replyTo(req.body.title, uploads));
  };
  return [validate({ title: 'required|maxLength:100', ...files }) as RequestHandler, handler];
}

/** multer's users go by the declared type; Formgate reads the content. */
function withMulter(): RequestHandler[] {
  const file = z.object({ mimetype: z.literal(declared), size: z.number().max(most) });
  const schema = z.object({ title: z.string().min(1).max(100), files: z.array(file).min(1).max(count) });
  const parser = multer({ limits: { fileSize: most }, ...(isSaved && { dest: folder }) });
  const handler: RequestHandler = (req, res) => {
    const result = schema.safeParse({ ...req.body, files: req.files ?? [req.file] });
    if (result.success) res.json(replyTo(result.data.title, result.data.files));
    else res.status(422).json(result.error.issues);
  };
  return [count > 1 ? parser.array('file', count) : parser.single('file'), handler];
}

const server = express()
  .post('/', ...(stack === 'formgate' ? withFormgate() : withMulter()))
  .listen(0, '127.0.0.1', () => process.send?.({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` }));

process.on('message', () => {
  const { user, system } = process.cpuUsage();
  process.send?.({ seconds: (user + system) / 1e6 });
});
