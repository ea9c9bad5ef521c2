import { sealAgain } from '../actions/seal-again.ts'
import { minute } from '../domain/time.ts'
import { sign } from '../services/secrets/signing.ts'
import type { Secrets } from '../services/settings.ts'
import type { JobArea } from './outbox/handler.ts'

export function sealingJobs({ secret, previousSecrets }: Secrets): JobArea {
  // Work with a new name is due at once, so a start with other secrets does not wait for its turn.
  const name = `seal-again-${sign(secret, 'seal-again', previousSecrets.join()).slice(0, 8)}`
  return { handlers: {}, recurring: [{ name, everyMs: minute, run: sealAgain }] }
}
