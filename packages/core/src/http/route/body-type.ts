import { type BodyType, MEDIA_TYPES } from '../../contracts/route-options.ts';
import { resolveCharset } from '../../values/decode.ts';
import { clip } from '../../values/text.ts';
import { type HeaderValue, isJsonType, parseHeaderValue } from '../body/header-value.ts';
import type { Exchange } from '../host/exchange.ts';
import { type Refusal, unknownCharset, unsupported } from '../settings/refusal.ts';
import type { ReadSettings } from '../settings/settings.ts';

let last = { header: '', parsed: parseHeaderValue('') };

/** Most requests have the type that the one before them had. */
export function contentTypeOf({ headers }: Exchange): HeaderValue {
  const header = String(headers['content-type'] ?? '');
  if (header !== last.header) last = { header, parsed: parseHeaderValue(header) };
  return last.parsed;
}

/** What a media type is read as, if anything. */
export function bodyTypeOf(type: string, { jsonTypes }: ReadSettings): BodyType | undefined {
  if (jsonTypes?.includes(type)) return 'json';
  if (type === MEDIA_TYPES.form) return 'form';
  return type === MEDIA_TYPES.multipart ? 'multipart' : isJsonType(type) ? 'json' : undefined;
}

export const isRead = (kind: BodyType | undefined, { bodyTypes }: ReadSettings): boolean =>
  kind !== undefined && (bodyTypes === undefined || bodyTypes.includes(kind));

export function refuseType(type: string, { bodyTypes = ['json', 'form', 'multipart'] }: ReadSettings): Refusal {
  const fault = type ? `the Content-Type "${clip(type, 60)}" cannot be read` : 'the body has no Content-Type';
  const wanted = bodyTypes.map((kind) => MEDIA_TYPES[kind]).join(', ');
  return unsupported(`${fault}; send ${wanted.replace(/, (?!.*,)/, ' or ')}`);
}

/** Why a body with this header cannot be read, if it cannot. */
export function refusalOf({ value, params }: HeaderValue, settings: ReadSettings): Refusal | undefined {
  const kind = bodyTypeOf(value, settings);
  if (!isRead(kind, settings)) return refuseType(value, settings);
  const label = kind === 'multipart' ? undefined : params.get('charset');
  return label && !resolveCharset(label) ? unknownCharset(label) : undefined;
}
