import { define } from './definition.ts';
import { format, matching, valid } from './format.ts';

const HEX = '[0-9a-fA-F]';

function uuid(version?: number) {
  const [third, fourth] = version ? [`${version}${HEX}{3}`, `[89abAB]${HEX}{3}`] : [`${HEX}{4}`, `${HEX}{4}`];
  const pattern = new RegExp(`^${HEX}{8}-${HEX}{4}-${third}-${fourth}-${HEX}{12}$`);
  return {
    ...matching(pattern),
    schema: () => ({ format: 'uuid', pattern: pattern.source }),
    messageKey: () => (version ? 'uuid.version' : 'uuid'),
    shown: () => (version ? { version } : {}),
  };
}

const isBase64 = (text: string): boolean => text.length % 4 === 0 && /^[A-Za-z\d+/]+={0,2}$/.test(text);

function isBase64Url(text: string): boolean {
  return /^[\w-]+={0,2}$/.test(text) && (text.endsWith('=') ? text.length % 4 === 0 : text.length % 4 !== 1);
}

function isRgbColor(text: string): boolean {
  const match = /^rgb(a?)\(([^()]{5,60})\)$/i.exec(text);
  const parts = match?.[2].split(',').map((part) => part.trim()) ?? [];
  if (parts.length !== (match?.[1] ? 4 : 3)) return false;
  const upTo = (part: string, most: number, pattern: RegExp): boolean =>
    pattern.test(part) && Number.parseFloat(part) <= most;
  const isPercent = (part: string): boolean => upTo(part, 100, /^(?:\d+|\d*\.\d+)%$/);
  const [channels, alpha = '1'] = [parts.slice(0, 3), parts[3]];
  const hasChannels = channels.every(isPercent) || channels.every((part) => upTo(part, 255, /^(?:0|[1-9]\d*)$/));
  return hasChannels && (isPercent(alpha) || upTo(alpha, 1, /^(?:\d+|\d*\.\d+)$/));
}

/** RFC 2397. */
function isDataUri(text: string): boolean {
  const comma = text.indexOf(',');
  if (comma < 0 || !/^data:/i.test(text)) return false;
  const [type, ...params] = text.slice(5, comma).split(';');
  const inBase64 = params.at(-1)?.toLowerCase() === 'base64' && params.pop();
  const data = text.slice(comma + 1);
  if (!/^(?:[\w!#$&^.+-]+\/[\w!#$&^.+-]+)?$/.test(type) || !params.every((param) => /^[\w.+-]+=[\w.+%-]+$/.test(param)))
    return false;
  if (!inBase64) return !/[^\w.~!$&'()*+,;=:@/?%-]|%(?![\da-f]{2})/i.test(data);
  return data === '' || isBase64(data.replace(/%(?:3D|2B|2F)/gi, decodeURIComponent));
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function isSemver(text: string): boolean {
  const match = /^(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)(?:-([\dA-Za-z.-]+))?(?:\+([\dA-Za-z.-]+))?$/.exec(
    text,
  );
  if (!match) return false;
  const [release, build] = [match[1], match[2]].map((part) => part?.split('.') ?? []);
  return !release.some((name) => /^(?:0\d+)?$/.test(name)) && !build.includes('');
}

export const encodingRules = {
  /** The shape of a UUID, in any case. @example uuid => "00000000-0000-0000-0000-000000000000", not "0000" */
  uuid: define({ ...uuid(), message: valid('UUID'), variants: { version: valid('version {version} UUID') } }),
  /**
   * A UUID of version 3 and the RFC 9562 variant.
   * @example uuid3 => "5df41881-3aed-3515-88a7-2f4a814cf09e", not "5df41881-3aed-4515-88a7-2f4a814cf09e"
   */
  uuid3: define({ ...uuid(3), aliases: ['uuidV3'] }),
  /**
   * A UUID of version 4.
   * @example uuid4 => "919108f7-52d1-4320-9bac-f847db4148a8", not "919108f7-52d1-4320-cbac-f847db4148a8"
   */
  uuid4: define({ ...uuid(4), aliases: ['uuidV4'] }),
  /**
   * A UUID of version 5.
   * @example uuid5 => "2ed6657d-e927-568b-95e1-2665a8aea6a2", not "2ed6657d-e927-468b-95e1-2665a8aea6a2"
   */
  uuid5: define({ ...uuid(5), aliases: ['uuidV5'] }),
  /**
   * A UUID of version 7.
   * @example uuid7 => "017F22E2-79B0-7CC3-98C4-DC0C0C07398F", not "017F22E2-79B0-4CC3-98C4-DC0C0C07398F"
   */
  uuid7: define({ ...uuid(7), aliases: ['uuidV7'] }),
  /** A ULID, in any case. @example ulid => "01ARZ3NDEKTSV4RRFFQ69G5FAV", not "81ARZ3NDEKTSV4RRFFQ69G5FAV" */
  ulid: define({ ...matching(/^[0-7][\dA-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/), message: valid('ULID') }),
  /** A MongoDB ObjectId. @example mongoId => "507f1f77bcf86cd799439011", not "507f1f77" */
  mongoId: define({ ...matching(/^[\da-fA-F]{24}$/), message: valid('ObjectId') }),
  /** RFC 4648, with padding. @example base64 => "Zm8=", not "Zm8" */
  base64: define({
    ...format(isBase64, { contentEncoding: 'base64' }),
    aliases: ['b64'],
    message: '{field} must be valid Base64',
  }),
  /** RFC 4648's URL alphabet; padding is optional. @example base64Url => "-_8", not "+/8=" */
  base64Url: define({ ...format(isBase64Url), message: '{field} must be valid Base64URL' }),
  /** Hexadecimal digits, with no prefix. @example hexadecimal => "c0FFee", not "0xff" */
  hexadecimal: define({ ...matching(/^[\da-fA-F]+$/), message: '{field} must be hexadecimal' }),
  /** 3, 4, 6 or 8 hexadecimal digits, with or without `#`. @example hexColor => "#0af", not "#0afc1" */
  hexColor: define({
    ...matching(/^#?(?:[\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})$/),
    aliases: ['hColor'],
    message: valid('hex color'),
  }),
  /** CSS `rgb()` or `rgba()` with commas, in range. @example rgbColor => "rgba(0, 128, 255, .5)", not "rgb(0,0,256)" */
  rgbColor: define({ ...format(isRgbColor), message: valid('RGB color') }),
  /** RFC 2397. @example dataUri => "data:text/plain;base64,Zm8=", not "data:text/plain" */
  dataUri: define({ ...format(isDataUri), trims: true, message: valid('data URI') }),
  /** Text that holds any JSON value. The data stays text. @example json => "[1]", not "{a:1}" */
  json: define({ ...format(isJson, { contentMediaType: 'application/json' }), message: '{field} must be valid JSON' }),
  /** Semantic Versioning 2.0.0. @example semver => "1.2.3-rc.1+7", not "v1.2.3" */
  semver: define({ ...format(isSemver), message: valid('semantic version') }),
};
