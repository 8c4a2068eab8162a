import { IS_COMPACT } from '../values/compact.ts';
import { lazyPattern } from '../values/lazy-pattern.ts';
import { isUnpadded } from '../values/text.ts';
import { define, tight } from './definition.ts';
import { format, valid } from './format.ts';
import { isIpv4, isIpv6 } from './hosts.ts';
import { refuse } from './params.ts';

const WEB = ['http', 'https'];
const NEEDS_HOST = [...WEB, 'ftp', 'ws', 'wss'];
const SCHEME = /^[a-z][a-z\d+.-]*:/i;

const notInUrl = lazyPattern('[\\s\\\\\\p{Cc}\\p{Cs}]');

/** Splits what follows a scheme into its authority, if it has one, and the rest. */
function splitAuthority(text: string): [authority: string | undefined, rest: string] {
  const authority = /^\/\/([^/?#]*)/.exec(text)?.[1];
  return [authority, authority === undefined ? text : text.slice(authority.length + 2)];
}

/** The whole rule. A browser's parser decides, less the spellings that it would quietly repair. */
export function isUrlInFull(text: string, schemes: readonly string[]): boolean {
  const scheme = SCHEME.exec(text)?.[0].slice(0, -1).toLowerCase() ?? '';
  if (!schemes.includes(scheme) || notInUrl().test(text)) return false;
  const [authority, rest] = splitAuthority(text.slice(scheme.length + 1));
  if (authority === undefined) return rest !== '' && !NEEDS_HOST.includes(scheme);
  // A link that was pasted after a scheme would otherwise have "https" for its host.
  if ((authority.endsWith(':') && rest.startsWith('//')) || /^https?(?::\/|\/\/)/i.test(authority + rest)) return false;
  const host = authority.slice(authority.lastIndexOf('@') + 1);
  // Converting a long international name takes quadratic time.
  if (host === '' || host.length > 260) return false;
  let name: string;
  try {
    // URL.canParse gives wrong answers for non-ASCII hosts once Node 20 has optimised the call.
    name = new URL(`http://${host}`).hostname;
  } catch {
    return false;
  }
  if (name.startsWith('[')) return true;
  if (isIpv4(name)) return host.split(':')[0] === name;
  const labels = name.replace(/\.$/, '').split('.');
  return name.length <= 254 && labels.every((label) => /^\w(?:[\w-]{0,61}\w)?$/.test(label));
}

// Most URLs: lower-case labels with single hyphens (so no "xn--") that cannot be an address, then visible ASCII.
const EVERYDAY = /^https?:\/\/[a-z\d]+(?:-[a-z\d]+)*(?:\.[a-z][a-z\d]*(?:-[a-z\d]+)*)+(?:$|[/?#][!-[\]-~]*$)/;

/** A host that ends within 72 characters has no label of more than 63. */
const hasShortHost = (text: string): boolean => text.length <= 72 || text.slice(8, 73).includes('/');

export const isWebUrl: (text: string) => boolean = IS_COMPACT
  ? (text) => isUrlInFull(text, WEB)
  : tight((text) => (hasShortHost(text) && EVERYDAY.test(text)) || (isUrlInFull(text, WEB) && isUnpadded(text)));

const BAD_ESCAPE = /%(?![\da-f]{2})/i;
const NOT_IN_PATH = /[^\w.~!$&'()*+,;=:@/?%-]/;

/** A path, a query and at most one fragment, as RFC 3986 has them. */
const isUriTail = (text: string): boolean => !NOT_IN_PATH.test(text.replace('#', '')) && !BAD_ESCAPE.test(text);

function isAuthority(text: string): boolean {
  const at = text.indexOf('@');
  const match = /^(?:\[([^\]]*)\]|[\w.~!$&'()*+,;=%-]*)(?::\d*)?$/.exec(text.slice(at + 1));
  if (!match || !isUriTail(text.slice(0, at + 1)) || BAD_ESCAPE.test(text)) return false;
  return match[1] === undefined || isIpv6(match[1]) || /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i.test(match[1]);
}

function isUri(text: string): boolean {
  const scheme = SCHEME.exec(text)?.[0];
  if (!scheme) return false;
  const [authority, rest] = splitAuthority(text.slice(scheme.length));
  return (authority === undefined || isAuthority(authority)) && isUriTail(rest);
}

function isOrigin(text: string): boolean {
  const scheme = /^([a-z][a-z\d+.-]*):\/\/[^/?#@]*[^/?#@:]$/i.exec(text)?.[1];
  return scheme !== undefined && isUrlInFull(text, [scheme.toLowerCase()]);
}

function readScheme(written: string): string {
  const scheme = written.toLowerCase().replace(/:(?:\/\/)?$/, '');
  return SCHEME.exec(`${scheme}:`)?.[0] === `${scheme}:` ? scheme : refuse(written, 'a scheme');
}

export const urlRules = {
  /**
   * An http or https URL with a host, or one of the given schemes. No white space or backslash.
   * @example url => "https://example.com/a?b", not "javascript:alert(1)"
   */
  url: define({
    aliases: ['fullUrl'],
    type: 'text',
    trims: true,
    params: { schemes: 'text*' },
    synonyms: { scheme: 'schemes' },
    message: valid('URL'),
    test: ({ schemes }) => {
      const allowed = schemes.map(readScheme);
      return allowed.length ? (text) => isUrlInFull(text, allowed) : isWebUrl;
    },
    schema: ({ schemes }) => {
      const anyCase = (scheme: string): string => readScheme(scheme).replace(/./g, (c) => `[${c}${c.toUpperCase()}]`);
      return {
        format: 'uri',
        pattern: `^(?:${schemes.length ? schemes.map(anyCase).join('|') : `${anyCase('https')}?`}):`,
      };
    },
    html: () => ({ type: 'url' }),
  }),
  /** An absolute URI as RFC 3986 has it, of any scheme. @example uri => "urn:isbn:0451450523", not "/a" */
  uri: define({ ...format(isUri, { format: 'uri' }), trims: true, message: valid('URI') }),
  /** An absolute URI, or a path that starts with `/`. @example requestUri => "/a?b=1", not "a/b" */
  requestUri: define({
    ...format((text) => (text.startsWith('/') ? isUriTail(text) : isUri(text)), { format: 'uri-reference' }),
    trims: true,
    message: valid('URI or path'),
  }),
  /**
   * A scheme, a host and perhaps a port, with nothing after.
   * @example origin => "https://example.com:8443", not "https://example.com/"
   */
  origin: define({ ...format(isOrigin), trims: true, message: valid('origin, such as https://example.com') }),
};
