import { one, onPagePost } from './dom.ts'
import { type HtmxContext, isQuiet, onHtmx } from './htmx-events.ts'

// While a change is being sent, the page shows and announces it, and does not send it a second time.

interface Change {
  source: HTMLElement
  button?: HTMLElement | null
  isSlow?: boolean
}

// For a quicker answer the indicator would only flicker, and interrupt screen readers.
const slowAfterMs = 300
const pageLoadLimitMs = 60_000

const indicator = one('#busy')
const underWay = new Map<HtmxContext | HTMLElement, Change>()
const pressedIn = new WeakMap<EventTarget, HTMLElement | null>()

const isSave = (button?: HTMLElement | null): boolean => !!button?.matches('[data-save], [value^="save"]')
const isEditorForm = (source: HTMLElement): boolean => source.hasAttribute('data-keeps-typing')

function showIndicator(): void {
  const slow = [...underWay.values()].find(({ isSlow }) => isSlow)
  const text = (slow && indicator?.dataset[isSave(slow.button) ? 'saving' : 'working']) ?? ''
  if (indicator && indicator.textContent !== text) indicator.textContent = text
}

function begin(request: HtmxContext | HTMLElement, source: HTMLElement): void {
  const change: Change = { source, button: pressedIn.get(source) }
  pressedIn.delete(source)
  underWay.get(request)?.button?.removeAttribute('data-busy')
  underWay.set(request, change)
  source.setAttribute('aria-busy', 'true')
  // The page behind a modal is inert, and screen readers do not announce it.
  const home = one('dialog:modal') ?? document.body
  if (indicator && indicator.parentElement !== home) home.append(indicator)
  setTimeout(() => {
    if (![...underWay.values()].includes(change)) return
    change.isSlow = true
    change.button?.setAttribute('data-busy', '')
    showIndicator()
  }, slowAfterMs)
}

function end(request: HtmxContext | HTMLElement): void {
  const change = underWay.get(request)
  underWay.delete(request)
  if (![...underWay.values()].some(({ source }) => source === change?.source))
    change?.source.removeAttribute('aria-busy')
  change?.button?.removeAttribute('data-busy')
  showIndicator()
}

function isRepeat({ target, submitter }: SubmitEvent): boolean {
  return [...underWay.values()].some(({ source, button }) => {
    if (source !== target) return false
    // The edit screen queues its requests, and a second save is allowed because it may hold newer typing.
    return !isEditorForm(source) || (button === submitter && !isSave(button))
  })
}

addEventListener(
  'submit',
  (event) => {
    if (isRepeat(event)) {
      event.preventDefault()
      event.stopImmediatePropagation()
    } else if (event.target) pressedIn.set(event.target, event.submitter)
  },
  true,
)

// On the edit screen the wait starts at the press, because the request may be queued behind another.
addEventListener('submit', ({ target, submitter }) => {
  const form = target as HTMLFormElement
  const hasBegun = !pressedIn.has(form)
  if (isEditorForm(form) && !hasBegun && submitter?.ariaDisabled !== 'true') begin(form, form)
})

onHtmx('before:request', (ctx) => {
  if (ctx.request.method === 'GET' || isQuiet(ctx)) return
  const source = ctx.sourceElement
  const queued = underWay.get(source)
  underWay.delete(source)
  if (queued) underWay.set(ctx, queued)
  else begin(ctx, source)
})

onHtmx('finally:request', (ctx) => {
  if (!ctx.hx?.redirect) end(ctx)
})

onPagePost((form) => {
  begin(form, form)
  // Not every browser says that its Stop button was pressed, and the form must not stay locked.
  setTimeout(() => end(form), pageLoadLimitMs)
})

function endAll(): void {
  for (const request of underWay.keys()) end(request)
}

addEventListener('pageshow', (event) => event.persisted && endAll())
;(window as { navigation?: EventTarget }).navigation?.addEventListener('navigateerror', endAll)
