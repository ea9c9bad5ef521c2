import { all, fromTemplate, on, one } from './dom.ts'
import { type HtmxContext, isPoll, isQuiet, onContent, onHtmx } from './htmx-events.ts'

/** The page behind a modal is inert, so while one is open its alerts go inside it. */
function alertRegion(): HTMLElement | null {
  const modal = one('dialog:modal')
  if (!modal) return one('#alerts')
  if (!one('.alerts', modal))
    modal.insertAdjacentHTML('afterbegin', '<div class="alerts" role="alert"></div>')
  return one('.alerts', modal)
}

function makeDismissible(): void {
  for (const alert of all('#alerts > :not(:has([data-dismiss]))')) alert.append(fromTemplate('dismiss'))
}

export function showAlert(name: 'offline' | 'blocked' | 'signed-out'): void {
  const region = alertRegion()
  if (!region || one(`[data-alert="${name}"]`, region)) return
  const alert = fromTemplate(name)
  alert.dataset.alert = name
  region.replaceChildren(alert)
  makeDismissible()
}

function goToSignIn(): void {
  document.dispatchEvent(new Event('signing-in'))
  location.assign(`/admin/login?next=${encodeURIComponent(location.pathname + location.search)}`)
}

function wouldLoseTyping({ request }: HtmxContext): boolean {
  const { form, method } = request
  return method !== 'GET' && !!form?.matches(':not([data-keeps-typing]):has(.input)')
}

/** A proxy's own error page, which must not be swapped into ours. Our answers have both of these headers. */
function isProxyError({ response, hx, text = '' }: HtmxContext): boolean {
  if (!response || response.status < 400 || hx.retarget) return false
  const isOurs = response.headers.has('X-Request-Id') && response.headers.has('Content-Security-Policy')
  return !isOurs || (response.status >= 500 && !/class="banner/.test(text.replace(/<html.*/is, '')))
}

/** What to say of an answer that did not come from us. */
export function proxyAlert(status: number): 'offline' | 'blocked' {
  return status === 403 || status === 429 ? 'blocked' : 'offline'
}

// Polling must not keep an idle session alive.
onHtmx('config:request', (ctx) => {
  if (isPoll(ctx)) ctx.request.headers['X-Background'] = '1'
})

onHtmx('after:request', (ctx, event) => {
  const status = ctx.response?.status ?? 0
  if (status === 401 && one('.shell')) {
    event.preventDefault()
    if (isQuiet(ctx) || wouldLoseTyping(ctx)) showAlert('signed-out')
    else goToSignIn()
  } else if (isQuiet(ctx)) {
    if (status >= 400) event.preventDefault()
    else one('[data-alert="signed-out"]')?.remove()
  } else if (isProxyError(ctx)) {
    event.preventDefault()
    showAlert(proxyAlert(status))
  } else if (ctx.hx.retarget === '#alerts') {
    Object.assign(ctx.hx, { retarget: alertRegion(), reswap: 'innerHTML', pushurl: 'false' })
  } else if (ctx.request.method !== 'GET' || one('[data-alert]')) {
    alertRegion()?.replaceChildren()
  }
})

onHtmx('error', (ctx) => {
  if (!isQuiet(ctx)) showAlert('offline')
})

onContent(makeDismissible)
on('click', '[data-dismiss]', (button) => button.closest('.toast, .banner, #alerts > *')?.remove())
