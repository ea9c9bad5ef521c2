import { insertEntry, keyEntries, notYetApplied } from '../../../db/leads/ledger.ts'
import { transact } from '../../../db/transact.ts'
import type { LedgerEntry } from '../../../domain/leads/ledger.ts'
import { sha256 } from '../../../services/hashing.ts'
import { seal, unseal } from '../../../services/secrets/sealing.ts'
import { sign } from '../../../services/secrets/signing.ts'
import type { App } from '../../app.ts'

const purpose = 'ledger-key'

const keyOf = (secret: string): string => sign(secret, purpose, '')
const fingerprint = (key: string, address: string): string => sign(key, 'erased-address', address)

export function fingerprintsOf({ settings }: App, spellings: string[]): string[] {
  return spellings.map((spelling) => fingerprint(keyOf(settings.secret), spelling))
}

/** Gives every fingerprint that an address may have in the ledger: one for each secret so far. */
export async function fingerprinter(app: App): Promise<(address: string) => string[]> {
  const sealedKeys = (await keyEntries(app.db)).flatMap(({ sealedKey }) => sealedKey ?? [])
  const keys = new Set([app.settings.secret, ...app.settings.previousSecrets].map(keyOf))
  // The loop also visits the keys that it adds, and so goes back through every change of secret.
  for (const key of keys) for (const sealed of sealedKeys) keys.add(unseal(key, purpose, sealed) ?? key)
  return (address) => [...keys].map((key) => fingerprint(key, address))
}

/** A backup outlives `APP_SECRET_PREVIOUS`, so the ledger keeps that secret's key, sealed under the present one. */
export async function keepEarlierKeys({ db, settings, clock }: App): Promise<void> {
  const key = keyOf(settings.secret)
  const entries = settings.previousSecrets.map(keyOf).map(
    (earlier): LedgerEntry => ({
      id: `key-${sha256(key + earlier).slice(0, 32)}`,
      kind: 'earlier-key',
      at: clock.now(),
      leadIds: [],
      sealedKey: seal(key, purpose, earlier),
    }),
  )
  if (entries.length === 0) return
  await transact(db, async (trx) => {
    for (const entry of await notYetApplied(trx, entries)) await insertEntry(trx, entry)
  })
}
