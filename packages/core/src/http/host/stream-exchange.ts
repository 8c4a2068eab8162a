import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { RulesetError } from '../../contracts/errors.ts';
import { propertyOf } from '../../values/records.ts';
import { broken, CLIENT_LEFT } from '../settings/refusal.ts';
import { bytesOf, FINISHED, type Flow, type Sink } from './bytes.ts';
import { discardBody } from './discard-body.ts';
import type { Exchange, FoundBody, Parsed, Raw } from './exchange.ts';
import { parsedBody, parsesOnDemand, replayedBody } from './left-body.ts';
import { whenClosed } from './when-closed.ts';

/** A request that is a stream: Node's HTTP/1, or a shim's imitation of it, whose socket may be any object. */
export class StreamExchange implements Exchange {
  readonly headers: IncomingHttpHeaders;
  private replayed: Buffer | undefined;
  /** Known only by the socket: the reply has been sent, and let go of. */
  private isSent = false;

  constructor(
    readonly req: IncomingMessage,
    protected res: ServerResponse | undefined,
    readonly raw: Raw,
    private readonly holder: Parsed,
  ) {
    this.headers = req.headers;
  }

  get method(): string | undefined {
    return this.req.method;
  }

  get query(): string {
    return this.req.url ?? '';
  }

  /** What closes when the client leaves. */
  protected get connection(): Duplex | undefined {
    const { socket } = this.req;
    return typeof socket?.once === 'function' ? socket : undefined;
  }

  /** Whether a body may come that has no Content-Length. */
  protected get isOpenEnded(): boolean {
    return this.headers['transfer-encoding'] !== undefined || !(this.req.httpVersionMajor < 2);
  }

  /** Whether the stream's end is that of a client who left. HTTP/1 gives such a stream no end. */
  protected get isCutOff(): boolean {
    return false;
  }

  get hasBody(): boolean {
    return this.headers['content-length'] !== undefined || this.isOpenEnded;
  }

  get isInMemory(): boolean {
    return this.req.complete && !propertyOf(this.req.socket, 'server');
  }

  claimBody(isMultipart: boolean): FoundBody {
    const { req } = this;
    if (!this.hasBody) return 'none';
    const isEmpty = Number(this.headers['content-length']) === 0;
    // koa-body goes on at the last boundary, before the request has ended.
    if (!isEmpty && (req.readableEnded || req.readableDidRead)) return this.findLeftBody(isMultipart);
    // Tells body-parser 1.x, if it comes later, that there is nothing left to read.
    (req as { _body?: boolean })._body = true;
    return isEmpty ? 'none' : 'bytes';
  }

  private findLeftBody(isMultipart: boolean): FoundBody {
    const { req } = this;
    if (parsesOnDemand(req)) this.replayed = replayedBody(req);
    const parsed = this.replayed ? undefined : parsedBody(req, this.holder, isMultipart);
    if (parsed) return parsed;
    this.replayed ??= replayedBody(req);
    if (this.replayed) return 'bytes';
    return req.readableDidRead ? 'lost' : 'none';
  }

  flow(sink: Sink): Flow {
    const { req } = this;
    if (this.replayed) return bytesOf(this.replayed).flow(sink);
    if (req.destroyed || this.isCutOff) sink.fail(CLIENT_LEFT);
    else if (req.readableEncoding) {
      sink.fail(
        new RulesetError(
          'something called req.setEncoding() before validate(), which needs the bytes; remove that call',
        ),
      );
    } else return this.listen(sink);
    return FINISHED;
  }

  private listen(given: Sink): Flow {
    const { req } = this;
    // An ended request emits nothing more that matters, so its listeners can stay, but not what they lead to: on Express,
    // whatever a request holds lasts until a full collection.
    let sink: Sink | undefined = given;
    let size = 0;
    let hasRoom = true;
    const onData = (data: Buffer | string): void => {
      // A stream that stands in for a request may give text.
      const chunk = typeof data === 'string' ? Buffer.from(data) : data;
      size += chunk.length;
      if (!sink) return;
      hasRoom = sink.write(chunk);
      if (!hasRoom && sink) req.pause();
    };
    // A stream with a 'readable' listener does not flow, and that listener may never read.
    const isPulled = req.listenerCount('readable') > 0;
    const pull = (): void => {
      while ((hasRoom || !sink) && req.read() !== null);
    };
    const finish = (isEnded: boolean): void => {
      const last = sink;
      if (!last) return;
      sink = undefined;
      if (this.isCutOff || !isEnded) last.fail(CLIENT_LEFT);
      else if (size < Number(this.headers['content-length']))
        last.fail(broken('the body is shorter than its Content-Length'));
      else last.end();
    };
    const onEnd = (): void => finish(true);
    const onClose = (): void => finish(req.readableEnded);
    // A listener that takes itself off is no longer counted by the time its last chunk gets here.
    const isShared = req.listenerCount('data') > 0;
    req.on('data', onData).on('end', onEnd).on('close', onClose).resume();
    if (isPulled) {
      req.on('readable', pull);
      process.nextTick(pull);
    }
    return {
      resume() {
        if (!sink) return;
        hasRoom = true;
        if (isPulled) process.nextTick(pull);
        else req.resume();
      },
      origin: isShared ? undefined : req,
      stop() {
        sink = undefined;
        req.off('data', onData).off('end', onEnd).off('close', onClose);
        if (isPulled) process.nextTick(pull);
      },
    };
  }

  discardBody(wait: boolean, then: () => void): void {
    discardBody(this.req, this.connection, wait, then);
  }

  get isAnswered(): boolean {
    return this.isSent || this.res?.writableEnded === true;
  }

  onLeave(listener: () => void): () => void {
    const { connection } = this;
    if (connection?.destroyed) listener();
    return whenClosed(connection, listener);
  }

  onOver(listener: () => void): void {
    let isOver = false;
    const finish = (): void => {
      if (isOver) return;
      isOver = true;
      stopWatching();
      listener();
    };
    const stopWatching = whenClosed(this.connection, finish);
    this.watchReply(finish);
    if (this.connection?.destroyed) setImmediate(finish);
  }

  /** Plain Node links a request to its reply only through the socket, which has pipelined replies one at a time. */
  protected watchReply(finish: () => void): void {
    const current = propertyOf(this.req.socket, '_httpMessage') as ServerResponse | null | undefined;
    if (current?.req === this.req) this.res ??= current;
    const { res } = this;
    if (res?.closed || res?.writableFinished) setImmediate(finish);
    // A shim's reply finishes, but never closes.
    else if (res) res.on('finish', finish).on('close', finish);
    else if (current) whenClosed(current, () => this.connection?.destroyed || this.watchReply(finish));
    else if (current === null) {
      this.isSent = true;
      setImmediate(finish);
    }
  }
}
