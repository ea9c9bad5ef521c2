import { all, fromTemplate, on, one } from '../dom.ts'
import { focusField } from '../forms.ts'
import { othersRevisions, requestsDone, send } from './requests.ts'
import { showForm } from './tabs.ts'
import { isEdited } from './typing.ts'
import { failedUpload, isUploading } from './uploads.ts'

let notice: HTMLElement | undefined

function showNotice(what: 'waiting' | 'failed' | 'changed', button: HTMLElement): HTMLElement {
  notice?.remove()
  notice = fromTemplate('wait')
  const text = notice.dataset[what]?.replace('{action}', button.textContent?.trim() ?? '')
  one('p', notice)?.append(text ?? '')
  // Once nothing is waiting, there is nothing to cancel.
  if (what !== 'waiting') one('button', notice)?.replaceWith(fromTemplate('dismiss'))
  one('#toasts')?.append(notice)
  return notice
}

/** Presses the same button on the redrawn screen, unless another admin's changes have arrived meanwhile. */
function pressAgain(button: HTMLElement, seen: number): void {
  const redrawn = document.getElementById(button.id)
  if (!redrawn || othersRevisions() > seen) return void showNotice('changed', button)
  redrawn.focus()
  redrawn.click()
}

async function uploadThenPress(button: HTMLElement): Promise<void> {
  const seen = othersRevisions()
  const shown = showNotice('waiting', button)
  const failed = await failedUpload()
  // The admin has cancelled, or pressed another button.
  if (!shown.isConnected) return
  shown.remove()
  if (!failed) return pressAgain(button, seen)
  showNotice('failed', button)
  const input = one(`[data-slot="${failed}"]`)
  if (input) focusField(input)
}

async function saveThenPress(button: HTMLElement): Promise<void> {
  showForm()
  await requestsDone()
  const seen = othersRevisions()
  if ((await send(() => ({ intent: 'save' }))) && !isEdited()) pressAgain(button, seen)
}

// The `form` attribute is only for browsers without JavaScript.
for (const button of all('#status-bar button[form]')) button.removeAttribute('form')

// On the window, to come before every other listener, such as the one that opens the button's dialog.
addEventListener(
  'click',
  (event) => {
    const button =
      event.target instanceof Element && event.target.closest<HTMLElement>('[data-awaits-uploads]')
    if (!button || event.defaultPrevented) return
    notice?.remove()
    if (isUploading()) uploadThenPress(button)
    else if (isEdited() && button.matches('[data-saves-first]')) saveThenPress(button)
    else return
    event.preventDefault()
    event.stopPropagation()
  },
  true,
)

on('click', '[data-save-then]', (button) => {
  button.closest('dialog')?.close()
  const opener = document.getElementById(button.dataset.saveThen ?? '')
  if (opener) saveThenPress(opener)
})
