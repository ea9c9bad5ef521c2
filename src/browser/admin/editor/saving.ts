import { recount } from '../counters.ts'
import { on, one } from '../dom.ts'
import { keepTyping } from './recovery.ts'
import { onDrawn, refresh, send } from './requests.ts'
import { showForm } from './tabs.ts'
import { controls, markEdited } from './typing.ts'

const checkAfterMs = 600
let checkTimer: number | undefined

on('input', controls, () => {
  markEdited()
  keepTyping()
  clearTimeout(checkTimer)
  checkTimer = setTimeout(() => send(() => ({ intent: 'check', isQuiet: true })), checkAfterMs)
})

on<HTMLFormElement, SubmitEvent>('submit', '#editor-form', async (form, event) => {
  // Prevented already: the admin is being asked to confirm.
  if (event.defaultPrevented) return
  event.preventDefault()
  const button = event.submitter as HTMLButtonElement | null
  if (button?.ariaDisabled === 'true' || button?.ariaBusy) return
  // A second press of Move or Remove would act on whichever point had taken that place.
  if (button?.id.startsWith('point-')) button.ariaBusy = 'true'
  showForm()
  clearTimeout(checkTimer)
  one<HTMLDialogElement>('dialog:modal', form)?.close()
  const url = button?.getAttribute('formaction') ?? undefined
  const [intent, thenFocus] = [url ? undefined : (button?.value ?? 'save'), button?.dataset.thenFocus]
  const succeeded = await send(() => ({ url, intent }))
  button?.removeAttribute('aria-busy')
  if (succeeded && thenFocus) document.getElementById(thenFocus)?.focus()
  else if (document.activeElement === document.body)
    one('#editor-tabs [aria-selected="true"]')?.focus({ preventScroll: true })
})

onDrawn(() => {
  recount()
  const wanted = one('#editor [data-focus]')
  wanted?.removeAttribute('data-focus')
  wanted?.focus()
})

on('file-changed', 'body:has(#editor)', refresh)
