import { threadsOf } from '../../db/comments/comments.ts'
import { markTold } from '../../db/comments/notices.ts'
import { type Comment, openThreads, type Thread } from '../../domain/comments/comment.ts'
import { cleanFor, textRules } from '../../domain/files/field-rules.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { type Body, readInput } from '../../domain/input.ts'
import type { Lang } from '../../domain/lang.ts'
import { refuseIfAny } from '../../domain/refusal.ts'
import { about, fieldReader, flag } from '../../domain/shape.ts'
import { commentWording } from '../../i18n/comments/comments.ts'
import { placeLabel } from '../../i18n/comments/place.ts'
import type { ChangeContext } from '../files/change-file.ts'

const { min, max } = textRules.comment

export const gatherBody = { withComments: about(flag, 'Adds the open comments to `comment`.') }

/** Adds each thread's first comment whole or not at all, and then says how many did not fit. */
function gather(lang: Lang, file: FounderFile, own: string, open: Thread[]): [string, Comment[]] {
  const t = commentWording[lang]
  const lineOf = ({ place, comments }: Thread): string =>
    `\n• ${placeLabel(lang, file, place)}${t.colon} ${comments[0].body}`
  let text = `${own}\n`
  const fitsWhole = (text + open.map(lineOf).join('')).length <= max
  const room = fitsWhole ? max : max - `\n${t.more(open.length)}`.length
  const quoted: Comment[] = []
  for (const thread of open) {
    if ((text + lineOf(thread)).length > room) continue
    text += lineOf(thread)
    quoted.push(thread.comments[0])
  }
  if (!fitsWhole && text.length <= room) text += `\n${t.more(open.length - quoted.length)}`
  return [text.trimEnd(), quoted]
}

/**
 * The body of a Reject that has passed its checks, with the open comments added if `withComments` asks for it.
 * The submitter is emailed that text, and so gets no second email about the comments that it quotes.
 */
export async function gatherComments(
  { trx, actor }: ChangeContext,
  file: FounderFile,
  body: Body,
): Promise<Body> {
  const input = readInput()
  const isAsked = fieldReader(input, gatherBody, body)('withComments')
  refuseIfAny(input.problems)
  const own = cleanFor(textRules.comment, String(body.comment))
  const open = openThreads(await threadsOf(trx, file.id))
  const [comment, quoted] = gather(actor.lang, file, own, isAsked ? open : [])
  // A comment of a word or two may be in the text by chance.
  const pasted = open
    .flatMap(({ comments }) => comments)
    .filter((each) => each.body.length >= min && own.includes(each.body))
  const told = [...quoted, ...pasted].map(({ id }) => id)
  if (file.submission) await markTold(trx, file.submission.actorId, told)
  return { ...body, comment }
}
