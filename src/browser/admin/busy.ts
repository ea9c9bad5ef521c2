import { one } from './dom.ts'
import { type Exchange, isQuiet, onHtmx } from './htmx-events.ts'
import { onPagePost } from './page-posts.ts'

// A change that is on its way is shown and announced, and is not sent a second time.

interface Change {
  source: HTMLElement
  button?: HTMLElement | null
  isSlow?: boolean
}

// A quicker answer needs no sign, which would only flicker and chatter.
const slowAfterMs = 300
const pageLoadLimitMs = 60_000

const sign = one('#busy')
const underWay = new Map<Exchange | HTMLElement, Change>()
const pressedIn = new WeakMap<EventTarget, HTMLElement | null>()

const isSave = (button?: HTMLElement | null): boolean => !!button?.matches('[data-save], [value^="save"]')
const takesTurns = (source: HTMLElement): boolean => source.hasAttribute('data-keeps-typing')

function showSign(): void {
  const slow = [...underWay.values()].find(({ isSlow }) => isSlow)
  const text = (slow && sign?.dataset[isSave(slow.button) ? 'saving' : 'working']) ?? ''
  if (sign && sign.textContent !== text) sign.textContent = text
}

function begin(request: Exchange | HTMLElement, source: HTMLElement): void {
  const change: Change = { source, button: pressedIn.get(source) }
  pressedIn.delete(source)
  underWay.get(request)?.button?.removeAttribute('data-busy')
  underWay.set(request, change)
  source.setAttribute('aria-busy', 'true')
  // The page behind a modal is inert, and screen readers do not announce it.
  const home = one('dialog:modal') ?? document.body
  if (sign && sign.parentElement !== home) home.append(sign)
  setTimeout(() => {
    if (![...underWay.values()].includes(change)) return
    change.isSlow = true
    change.button?.setAttribute('data-busy', '')
    showSign()
  }, slowAfterMs)
}

function end(request: Exchange | HTMLElement): void {
  const change = underWay.get(request)
  underWay.delete(request)
  if (![...underWay.values()].some(({ source }) => source === change?.source))
    change?.source.removeAttribute('aria-busy')
  change?.button?.removeAttribute('data-busy')
  showSign()
}

function isRepeat({ target, submitter }: SubmitEvent): boolean {
  return [...underWay.values()].some(({ source, button }) => {
    if (source !== target) return false
    // The edit screen's requests take turns, and a second save may hold newer typing.
    return !takesTurns(source) || (button === submitter && !isSave(button))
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

// On the edit screen the wait starts with the press, since the request may queue behind a check of the typing.
addEventListener('submit', ({ target, submitter }) => {
  const form = target as HTMLFormElement
  const hasBegun = !pressedIn.has(form)
  if (takesTurns(form) && !hasBegun && submitter?.ariaDisabled !== 'true') begin(form, form)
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
