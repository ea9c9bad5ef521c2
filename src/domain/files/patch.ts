import type { Body, Input } from '../input.ts'
import { isLang } from '../lang.ts'
import { problem } from '../problems.ts'
import { recordOf } from '../record.ts'
import { isSentBack } from './cleaning.ts'
import {
  fileFields,
  flagFields,
  initialNumber,
  languageTexts,
  numberFields,
  textFields,
} from './declarations.ts'
import type { Fields } from './fields.ts'

/**
 * The fields that a save sends, cleaned, apart from its learning points. Read-only keys are ignored.
 * A text that one of `stored` holds is left as it is there, so that no save rewrites a text it did not touch.
 */
export function readPatch(input: Input, body: Body, ...stored: Fields[]): Fields {
  const topics = input.words('topics', body.topics)
  const numbers = recordOf(numberFields, (name) => {
    const read = input.number(name, body[name])
    const value = read === null ? initialNumber(name) : read
    return typeof value === 'number' ? String(value) : value
  })
  const sent: Partial<Fields> = {
    slug: input.text('slug', body.slug, fileFields.slug),
    category: input.word('category', body.category),
    topics: topics && ([...new Set(topics)].filter(Boolean).join(',') || null),
    sponsorId: input.id('sponsorId', body.sponsorId),
    ...numbers,
  }
  for (const name of flagFields) {
    const value = input.flag(name, body[name])
    if (value !== undefined) sent[name] = String(value ?? false)
  }
  for (const [lang, value] of Object.entries(input.object('langs', body.langs) ?? {})) {
    if (!isLang(lang)) {
      input.problems.push(problem(`langs.${lang}`, 'UNKNOWN_FIELD', {}))
      continue
    }
    const edition = input.object(`langs.${lang}`, value)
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
