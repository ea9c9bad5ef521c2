import { goneError } from '../domain/outbox/causes.ts'

/** The database, storage or another service is down or too slow. Trying again later may work. */
export class Unavailable extends Error {
  /** How long the service asked us to wait, if it said. */
  readonly retryAfterMs: number | undefined

  constructor(message: string, options: { cause?: unknown; retryAfterMs?: number } = {}) {
    super(message, options)
    this.retryAfterMs = options.retryAfterMs
  }
}

/** The receiver refused and will refuse again, so the outbox does not retry by itself. */
export class PermanentFailure extends Error {}

/** A webhook answered 410: it wants no more messages at this address. */
export class Gone extends PermanentFailure {
  readonly url: string

  constructor(url: string) {
    super(goneError)
    this.url = url
  }
}

/** The message may have been sent, but no answer came. The receiver may or may not have it. */
export class Unconfirmed extends Unavailable {}
