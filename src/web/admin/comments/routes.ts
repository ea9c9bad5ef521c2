import { Hono } from 'hono'
import { addComment } from '../../../actions/comments/add-comment.ts'
import { isGiven, readSubject } from '../../../actions/comments/read-comment.ts'
import { settleThread, threadVerbs } from '../../../actions/comments/settle-thread.ts'
import { threadWith } from '../../../domain/comments/comment.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import { orNotFound } from '../../../domain/refusal.ts'
import { readBody } from '../../body.ts'
import type { AdminContext, AdminEnv } from '../../env.ts'
import { wanted } from '../../respond.ts'
import { fileHeader } from '../files/file-header.ts'
import { fileParam } from '../files/file-param.ts'
import { type Attempt, showForm, submitForm, succeed } from '../forms.ts'
import { adminView, uiOf } from '../render.ts'
import { originScreen } from '../workflow/screens.ts'
import { type Board, boardOf, commentsPath } from './board.ts'
import { commentForm, subjectNamed } from './form.ts'
import { commentJson, commentsJson } from './json.ts'
import { changedParts, threadIndex } from './parts.ts'

async function boardFor(c: AdminContext): Promise<Board> {
  return boardOf(c, await fileParam(c), originScreen(c))
}

function show({ c, t, file, threads }: Board, content: string, attempt?: Attempt): Promise<Response> {
  const body = fileHeader(c, file, t.title) + content
  return showForm(c, { title: t.title, section: 'files', json: commentsJson(file, threads), body }, attempt)
}

async function answerForm(board: Board, attempt?: Attempt): Promise<Response> {
  const { c } = board
  const form = await commentForm(board, c.req.param('name'), attempt)
  if (wanted(c) !== 'fragment') return show(board, adminView(c, 'comments/form-page', { form }), attempt)
  if (!attempt) return c.html(adminView(c, 'comments/dialog', { form }))
  return c.html(form, attempt.status, { 'HX-Retarget': '#comment-form', 'HX-Reswap': 'outerHTML' })
}

async function answerDone(
  c: AdminContext,
  file: FounderFile,
  commentId: string,
  done: keyof Board['t']['done'],
): Promise<Response> {
  const board = await boardOf(c, file, originScreen(c))
  const thread = orNotFound(threadWith(board.threads, commentId))
  const notice = board.t.done[done]
  if (wanted(c) === 'fragment') {
    c.header('HX-Trigger', 'close-dialog')
    const toast = adminView(c, 'comments/toast', { toast: uiOf(c).toast(notice) })
    return c.html(changedParts(board, thread.place) + toast)
  }
  return succeed(c, {
    json: commentJson(file, thread, orNotFound(thread.comments.find(({ id }) => id === commentId))),
    status: done === 'added' ? 201 : 200,
    to: commentsPath(board, `/on/${thread.id}`),
    notice,
  })
}

const doneBy = { resolve: 'resolved', reopen: 'reopened' } as const

/** A thread's form also has Resolve or Reopen, which first sends any reply that was typed. */
async function receiveComment(c: AdminContext): Promise<Response> {
  const { app, admin } = c.var
  const [file, typed, name] = [await fileParam(c), await readBody(c), c.req.param('name')]
  const sent = { ...typed, ...(name && subjectNamed(name)) }
  const verb = isGiven(sent.replyTo) && threadVerbs.find((each) => each === typed.intent)
  const submit = async (): Promise<Response> => {
    if (!verb) return answerDone(c, file, await addComment(app, admin, file.id, sent), 'added')
    if (isGiven(sent.body)) await addComment(app, admin, file.id, sent)
    return answerDone(c, file, await settleThread(app, admin, file.id, sent.replyTo, verb), doneBy[verb])
  }
  return submitForm(c, typed, submit, async (attempt) => answerForm(await boardFor(c), attempt))
}

export const commentRoutes = new Hono<AdminEnv>()
  .get('/founder-files/:ref/comments', async (c) => {
    const board = await boardFor(c)
    return show(board, threadIndex(board))
  })
  .post('/founder-files/:ref/comments', receiveComment)
  .get('/founder-files/:ref/comments/new', async (c) => answerForm(await boardFor(c)))
  .get('/founder-files/:ref/comments/on/:name', async (c) => {
    const board = await boardFor(c)
    // Refuses a place that the file lacks, before anyone types a comment for it.
    await readSubject(c.var.app.db, board.file, board.threads, subjectNamed(c.req.param('name')))
    return answerForm(board)
  })
  .post('/founder-files/:ref/comments/on/:name', receiveComment)

for (const verb of threadVerbs) {
  commentRoutes.post(`/founder-files/:ref/comments/:id/${verb}`, async (c) => {
    const file = await fileParam(c)
    const id = await settleThread(c.var.app, c.var.admin, file.id, c.req.param('id'), verb)
    return answerDone(c, file, id, doneBy[verb])
  })
}
