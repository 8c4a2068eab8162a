import type { Refusal } from '../settings/refusal.ts';

/** Takes a body's bytes. Exactly one of `end` and `fail` is called, unless the flow is stopped first. */
export interface Sink {
  /** `false` pauses the flow until it is resumed. */
  write(chunk: Buffer): boolean;
  end(): void;
  fail(reason: Refusal | Error): void;
}

export interface Flow {
  resume(): void;
  stop(): void;
  /** The stream whose own chunks the sink gets, if there is one and nobody was listening to it before. */
  readonly origin?: object;
}

/** A body that can be read once. The sink may be called before `flow` returns. */
export interface Bytes {
  flow(sink: Sink): Flow;
}

export const FINISHED: Flow = { resume() {}, stop() {} };

export const bytesOf = (buffer: Buffer): Bytes => ({
  flow(sink) {
    if (buffer.length > 0) sink.write(buffer);
    sink.end();
    return FINISHED;
  },
});

/** Keeps a body for a reader that is not ready. Pausing would not do, as another listener may keep the stream going. */
export function holdBytes(bytes: Bytes): Bytes & Pick<Flow, 'stop'> {
  const held: ((sink: Sink) => void)[] = [];
  let reader: Sink | undefined;
  const pass = (event: (sink: Sink) => void): void => void (reader ? event(reader) : held.push(event));
  let hasRoom = true;
  const source = bytes.flow({
    write(chunk) {
      if (reader) return reader.write(chunk);
      held.push((sink) => {
        hasRoom = sink.write(chunk);
      });
      return false;
    },
    end: () => pass((sink) => sink.end()),
    fail: (reason) => pass((sink) => sink.fail(reason)),
  });
  return {
    stop: () => source.stop(),
    flow(sink) {
      reader = sink;
      for (const event of held.splice(0)) event(sink);
      if (hasRoom) source.resume();
      return source;
    },
  };
}
