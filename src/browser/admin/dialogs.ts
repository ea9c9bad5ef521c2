import { all, fromTemplate, on, one } from './dom.ts'
import { onContent } from './htmx-events.ts'

// The browser traps focus in a modal, closes it on Escape, and gives focus back to its opener.
onContent(() => {
  for (const dialog of all<HTMLDialogElement>('dialog[data-modal]')) {
    dialog.removeAttribute('data-modal')
    dialog.removeAttribute('open')
    dialog.showModal()
  }
})

on('click', '[data-open]', (button, event) => {
  event.preventDefault()
  one<HTMLDialogElement>(button.dataset.open ?? '')?.showModal()
})

on('click', 'dialog:modal [data-close]', (button, event) => {
  event.preventDefault()
  button.closest('dialog')?.close()
})

on<HTMLDialogElement>('close-dialog', 'dialog', (dialog) => dialog.close())
on('close', '#dialogs dialog', (dialog) => dialog.remove())

/** Asks in a modal. `source` may word its title and button with `data-confirm-title` and `data-confirm-label`. */
export function ask(question: string, source: HTMLElement): Promise<boolean> {
  const dialog = fromTemplate<HTMLDialogElement>('confirm')
  const parts = { text: question, title: source.dataset.confirmTitle, yes: source.dataset.confirmLabel }
  for (const [part, text] of Object.entries(parts)) {
    if (text) one(`#confirm-${part}`, dialog)?.replaceChildren(text)
  }
  one('#dialogs')?.append(dialog)
  dialog.showModal()
  return new Promise((resolve) =>
    dialog.addEventListener('close', () => resolve(dialog.returnValue === 'yes')),
  )
}

let confirmed: HTMLFormElement | null = null

on<HTMLFormElement, SubmitEvent>('submit', 'form', async (form, event) => {
  const source = event.submitter?.dataset.confirm ? event.submitter : form
  if (!source.dataset.confirm || confirmed === form) return
  event.preventDefault()
  event.stopPropagation()
  if (!(await ask(source.dataset.confirm, source))) return
  confirmed = form
  form.requestSubmit(event.submitter)
  confirmed = null
})
