import { langs } from '../../../../domain/lang.ts'
import { formatPdfFacts } from '../../../../i18n/format.ts'
import { isolated } from '../../markup.ts'
import { isUnsaved } from './read-draft.ts'
import type { Screen } from './screen.ts'

interface SystemField {
  hook: string
  label: string
  /** Null while the field has no value. */
  html: string | null
}

/** What the system stamps on a file, and nobody types. */
export function systemFields({ facts: { admins }, file, t, ui }: Screen): SystemField[] {
  const saved = isUnsaved(file) ? null : file
  const who = (id?: string | null): string | null =>
    id ? isolated(admins.find((admin) => admin.id === id)?.name ?? id) : null
  const when = (instant?: string | null): string | null => (instant ? ui.time(instant) : null)
  const { stamps } = t
  const rows: [string, string, string | null][] = [
    ['file-number', stamps.number, saved && ui.fileNumber(saved.fileNumber)],
    ['file-id', stamps.id, saved && isolated(saved.id)],
    ['file-status', stamps.status, ui.statuses[file.status]],
    ['created-at', stamps.created, when(saved?.createdAt)],
    ['created-by', stamps.createdBy, who(saved?.createdBy)],
    ['last-updated-at', stamps.updated, when(saved?.lastUpdatedAt)],
    ['last-updated-by', stamps.updatedBy, who(saved?.lastUpdatedBy)],
    ['published-at', stamps.published, when(file.publishedAt)],
    ['archived-at', stamps.archived, when(file.archivedAt)],
    ['archived-by', stamps.archivedBy, who(file.archivedBy)],
  ]
  const pdfs = langs.map((lang) => {
    const { pdf } = file.langs[lang]
    return {
      hook: `pdf-facts-${lang}`,
      label: stamps.pdf(lang.toUpperCase()),
      html: pdf && formatPdfFacts(ui.lang, pdf),
    }
  })
  return [...rows.map(([hook, label, html]) => ({ hook, label, html })), ...pdfs]
}
