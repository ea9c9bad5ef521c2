// Shows the consent form in a modal. Whenever that fails, the link leads to the same form as a page.

import { ignoreHeldKeys, ignoreSecondPresses } from '../gestures.ts'
import { prepareStep } from './form.ts'
import { carryReferral } from './referral.ts'

// A double click on Download must not tick a consent that opens under the pointer.
ignoreSecondPresses()
ignoreHeldKeys()
carryReferral()
prepareStep()

const dialog = document.createElement('dialog')
dialog.className = 'dialog consent-dialog'
dialog.setAttribute('aria-labelledby', 'consent-heading')

const find = <T extends HTMLElement>(selector: string): T | null => dialog.querySelector<T>(selector)
const closest = (event: Event, selector: string): Element | null =>
  (event.target as Element).closest(selector)

/** The next state of the dialog. Throws on any other answer, such as a proxy's error page. */
async function load(url: string, init: RequestInit = {}): Promise<string> {
  const response = await fetch(url, {
    ...init,
    headers: { 'HX-Request': 'true' },
    signal: AbortSignal.timeout(30_000),
  })
  const html = response.headers.get('Content-Type')?.startsWith('text/html') ? await response.text() : ''
  if (html.trimStart().startsWith('<section class="consent"')) return html
  throw response
}

function show(html: string): void {
  dialog.innerHTML = html
  prepareStep()
  const focusTarget = find('[data-qc="error-summary"], [aria-invalid]') ?? find('h2')
  focusTarget?.focus()
}

async function open(link: HTMLAnchorElement): Promise<void> {
  document.body.append(dialog)
  // A form that was closed half filled opens as it was left.
  if (!find('[data-qc="consent-form"]')) show(await load(link.href))
  dialog.showModal()
}

async function send(form: HTMLFormElement): Promise<void> {
  const body = new URLSearchParams([...new FormData(form)] as string[][])
  show(await load(form.action, { method: 'POST', body }))
  find('[data-start]')?.click()
}

function showFailure(error: unknown): void {
  // A proxy also answers 404, when the server behind it has stopped.
  const isOurs = error instanceof Response && error.headers.has('X-Request-Id')
  // The file went offline meanwhile, and its own page says so.
  if (isOurs && [404, 410].includes(error.status)) location.reload()
  else find('[data-offline]')?.removeAttribute('hidden')
  find('[data-offline]')?.focus()
}

/** Ignores a second press while the first is under way. */
function whileBusy(element: Element, work: () => Promise<void>): void {
  if (element.hasAttribute('aria-busy')) return
  element.setAttribute('aria-busy', 'true')
  work().finally(() => element.removeAttribute('aria-busy'))
}

document.addEventListener('click', (event) => {
  const link = closest(event, 'a[data-qc="download-cta"][aria-haspopup]')
  if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return
  event.preventDefault()
  whileBusy(link, () => open(link).catch(() => location.assign(link.href)))
})

dialog.addEventListener('click', (event) => {
  const field = closest(event, 'a[href^="#"]')?.getAttribute('href')
  if (field) find(field)?.focus()
  else if (closest(event, '[data-close]')) dialog.close()
  else return
  event.preventDefault()
})

dialog.addEventListener('submit', (event) => {
  event.preventDefault()
  const form = event.target as HTMLFormElement
  whileBusy(form, () => send(form).catch(showFailure))
})
