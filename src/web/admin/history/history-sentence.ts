import { html } from 'hono/html'
import type { Status } from '../../../domain/files/file.ts'
import { slotOfField } from '../../../domain/files/file.ts'
import type { AuditRecord } from '../../../domain/history/audit.ts'
import type { Lang } from '../../../domain/lang.ts'
import { readLaterApproval } from '../../../domain/workflow/later-approval.ts'
import { fieldLabel } from '../../../i18n/files/fields.ts'
import { formatDate } from '../../../i18n/format.ts'
import { historyWording } from '../../../i18n/history/history.ts'
import { inBothZones, laterApprovalWording } from '../../../i18n/workflow/later-approval.ts'
import { isolated } from '../markup.ts'

type Steps = (typeof historyWording)['en']['steps']

function stepOf({ action, fromValue }: AuditRecord): keyof Steps {
  if (action === 'pickup' && fromValue === 'under-review') return 'takeOver'
  if (action === 'edit') return fromValue === 'published' ? 'takenOffline' : 'backToDraft'
  return action && Object.hasOwn(historyWording.en.steps, action) ? (action as keyof Steps) : 'other'
}

function verbOf({ field, fromValue, toValue }: AuditRecord): 'changed' | 'set' | 'cleared' | 'uploaded' {
  if (toValue === null) return 'cleared'
  if (slotOfField(field)) return 'uploaded'
  return fromValue === null ? 'set' : 'changed'
}

/** What happened, as one sentence of HTML. */
export function sentenceOf(lang: Lang, record: AuditRecord, timeZone: string): string {
  const t = historyWording[lang]
  const name = `<b>${isolated(record.actorName)}</b>`
  const field = String(html`<b>${fieldLabel(lang, record.field ?? '')}</b>`)
  const day = (value: string | null): string | null => value && formatDate(lang, value)
  switch (record.eventType) {
    case 'status-transition':
    case 'review-picked-up':
    case 'restored':
      return t.steps[stepOf(record)](name)
    case 'field-change':
      return t.fields[verbOf(record)](name, field)
    case 'banner-dismissed':
      return t.bannerDismissed(name)
    case 'translation-confirmed':
      return t.translationConfirmed(name, field)
    case 'leads-exported':
      return t.leadsExported(name, day(record.fromValue), day(record.toValue))
    case 'delivery-given-up':
      return record.field === 'lead-email' ? t.emailGivenUp(name) : t.deliveryGivenUp(name)
    case 'approval-scheduled':
    case 'approval-cancelled':
    case 'approval-failed': {
      const when = inBothZones(lang, readLaterApproval(record).publishAt, timeZone)
      return laterApprovalWording[lang][record.eventType](name, when)
    }
  }
}

/** The statuses between which a row moved the file. */
export function statusesOf({ eventType, fromValue, toValue }: AuditRecord): Status[] {
  const isStep = ['status-transition', 'review-picked-up', 'restored'].includes(eventType)
  return isStep && fromValue !== toValue ? ([fromValue, toValue].filter(Boolean) as Status[]) : []
}
