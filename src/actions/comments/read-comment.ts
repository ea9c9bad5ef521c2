import * as v from 'valibot'
import type { Db } from '../../db/database.ts'
import { findVersion } from '../../db/uploads/uploads.ts'
import {
  commentRule,
  fieldKeyOf,
  type PagePlace,
  type Place,
  type Thread,
  threadWith,
} from '../../domain/comments/comment.ts'
import { cleanFor, isInRange } from '../../domain/files/field-rules.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { parseId } from '../../domain/id.ts'
import { readInput } from '../../domain/input.ts'
import { isLang, langs } from '../../domain/lang.ts'
import { Refusal } from '../../domain/refusal.ts'
import { about, fieldReader, idSchema, integer, type Sent, textSchema } from '../../domain/shape.ts'
import { commentWording } from '../../i18n/comments/comments.ts'
import { wordedProblem } from '../../i18n/wording.ts'

const highestNumber = 1_000_000
const pageOrVersion = integer({ min: 1, max: highestNumber })

export const commentBody = {
  body: textSchema({ min: 1, max: commentRule.max }),
  field: about(v.nullish(v.string()), 'A field’s path, such as `langs.ar.title`.'),
  lang: about(v.nullish(v.picklist(langs)), 'With `page`: the language of the PDF.'),
  page: pageOrVersion,
  version: about(pageOrVersion, 'Of the PDF. The default is the present one.'),
  replyTo: about(v.nullish(idSchema), 'A comment of the thread to answer.'),
}
type SentComment = Sent<typeof commentBody>

function refusal(
  field: string,
  code: string,
  pick: (t: typeof commentWording.en.problems) => string,
): Refusal {
  return new Refusal([wordedProblem(field, code, commentWording, (t) => pick(t.problems))])
}

export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null && (typeof value !== 'string' || value.trim() !== '')
}

export function readText({ body }: SentComment): string {
  if (isGiven(body) && typeof body !== 'string') throw refusal('body', 'WRONG_TYPE', (t) => t.notText)
  const text = typeof body === 'string' ? cleanFor(commentRule, body) : ''
  // Direction marks and joiners survive cleaning, and show nothing.
  if (!/[^\s\p{Cf}]/u.test(text)) throw refusal('body', 'REQUIRED', (t) => t.empty)
  const { max } = commentRule
  if (text.length > max) throw refusal('body', 'TOO_LONG', (t) => t.tooLong(text.length, max))
  return text
}

async function readPage(db: Db, file: FounderFile, sent: SentComment): Promise<PagePlace> {
  const input = readInput()
  const whole = (name: 'page' | 'version', max: number): number | null => {
    const value = fieldReader(input, commentBody, sent)(name) ?? 0
    return isInRange({ min: 1, max }, value) ? value : null
  }
  const lang = input.word('lang', sent.lang)
  if (!isLang(lang)) throw refusal('lang', isGiven(sent.lang) ? 'UNKNOWN_VALUE' : 'REQUIRED', (t) => t.lang)
  const pdf = isGiven(sent.version)
    ? await findVersion(db, file.id, lang, whole('version', highestNumber) ?? 0)
    : file.langs[lang].pdf
  if (!pdf && isGiven(sent.version)) throw refusal('version', 'UNKNOWN_VALUE', (t) => t.version)
  if (!pdf) throw refusal('lang', 'UNKNOWN_VALUE', (t) => t.noPdf)
  const last = pdf.pageCount ?? highestNumber
  const page = whole('page', last)
  if (!page) throw refusal('page', isGiven(sent.page) ? 'OUT_OF_RANGE' : 'REQUIRED', (t) => t.page(last))
  return { lang, version: pdf.version, page }
}

/** The field or page that a comment is about, or the thread that it answers. */
export async function readSubject(
  db: Db,
  file: FounderFile,
  threads: readonly Thread[],
  sent: SentComment,
): Promise<Place | Thread> {
  const isOnPage = isGiven(sent.lang) || isGiven(sent.page)
  const named = [isGiven(sent.field), isOnPage, isGiven(sent.replyTo)].filter(Boolean).length
  if (named === 0) throw refusal('field', 'REQUIRED', (t) => t.noPlace)
  if (named > 1) throw refusal('field', 'TOO_MANY', (t) => t.twoPlaces)
  if (isOnPage) return readPage(db, file, sent)
  if (isGiven(sent.replyTo)) {
    const thread = threadWith(threads, parseId(sent.replyTo))
    if (!thread) throw refusal('replyTo', 'UNKNOWN_VALUE', (t) => t.replyTo)
    return thread
  }
  const key = typeof sent.field === 'string' && fieldKeyOf(file, sent.field.trim())
  if (!key) throw refusal('field', 'UNKNOWN_VALUE', (t) => t.field)
  return { key }
}
