import { all, on, one } from './dom.ts'
import { onContent } from './htmx-events.ts'

function guardButtons(): void {
  for (const button of all<HTMLButtonElement>('button[data-needs-ticks]')) {
    button.disabled = !!button.form?.querySelector('[type="checkbox"]:required:not(:checked)')
  }
}

on('change', '[type="checkbox"]:required', guardButtons)
onContent(guardButtons)

onContent(() => {
  const summary = one('[data-error-summary]:not([data-announced])')
  summary?.setAttribute('data-announced', '')
  summary?.focus()
})

/** Sends `reveal` first, so that a closed tab that holds the control can open. */
export function focusField(control: HTMLElement): void {
  control.dispatchEvent(new Event('reveal', { bubbles: true }))
  control.closest('details')?.setAttribute('open', '')
  control.focus({ preventScroll: true })
  control.scrollIntoView({ block: 'center' })
}

on<HTMLAnchorElement>('click', 'a[href*="#field-"], [data-error-summary] a[href^="#"]', (link, event) => {
  const control = document.getElementById(link.hash.slice(1))
  if (!control) return
  event.preventDefault()
  focusField(control)
})

on<HTMLSelectElement>('change', '[data-submit-on-change]', (control) => control.form?.requestSubmit())
on('click', '[data-print]', () => print())
on('click', '[data-copy]', async (button) => {
  await navigator.clipboard.writeText(one(button.dataset.copy ?? '')?.textContent ?? '')
  button.lastChild?.replaceWith(button.dataset.copied ?? '')
})
