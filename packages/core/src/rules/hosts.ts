import { lazyPattern } from '../values/lazy-pattern.ts';
import { define } from './definition.ts';
import { format, matching, valid } from './format.ts';

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
const LABEL = /^[a-zA-Z\d](?:[a-zA-Z\d-]{0,61}[a-zA-Z\d])?$/;

export const isIpv4 = (text: string): boolean => IPV4.test(text);

export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const tail = text.lastIndexOf(':') + 1;
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  const hasRightCount = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return hasRightCount && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

const isIp = (text: string): boolean => isIpv4(text) || isIpv6(text);

/** RFC 1123, which keeps an all-digit last label for addresses. */
function isDnsName(text: string): boolean {
  return text.length <= 253 && !/\.\d+$/.test(text) && text.split('.').every((label) => LABEL.test(label));
}

const notInName = lazyPattern('[^\\p{L}\\p{M}\\p{Nd}.·・-]|\\p{DI}|^-|-$|\\.-|-\\.');

/** A name in any script as DNS spells it, or `undefined` if it has no such spelling. */
export function toAsciiName(name: string): string | undefined {
  if (name.length > 253) return undefined;
  if (!/[^ -~]/.test(name)) return name;
  if (notInName().test(name)) return undefined;
  try {
    return new URL(`http://${name}`).hostname;
  } catch {
    return undefined;
  }
}

export function isDomain(text: string): boolean {
  const name = toAsciiName(text) ?? '';
  return name.includes('.') && isDnsName(name);
}

const isPort = (text: string): boolean => /^[1-9]\d{0,4}$/.test(text) && +text <= 65535;

function isHostPort(text: string): boolean {
  const colon = text.lastIndexOf(':');
  const host = text.slice(0, Math.max(colon, 0));
  if (!isPort(text.slice(colon + 1))) return false;
  return host.startsWith('[') && host.endsWith(']') ? isIpv6(host.slice(1, -1)) : isIpv4(host) || isDnsName(host);
}

function isCidr(text: string, isAddress: (text: string) => boolean, bits: number): boolean {
  const slash = text.lastIndexOf('/');
  const prefix = text.slice(slash + 1);
  return /^(?:0|[1-9]\d{0,2})$/.test(prefix) && +prefix <= bits && isAddress(text.slice(0, Math.max(slash, 0)));
}

const isCidrV4 = (text: string): boolean => isCidr(text, isIpv4, 32);
const isCidrV6 = (text: string): boolean => isCidr(text, isIpv6, 128);

const MAC =
  /^(?:[\da-f]{2}([:-])(?:[\da-f]{2}\1){4}(?:(?:[\da-f]{2}\1){2})?[\da-f]{2}|(?:[\da-f]{4}\.){2,3}[\da-f]{4})$/i;

export const hostRules = {
  /**
   * A name in any script, with a dot and a last label that is not all digits.
   * @example domain => "münchen.de", not "localhost"
   */
  domain: define({ ...format(isDomain), message: valid('domain name') }),
  /** An RFC 1123 host name. @example dnsName => "localhost", not "a_b.example" */
  dnsName: define({ ...format(isDnsName, { format: 'hostname' }), aliases: ['hostname'], message: valid('host name') }),
  /** One label of a host name. @example subdomain => "my-shop", not "my.shop" */
  subdomain: define({ ...matching(LABEL), message: valid('subdomain') }),
  /** A host name or an IP address. @example host => "::1", not "a b" */
  host: define({ ...format((text) => isIp(text) || isDnsName(text)), message: valid('host name or IP address') }),
  /**
   * A host, a colon and a port. An IPv6 address goes in brackets.
   * @example hostPort => "[::1]:443", not "example.com"
   */
  hostPort: define({ ...format(isHostPort), aliases: ['dialString'], message: valid('host and port') }),
  /** An integer from 1 to 65535. @example port => "8080" gives 8080, not 0 */
  port: define({
    type: 'int',
    on: ['int', 'number', 'text'],
    message: valid('port number'),
    test: () => (port) => isPort(String(port)),
    schema: (_, { type }) => (type === 'text' ? undefined : { minimum: 1, maximum: 65535 }),
  }),
  /** An IPv4 or IPv6 address. @example ip => "2001:db8::1", not "127.1" */
  ip: define({ ...format(isIp, { anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] }), message: valid('IP address') }),
  /** Four decimal numbers, without leading zeros. @example ipv4 => "192.0.2.1", not "192.0.2.01" */
  ipv4: define({ ...format(isIpv4, { format: 'ipv4' }), message: valid('IPv4 address') }),
  /** RFC 4291, without a zone. @example ipv6 => "::ffff:192.0.2.1", not "fe80::1%eth0" */
  ipv6: define({ ...format(isIpv6, { format: 'ipv6' }), message: valid('IPv6 address') }),
  /** An address and a prefix length. @example cidr => "192.0.2.0/24", not "192.0.2.0" */
  cidr: define({ ...format((text) => isCidrV4(text) || isCidrV6(text)), message: valid('CIDR range') }),
  /** An IPv4 address and a prefix length. @example cidrV4 => "192.0.2.0/32", not "192.0.2.0/33" */
  cidrV4: define({ ...format(isCidrV4), message: valid('IPv4 CIDR range') }),
  /** An IPv6 address and a prefix length. @example cidrV6 => "2001:db8::/32", not "192.0.2.0/24" */
  cidrV6: define({ ...format(isCidrV6), message: valid('IPv6 CIDR range') }),
  /** EUI-48 or EUI-64, with colons, hyphens or dots. @example mac => "00:00:5e:00:53:01", not "00:00:5e" */
  mac: define({ ...matching(MAC), message: valid('MAC address') }),
  /** `mac`, but EUI-48 only. @example macAddress => "0000.5e00.5301", not "00:00:5e:ef:10:00:00:00" */
  macAddress: define({ ...format((text) => text.length < 18 && MAC.test(text)), since: 2, messageKey: () => 'mac' }),
};
