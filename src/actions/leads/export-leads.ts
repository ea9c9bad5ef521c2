import { appendAudit } from '../../db/history/audit.ts'
import { findLeads, leadBatches } from '../../db/leads/lead-lists.ts'
import { transact } from '../../db/transact.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import type { LeadFilter, ListedLead } from '../../domain/leads/lead-filter.ts'
import type { Problem } from '../../domain/problems.ts'
import { refuseIfAny } from '../../domain/refusal.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import { latinDigits } from '../../domain/text/text.ts'
import { isDay } from '../../domain/time.ts'
import { leadsWording } from '../../i18n/leads/leads.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import type { App } from '../app.ts'
import { writeAudit } from '../audit/write-audit.ts'

/** UTC days as `YYYY-MM-DD`, both included. Null leaves that end open. */
export interface Days {
  from: string | null
  to: string | null
}

export function readDays(query: { from?: string; to?: string }): Days {
  const problems: Problem[] = []
  const [from = null, to = null] = (['from', 'to'] as const).map((field) => {
    const text = latinDigits(query[field] ?? '').trim()
    if (text && !isDay(text))
      problems.push(wordedProblem(field, 'INVALID_DATE', leadsWording, (t) => t.badDay(t[field])))
    return isDay(text) ? text : null
  })
  if (from && to && from > to)
    problems.push(wordedProblem('to', 'INVALID_DATE', leadsWording, (t) => t.backwards))
  refuseIfAny(problems)
  return { from, to }
}

/** A filter, with the things that it names. */
export interface LeadQuery {
  filter: LeadFilter
  days: Days
  file: FounderFile | null
  sponsor: Sponsor | null
}

/** The Audit page's row, and for one file's leads the row in its History, are written before any lead is sent. */
export async function exportLeads(
  app: App,
  actor: Admin,
  { filter, days, file, sponsor }: LeadQuery,
): Promise<AsyncIterable<ListedLead[]>> {
  requirePermission(actor, 'leads.export')
  const now = app.clock.now()
  const { total } = await findLeads(app.db, filter, now, { pageSize: 0, offset: 0 })
  const details = {
    count: total,
    file: file?.slug,
    sponsor: sponsor?.name,
    ...days,
    consent: filter.consent,
    purpose: filter.purpose,
    source: filter.source || null,
    searched: Boolean(filter.address),
  }
  await transact(app.db, async (trx) => {
    await writeAudit(app, trx, actor, { kind: 'leads' }, { eventType: 'leads-exported', details })
    if (!file) return
    await appendAudit(trx, { file, actor, now }, [
      { eventType: 'leads-exported', fromValue: days.from, toValue: days.to },
    ])
  })
  return leadBatches(app.db, filter, now)
}
