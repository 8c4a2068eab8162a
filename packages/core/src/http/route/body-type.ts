import { type BodyType, MEDIA_TYPES } from '../../contracts/route-options.ts';
import { resolveCharset } from '../../values/decode.ts';
import { clip } from '../../values/text.ts';
import { type HeaderValue, isJsonType, parseHeaderValue } from '../body/header-value.ts';
import type { Exchange } from '../host/exchange.ts';
import { type Refusal, unknownCharset, unsupported } from '../settings/refusal.ts';
import type { ReadSettings } from '../settings/settings.ts';

export const contentTypeOf = ({ headers }: Exchange): HeaderValue =>
  parseHeaderValue(String(headers['content-type'] ?? ''));

/** What a media type is read as, if anything. */
export function bodyTypeOf(type: string, { jsonTypes }: ReadSettings): BodyType | undefined {
  if (isJsonType(type) || jsonTypes?.includes(type)) return 'json';
  return type === MEDIA_TYPES.form ? 'form' : type === MEDIA_TYPES.multipart ? 'multipart' : undefined;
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
