import { type Body, isBody } from '../input.ts'
import { langs } from '../lang.ts'
import { textFields } from './declarations.ts'
import { cleaningOf, type TextRule, textRules } from './field-rules.ts'
import type { FounderFile } from './file.ts'

/** What cleaning took out of one field. */
export interface Removal {
  field: string
  pieces: string[]
}

const valueIn = (part: unknown, key: string): unknown => (isBody(part) ? part[key] : undefined)

/** Only a text that was stored in its cleaned form has lost anything. */
function removal(field: string, rule: TextRule, candidates: unknown[], stored: string | null): Removal[] {
  const pieces = candidates
    .flatMap((raw) => (typeof raw === 'string' && raw !== stored ? cleaningOf(rule, raw) : []))
    .find(({ text }) => text === (stored ?? ''))?.removed
  return pieces?.length ? [{ field, pieces }] : []
}

/** What the texts of `body` lost on their way into `saved`. */
export function removalsIn(body: Body, saved: FounderFile): Removal[] {
  const points = Object.values(body.learningPoints ?? {})
  return langs.flatMap((lang) => [
    ...textFields.flatMap((name) => {
      const sent = valueIn(valueIn(body.langs, lang), name)
      return removal(`langs.${lang}.${name}`, textRules[name], [sent], saved.langs[lang][name])
    }),
    // A save skips empty rows, so a point is found by its text and not by its place.
    ...saved.learningPoints.flatMap((point, place) => {
      const sent = points.map((each) => valueIn(each, lang))
      return removal(`learningPoints.${place}.${lang}`, textRules.learningPoint, sent, point[lang])
    }),
  ])
}
