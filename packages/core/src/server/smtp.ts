import { connect, type Socket } from 'node:net';

export interface Question {
  /** An IP address, so that what was vetted is what is dialled. */
  address: string;
  port: number;
  /** Without one, the socket's own address is sent. */
  helo: string | undefined;
  from: string;
  recipient: string;
  /** Milliseconds to connect and be greeted, before the next server gets its turn. */
  patience: number;
  signal: AbortSignal;
}

export interface SmtpReply {
  code: number;
  text: string;
}

const MOST_BYTES = 64 * 1024;

/** Gives the last line of each reply; the lines before it have a hyphen after the code. */
async function* repliesOf(socket: Socket): AsyncGenerator<SmtpReply, never> {
  let pending = '';
  for await (const chunk of socket.setEncoding('latin1')) {
    if (socket.bytesRead > MOST_BYTES) throw new Error('the mail server says too much');
    const lines = (pending + chunk).split('\n');
    pending = lines.pop() as string;
    for (const line of lines) {
      if (!/^[2-5]\d\d(?:[ \r-]|$)/.test(line)) throw new Error('the server does not speak SMTP');
      if (line[3] !== '-') yield { code: Number(line.slice(0, 3)), text: line.slice(4).trim() };
    }
  }
  throw new Error('the mail server hung up');
}

/** Gives a mail server's reply to RCPT TO. Rejects if the dialogue does not get that far. Never sends DATA. */
export async function askServer({
  address,
  port,
  helo,
  from,
  recipient,
  patience,
  signal,
}: Question): Promise<SmtpReply> {
  signal.throwIfAborted();
  const socket = connect({ host: address, port });
  const abort = (): void => void socket.destroy(signal.reason);
  socket.on('error', () => {});
  signal.addEventListener('abort', abort);
  const timer = setTimeout(() => socket.destroy(new Error('the mail server sent no greeting')), patience);
  const replies = repliesOf(socket);
  const say = async (command?: string): Promise<SmtpReply> => {
    if (command) socket.write(`${command}\r\n`);
    return (await replies.next()).value;
  };
  const expectSuccess = ({ code }: SmtpReply, step: string): void => {
    if (code >= 300) throw new Error(`the mail server answered ${step} with ${code}`);
  };
  try {
    expectSuccess(await say(), 'the connection');
    clearTimeout(timer);
    const name = helo ?? `[${socket.localFamily === 'IPv6' ? 'IPv6:' : ''}${socket.localAddress}]`;
    const hello = await say(`EHLO ${name}`);
    expectSuccess(hello.code >= 500 ? await say(`HELO ${name}`) : hello, 'EHLO');
    expectSuccess(await say(`MAIL FROM:<${from}>`), 'MAIL FROM');
    return await say(`RCPT TO:<${recipient}>`);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
    if (!socket.destroyed) {
      // The answer does not wait for the goodbye, nor the socket for long.
      socket.end('QUIT\r\n');
      replies
        .next()
        .catch(() => {})
        .then(() => socket.destroy());
      setTimeout(() => socket.destroy(), 1000).unref();
    }
  }
}
