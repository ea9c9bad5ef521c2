import { recount } from './counters.ts'
import { all, type Control, fromTemplate, on, one, onPagePost } from './dom.ts'
import { onContent, onHtmx } from './htmx-events.ts'
import { store, stored } from './tab-storage.ts'

// Keeps what is typed in a form until that form succeeds. The edit screen keeps its own.

/** By name, and only the fields that were changed, so that the others show a colleague's newer values. */
type Kept = Record<string, string>

const account = one('[data-account]')?.dataset.account

// Tick boxes are not kept, because an acknowledgement must be given again each time.
const texts =
  'textarea, input:is([type="text"], [type="email"], [type="url"], [type="date"], [type="number"])'
const controls = `:is(${texts}, select)[name]:not([readonly])`
const secrets = '[type="password"], [autocomplete="one-time-code"]'
const forms = `form:is([method="post"], [hx-post]):has(${texts}):not([data-keeps-typing], :has(${secrets}))`

const addressOf = (form: HTMLFormElement): string =>
  form.getAttribute('hx-post') ?? form.getAttribute('action') ?? ''
// The key leaves out the query, so that a dialog gets its text back on every screen that opens it.
const keyOf = (address: string): string => `form:${account}:${new URL(address, location.href).pathname}`

function asRendered(control: Control): string | undefined {
  if (!(control instanceof HTMLSelectElement)) return control.defaultValue
  return (one<HTMLOptionElement>('[selected]', control) ?? control.options[0])?.value
}

function keep(control: Control): void {
  const { form, name, value } = control
  if (!form?.matches(forms)) return
  const key = keyOf(addressOf(form))
  const kept: Kept = { ...stored<Kept>(key), [name]: value }
  // A refused form is rendered with the typed values, so an equal value there is still unsaved.
  if (value === asRendered(control) && !one('[data-error-summary], [aria-invalid]')) delete kept[name]
  store(key, kept)
}

function canHold(control: Control, value: string): boolean {
  return !(control instanceof HTMLSelectElement) || [...control.options].some((each) => each.value === value)
}

function putBack(form: HTMLFormElement): void {
  const kept = stored<Kept>(keyOf(addressOf(form))) ?? {}
  for (const control of all<Control>(controls, form)) {
    const value = kept[control.name]
    if (value === undefined || value === control.value || !canHold(control, value)) continue
    control.value = value
    if (one('[data-kept-note]', form)) continue
    const firstPart = [...form.children].find((part) => part.matches(controls) || one(controls, part))
    firstPart?.before(fromTemplate('kept'))
    // A modal would otherwise open with the focus on Discard.
    if (form.closest('dialog')) control.autofocus = true
  }
}

function forgetIfPosted(): void {
  const address = stored<string>('posted-form')
  store('posted-form')
  // A form that succeeds is answered with a redirect, and one that is refused is drawn again in place.
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  if (address && load?.redirectCount) store(keyOf(address))
}

onPagePost((form) => store('posted-form', form.action))

if (account) {
  forgetIfPosted()
  on<Control>('input', controls, keep)
  onContent(() => {
    for (const form of all<HTMLFormElement>(forms)) putBack(form)
    recount()
  })

  onHtmx('after:request', ({ request, response }) => {
    if (request.method === 'POST' && response && response.status < 300) store(keyOf(request.action))
  })

  on('click', 'form [data-forget]', (button) => {
    const form = button.closest('form') as HTMLFormElement
    store(keyOf(addressOf(form)))
    form.reset()
    recount()
    one('[data-kept-note]', form)?.remove()
    one(controls, form)?.focus()
  })
}
