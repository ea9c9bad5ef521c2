import { appendAudit } from '../../db/history/audit.ts'
import { leadBatches } from '../../db/leads/lead-lists.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import type { Problem } from '../../domain/problems.ts'
import { refuseIfAny } from '../../domain/refusal.ts'
import { latinDigits } from '../../domain/text/text.ts'
import { endOfDay, isDay, startOfDay } from '../../domain/time.ts'
import { leadsWording } from '../../i18n/leads/leads.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import type { App } from '../app.ts'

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

/** The audit row is written before the first lead is read. */
export async function exportLeads(
  app: App,
  actor: Admin,
  file: FounderFile,
  { from, to }: Days,
): Promise<AsyncIterable<Lead[]>> {
  requirePermission(actor, 'leads.export')
  await appendAudit(app.db, { file, actorId: actor.id, now: app.clock.now() }, [
    { eventType: 'leads-exported', fromValue: from, toValue: to },
  ])
  return leadBatches(app.db, file.id, { from: from && startOfDay(from), to: to && endOfDay(to) })
}
