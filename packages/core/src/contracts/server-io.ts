import type { AnyFile, FileFacts } from '../values/files.ts';

export interface MailOptions {
  /** @default the system's @example ['192.0.2.53', '127.0.0.1:5353'] */
  dnsServers?: readonly string[];
  /** @default 25 */
  port?: number;
  /** Milliseconds for one address, DNS and SMTP together. @default 5000 */
  timeout?: number;
  /** The name sent with EHLO. @default this host's full name, or else its address */
  helo?: string;
  /** The sender in MAIL FROM. @default the null sender */
  from?: string;
  /** Lets `telnetEmail` dial loopback, private and link-local addresses. @default false */
  allowPrivate?: boolean;
  /** What a time-out, SERVFAIL or 4xx reply means. @default 'pass' */
  onUnknown?: 'pass' | 'fail' | 'throw';
}

/** The I/O that the Node entry points supply. */
export interface ServerIo {
  takesMail(address: string, dial: boolean, options: MailOptions, signal: AbortSignal): Promise<boolean>;
  hasFile(root: string, path: string, wait: boolean): boolean | Promise<boolean>;
  inspect(file: AnyFile): Promise<FileFacts>;
  isText(file: AnyFile, charset: string | undefined): Promise<boolean>;
}

/** What a server-only rule is given. */
export interface ServerRequest {
  io: ServerIo;
  mail: MailOptions;
  signal: AbortSignal;
  /** False under `check` and `parse`, which cannot wait. */
  wait: boolean;
}
