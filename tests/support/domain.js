import { blankFile } from '../../src/domain/files/new-file.ts'
import { content } from './content.js'

// Files and people as plain values, for tests that start no server.

export const now = '2026-03-10T09:00:00.000Z'
export const admin = (role, id = role) => ({ id, role, name: id, isActive: true })

export function emptyFile(values) {
  return {
    ...blankFile({ id: 'file', fileNumber: 1, slug: 'file-1' }, 'editor', now),
    revision: 1,
    ...values,
  }
}

/** A file that passes the gate. */
export function completeFile(values) {
  const upload = (slot) => ({ id: slot, slot, version: 1, contentType: 'x/y', scan: 'clean' })
  const langs = Object.entries(content.langs).map(([lang, texts]) => [
    lang,
    { ...emptyFile().langs[lang], ...texts, pdf: upload(lang) },
  ])
  return emptyFile({
    ...content,
    slug: 'raising-your-first-round',
    slugState: 'chosen',
    cover: upload('cover'),
    langs: Object.fromEntries(langs),
    learningPoints: content.learningPoints.map((point, place) => ({ id: `point-${place}`, ...point })),
    ...values,
  })
}

/** The refusal that `work` throws. */
export function refusalOf(work) {
  try {
    work()
  } catch (error) {
    if (error.problems) return error
    throw error
  }
  throw new Error('It was expected to be refused.')
}
