import { adoptFields } from '../body/adopt-fields.ts';
import type { HeaderValue } from '../body/header-value.ts';
import { pumpBody, type Sent } from '../body/pump-body.ts';
import type { Parsed } from '../host/exchange.ts';
import { adoptFiles } from '../multipart/neighbours.ts';
import { readMultipart } from '../multipart/read-multipart.ts';
import { broken } from '../settings/refusal.ts';
import { RequestFiles } from '../uploads/request-files.ts';
import { uploadLimits } from '../uploads/upload-limits.ts';
import type { Body, BodyJob } from './read-body.ts';

// Loaded on first use, with everything that uploads need.

export { presentFiles } from '../uploads/present-files.ts';

export async function readMultipartBody(
  { exchange, state, settings, root }: BodyJob,
  type: HeaderValue,
  sent: Sent,
): Promise<Body> {
  const boundary = type.params.get('boundary');
  if (!boundary || !/^[ -~]{1,200}$/.test(boundary)) {
    throw broken('the multipart Content-Type has no valid boundary; let the HTTP client set that header itself');
  }
  const limits = uploadLimits(settings, root);
  const files = new RequestFiles(settings, exchange);
  state.files = files;
  try {
    const pairs = await readMultipart({
      boundary,
      root,
      limits,
      files,
      fallback: settings.charset,
      open: (sink) => pumpBody(sent, 'upload', limits, sink),
    });
    return { kind: 'multipart', pairs, size: 0 };
  } catch (error) {
    await files.release();
    throw error;
  }
}

export function adoptMultipart({ exchange, state, settings }: BodyJob, parsed: Parsed): Body {
  const pairs = adoptFields(parsed.body ?? {}, settings.limits);
  state.files = new RequestFiles(settings, exchange);
  return { kind: 'multipart', pairs: [...pairs, ...adoptFiles(parsed, state.files, settings.limits)], size: 0 };
}
