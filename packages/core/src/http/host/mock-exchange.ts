import type { IncomingHttpHeaders } from 'node:http';
import { isPlain, propertyOf } from '../../values/records.ts';
import { FINISHED, type Flow, type Sink } from './bytes.ts';
import type { Exchange, FoundBody, Parsed, Raw } from './exchange.ts';

type Preset = Pick<Exchange, 'method' | 'headers' | 'query'> & { parsed: Parsed | undefined };

/** As they were before any `validate` put its data in their place. */
const presets = new WeakMap<object, Preset>();

/** Mocks fill what a test leaves out with `{}`. */
const isGiven = (value: unknown): boolean =>
  value !== undefined && !(isPlain(value) && !Array.isArray(value) && Object.keys(value).length === 0);

function readPreset(req: object, raw: Raw, holder: Parsed): Preset {
  const preset = (name: string): unknown => propertyOf(raw, name) ?? propertyOf(holder, name) ?? propertyOf(req, name);
  const [file, files] = [holder.file, holder.files].map((value) => (isGiven(value) ? value : undefined));
  const parsed = isGiven(holder.body) || file || files ? { body: holder.body, file, files } : undefined;
  const headers: IncomingHttpHeaders = {};
  for (const [name, value] of Object.entries(preset('headers') ?? {})) headers[name.toLowerCase()] = value;
  if (parsed) headers['content-type'] ??= file || files ? 'multipart/form-data' : 'application/json';
  const query = preset('query');
  const stated = (preset('method') ?? undefined) as string | undefined;
  // GET is what a mock says when the test named no method.
  const isPost = parsed && (stated === undefined || (stated === 'GET' && !isGiven(query)));
  return {
    method: isPost ? 'POST' : (stated ?? 'GET'),
    headers,
    query: isGiven(query) ? (query as object) : String(preset('url') ?? ''),
    parsed,
  };
}

/** A test's stand-in for a request. It has values in place of bytes, and no client to leave. */
export class MockExchange implements Exchange {
  readonly method: string | undefined;
  readonly headers: IncomingHttpHeaders;
  readonly query: string | object;
  readonly hasBody = false;
  readonly isInMemory = true;
  readonly isAnswered = false;
  private readonly parsed: Parsed | undefined;

  constructor(
    readonly req: object,
    readonly raw: Raw,
    holder: Parsed,
  ) {
    const preset = presets.get(req) ?? readPreset(req, raw, holder);
    presets.set(req, preset);
    this.method = preset.method;
    this.headers = preset.headers;
    this.query = preset.query;
    this.parsed = preset.parsed;
  }

  claimBody(): FoundBody {
    return this.parsed ?? 'none';
  }

  flow(sink: Sink): Flow {
    sink.end();
    return FINISHED;
  }

  discardBody(_wait: boolean, then: () => void): void {
    then();
  }

  onLeave(): () => void {
    return () => {};
  }

  onOver(): void {}
}
