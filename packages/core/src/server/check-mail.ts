import { hostname } from 'node:os';
import type { MailOptions } from '../contracts/server-io.ts';
import { isDomain, toAsciiName } from '../rules/hosts.ts';
import { type LookUp, makeLookUp } from './look-up.ts';
import { isPublicAddress } from './public-address.ts';
import { askServer, type SmtpReply } from './smtp.ts';

// Each step gives a definite answer, or rejects when the answer is unknown.

const MOST_HOSTS = 5;
const MOST_ADDRESSES = 3;

async function addressesOf(host: string, lookUp: LookUp): Promise<string[]> {
  const answers = await Promise.allSettled([lookUp('A', host), lookUp('AAAA', host)]);
  const addresses = answers.flatMap((answer) => (answer.status === 'fulfilled' && answer.value) || []);
  const failed = answers.find((answer) => answer.status === 'rejected');
  if (failed && addresses.length === 0) throw failed.reason;
  return addresses;
}

/** The hosts that take a domain's mail, best first (RFC 5321, 5.1). A null MX (RFC 7505) has an empty name. */
async function mailHostsOf(domain: string, lookUp: LookUp): Promise<string[]> {
  const records = await lookUp('MX', domain);
  if (!records) return [];
  if (records.length === 0) return (await addressesOf(domain, lookUp)).length ? [domain] : [];
  const hosts = records.toSorted((a, b) => a.priority - b.priority).map((record) => record.exchange);
  return hosts.filter((host) => host !== '' && host !== '.');
}

/** Servers put off refusing the greeting, the sender or the client until RCPT TO, often with no more than words. */
const ABOUT_US =
  /\b(?:helo|ehlo|sender|client host|relay(?:ing)? (?:access )?(?:denied|not)|authenticat|reverse dns|rdns|ptr|spamhaus|(?:black|block) ?list)/i;

/** Whether a 5xx reply is about the recipient. The enhanced status codes are those of RFC 3463. */
function refusesRecipient({ code, text }: SmtpReply): boolean {
  const status = /^5\.(\d+\.\d+)/.exec(text)?.[1] ?? '';
  if (/^(?:1\.(?:[1-46]|10)|2\.\d+)$/.test(status) && !/sender address/i.test(text)) return true;
  // The sender's address, the mail system, the protocol, and policy such as a block list. Outlook's 5.5.0 is a mailbox.
  if (/^(?:1\.[78]|[37]\.\d+|5\.[1-9])$/.test(status)) return false;
  // The reply may quote the address, whose words are not the server's.
  const words = text.split(/\s/).filter((word) => !word.includes('@'));
  return code >= 550 && code !== 555 && !ABOUT_US.test(words.join(' '));
}

function isAccepted(reply: SmtpReply): boolean {
  if (reply.code < 300) return true;
  if (reply.code >= 500 && refusesRecipient(reply)) return false;
  throw new Error(`the mail server answered RCPT TO with ${reply.code}`);
}

/** This host's name, if it is one that a mail server will take: a full name that is not local (RFC 5321, 4.1.4). */
function fullHostName(): string | undefined {
  const name = hostname();
  return isDomain(name) && !/\.(?:local|localdomain|localhost|internal|lan|home)$/i.test(name)
    ? toAsciiName(name)
    : undefined;
}

async function acceptsRecipient(
  recipient: string,
  hosts: string[],
  options: MailOptions,
  lookUp: LookUp,
  deadline: number,
  signal: AbortSignal,
): Promise<boolean> {
  const { port = 25, from = '', helo = fullHostName(), allowPrivate } = options;
  let fault: unknown;
  const remember = (error: unknown): undefined => {
    fault = error;
  };
  for (const [rank, host] of hosts.entries()) {
    const found = (await addressesOf(host, lookUp).catch(remember)) ?? [];
    const addresses = found.filter((address) => allowPrivate || isPublicAddress(address)).slice(0, MOST_ADDRESSES);
    for (const [index, address] of addresses.entries()) {
      const isLast = rank === hosts.length - 1 && index === addresses.length - 1;
      const patience = (deadline - Date.now()) / (isLast ? 1 : 2);
      const reply = await askServer({ address, port, helo, from, recipient, patience, signal }).catch(remember);
      if (reply) return isAccepted(reply);
    }
  }
  if (fault) throw fault;
  return false;
}

/** Whether an address's domain takes mail and, with `dial`, whether its server accepts the address. */
export async function takesMail(
  address: string,
  dial: boolean,
  options: MailOptions,
  request: AbortSignal,
): Promise<boolean> {
  request.throwIfAborted();
  const { timeout = 5000, onUnknown = 'pass' } = options;
  const at = address.lastIndexOf('@');
  const domain = toAsciiName(address.slice(at + 1)) as string;
  const controller = new AbortController();
  const lookUp = makeLookUp(options.dnsServers, Math.min(timeout, 60_000), controller.signal);
  const leave = (): void => controller.abort(request.reason);
  const timer = setTimeout(
    () => controller.abort(new Error(`no answer within ${timeout} ms`)),
    Math.min(timeout, 2 ** 31 - 1),
  );
  const deadline = Date.now() + Math.min(timeout, 2 ** 31 - 1);
  request.addEventListener('abort', leave);
  try {
    const hosts = (await mailHostsOf(domain, lookUp)).slice(0, MOST_HOSTS);
    if (!dial || hosts.length === 0) return hosts.length > 0;
    return await acceptsRecipient(
      `${address.slice(0, at)}@${domain}`,
      hosts,
      options,
      lookUp,
      deadline,
      controller.signal,
    );
  } catch (error) {
    request.throwIfAborted();
    if (onUnknown !== 'throw') return onUnknown === 'pass';
    const cause = (controller.signal.aborted ? controller.signal.reason : error) as Error;
    throw new Error(`could not tell whether ${domain} takes the mail: ${cause.message}`, { cause });
  } finally {
    clearTimeout(timer);
    request.removeEventListener('abort', leave);
  }
}
