import { isUtf8 } from 'node:buffer';
import { decodeBytes, isWide } from '../../server/charsets.ts';
import { resolveCharset } from '../../values/decode.ts';
import type { Refusal } from '../settings/refusal.ts';
import { unknownCharset } from '../settings/refusal.ts';

/** The charset of the names, filenames and parts that declare none: `_charset_` (RFC 7578, 4.6), or the option. */
export class FormCharset {
  private named: string | undefined;
  private isAllUtf8 = true;

  constructor(private readonly option: string) {}

  /** FormData is always UTF-8, whatever the page's charset, so the option is only for what is not. */
  get name(): string {
    const charset = this.named ?? (this.isAllUtf8 ? 'utf-8' : this.option);
    // A browser sends a UTF-16 page's forms in UTF-8.
    return isWide(charset) ? 'utf-8' : charset;
  }

  /** Takes the value of a `_charset_` field. */
  declare(label: string): Refusal | undefined {
    if (label === '' || this.named) return undefined;
    this.named = resolveCharset(label);
    return this.named ? undefined : unknownCharset(label);
  }

  notice(bytes: Buffer): void {
    this.isAllUtf8 &&= this.option === 'utf-8' || isUtf8(bytes);
  }

  decode(bytes: Buffer): string | undefined {
    this.notice(bytes);
    return decodeBytes(bytes, this.name);
  }
}
