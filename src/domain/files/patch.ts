import type { Input } from '../input.ts'
import { isLang } from '../lang.ts'
import { problem } from '../problems.ts'
import { recordOf } from '../record.ts'
import { fieldReader, type Sent } from '../shape.ts'
import { isSentBack } from './cleaning.ts'
import { flagFields, initialNumber, languageTexts, numberFields, textFields } from './declarations.ts'
import type { Fields } from './fields.ts'
import { type editionBody, fileBody } from './file-body.ts'

/**
 * The fields that a save sends, cleaned, apart from its learning points. Read-only keys are ignored.
 * A text that one of `stored` holds is left as it is there, so that no save rewrites a text it did not touch.
 */
export function readPatch(input: Input, body: Sent<typeof fileBody>, ...stored: Fields[]): Fields {
  const read = fieldReader(input, fileBody, body)
  const topics = read('topics')
  const numbers = recordOf(numberFields, (name) => {
    const typed = read(name)
    const value = typed === null ? initialNumber(name) : typed
    return typeof value === 'number' ? String(value) : value
  })
  const sent: Partial<Fields> = {
    slug: read('slug'),
    category: read('category'),
    topics: topics && ([...new Set(topics)].filter(Boolean).join(',') || null),
    sponsorId: read('sponsorId'),
    ...numbers,
  }
  for (const name of flagFields) {
    const value = read(name)
    if (value !== undefined) sent[name] = String(value ?? false)
  }
  for (const [lang, value] of Object.entries(read('langs') ?? {})) {
    if (!isLang(lang)) {
      input.problems.push(problem(`langs.${lang}`, 'UNKNOWN_FIELD', {}))
      continue
    }
    const edition: Sent<typeof editionBody> | null | undefined = input.object(`langs.${lang}`, value)
    for (const name of textFields) {
      const field = `langs.${lang}.${name}`
      const rule = languageTexts[name]
      const raw = edition === null ? null : edition?.[name]
      const untouched = stored
        .map((fields) => fields[field])
        .find((text) => text && typeof raw === 'string' && isSentBack(rule, raw, text))
      sent[field] = untouched ?? input.text(field, raw, rule)
    }
  }
  return Object.fromEntries(Object.entries(sent).filter(([, value]) => value !== undefined)) as Fields
}
