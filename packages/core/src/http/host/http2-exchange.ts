import type { ServerHttp2Stream } from 'node:http2';
import { propertyOf } from '../../values/records.ts';
import { StreamExchange } from './stream-exchange.ts';

/** On HTTP/2 the socket is shared, and each exchange has a stream that closes when it is over. */
export class Http2Exchange extends StreamExchange {
  protected override get connection(): ServerHttp2Stream {
    return propertyOf(this.req, 'stream') as ServerHttp2Stream;
  }

  protected override get isOpenEnded(): boolean {
    return !this.connection.endAfterHeaders;
  }

  /** Node ends the request of a stream that was reset, just as it does a whole one. */
  protected override get isCutOff(): boolean {
    return this.connection.aborted || this.connection.destroyed;
  }

  override get isInMemory(): boolean {
    return false;
  }

  override get isAnswered(): boolean {
    return (this.res ?? this.connection).writableEnded;
  }

  protected override watchReply(): void {}
}
