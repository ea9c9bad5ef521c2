import { type Input, isBody } from '../input.ts'
import { type Lang, langs, perLang } from '../lang.ts'
import { problem } from '../problems.ts'
import type { Sent } from '../shape.ts'
import { textRules } from './field-rules.ts'
import { type Fields, splitList } from './fields.ts'
import type { pointBody } from './file-body.ts'

interface SentPoint {
  field: string
  id: string | null | undefined
  texts: Record<Lang, string | null | undefined>
}

export interface PointContext {
  /** The fields as the sender saw them. */
  seen: Fields
  /** The fields as they are now. */
  current: Fields
  newId(): string
}

function readPoints(input: Input, sent: object): SentPoint[] {
  return Object.entries(sent).map(([place, value]) => {
    const field = `learningPoints.${place}`
    const point: Sent<typeof pointBody> = input.object(field, value) ?? {}
    const texts = perLang((lang) => input.text(`${field}.${lang}`, point[lang], textRules.learningPoint))
    return { field, id: input.id(`${field}.id`, point.id), texts }
  })
}

function textsOf(id: string, texts: SentPoint['texts']): Fields {
  const given = langs.filter((lang) => texts[lang] !== undefined)
  return Object.fromEntries(given.map((lang) => [`learningPoints.${id}.${lang}`, texts[lang] ?? null]))
}

/** A form that names points by place alone, as `learningPoints.0.fr`, edits them where they stand. */
function inPlace(points: SentPoint[], order: string[]): SentPoint[] {
  const notSent = perLang(() => undefined)
  const saved = order.map((id, place) => {
    const field = `learningPoints.${place}`
    return { field, id, texts: points.find((point) => point.field === field)?.texts ?? notSent }
  })
  return [...saved, ...points.filter((point) => !saved.some(({ field }) => field === point.field))]
}

/** The fields that a sent list of learning points stands for: its membership and order, and its texts. */
export function readLearningPoints(
  input: Input,
  sent: unknown,
  { seen, current, newId }: PointContext,
): Fields {
  if (sent === undefined) return {}
  const isList = Array.isArray(sent) || (isBody(sent) && Object.keys(sent).every((key) => /^\d+$/.test(key)))
  if (!isList && sent !== null && sent !== '') {
    input.problems.push(problem('learningPoints', 'WRONG_TYPE', { expected: 'list' }))
    return {}
  }

  const seenIds = splitList(seen.learningPoints)
  const read = readPoints(input, sent || [])
  const points = isBody(sent) && read.every((point) => point.id === undefined) ? inPlace(read, seenIds) : read
  const unnamed = new Set(seenIds.filter((id) => !points.some((point) => point.id === id)))
  const known = [...seenIds, ...splitList(current.learningPoints)]
  const order: string[] = []
  const fields: Fields = {}

  for (const { field, id, texts } of points) {
    if (id && (!known.includes(id) || order.includes(id))) {
      input.problems.push(problem(`${field}.id`, 'UNKNOWN_VALUE', { value: id }))
    } else if (id || langs.some((lang) => texts[lang])) {
      // The same texts sent again without their id are the same point, and so no change.
      const isSame = (other: string): boolean =>
        langs.every((lang) => (seen[`learningPoints.${other}.${lang}`] ?? null) === (texts[lang] ?? null))
      const chosen = id ?? [...unnamed].find(isSame) ?? newId()
      unnamed.delete(chosen)
      order.push(chosen)
      Object.assign(fields, textsOf(chosen, texts))
    }
  }
  for (const removed of unnamed) for (const lang of langs) fields[`learningPoints.${removed}.${lang}`] = null
  return { ...fields, learningPoints: order.join(',') || null }
}
