import { one } from '../dom.ts'
import { storedText, storeText } from '../tab-storage.ts'
import { formBody, isEdited } from './typing.ts'

let key = one('#editor')?.dataset.storageKey ?? ''
let isKept = false

export function keptTyping(): URLSearchParams | null {
  const kept = storedText(key)
  return kept ? new URLSearchParams(kept) : null
}

export function keepTyping(): void {
  const { storageKey = '', readOnly } = one('#editor')?.dataset ?? {}
  // A locked form sends few of its fields, so keep the more complete copy from before the lock.
  if (readOnly !== undefined && isEdited()) return
  isKept = storeText(key)
  key = storageKey
  if (isEdited()) isKept = storeText(key, formBody().toString())
}

let isSigningIn = false
document.addEventListener('signing-in', () => {
  isSigningIn = true
})

addEventListener('beforeunload', (event) => {
  if (isSigningIn ? isEdited() && !isKept : isEdited() || one('[data-running]')) event.preventDefault()
})
