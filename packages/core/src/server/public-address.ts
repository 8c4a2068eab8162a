import ipaddr from 'ipaddr.js';

/** False for loopback, private, link-local, reserved and every other range that is not the open internet. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  // Only 2000::/3 is global. The rest holds spellings of IPv4 addresses, such as ::127.0.0.1.
  const isGlobal = parsed.kind() === 'ipv4' || (parsed.toByteArray()[0] & 0xe0) === 0x20;
  return isGlobal && parsed.range() === 'unicast';
}
