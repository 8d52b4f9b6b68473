export type Payload = Record<string, unknown>;
export type Failure = { stat: 'fail'; code: number; message: string; extra?: FailureExtra };
export type Answer = (Payload & { stat: 'ok' }) | Failure;

/** What a few upload errors carry: attributes on `<err>`, or elements beside it. */
export interface FailureExtra {
  attributes?: Payload;
  siblings?: Payload;
}

export class ApiError extends Error {
  constructor(
    readonly code: number,
    message: string,
    readonly extra?: FailureExtra,
  ) {
    super(message);
  }

  toAnswer(): Failure {
    return { stat: 'fail', code: this.code, message: this.message, ...(this.extra && { extra: this.extra }) };
  }
}

export function answerOf(work: () => Payload | undefined): Answer {
  try {
    return { ...work(), stat: 'ok' };
  } catch (error) {
    if (error instanceof ApiError) return error.toAnswer();
    throw error;
  }
}

export function insufficientPermissions(needed: string, held: string): ApiError {
  return new ApiError(99, `Insufficient permissions. Method requires ${needed} privileges; ${held} granted.`);
}

/** Element text. In JSON it stays wrapped like this; in XML it becomes the element's content. */
export function text<T>(value: T): { _content: T } {
  return { _content: value };
}

export function bit(value: boolean): 0 | 1 {
  return value ? 1 : 0;
}
