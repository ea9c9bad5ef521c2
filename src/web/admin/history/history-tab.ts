import { historyPageSize } from '../../../db/history/history.ts'
import type { Fields } from '../../../domain/files/fields.ts'
import { rewind, toFields } from '../../../domain/files/fields.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import type { AuditEventType, AuditRecord } from '../../../domain/history/audit.ts'
import { undoOf } from '../../../domain/history/undo.ts'
import { tokenWording } from '../../../i18n/accounts/tokens.ts'
import { differenceWording } from '../../../i18n/history/difference.ts'
import { historyWording } from '../../../i18n/history/history.ts'
import { reasonOf } from '../../../i18n/workflow/later-approval.ts'
import { workflowWording } from '../../../i18n/workflow/workflow.ts'
import type { Attributes } from '../../attributes.ts'
import type { AdminContext } from '../../env.ts'
import { readListingQuery } from '../../listing-query.ts'
import { confirmFirst } from '../confirm.ts'
import { isolated } from '../markup.ts'
import { editPath } from '../paths.ts'
import { adminView } from '../render.ts'
import { postTo } from '../workflow/screens.ts'
import { type Difference, difference } from './difference.ts'
import { sentenceOf, statusesOf } from './history-sentence.ts'
import { readHistory, type ShownHistory } from './lookups.ts'
import { canUndo } from './undo-offer.ts'

const icons: Record<AuditEventType, string> = {
  'status-transition': 'git-commit-horizontal',
  'field-change': 'pencil',
  'review-picked-up': 'hand',
  restored: 'archive-restore',
  'banner-dismissed': 'x',
  'translation-confirmed': 'languages',
  'leads-exported': 'download',
  'delivery-given-up': 'mail-x',
  'approval-scheduled': 'calendar-clock',
  'approval-cancelled': 'calendar-x',
  'approval-failed': 'triangle-alert',
}

export function pageParam(c: AdminContext): number {
  return readListingQuery((name) => c.req.query(name)).page
}

/** The question to ask before an Undo that would change the file's status. */
function undoWarning(c: AdminContext, file: FounderFile): { title: string; text: string } | null {
  const t = historyWording[c.var.lang]
  if (file.status === 'ready-for-review') return { title: t.withdrawsTitle, text: t.withdraws }
  return file.status === 'published'
    ? { title: workflowWording[c.var.lang].offlineTitle, text: t.takesOffline }
    : null
}

function undoForm(c: AdminContext, file: FounderFile, record: AuditRecord): Attributes {
  const warning = undoWarning(c, file)
  return {
    ...postTo(file, `history/${record.id}/undo`, 'edit'),
    ...(warning && confirmFirst({ ...warning, proceed: historyWording[c.var.lang].undo })),
  }
}

type Entries = Views['admin/history/history']['entries']

function entriesOf(c: AdminContext, file: FounderFile, history: ShownHistory): Entries {
  const { app, admin: actor, lang } = c.var
  const { records, lookups, takenFeaturedSlots, pointChanges } = history
  const facts = { actor, now: app.clock.now(), lookups, takenFeaturedSlots }
  const current = toFields(file)

  function differenceOf({
    eventType,
    fieldKey,
    fromValue,
    toValue,
    revision,
  }: AuditRecord): Difference | null {
    if (eventType !== 'field-change' || !fieldKey) return null
    // A point is named as it read after that save, or before it if the save removed it.
    const asOf = (then: number): Fields =>
      rewind(
        current,
        pointChanges.filter((change) => change.revision > then),
      )
    const pointTexts = fieldKey === 'learningPoints' ? [asOf(revision), asOf(revision - 1)] : []
    return difference({ lang, fileId: file.id, lookups, pointTexts }, fieldKey, fromValue, toValue)
  }

  return records.map((record) => {
    const undo = undoOf(record, file, pointChanges)
    return {
      ...record,
      icon: icons[record.eventType],
      sentence: sentenceOf(lang, record, actor.timeZone),
      reason: reasonOf(lang, record),
      through: record.tokenName && tokenWording[lang].through(isolated(record.tokenName)),
      statuses: statusesOf(record),
      difference: differenceOf(record),
      undoForm: undo && canUndo(file, undo, facts) && undoForm(c, file, record),
    }
  })
}

export async function historyTab(c: AdminContext, file: FounderFile): Promise<string> {
  const { app, lang } = c.var
  const page = pageParam(c)
  const history = await readHistory(app.db, file.id, page)
  return adminView(c, 'history/history', {
    t: historyWording[lang],
    marks: differenceWording[lang],
    revision: file.revision,
    warning: undoWarning(c, file),
    entries: entriesOf(c, file, history),
    paging: {
      page,
      total: history.total,
      pageSize: historyPageSize,
      url: `${editPath(file)}/history`,
      target: '#history',
      attrs: { 'hx-swap': 'outerHTML show:top' },
    },
  })
}
