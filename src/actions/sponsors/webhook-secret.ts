import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import { PermanentFailure, Unavailable } from '../../services/failures.ts'
import { seal, unsealStored } from '../../services/secrets/sealing.ts'
import type { Secrets } from '../../services/settings.ts'

type Holder = Pick<Sponsor, 'id' | 'webhookSecret'>

/** Stands for the secret in JSON and on the Audit page. Sent back, it changes nothing. */
export const hiddenSecret = '********'

export function withoutSecret(sponsor: Sponsor): Sponsor {
  return { ...sponsor, webhookSecret: sponsor.webhookSecret ? hiddenSecret : null }
}

/** A value without it is plain, as SQL or an older release wrote it. */
const sealedMark = 'sealed:'

const purposeOf = (sponsorId: string): string => `webhook:${sponsorId.toLowerCase()}`

export function isSealed(stored: string): boolean {
  return stored.startsWith(sealedMark)
}

export function sealWebhookSecret({ secret }: Secrets, sponsorId: string, plain: string): string {
  return sealedMark + seal(secret, purposeOf(sponsorId), plain)
}

/** Null when the sponsor has none, or none of `secrets` opens it. */
export function openWebhookSecret(secrets: Secrets, { id, webhookSecret: stored }: Holder): string | null {
  if (!stored) return null
  return isSealed(stored) ? unsealStored(secrets, purposeOf(id), stored.slice(sealedMark.length)) : stored
}

/** For a delivery. One whose secret does not open is retried, since a setting can mend that. */
export function signingSecretOf(secrets: Secrets, sponsor: Holder): string {
  if (!sponsor.webhookSecret) throw new PermanentFailure('The sponsor’s webhook has no signing secret.')
  const secret = openWebhookSecret(secrets, sponsor)
  if (secret) return secret
  throw new Unavailable(
    'APP_SECRET does not open the sponsor’s signing secret. Set APP_SECRET_PREVIOUS, or replace the signing secret.',
  )
}
