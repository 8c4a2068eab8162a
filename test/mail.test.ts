import { once } from 'node:events';
import { createServer } from 'node:net';
import { hostname } from 'node:os';
import dns2 from 'dns2';
import { ruleset as browserRuleset } from 'formgate';
import { ruleset } from 'formgate/node';
import { SMTPServer } from 'smtp-server';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { isPublicAddress } from '../packages/core/src/server/public-address.ts';
import { begin, json, send } from './support/requests.ts';
import { NODE } from './support/servers.ts';

// Every name here leads to loopback. The mail server is on 127.0.0.1; nothing listens on 127.0.0.2 unless a test does.
const { Packet } = dns2;
vi.mock('node:os', { spy: true });

const ZONE = {
  'good.test': { MX: ['mx.test'] },
  'cached.test': { MX: ['mx.test'] },
  'xn--mnchen-3ya.test': { MX: ['mx.test'] },
  'backup.test': { MX: ['other.test', 'missing.test', 'mx.test'] },
  'scripted.test': { MX: ['other.test'] },
  'dangling.test': { MX: ['missing.test'] },
  'null.test': { MX: [''], A: '127.0.0.1' },
  'bare.test': {},
  'mx.test': { A: '127.0.0.1' },
  'other.test': { A: '127.0.0.2' },
};

const questions = [];
const seen = { connections: 0, data: 0 };
let mail: object;

const dns = dns2.createServer({
  udp: true,
  handle(request, reply) {
    const [{ name, type }] = request.questions;
    questions.push(name);
    if (name === 'silent.test') return;
    const response = Packet.createResponseFromRequest(request);
    const { MX = [], A } = ZONE[name] ?? {};
    const record = { name, type, class: Packet.CLASS.IN, ttl: 60 };
    response.header.rcode = name === 'broken.test' ? 2 : ZONE[name] ? 0 : 3;
    if (type === Packet.TYPE.MX)
      response.answers.push(...MX.map((exchange, priority) => ({ ...record, exchange, priority })).reverse());
    if (type === Packet.TYPE.A && A) response.answers.push({ ...record, address: A });
    reply(response);
  },
});

const REFUSALS = {
  nobody: [550, 'No such user'],
  grey: [450, 'Greylisted'],
  blocked: [550, '5.7.1 You are on a list'],
  helo: [504, '5.5.2 <me>: Helo command rejected: need fully-qualified hostname'],
  sender: [553, '5.1.8 <me@me.test>: Sender address rejected: Domain not found'],
  login: [530, 'Authentication required'],
  order: [503, 'Bad sequence of commands'],
  verify: [550, 'Sender verify failed'],
  unknown: [550, '5.1.1 <unknown@good.test>: Recipient address rejected'],
  outlook: [550, '5.5.0 Requested action not taken: mailbox unavailable'],
  'sender.helo': [550, '<sender.helo@good.test>: no such user'],
};
const smtp = new SMTPServer({
  authOptional: true,
  disableReverseLookup: true,
  disabledCommands: ['STARTTLS'],
  closeTimeout: 100,
  onConnect: (_, done) => done(void seen.connections++),
  onData: (_stream, _session, done) => done(void seen.data++),
  onRcptTo({ address }, _session, done) {
    const [responseCode, message] = REFUSALS[address.split('@')[0]] ?? [];
    done(message && Object.assign(new Error(message), { responseCode }));
  },
}).on('error', () => {});

beforeAll(async () => {
  await dns.listen({ udp: { port: 0, address: '127.0.0.1' } });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  mail = {
    dnsServers: [`127.0.0.1:${dns.addresses().udp.port}`],
    port: smtp.server.address().port,
    allowPrivate: true,
    onUnknown: 'throw',
  };
});
afterAll(() => Promise.all([dns.close(), new Promise((resolve) => smtp.close(resolve))]));
beforeEach(() => void Object.assign(seen, { connections: 0 }));

const verdict = (rule, v, more = {}) =>
  ruleset({ v: rule }, { mail: { ...mail, ...more } })
    .checkAsync({ v })
    .then(
      ({ ok }) => ok,
      (error) => (/could not tell/.test(error.message) ? 'unknown' : error),
    );

/** A server on 127.0.0.2 that does as it is told. */
async function scripted(onSocket) {
  const sockets = [];
  const server = createServer((socket) =>
    onSocket(
      socket.on('error', () => {}),
      sockets.push(socket),
    ),
  ).listen(mail.port, '127.0.0.2');
  await once(server, 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    return new Promise((resolve) => server.close(resolve));
  });
  return sockets;
}

