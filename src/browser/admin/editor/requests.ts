import htmx from 'htmx.org'
import { one } from '../dom.ts'
import { type HtmxContext, onHtmx } from '../htmx-events.ts'
import { keepTyping } from './recovery.ts'
import { formBody, markEdited, type Snapshot, showServerValues, snapshot, typedSince } from './typing.ts'

interface RequestState {
  body: URLSearchParams
  sent: Snapshot
  newer: Snapshot
  swapped: HTMLElement[]
  status: number
}

const stateOf = (ctx: HtmxContext): RequestState | undefined =>
  (ctx as { editorState?: RequestState }).editorState

onHtmx('config:request', (ctx) => {
  ctx.request.body = stateOf(ctx)?.body ?? ctx.request.body
})

onHtmx('before:swap', (ctx, { detail: { tasks } }) => {
  const state = stateOf(ctx)
  if (!state) return
  // An up-to-date status bar is not replaced: it may hold the focus, an error summary or an open dialog.
  const revisionIn = (root: ParentNode): string | undefined => one('#status-bar', root)?.dataset.revision
  const current = tasks.findIndex(
    ({ fragment }) =>
      revisionIn(fragment) && revisionIn(fragment) === revisionIn(document) && !one('.toast', fragment),
  )
  if (current >= 0) tasks.splice(current, 1)
  state.newer = typedSince(state.sent)
  state.swapped = tasks.flatMap(({ target }) => target ?? [])
})

onHtmx('after:swap', (ctx) => {
  const state = stateOf(ctx)
  if (!state) return
  state.status = ctx.response?.status ?? 0
  showServerValues(state.swapped, state.newer)
  if (state.newer.size > 0) markEdited()
  if (state.swapped.some((part) => part.matches('#editor, #save-bar'))) keepTyping()
  document.dispatchEvent(new Event('editor-drawn'))
})

export interface EditorRequest {
  method?: 'GET' | 'POST'
  /** The form's own address, if left out. */
  url?: string
  intent?: string
  /** The form as it stands, if left out. */
  body?: URLSearchParams
  /** The admin did not ask for it, so its failure does not interrupt them. */
  isQuiet?: boolean
}

export function formUrl(): string {
  return one('#editor-form')?.getAttribute('action') ?? ''
}

export function formRevision(): string {
  return one<HTMLInputElement>('#editor-revision')?.value ?? ''
}

let ownRevisions = 0

export function countOwnRevision(): void {
  ownRevisions++
}

/** A number that grows only when another admin's changes come into the form. */
export function othersRevisions(): number {
  return Number(formRevision()) - ownRevisions
}

async function run({
  method = 'POST',
  url = formUrl(),
  intent,
  body = formBody(),
  isQuiet,
}: EditorRequest): Promise<boolean> {
  if (intent) body.set('intent', intent)
  const state: RequestState = { body, sent: snapshot(), newer: new Map(), swapped: [], status: 0 }
  const options = {
    source: isQuiet ? '#editor-revision' : '#editor-form',
    target: '#dialogs',
    swap: 'beforeend',
    editorState: state,
  }
  const before = formRevision()
  await htmx.ajax(method, url, options)
  const succeeded = state.status >= 200 && state.status < 300
  if (succeeded && /^(save|unlink)/.test(intent ?? '') && formRevision() !== before) countOwnRevision()
  return succeeded
}

let queue: Promise<unknown> = Promise.resolve()

/**
 * Requests run one at a time, and each is built only when it starts. Otherwise it could carry the revision from
 * before the previous save, and conflict with that save.
 */
export function send(make: () => EditorRequest): Promise<boolean> {
  const turn = queue.then(() => run(make()))
  queue = turn.catch(() => {})
  return turn
}

/** Resolves when the requests that are already queued have finished. */
export function requestsDone(): Promise<unknown> {
  return queue
}

export function refresh(): Promise<boolean> {
  return send(() => ({ intent: 'refresh', isQuiet: true }))
}

/** Runs now, and again whenever parts of the form have been redrawn. */
export function onDrawn(prepare: () => void): void {
  prepare()
  document.addEventListener('editor-drawn', prepare)
}
