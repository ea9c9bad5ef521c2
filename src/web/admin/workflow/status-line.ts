import type { DoneBy, FounderFile } from '../../../domain/files/file.ts'
import { restorableUntil } from '../../../domain/workflow/archive-windows.ts'
import { lockRefusal } from '../../../domain/workflow/editability.ts'
import { laterApprovalOf } from '../../../domain/workflow/later-approval.ts'
import type { ActionFacts } from '../../../domain/workflow/states.ts'
import { actionRefusal } from '../../../domain/workflow/workflow.ts'
import { formatDate } from '../../../i18n/format.ts'
import { inBothZones, laterApprovalWording } from '../../../i18n/workflow/later-approval.ts'
import { statusLineWording } from '../../../i18n/workflow/status-line.ts'
import { isolated } from '../markup.ts'
import type { Ui } from '../ui.ts'

/** Both are HTML. */
interface StatusLine {
  who: string
  next: string
}

/** Who has the file, and what happens next. */
export function statusLine(ui: Ui, file: FounderFile, facts: ActionFacts): StatusLine {
  const t = statusLineWording[ui.lang]
  const by = (done: DoneBy | null, words: typeof t.submitted): string => {
    if (!done) return ''
    const when = ui.ago(done.at)
    return done.actorId === facts.actor.id ? words.you(when) : words.other(isolated(done.actorName), when)
  }
  const saved = t.saved(ui.ago(file.lastUpdatedAt))

  const approval = laterApprovalOf(file)
  if (approval?.problems.length === 0) {
    const { publishAt, actorName } = approval
    const later = laterApprovalWording[ui.lang]
    const when = `<time datetime="${publishAt}" data-qc="publish-at">${inBothZones(ui.lang, publishAt, facts.actor.timeZone)}</time>`
    return { who: later['approval-scheduled'](isolated(actorName), when), next: later.waits }
  }

  switch (file.status) {
    case 'draft':
      return { who: saved, next: t.next.draft }
    case 'needs-updates':
      return { who: saved, next: file.publishedAt ? t.next.offline : t.next.fix }
    case 'ready-for-review':
      return { who: by(file.submission, t.submitted), next: t.next.waiting }
    case 'under-review':
      if (!file.holder) return { who: t.unheld, next: t.next.unheld }
      return {
        who: by(file.holder, t.held),
        next: lockRefusal(file, facts.actor) ? t.next.locked : t.next.verdict,
      }
    case 'published':
      return { who: t.published(ui.date(file.publishedAt ?? file.lastUpdatedAt)), next: t.next.live }
    case 'archived': {
      const archivedAt = file.archivedAt ?? facts.now
      // The window counts UTC days, so the admin's own zone could name a day too many.
      const lastDay = formatDate(ui.lang, restorableUntil(archivedAt))
      const next = actionRefusal(file, 'restore', facts) ? t.next.closed : t.next.restorable
      return { who: t.archived(ui.date(archivedAt)), next: next(lastDay) }
    }
  }
}
