import { randomUUID } from 'node:crypto'
import { content } from './content.js'
import { makeImage, makePdf } from './uploads.js'

export const acknowledged = { acknowledgeRemoval: true, acknowledgeRestoreWindow: true }
export const rejectComment = 'The French PDF is from last year.'

export { content }

/** The JSON of an answer that must have succeeded. */
export function ok(answer) {
  if (answer.status >= 300)
    throw new Error(`Expected success, got ${answer.status}: ${answer.text.slice(0, 600)}`)
  return answer.json
}

let made
/** The bytes that complete files get: `cover`, and a PDF for each of `en`, `ar` and `fr`. */
export function fixtureBytes() {
  made ??= Promise.all([
    makeImage(),
    ...['en', 'ar', 'fr'].map((label, n) => makePdf({ label, pages: n + 2 })),
  ]).then(([cover, en, ar, fr]) => ({ cover, en, ar, fr }))
  return made
}

/** A file's JSON, with its `url` in the control panel and its English `publicUrl`. */
function fileOf(answer) {
  const file = ok(answer)
  return { ...file, url: `/admin/founder-files/${file.id}`, publicUrl: `/founder-files/${file.slug}` }
}

function withContent({ langs = {}, ...fields } = {}) {
  const editions = Object.entries(content.langs).map(([lang, texts]) => [lang, { ...texts, ...langs[lang] }])
  return { ...content, ...fields, langs: Object.fromEntries(editions) }
}

/** Builds state through the product's own routes. `editor` submits, and `reviewer` holds and decides. */
export function fixtures(world) {
  const step = async (client, file, action, body) =>
    fileOf(await client.post(`${(await file).url}/${action}`, body))
  const given = {
    draft: async (fields = {}) => fileOf(await world.editor.post('/admin/founder-files', fields)),
    reloaded: async (file) => fileOf(await world.editor.get(file.url)),
    async completeDraft(fields) {
      const file = await given.draft(withContent(fields))
      for (const [slot, bytes] of Object.entries(await fixtureBytes())) {
        ok(await world.editor.upload(`${file.url}/${slot === 'cover' ? slot : `pdf/${slot}`}`, bytes))
      }
      return given.reloaded(file)
    },
    submittedFile: (fields) => step(world.editor, given.completeDraft(fields), 'submit-for-review'),
    fileUnderReview: (fields) => step(world.reviewer, given.submittedFile(fields), 'pickup'),
    publishedFile: (fields) => step(world.reviewer, given.fileUnderReview(fields), 'approve'),
    rejectedFile: (fields) =>
      step(world.reviewer, given.fileUnderReview(fields), 'reject', { comment: rejectComment }),
    archivedFile: (fields) => step(world.editor, given.publishedFile(fields), 'archive', acknowledged),
    /** Takes a complete draft, or a file that needs updates, through review. */
    approved: (file) =>
      step(
        world.reviewer,
        step(world.reviewer, step(world.editor, file, 'submit-for-review'), 'pickup'),
        'approve',
      ),
    fileIn(status, fields) {
      const makers = {
        draft: given.completeDraft,
        'ready-for-review': given.submittedFile,
        'under-review': given.fileUnderReview,
        published: given.publishedFile,
        'needs-updates': given.rejectedFile,
        archived: given.archivedFile,
      }
      return makers[status](fields)
    },
    async sponsor(fields = {}) {
      const sponsor = {
        name: 'Sample Bank',
        nameAr: 'بنك تجريبي',
        tier: 'gold',
        websiteUrl: 'https://bank.example.com',
        shortDescription: 'A sample sponsor.',
        shortDescriptionAr: 'راعٍ تجريبي.',
        contractStart: '2026-01-01',
        contractEnd: '2026-12-31',
        contactEmail: 'sponsor@example.com',
        ...fields,
      }
      return { ...sponsor, ...ok(await world.lead.post('/admin/sponsors', sponsor)) }
    },
    /** A visitor's download. Its email waits for `runJobs()`. */
    async lead(file, { lang = 'en', ...fields } = {}) {
      const form = {
        email: 'founder@example.org',
        role: 'founder',
        country: 'MA',
        submissionId: randomUUID(),
        ...fields,
      }
      return ok(
        await world.visitor.post(`${lang === 'en' ? '' : `/${lang}`}${file.publicUrl}/download`, form),
      )
    },
  }
  return given
}

export const titled = (title, fields = {}) => ({ ...fields, langs: { en: { title } } })
