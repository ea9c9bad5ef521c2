import { randomUUID } from 'node:crypto'
import type { Insertable } from 'kysely'
import type { App } from '../actions/app.ts'
import type { Tables } from '../db/database.ts'
import { changeTallies } from '../db/leads/catch-up.ts'
import { type LeadRow, toLead } from '../db/leads/leads.ts'
import { insertInBulk } from '../db/query/insert-in-bulk.ts'
import { transact } from '../db/transact.ts'
import type { Lang } from '../domain/lang.ts'
import type { LeadRole } from '../domain/leads/lead.ts'
import { bitsOf } from '../domain/leads/tally.ts'
import { day, type Instant, plus, second } from '../domain/time.ts'
import { addSampleVisits } from './visits.ts'

export interface LiveFile {
  id: string
  sponsorId: string | null
  publishedAt: Instant
}

const period = 84 * day
const confirmationDelay = 40 * second
const leadsPerTransaction = 20_000

const countries: [country: string, lang: Lang][] = [
  ['SA', 'ar'],
  ['AE', 'en'],
  ['EG', 'ar'],
  ['MA', 'fr'],
  ['FR', 'fr'],
  ['GB', 'en'],
  ['SA', 'en'],
  ['JO', 'ar'],
  ['EG', 'en'],
  ['TN', 'fr'],
  ['US', 'en'],
  ['MA', 'ar'],
  ['LB', 'en'],
  ['SN', 'fr'],
  ['KE', 'en'],
]
const roles: LeadRole[] = [
  'founder',
  'founder',
  'team-member',
  'investor',
  'student',
  'consultant',
  'accelerator',
  'corporate',
  'other',
]

const referrals: [source: string | null, medium?: string, campaign?: string][] = [
  [null],
  ['search.example.com'],
  ['newsletter', 'email', 'sample-weekly-letter'],
  ['social.example.net'],
  ['social', 'paid', 'sample-founder-ads'],
  ['newsletter', 'email', 'sample-new-guide'],
  ['blog.example.org'],
  ['podcast', 'audio', 'sample-interview'],
]

interface Reader {
  email: string
  country: string
  lang: Lang
  role: LeadRole
  /** Nobody takes a file twice, so each receiver gets a person once per file. */
  fileIds: string[]
}

/** A seeded generator (Lehmer's): every run makes the same leads, so that benchmarks can be compared. */
function randomNumbers(): () => number {
  let state = 20_240_101
  return () => {
    state = (state * 48_271) % 2_147_483_647
    return state / 2_147_483_647
  }
}

/** Favours the front of the list, as real audiences are uneven. */
function pick<T>(list: readonly T[], chance: number): T {
  return list[Math.floor(chance ** 1.8 * list.length)] as T
}

/** One visit in five is by one of the latest readers. So a person has a few leads, however many there are in all. */
function readers(random: () => number): (file: LiveFile) => Reader {
  const latest: Reader[] = []
  let count = 0
  return (file) => {
    let reader = random() < 0.2 ? latest[Math.floor(random() * latest.length)] : undefined
    if (!reader || reader.fileIds.includes(file.id)) {
      const [country, lang] = pick(countries, random())
      reader = {
        email: `reader${count + 1}@example.com`,
        country,
        lang,
        role: pick(roles, random()),
        fileIds: [],
      }
      latest[count++ % 100] = reader
    }
    reader.fileIds.push(file.id)
    return reader
  }
}

function leadRow(
  id: string,
  reader: Reader,
  file: LiveFile,
  at: Instant,
  random: () => number,
): Insertable<Tables['DownloadLead']> {
  const isMarketed = random() < 0.6
  const isShared = file.sponsorId !== null && random() < 0.4
  const [source, medium = null, campaign = null] = pick(referrals, random())
  const sentAt = plus(at, 2 * second)
  return {
    Id: id,
    FounderFileId: file.id,
    SubmissionId: id,
    PdfVersionDelivered: 1,
    LangDelivered: reader.lang,
    LeadEmail: reader.email,
    LeadRole: reader.role,
    LeadCountry: reader.country,
    ConsentMarketing: isMarketed,
    ConsentPartners: isShared,
    ConsentVersion: 'sample',
    SponsorId: file.sponsorId,
    CreatedAt: at,
    DeliveredAt: sentAt,
    ConfirmedAt: random() < 0.35 ? plus(at, confirmationDelay) : null,
    CrmSentAt: isMarketed ? sentAt : null,
    SponsorSentAt: isShared ? sentAt : null,
    Source: source,
    UtmMedium: medium,
    UtmCampaign: campaign,
    NeedsTally: false,
  }
}

/** Adds leads over the past twelve weeks, each after its file was published. All are delivered, so no job follows. */
export async function addSampleLeads(app: App, files: LiveFile[], count: number): Promise<void> {
  const waiting = files.toSorted((a, b) => b.publishedAt.localeCompare(a.publishedAt))
  const live: LiveFile[] = []
  const end = Date.parse(app.clock.now()) - confirmationDelay
  const start = Math.max(end - period, Date.parse(waiting.at(-1)?.publishedAt ?? ''))
  const random = randomNumbers()
  const readerOf = readers(random)
  // Ids that count up fill the indexes from one end, which is several times quicker than random ones.
  const idStart = randomUUID().slice(0, 24)

  function nextLead(index: number): ReturnType<typeof leadRow> {
    const at = new Date(start + (end - start) * ((index + random()) / count) ** 0.7).toISOString()
    while ((waiting.at(-1)?.publishedAt ?? 'never') <= at) live.push(waiting.pop() as LiveFile)
    const id = idStart + index.toString(16).padStart(12, '0')
    const file = pick(live, random())
    return leadRow(id, readerOf(file), file, at, random)
  }

  for (let done = 0; done < count; done += leadsPerTransaction) {
    const rows = Array.from({ length: Math.min(leadsPerTransaction, count - done) }, (_, n) =>
      nextLead(done + n),
    )
    const changes = rows.map((row) => {
      const lead = toLead(row as LeadRow)
      row.Tallied = bitsOf(lead)
      return { lead, from: 0, to: row.Tallied }
    })
    await transact(app.db, async (trx) => {
      await insertInBulk(trx, 'DownloadLead', rows)
      await addSampleVisits(trx, rows)
      await changeTallies(trx, changes)
    })
  }
}
