import { sql } from 'kysely'
import { countsBy, type LeadGroup, type ReferralGroup } from '../../domain/leads/funnel.ts'
import type { LeadRole } from '../../domain/leads/lead.ts'
import type { Period } from '../../domain/leads/period.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { countRows } from '../query/results.ts'
import { during, type Leads, ofFileAndSponsor, slicesOf, wholePeriod } from './lead-slices.ts'
import { isInTouch } from './people.ts'

/** A sponsor's leads are those whose form named it. With neither id, it is the whole site's. */
export interface LeadScope extends Period {
  fileId: string | null
  sponsorId: string | null
}

function leadsIn(db: Db, scope: LeadScope, slice = wholePeriod(scope)): Leads {
  return during(ofFileAndSponsor(db.selectFrom('DownloadLead'), scope), slice)
}

/** A group may come several times, once for each slice of the period. */
async function groupsOf<Group>(
  db: Db,
  scope: LeadScope,
  group: (leads: Leads) => { execute(): Promise<Group[]> },
): Promise<Group[]> {
  const groups: Group[][] = []
  for await (const slice of slicesOf(db, scope)) groups.push(await group(leadsIn(db, scope, slice)).execute())
  return groups.flat()
}

export function leadGroups(db: Db, scope: LeadScope): Promise<LeadGroup[]> {
  return groupsOf(db, scope, (leads) =>
    leads
      .select((eb) => [
        'LangDelivered as lang',
        'LeadRole as role',
        'LeadCountry as country',
        'ConsentMarketing as marketing',
        'ConsentPartners as partners',
        eb.fn.countAll<number>().as('count'),
        eb.fn.count<number>('DeliveredAt').as('delivered'),
        eb.fn.count<number>('CrmSentAt').as('sentToCrm'),
        eb.fn.count<number>('SponsorSentAt').as('sentToSponsor'),
      ])
      .groupBy(['LangDelivered', 'LeadRole', 'LeadCountry', 'ConsentMarketing', 'ConsentPartners']),
  )
}

export function referralGroups(db: Db, scope: LeadScope): Promise<ReferralGroup[]> {
  return groupsOf(db, scope, (leads) =>
    leads
      .select((eb) => ['Source as source', 'UtmCampaign as campaign', eb.fn.countAll<number>().as('count')])
      .groupBy(['Source', 'UtmCampaign']),
  )
}

// Both engines write a time as text with its date first.
const dateOfLead = sql<string>`substring(cast(${sql.ref('CreatedAt')} as varchar(30)), 1, 10)`

export async function leadsByDay(db: Db, scope: LeadScope): Promise<Map<string, number>> {
  const groups = await groupsOf(db, scope, (leads) =>
    leads.select((eb) => [dateOfLead.as('date'), eb.fn.countAll<number>().as('count')]).groupBy(dateOfLead),
  )
  return countsBy(groups, (group) => group.date)
}

export interface HandedLead {
  id: string
  createdAt: Instant
  email: string
  role: LeadRole
  country: string
  fileNumber: number
}

/** Those that reached the sponsor, and whose consent still stands. */
export async function handedLeads(
  db: Db,
  scope: LeadScope,
  now: Instant,
  { pageSize, offset }: { pageSize: number; offset: number },
): Promise<{ items: HandedLead[]; total: number }> {
  const handed = leadsIn(db, scope)
    .where('SponsorSentAt', 'is not', null)
    .where('WithdrawnAt', 'is', null)
    .where(isInTouch(now))
  const items = await handed
    .select((eb) => [
      'Id as id',
      'CreatedAt as createdAt',
      'LeadEmail as email',
      'LeadRole as role',
      'LeadCountry as country',
      eb
        .selectFrom('FounderFile as file')
        .select('FileNumber')
        .whereRef('file.Id', '=', 'DownloadLead.FounderFileId')
        .$asScalar()
        .$notNull()
        .as('fileNumber'),
    ])
    .orderBy('CreatedAt')
    .orderBy('Serial')
    .limit(pageSize)
    .offset(offset)
    .execute()
  return { items, total: await countRows(handed) }
}
