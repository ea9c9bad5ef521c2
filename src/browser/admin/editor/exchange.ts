import htmx from 'htmx.org'
import { one } from '../dom.ts'
import { type Exchange, onHtmx } from '../htmx-events.ts'
import { keepTyping } from './recovery.ts'
import { formBody, markEdited, type Snapshot, settle, snapshot, typedSince } from './typing.ts'

interface Trip {
  body: URLSearchParams
  sent: Snapshot
  newer: Snapshot
  swapped: HTMLElement[]
  status: number
}

const tripOf = (ctx: Exchange): Trip | undefined => (ctx as { trip?: Trip }).trip

onHtmx('config:request', (ctx) => {
  ctx.request.body = tripOf(ctx)?.body ?? ctx.request.body
})

onHtmx('before:swap', (ctx, { detail: { tasks } }) => {
  const trip = tripOf(ctx)
  if (!trip) return
  // A status bar that is up to date may hold the focus, an error summary or an open dialog.
  const revisionIn = (root: ParentNode): string | undefined => one('#status-bar', root)?.dataset.revision
  const current = tasks.findIndex(
    ({ fragment }) =>
      revisionIn(fragment) && revisionIn(fragment) === revisionIn(document) && !one('.toast', fragment),
  )
  if (current >= 0) tasks.splice(current, 1)
  trip.newer = typedSince(trip.sent)
  trip.swapped = tasks.flatMap(({ target }) => target ?? [])
})

onHtmx('after:swap', (ctx) => {
  const trip = tripOf(ctx)
  if (!trip) return
  trip.status = ctx.response?.status ?? 0
  settle(trip.swapped, trip.newer)
  if (trip.newer.size > 0) markEdited()
  if (trip.swapped.some((part) => part.matches('#editor, #save-bar'))) keepTyping()
  document.dispatchEvent(new Event('editor-drawn'))
})

export interface Request {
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
}: Request): Promise<boolean> {
  if (intent) body.set('intent', intent)
  const trip: Trip = { body, sent: snapshot(), newer: new Map(), swapped: [], status: 0 }
  const options = {
    source: isQuiet ? '#editor-revision' : '#editor-form',
    target: '#dialogs',
    swap: 'beforeend',
    trip,
  }
  const before = formRevision()
  await htmx.ajax(method, url, options)
  const went = trip.status >= 200 && trip.status < 300
  if (went && /^(save|unlink)/.test(intent ?? '') && formRevision() !== before) countOwnRevision()
  return went
}

let queue: Promise<unknown> = Promise.resolve()

/**
 * Requests take turns, and each is made only when its turn comes. One that carried the revision from before
 * the last save would be in conflict with that save.
 */
export function send(make: () => Request): Promise<boolean> {
  const turn = queue.then(() => run(make()))
  queue = turn.catch(() => {})
  return turn
}

/** Settles once the requests that are already waiting have had their turn. */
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
