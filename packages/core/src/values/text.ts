import { IS_COMPACT } from './compact.ts';
import { lazyPattern } from './lazy-pattern.ts';

const visible = lazyPattern('[^\\s\\p{DI}]');

/** Nothing but white space and invisible marks. */
export function isBlank(text: string): boolean {
  if (IS_COMPACT) return !visible().test(text);
  if (text.length === 0) return true;
  const first = text.charCodeAt(0);
  return (first <= 32 || first > 126) && !visible().test(text);
}

export const isEmpty = (value: unknown): boolean =>
  typeof value === 'string' ? isBlank(value) : value === undefined || value === null;

/** `text.trim()`, without the call when both ends are visible ASCII. */
export function trim(text: string): string {
  if (IS_COMPACT || text.length === 0) return text.trim();
  const first = text.charCodeAt(0);
  const last = text.charCodeAt(text.length - 1);
  return first > 32 && first < 127 && last > 32 && last < 127 ? text : text.trim();
}

export const trimIfText = (value: unknown): unknown => (typeof value === 'string' ? trim(value) : value);

// The invisible marks that come along with pasted text. Variation selectors and tags are not here: they end an emoji.
const PADDING = /[\s\xad\u061c\u115f\u1160\u180e\u200b-\u200f\u202a-\u202e\u2060-\u206f\u3164\uffa0]/;

function isPaddingAt(text: string, index: number): boolean {
  const unit = text.charCodeAt(index);
  return (unit <= 32 || unit > 126) && PADDING.test(text[index]);
}

/** A number or a format, such as an email address, without the white space and invisible marks at its ends. */
export function trimFormat(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isPaddingAt(text, start)) start++;
  while (start < end && isPaddingAt(text, end - 1)) end--;
  return end - start === text.length ? text : text.slice(start, end);
}

export const isUnpadded = (text: string): boolean => trimFormat(text).length === text.length;

export const trimFormatIfText = (value: unknown): unknown => (typeof value === 'string' ? trimFormat(value) : value);

/** Code points, with CRLF as one. Never more than `text.length`, nor less than half of it. */
export function countCharacters(text: string): number {
  let count = text.length;
  for (let i = 1; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit === 10) {
      if (text.charCodeAt(i - 1) === 13) count--;
    } else if ((unit & 0xfc00) === 0xdc00 && (text.charCodeAt(i - 1) & 0xfc00) === 0xd800) count--;
  }
  return count;
}

/** At most `limit` units and an ellipsis, never cutting a surrogate pair. */
export function clip(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit).replace(/[\ud800-\udbff]$/, '')}…`;
}

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
