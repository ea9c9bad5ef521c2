import type { Db } from '../../../db/database.ts'
import { leadsWhere, plainSpelling } from '../../../db/leads/lead-removal.ts'
import { findLead, stampLead } from '../../../db/leads/leads.ts'
import { insertEntry, notYetApplied } from '../../../db/leads/ledger.ts'
import { findMentions, redactMentions } from '../../../db/leads/mentions.ts'
import { inTurns } from '../../../db/query/in-turns.ts'
import { writeState } from '../../../db/state.ts'
import type { Lead } from '../../../domain/leads/lead.ts'
import type { LedgerEntry } from '../../../domain/leads/ledger.ts'
import { personSequence } from '../../../domain/leads/person.ts'
import { removeMailWhere } from '../../../services/mail/folder.ts'
import type { App } from '../../app.ts'
import { closeAllMonths } from '../../sponsors/close-months.ts'
import { openRequest } from '../open-request.ts'
import { recallLead, removeLeads, tellAgain } from '../recall-lead.ts'
import { addressesIn, redactor } from '../traces.ts'
import { fingerprinter } from './fingerprints.ts'

/** The latest erasure of an address, if there is one. */
type ErasureOf = (address: string) => LedgerEntry | undefined

const byTime = (a: LedgerEntry, b: LedgerEntry): number => a.at.localeCompare(b.at)

/**
 * Does again what the database lacks of these entries, and answers how many that was. An entry counts as applied
 * only at the end, so a run that is cut short is finished by the next. Several processes may run it at once.
 */
export async function replay(app: App, entries: LedgerEntry[]): Promise<number> {
  const unapplied = (await notYetApplied(app.db, entries)).sort(byTime)
  const erasures = unapplied.filter(({ kind }) => kind === 'erasure')
  const others = unapplied.filter(({ kind }) => kind !== 'erasure')
  await applyEach(app, others)
  if (erasures.length > 0) {
    await closeAllMonths(app)
    await eraseAddresses(app, await recogniser(app, erasures))
  }
  await applyEach(app, erasures)
  if (unapplied.length > 0)
    app.log.warn({ entries: unapplied.length }, 'The database lacked entries of the ledger. They are applied')
  return unapplied.length
}

function applyEach(app: App, entries: LedgerEntry[]): Promise<void> {
  return inTurns(app.db, entries, 20, async (trx, batch) => {
    for (const entry of await notYetApplied(trx, batch)) {
      await insertEntry(trx, entry)
      await apply(app, trx, entry)
    }
  })
}

async function apply(app: App, trx: Db, entry: LedgerEntry): Promise<void> {
  const { kind, at, leadIds, receivers = [] } = entry
  const leads: Lead[] = []
  for (const id of leadIds) {
    const lead = await findLead(trx, id)
    if (lead) leads.push(lead)
  }
  const sequence = personSequence(leadIds.map((id) => ({ id })))

  if (kind === 'withdrawal') {
    for (const { id } of leads)
      if (await stampLead(trx, id, 'WithdrawnAt', at)) await recallLead(app, trx, id, 'withdrawal')
    await tellAgain(app, trx, receivers, 'withdrawal', sequence)
  } else if (kind === 'erasure-request') {
    // The restore itself has removed the leads that came after the backup, and `erase-lead` will not find them.
    const ofLostLeads = receivers.filter(({ leadId }) => !leads.some(({ id }) => id === leadId))
    await tellAgain(app, trx, ofLostLeads, 'erasure', sequence)
    if (leads[0]) await openRequest(app, trx, leads[0].email, at)
  } else if (kind === 'erasure') {
    await removeLeads(app, trx, leads, sequence)
    await tellAgain(app, trx, receivers, 'erasure', sequence)
    // Tells `scrubIfDue`.
    await writeState(trx, 'ledger', entry.id)
  }
}

/** Knows an address by its fingerprint, or by one of its leads where the entry has none or the secret is lost. */
async function recogniser(app: App, erasures: LedgerEntry[]): Promise<ErasureOf> {
  const known = new Map<string, LedgerEntry>()
  for (const entry of erasures) {
    for (const fingerprint of entry.fingerprints ?? []) known.set(fingerprint, entry)
    for (const id of entry.leadIds) {
      const lead = await findLead(app.db, id)
      if (lead) known.set(plainSpelling(lead.email), entry)
    }
  }
  const fingerprintsOf = await fingerprinter(app)
  return (address) =>
    [address, ...fingerprintsOf(address)]
      .flatMap((name) => known.get(name) ?? [])
      .sort(byTime)
      .at(-1)
}

/** What the address did after its erasure stays. The leads go last, since they may be all that names it. */
async function eraseAddresses(app: App, erasureOf: ErasureOf): Promise<void> {
  const redact = (text: string): string =>
    addressesIn(text)
      .filter(erasureOf)
      .reduce((rest, address) => redactor(address)(rest), text)
  await redactMentions(app.db, await findMentions(app.db, redact))
  await removeMailWhere(app.settings.dataDir, (text, writtenAt) =>
    addressesIn(text).some((address) => {
      const erasure = erasureOf(address)
      return erasure && writtenAt <= (erasure.realAt ?? erasure.at)
    }),
  )

  const leads = await leadsWhere(app.db, (address, createdAt) => createdAt < (erasureOf(address)?.at ?? ''))
  const sequences = new Map<string, string>()
  for (const lead of leads)
    if (!sequences.has(lead.address)) sequences.set(lead.address, personSequence([lead]))
  await inTurns(app.db, leads, 50, async (trx, batch) => {
    for (const lead of batch) await removeLeads(app, trx, [lead], sequences.get(lead.address) ?? '')
  })
}
