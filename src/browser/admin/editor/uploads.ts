import type { Slot } from '../../../domain/files/file.ts'
import type { Lang } from '../../../domain/lang.ts'
import type { ImageSlot } from '../../../domain/uploads/upload-rules.ts'
import { uploadRefusals } from '../../../i18n/uploads/refusals.ts'
import { proxyAlert, showAlert } from '../alerts.ts'
import { ask } from '../dialogs.ts'
import { fromTemplate, on, one } from '../dom.ts'
import { countOwnRevision, formRevision, refresh, send } from './requests.ts'
import { canCrop, problemsBeforeUpload } from './upload-check.ts'

const lang = document.documentElement.lang as Lang
const running = new Map<string, XMLHttpRequest>()
const refusedImages = new Map<Slot, File>()

function report(slot: Slot, state: 'uploading' | 'checking' | 'uploaded' | null, error = ''): void {
  const area = one(`#progress-${slot}`)
  const status = area && one('.upload-state', area)
  if (!status) return
  area.toggleAttribute('data-running', state === 'uploading' || state === 'checking')
  status.textContent = (state && status.dataset[state]) ?? ''
  one('.field-error', area)?.replaceChildren(error)
  one('[data-crop]', area)?.setAttribute('hidden', '')
}

// htmx uses fetch, which tells nothing of an upload's progress.
function post(slot: Slot, url: string, file: File): Promise<XMLHttpRequest> {
  const request = new XMLHttpRequest()
  const body = new FormData()
  body.set('revision', formRevision())
  body.set('file', file)
  const bar = one(`#progress-${slot} progress`)
  bar?.setAttribute('value', '0')
  request.upload.onprogress = ({ loaded, total }) => bar?.setAttribute('value', String(loaded / total))
  request.upload.onload = () => report(slot, 'checking')
  request.open('POST', url)
  request.setRequestHeader('Accept', 'application/json')
  request.responseType = 'json'
  request.send(body)
  running.set(slot, request)
  report(slot, 'uploading')
  return new Promise((resolve) => request.addEventListener('loadend', () => resolve(request)))
}

function refusalOf({ response, status }: XMLHttpRequest): string {
  const errors: Record<string, string>[] | undefined = response?.errors
  return (
    errors?.map((error) => error[`message_${lang}`]).join(' ') ??
    fromTemplate(proxyAlert(status)).textContent ??
    ''
  )
}

/** A new file is saved first. If the upload would change the file's status, the admin is asked. */
async function mayUpload(slot: Slot): Promise<boolean> {
  if (one('#editor[data-unsaved]')) return send(() => ({ intent: 'save' }))
  // Someone may have submitted or published the file meanwhile, and only the social image is allowed then.
  if (slot !== 'og') return true
  await send(() => ({ intent: 'check', isQuiet: true }))
  const bar = one('#save-bar')
  return bar?.dataset.confirm ? ask(bar.dataset.confirm, bar) : true
}

async function store(slot: Slot, file: File): Promise<boolean> {
  const problems = await problemsBeforeUpload(slot, file)
  if (problems.length > 0) {
    const offersCrop = await canCrop(slot, file)
    report(slot, null, problems.map(({ messages }) => messages[lang]).join(' '))
    if (offersCrop) {
      refusedImages.set(slot, file)
      one(`[data-crop="${slot}"]`)?.removeAttribute('hidden')
    }
    return false
  }
  if (!(await mayUpload(slot))) return false
  cancel(slot)
  const request = await post(slot, one(`#upload-${slot}`)?.getAttribute('action') ?? '', file)
  if (running.get(slot) !== request) return false
  running.delete(slot)
  const isStored = request.status === 200
  if (request.status === 401) showAlert('signed-out')
  else if (/^SPONSOR_CONTRACT/.test(request.response?.code)) await send(() => ({ intent: 'offer-unlink' }))
  else await refresh()
  if (isStored) {
    countOwnRevision()
    report(slot, 'uploaded')
  } else report(slot, null, refusalOf(request))
  return isStored
}

/** From the moment a file is chosen until the screen shows what came of it. */
const underWay = new Set<Promise<unknown>>()
/** Whether each slot's latest upload was stored. It is emptied when uploads begin after a pause. */
const outcomes = new Map<Slot, Promise<boolean>>()

function upload(slot: Slot, file: File | undefined): void {
  if (!file) return
  if (!isUploading()) outcomes.clear()
  const stored = store(slot, file).finally(() => underWay.delete(stored))
  underWay.add(stored)
  outcomes.set(slot, stored)
}

export function isUploading(): boolean {
  return underWay.size > 0
}

/** Waits for every upload, also for those that begin meanwhile, and gives the slot of one that was not stored. */
export async function failedUpload(): Promise<Slot | null> {
  while (isUploading()) await Promise.allSettled(underWay)
  for (const [slot, stored] of outcomes) if (!(await stored.catch(() => false))) return slot
  return null
}

function cancel(slot: Slot): void {
  running.get(slot)?.abort()
  running.delete(slot)
  report(slot, null)
}

on<HTMLInputElement>('change', '[data-slot]', (input) => {
  upload(input.dataset.slot as Slot, input.files?.[0])
  // Choosing the same file again, after fixing it, must count as a change.
  input.value = ''
})

on('click', '[data-cancel-upload]', (button) => {
  const area = button.closest('[data-drop]') as HTMLElement
  cancel(area.dataset.drop as Slot)
  one('[data-slot]', area)?.focus()
  // The server may have stored the upload before it was cancelled.
  refresh()
})

async function loadCropper(): Promise<typeof import('../../crop/main.ts') | null> {
  // A browser remembers a failed import by its address. With a new fragment it tries again.
  return import(`${one('#crop-template')?.dataset.script}#${Date.now()}`).catch(() => null)
}

on('click', '[data-crop]:not([data-busy])', async (button) => {
  const slot = button.dataset.crop as ImageSlot
  button.setAttribute('data-busy', '')
  try {
    const cropper = await loadCropper()
    if (!cropper) return showAlert('offline')
    const cropped = await cropper.cropImage(slot, refusedImages.get(slot) as File)
    if (!cropped) return
    one(`[data-slot="${slot}"]`)?.focus()
    upload(slot, cropped)
  } catch {
    report(slot, null, uploadRefusals[lang].imageUnreadable)
  } finally {
    button.removeAttribute('data-busy')
  }
})

// The refusal of an earlier image must not stay beside a cover that is made from a PDF.
on('click', '[data-from-pdf]', () => report('cover', null))

// A file dropped anywhere else would make the browser leave the page to show it.
for (const type of ['dragover', 'dragleave', 'drop']) {
  on<HTMLElement, DragEvent>(type, 'body:has(#editor)', (_, event) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    const area = (event.target as Element).closest<HTMLElement>('[data-drop]:has([data-slot]:enabled)')
    event.dataTransfer.dropEffect = area ? 'copy' : 'none'
    area?.toggleAttribute('data-dragging', type === 'dragover')
    if (area && type === 'drop') upload(area.dataset.drop as Slot, event.dataTransfer.files[0])
  })
}
