import type { Db } from '../../../db/database.ts'
import { changesSince } from '../../../db/history/audit.ts'
import { flagFields, numberFields, textFields } from '../../../domain/files/declarations.ts'
import {
  diffFields,
  type Fields,
  fieldPath,
  rewind,
  splitList,
  toFields,
} from '../../../domain/files/fields.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import { type Lang, langs } from '../../../domain/lang.ts'
import { languageNames } from '../../../i18n/admin/common.ts'
import { fieldLabel } from '../../../i18n/files/fields.ts'
import { differenceWording } from '../../../i18n/history/difference.ts'
import { reviewWording } from '../../../i18n/review/review.ts'
import type { AdminContext } from '../../env.ts'
import { difference, type Reading } from '../history/difference.ts'
import { loadLookups } from '../history/lookups.ts'
import { editPath, previewPath } from '../paths.ts'
import { adminView } from '../render.ts'
import { type Outcome, statusBar } from '../workflow/status-bar.ts'

const images = ['coverImageUrl', 'ogImageUrl']
const sharedKeys = [...images, 'slug', 'category', 'topics', ...numberFields, 'sponsorId', ...flagFields]

function editionKeys(lang: Lang, points: string[]): string[] {
  return [
    ...['pdfUrl', ...textFields].map((name) => `langs.${lang}.${name}`),
    ...points.map((id) => `learningPoints.${id}.${lang}`),
  ]
}

async function lastPublished(db: Db, file: FounderFile): Promise<Fields | null> {
  if (file.publishedRevision === null) return null
  const changes = await changesSince(db, file.id, file.publishedRevision)
  return rewind(
    toFields(file),
    changes.filter(({ revision }) => revision <= file.revision),
  )
}

type Section = Views['admin/review/review']['sections'][number]

/** Only what differs from the published version, or everything when there is none. */
function sectionsOf(reading: Reading, published: Fields | null, current: Fields): Section[] {
  const { lang } = reading
  const before = published ?? current
  const rows = (keys: string[]): Section['rows'] =>
    keys
      .filter((key) => !published || (published[key] ?? null) !== current[key])
      .map((key) => {
        const field = fieldPath(key, current.learningPoints)
        return {
          field,
          // The section's heading names the language.
          label: fieldLabel(lang, field.replace(/^langs\.\w+\.|\.(en|ar|fr)$/, '')),
          difference: difference(reading, key, before[key] ?? null, current[key] ?? null),
        }
      })
  const points = splitList(current.learningPoints)
  return [
    {
      heading: reviewWording[lang].shared,
      rows: rows(published ? [...sharedKeys, 'learningPoints'] : sharedKeys),
    },
    ...langs.map((of) => ({ heading: languageNames[lang][of], rows: rows(editionKeys(of, points)) })),
  ].filter((section) => section.rows.length > 0)
}

export async function reviewScreen(
  c: AdminContext,
  file: FounderFile,
  outcome: Outcome = {},
): Promise<string> {
  const { app, lang } = c.var
  const t = reviewWording[lang]
  const current = toFields(file)
  const published = await lastPublished(app.db, file)
  const lookups = await loadLookups(app.db, file.id)
  const reading = { lang, fileId: file.id, lookups, pointTexts: [current, published ?? {}] }
  const sections = sectionsOf(reading, published, current)
  const count = sections.flatMap(({ rows }) => rows).length
  return adminView(c, 'review/review', {
    t,
    marks: differenceWording[lang],
    url: `${editPath(file)}/review`,
    statusBar: await statusBar(c, file, 'review', outcome),
    summary: published ? t.changes(count) : t.first,
    sections,
    previews: langs.map((of) => {
      const pdf = current[`langs.${of}.pdfUrl`] ?? null
      return {
        lang: of,
        href: previewPath(file, of),
        pdf: pdf && difference(reading, `langs.${of}.pdfUrl`, pdf, pdf),
      }
    }),
  })
}

export async function reviewJson(c: AdminContext, file: FounderFile): Promise<object> {
  const published = await lastPublished(c.var.app.db, file)
  const changes = diffFields(published ?? {}, toFields(file))
  return {
    revision: file.revision,
    publishedRevision: file.publishedRevision,
    changes: changes.map(({ field, fromValue, toValue }) => ({ field, fromValue, toValue })),
  }
}