test.each([
  ['a@good.test', true, true],
  ['a@münchen.test', true, true],
  ['a@mx.test', true, true],
  ['a@backup.test', true, true],
  ['nobody@good.test', true, false],
  ['grey@good.test', true, 'unknown'],
  ['blocked@good.test', true, 'unknown'],
  ...['helo', 'sender', 'login', 'order', 'verify'].map((local) => [`${local}@good.test`, true, 'unknown']),
  ...['unknown', 'outlook', 'sender.helo'].map((local) => [`${local}@good.test`, true, false]),
  ['a@scripted.test', true, 'unknown'],
  ['a@dangling.test', true, false],
  ['a@null.test', false, false],
  ['a@bare.test', false, false],
  ['a@missing.test', false, false],
  ['a@broken.test', 'unknown', 'unknown'],
  ['a@good.test>\r\nDATA', false, false],
])('%j: mxEmail %s, telnetEmail %s', async (address, mx, telnet) => {
  expect(await verdict('mxEmail', address)).toBe(mx);
  expect(seen.connections).toBe(0);
  expect(await verdict('telnetEmail', address)).toBe(telnet);
  expect(seen.data).toBe(0);
});

test('silence is unknown, which passes unless told otherwise', async () => {
  await scripted(() => {});
  for (const address of ['a@silent.test', 'a@scripted.test']) {
    const verdicts = [undefined, 'fail', 'throw'].map((onUnknown) =>
      verdict('telnetEmail', address, { timeout: 300, onUnknown }),
    );
    expect(await Promise.all(verdicts)).toEqual([true, false, 'unknown']);
  }
});

test('a first server that never greets leaves time for the next', async () => {
  await scripted(() => {});
  expect(await verdict('telnetEmail', 'nobody@backup.test', { timeout: 3000 })).toBe(false);
});

test('the dialogue waits for the greeting, reads replies of several lines, and falls back to HELO', async () => {
  const heard = [];
  const replies = ['502 What?\r\n', '250-Hello\r\n250 there\r\n', '250 OK\r\n', '550-No\r\n550 one\r\n', '221 Bye\r\n'];
  await scripted((socket) => {
    socket.write('220-Wait\r\n22');
    setTimeout(() => socket.write('0 Ready\r\n', () => heard.push('greeted')), 50);
    socket.on('data', (line) => socket.write(replies[heard.push(String(line)) - 2]));
  });
  expect(await verdict('telnetEmail', 'a@scripted.test', { helo: 'me.test', from: 'me@me.test' })).toBe(false);
  const said = ['EHLO me.test', 'HELO me.test', 'MAIL FROM:<me@me.test>', 'RCPT TO:<a@scripted.test>', 'QUIT'];
  await vi.waitFor(() => expect(heard).toEqual(['greeted', ...said.map((line) => `${line}\r\n`)]));
});

test.each([
  ['mail.example.com', /^EHLO mail\.example\.com\r\n$/],
  ...['web-1', 'localhost', 'laptop.local'].map((name) => [name, /^EHLO \[127\.0\.0\.\d\]\r\n$/]),
])('a host called %s greets with a full name or its address', async (name, greeting) => {
  vi.mocked(hostname).mockReturnValueOnce(name);
  const heard = [];
  await scripted((socket) => {
    socket.write('220 Ready\r\n');
    socket.on('data', (line) => heard.push(String(line)) && socket.write('250 OK\r\n'));
  });
  expect(await verdict('telnetEmail', 'a@scripted.test')).toBe(true);
  expect(heard[0]).toMatch(greeting);
});

test('a private address is never dialled', async () => {
  expect(await verdict('telnetEmail', 'a@good.test', { allowPrivate: undefined })).toBe(false);
  expect(await verdict('mxEmail', 'a@good.test', { allowPrivate: undefined })).toBe(true);
  expect(seen.connections).toBe(0);
});

test('which addresses are public', () => {
  const closed = [
    '0.0.0.0',
    '127.0.0.1',
    '10.0.0.1',
    '172.16.0.1',
    '192.168.0.1',
    '169.254.0.1',
    '100.64.0.1',
    '224.0.0.1',
    '255.255.255.255',
    'name',
  ];
  const closed6 = ['::', '::1', 'fe80::1', 'fd00::1', '::ffff:10.0.0.1', '::7f00:1', '64:ff9b::a00:1', '2002:a00:1::'];
  expect([...closed, ...closed6, '172.32.0.1', '2a00::1'].filter(isPublicAddress)).toEqual(['172.32.0.1', '2a00::1']);
});

test('DNS answers are cached', async () => {
  for (const local of ['a', 'b']) await verdict('mxEmail', `${local}@cached.test`);
  expect(questions.filter((name) => name === 'cached.test')).toHaveLength(1);
});

test('the middleware lends its I/O to any ruleset, and hangs up when the client does', async () => {
  const url = await NODE.serve(browserRuleset({ v: 'telnetEmail' }), { mail: { ...mail, timeout: 60_000 } });
  expect((await send(url, json({ v: 'nobody@good.test' }))).errors).toEqual({
    v: ['v must be a mailbox that receives email'],
  });
  const sockets = await scripted((socket) => socket.resume());
  const client = await begin(url, json({ v: 'a@scripted.test' }));
  await vi.waitFor(() => expect(sockets).toHaveLength(1));
  client.destroy();
  await vi.waitFor(() => expect(sockets[0].closed).toBe(true), { timeout: 5000 });
});
