import { randomUUID } from 'node:crypto'
import type { Insertable } from 'kysely'
import type { App } from '../actions/app.ts'
import type { Tables } from '../db/database.ts'
import { tallyLeads } from '../db/leads/lead-tallies.ts'
import { insertInBulk } from '../db/query/insert-in-bulk.ts'
import { transact } from '../db/transact.ts'
import type { Lang } from '../domain/lang.ts'
import type { LeadRole } from '../domain/leads/lead.ts'
import { day, type Instant, plus, second } from '../domain/time.ts'

export interface LiveFile {
  id: string
  sponsorId: string | null
  publishedAt: Instant
}

const period = 84 * day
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

function leadRow(
  id: string,
  number: number,
  file: LiveFile,
  at: Instant,
  random: () => number,
): Insertable<Tables['DownloadLead']> {
  const [country, lang] = pick(countries, random())
  const isShared = file.sponsorId !== null && random() < 0.4
  const sentAt = plus(at, 2 * second)
  return {
    Id: id,
    FounderFileId: file.id,
    SubmissionId: id,
    PdfVersionDelivered: 1,
    LangDelivered: lang,
    LeadEmail: `reader${number}@example.com`,
    LeadRole: pick(roles, random()),
    LeadCountry: country,
    ConsentMarketing: random() < 0.6,
    ConsentPartners: isShared,
    ConsentVersion: 'sample',
    SponsorId: file.sponsorId,
    CreatedAt: at,
    DeliveredAt: sentAt,
    SponsorSentAt: isShared ? sentAt : null,
  }
}

/** Adds leads over the past twelve weeks, each after its file was published. All are delivered, so no job follows. */
export async function addSampleLeads(app: App, files: LiveFile[], count: number): Promise<void> {
  const waiting = files.toSorted((a, b) => b.publishedAt.localeCompare(a.publishedAt))
  const live: LiveFile[] = []
  const end = Date.parse(app.clock.now()) - 5 * second
  const start = Math.max(end - period, Date.parse(waiting.at(-1)?.publishedAt ?? ''))
  const random = randomNumbers()
  // Ids that count up fill the indexes from one end, which is several times quicker than random ones.
  const idStart = randomUUID().slice(0, 24)

  function nextLead(index: number): ReturnType<typeof leadRow> {
    const at = new Date(start + (end - start) * ((index + random()) / count) ** 0.7).toISOString()
    while ((waiting.at(-1)?.publishedAt ?? 'never') <= at) live.push(waiting.pop() as LiveFile)
    const id = idStart + index.toString(16).padStart(12, '0')
    return leadRow(id, index + 1, pick(live, random()), at, random)
  }

  for (let done = 0; done < count; done += leadsPerTransaction) {
    const rows = Array.from({ length: Math.min(leadsPerTransaction, count - done) }, (_, n) =>
      nextLead(done + n),
    )
    await transact(app.db, async (trx) => {
      await insertInBulk(trx, 'DownloadLead', rows)
      await tallyLeads(
        trx,
        rows.map((row) => ({ fileId: row.FounderFileId, createdAt: row.CreatedAt })),
      )
    })
  }
}
