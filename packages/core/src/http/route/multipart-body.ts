import type { HeaderValue } from '../body/header-value.ts';
import type { Pump, Sink } from '../host/pump-body.ts';
import { adoptFields, adoptFiles } from '../multipart/neighbours.ts';
import { readMultipart } from '../multipart/read-multipart.ts';
import { broken, pastLimit, type ReadLimits } from '../settings/refusal.ts';
import { RequestFiles } from '../uploads/request-files.ts';
import { uploadLimits } from '../uploads/upload-limits.ts';
import type { Body, BodyJob } from './read-body.ts';

// Loaded on first use, with everything that uploads need.

export { presentFiles } from '../uploads/present-files.ts';

/** `size` is given for a body that is already in memory. */
export async function readMultipartBody(
  { state, settings, root }: BodyJob,
  type: HeaderValue,
  open: (limits: ReadLimits, sink: Sink) => Pump,
  size = 0,
): Promise<Body> {
  const boundary = type.params.get('boundary');
  if (!boundary || !/^[ -~]{1,200}$/.test(boundary)) {
    throw broken('the multipart Content-Type has no valid boundary; let the HTTP client set that header itself');
  }
  const limits = uploadLimits(settings, root);
  if (size > limits.upload) throw pastLimit('upload', limits);
  const files = new RequestFiles(settings);
  state.files = files;
  try {
    const pairs = await readMultipart({
      boundary,
      root,
      limits,
      files,
      open: (sink) => open(limits, sink),
    });
    return { kind: 'multipart', pairs, size: 0 };
  } catch (error) {
    await files.release();
    throw error;
  }
}

export function adoptForm({ exchange, state, settings }: BodyJob, fields: object, isMultipart: boolean): Body {
  const pairs = adoptFields(fields, settings.limits);
  if (!isMultipart) return { kind: 'form', pairs, size: 0 };
  state.files = new RequestFiles(settings);
  const { holder, req } = exchange;
  const files = adoptFiles(holder.file || holder.files ? holder : (req as object), state.files, settings.limits);
  return { kind: 'multipart', pairs: [...pairs, ...files], size: 0 };
}
