import { pagesOf } from '../../../db/pages/pages.ts'
import { findVersion } from '../../../db/uploads/uploads.ts'
import { commentRule, type Place, pathOfKey, threadWith } from '../../../domain/comments/comment.ts'
import { declarationOf } from '../../../domain/files/declarations.ts'
import { toFields } from '../../../domain/files/fields.ts'
import { slotField } from '../../../domain/files/file.ts'
import type { Body } from '../../../domain/input.ts'
import { isLang } from '../../../domain/lang.ts'
import { fieldWording } from '../../../i18n/files/fields.ts'
import { parseTab, tabOf } from '../files/editor/tabs.ts'
import type { Attempt } from '../forms.ts'
import { adminView } from '../render.ts'
import { fieldHref, screenPath } from '../workflow/screens.ts'
import { type Board, commentsPath } from './board.ts'
import { imageOf, labelOf } from './parts.ts'

type Form = Views['admin/comments/form']

/** What `…/comments/on/{name}` is about, as the body of a post would say it. */
export function subjectNamed(name: string): Body {
  const [, lang, version, page] = /^(\w+)\.v(\d+)\.(\d+)$/.exec(name) ?? []
  if (page) return { lang, version, page }
  return /^[\da-f-]{36}$/.test(name) ? { replyTo: name } : { field: name }
}

function fieldChoices(board: Board): Form['choices'] {
  const tab = parseTab(board.c.req.query('tab'))
  const keys = Object.keys(toFields(board.file)).filter((key) => !tab || tabOf(key) === tab)
  return keys.map((key) => ({ value: key, label: labelOf(board, { key }) }))
}

/** The heading, and what a modal would otherwise hide: the page, or the field's text. */
async function about(
  board: Board,
  place: Place,
): Promise<Pick<Form, 'title' | 'image' | 'quote' | 'backHref'>> {
  const { c, file, screen } = board
  const field = 'key' in place ? (pathOfKey(file, place.key) ?? 'learningPoints') : slotField(place.lang)
  const isText = 'key' in place && declarationOf(field)?.kind === 'text'
  const pdf = 'page' in place && (await findVersion(c.var.app.db, file.id, place.lang, place.version))
  const [drawn] = pdf && 'page' in place ? await pagesOf(c.var.app.db, pdf.id, [place.page]) : []
  return {
    title: labelOf(board, place),
    image: 'page' in place && drawn?.pixelHash ? { ...drawn, src: imageOf(board, place, 'large') } : null,
    quote: isText ? (toFields(file)[place.key] ?? null) : null,
    backHref: screen === 'edit' ? fieldHref(file, field) : screenPath(file, screen),
  }
}

function placeIn({ field, lang, version, page }: Body): Place | null {
  if (typeof field === 'string') return { key: field }
  const place = isLang(lang) && { lang, version: Number(version), page: Number(page) }
  return place && [place.version, place.page].every((number) => number < 2 ** 31) ? place : null
}

/** The form for the place or thread with this `name`. With no name, it asks which field. */
export async function commentForm(
  board: Board,
  name: string | undefined,
  attempt?: Attempt,
): Promise<string> {
  const { c, t, file, screen } = board
  const subject = name ? subjectNamed(name) : {}
  const thread = threadWith(board.threads, subject.replyTo) ?? null
  const place = thread?.place ?? placeIn(subject)
  const tab = parseTab(c.req.query('tab'))
  // Each place has an address of its own, because the browser keeps unsent text by the form's address.
  const action =
    commentsPath(board, name ? `/on/${encodeURIComponent(name)}` : '') + (tab ? `&tab=${tab}` : '')
  const typed = (key: string): string => (typeof attempt?.typed[key] === 'string' ? attempt.typed[key] : '')
  const unplaced = { title: t.commentOnField, image: null, quote: null, backHref: screenPath(file, screen) }
  return adminView(c, 'comments/form', {
    t,
    ...(place ? await about(board, place) : unplaced),
    action,
    thread,
    choices: name ? [] : fieldChoices(board),
    label: thread ? t.yourReply : fieldWording[c.var.lang].names.comment,
    hint: [t.hint(commentRule.max), thread?.resolved && t.replyReopens].filter(Boolean).join(' '),
    typed: { body: typed('body'), field: typed('field') },
    errors: attempt?.errors ?? [],
    canWrite: !file.archivedAt || Boolean(attempt),
  })
}
