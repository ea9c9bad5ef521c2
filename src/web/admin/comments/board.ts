import { threadsOf } from '../../../db/comments/comments.ts'
import type { Thread } from '../../../domain/comments/comment.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import { commentWording } from '../../../i18n/comments/comments.ts'
import type { Attributes } from '../../attributes.ts'
import type { AdminContext } from '../../env.ts'
import { editPath } from '../paths.ts'
import type { StatusScreen } from '../workflow/screens.ts'

/** A file's comments, and all else that their views are drawn from. */
export interface Board {
  c: AdminContext
  t: typeof commentWording.en
  file: FounderFile
  screen: StatusScreen
  threads: Thread[]
}

const loaded = new WeakMap<Request, Promise<Thread[]>>()

/** Several parts of a screen show comments, and share one query. Call it after any change to them. */
export async function boardOf(
  c: AdminContext,
  file: FounderFile,
  screen: StatusScreen,
  db = c.var.app.db,
): Promise<Board> {
  const threads = loaded.get(c.req.raw) ?? threadsOf(db, file.id)
  loaded.set(c.req.raw, threads)
  return { c, t: commentWording[c.var.lang], file, screen, threads: await threads }
}

/** `rest` follows `…/comments`. The address says which screen the answer is for. */
export function commentsPath({ file, screen }: Board, rest = ''): string {
  return `${editPath(file)}/comments${rest}?screen=${screen}`
}

/**
 * A link to a comment's form, which is a modal and so never stands inside the edit screen's own form.
 * Without JavaScript that screen opens it in a new tab, and keeps its unsaved typing.
 */
export function formLink({ screen }: Board, href: string): Attributes {
  return {
    href,
    target: screen === 'edit' && '_blank',
    'hx-get': href,
    'hx-target': '#dialogs',
    'hx-swap': 'innerHTML',
    'hx-sync': 'this:drop',
  }
}
