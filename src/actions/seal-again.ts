import { listSealed, replaceSealed, type SealedKind, type SealedValue } from '../db/sealed-values.ts'
import { seal, unsealStored } from '../services/secrets/sealing.ts'
import type { Secrets } from '../services/settings.ts'
import { totpPurpose } from './accounts/second-factor.ts'
import type { App } from './app.ts'
import { isSealed, openWebhookSecret, sealWebhookSecret } from './sponsors/webhook-secret.ts'

interface Sealing {
  open(secrets: Secrets, value: SealedValue): string | null
  close(secrets: Secrets, id: string, plain: string): string
  isPlain(stored: string): boolean
}

const sealings: Record<SealedKind, Sealing> = {
  authenticators: {
    open: (secrets, { id, stored }) => unsealStored(secrets, totpPurpose(id), stored),
    close: ({ secret }, id, plain) => seal(secret, totpPurpose(id), plain),
    isPlain: () => false,
  },
  webhooks: {
    open: (secrets, { id, stored }) => openWebhookSecret(secrets, { id, webhookSecret: stored }),
    close: sealWebhookSecret,
    isPlain: (stored) => !isSealed(stored),
  },
}

type Needs = Pick<App, 'db' | 'settings'>

/** The values that are not sealed under the present secret. `plain` is null if no secret opens one. */
async function outOfDate(
  { db, settings }: Needs,
  kind: SealedKind,
): Promise<(SealedValue & { plain: string | null })[]> {
  const { open, isPlain } = sealings[kind]
  const present = { secret: settings.secret, previousSecrets: [] }
  return (await listSealed(db, kind))
    .filter((value) => isPlain(value.stored) || open(present, value) === null)
    .map((value) => ({ ...value, plain: open(settings, value) }))
}

/** Seals under the present secret whatever is plain, or opens only with an earlier one. */
export async function sealAgain(app: App): Promise<void> {
  for (const kind of ['authenticators', 'webhooks'] as const) {
    let count = 0
    for (const { plain, ...value } of await outOfDate(app, kind)) {
      if (plain === null) continue
      await replaceSealed(app.db, kind, value, sealings[kind].close(app.settings, value.id, plain))
      count += 1
    }
    if (count > 0) app.log.info({ kind, count }, 'Sealed under the present APP_SECRET')
  }
}

/** How many values no secret opens. */
export async function countUnopenable(app: Needs): Promise<Record<SealedKind, number>> {
  const count = async (kind: SealedKind): Promise<number> =>
    (await outOfDate(app, kind)).filter(({ plain }) => plain === null).length
  return { authenticators: await count('authenticators'), webhooks: await count('webhooks') }
}
