import { findFile } from '../../db/files/load-file.ts'
import { leadsOfPerson } from '../../db/leads/people.ts'
import { unansweredHandoffs } from '../../db/outbox/lead-jobs.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import type { Lang } from '../../domain/lang.ts'
import {
  type DestinationName,
  destinationNames,
  destinations,
  handoffKind,
} from '../../domain/leads/destinations.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import { type ConsentState, consentState, erasureDeadline, hasLapsed } from '../../domain/leads/person.ts'
import { brandIn } from '../../domain/site/brand.ts'
import { sponsorName } from '../../domain/sponsors/sponsor.ts'
import type { Instant } from '../../domain/time.ts'
import { personWording } from '../../i18n/leads/person.ts'
import type { App } from '../app.ts'
import { agreedWords } from './agreed-words.ts'
import { approvedTitle } from './approved-title.ts'

export interface Recipient {
  kind: DestinationName
  name: string
  /** Null when it was sent and no answer came, so that the receiver may have it. */
  sentAt: Instant | null
}

type LeftOut = 'email' | 'fileId' | 'fileRevision' | 'sponsorId' | 'givenUpAt' | 'erasureAskedAt' | 'sentAt'

export interface Download extends Omit<Lead, LeftOut> {
  file: { id: string; slug: string; title: string }
  consent: ConsentState
  /** The words beside each box that was ticked, in the language `lang`. */
  agreedTo: string[]
  recipients: Recipient[]
}

/** All that is held about one address. The person and the staff see the same. */
export interface PersonRecord {
  email: string
  erasure: { askedAt: Instant; dueAt: Instant } | null
  /** Newest first. */
  downloads: Download[]
}

/** Runs `read` once for each different key, one after another. */
async function readEach<Item, Value>(
  items: Item[],
  keyOf: (item: Item) => string | null,
  read: (item: Item) => Promise<Value>,
): Promise<(item: Item) => Value> {
  const values = new Map<string | null, Value>()
  for (const item of items) if (!values.has(keyOf(item))) values.set(keyOf(item), await read(item))
  return (item) => values.get(keyOf(item)) as Value
}

/** Titles and names come in `lang`. */
export async function personRecord(app: App, email: string, lang: Lang): Promise<PersonRecord> {
  const { db } = app
  const t = personWording[lang]
  const leads = await leadsOfPerson(db, email)
  const isLapsed = hasLapsed(leads, app.clock.now())
  const fileOf = await readEach(
    leads,
    (lead) => lead.fileId,
    async ({ fileId: id }) => {
      const file = await findFile(db, id)
      return { id, slug: file?.slug ?? '', title: file ? await approvedTitle(db, file, lang) : '' }
    },
  )
  const sponsorOf = await readEach(
    leads,
    (lead) => lead.sponsorId,
    (lead) => findSponsor(db, lead.sponsorId),
  )
  const wordsOf = await readEach(
    leads,
    (lead) => `${lead.consentVersion} ${lead.lang} ${lead.sponsorId}`,
    (lead) => agreedWords(db, lead),
  )
  const unanswered = await unansweredHandoffs(db, email)
  const ownList = t.ownList(brandIn(await app.site.current(), lang).name)

  function recipientsOf(lead: Lead): Recipient[] {
    const sponsor = sponsorOf(lead)
    const sponsorsName = sponsor ? sponsorName(sponsor, lang) : t.formerSponsor
    const isUnanswered = (kind: DestinationName): boolean =>
      unanswered.some((job) => job.leadId === lead.id && job.kind === handoffKind(kind))
    return destinationNames
      .filter((kind) => lead.sentAt[kind] || isUnanswered(kind))
      .map((kind) => ({
        kind,
        name: destinations[kind].webhook ? ownList : sponsorsName,
        sentAt: lead.sentAt[kind] ?? null,
      }))
  }

  function toDownload(lead: Lead): Download {
    // What is left out here is bookkeeping, or stands elsewhere in the record.
    const { email, fileId, fileRevision, sponsorId, givenUpAt, erasureAskedAt, sentAt, ...shown } = lead
    const { marketing, partners } = wordsOf(lead)
    return {
      ...shown,
      file: fileOf(lead),
      consent: consentState(lead, isLapsed),
      agreedTo: [lead.consentMarketing && marketing, lead.consentPartners && partners].filter(
        (each) => each !== false,
      ),
      recipients: recipientsOf(lead),
    }
  }

  const askedAt = leads.find((lead) => lead.erasureAskedAt)?.erasureAskedAt
  return {
    email,
    erasure: askedAt ? { askedAt, dueAt: erasureDeadline(askedAt) } : null,
    downloads: leads.map(toDownload).reverse(),
  }
}

/** The consents that a press of Withdraw would end, each once. */
export function standingConsents(downloads: Download[]): { words: string; lang: Lang }[] {
  const standing = downloads.filter((download) => !download.withdrawnAt)
  const langOf = new Map(standing.flatMap(({ agreedTo, lang }) => agreedTo.map((words) => [words, lang])))
  return [...langOf].map(([words, lang]) => ({ words, lang }))
}
