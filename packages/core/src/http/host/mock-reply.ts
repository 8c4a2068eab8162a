interface MockReply {
  setHeader?: unknown;
  status?(status: number): Partial<MockReply> | undefined;
  json?(body: unknown): unknown;
}

/** Answers through `status` and `json`, if the reply is a test's stand-in that has those and no headers. */
export function answerMock(res: object, status: number, body: unknown): boolean {
  const mock: MockReply = res;
  if (typeof mock.setHeader === 'function' || typeof mock.status !== 'function') return false;
  const chained = mock.status(status);
  (chained?.json ? chained : mock).json?.(body);
  return true;
}
