import { nearPaths } from '../../domain/sheets/near-paths.ts'
import { sheetLimits } from '../../domain/sheets/sheet.ts'
import type { importWording } from '../../i18n/sheets/screen.ts'
import { all, fromTemplate, on, one } from '../admin/dom.ts'
import { storedText, storeText } from '../admin/tab-storage.ts'
import { addTo, chosenFiles, droppedFiles, fileFinder, type Pile, sheetsIn } from './pile.ts'
import { Failed, importProgress, post } from './requests.ts'
import { type Named, sendUploads } from './send-uploads.ts'

type State = keyof typeof importWording.en.states
type Step = (signal: AbortSignal) => Promise<void>

const area = one('#import') as HTMLElement
const report = one('#import-report') as HTMLElement
const stateLine = one('#import-state') as HTMLElement
const retry = one('#import-retry') as HTMLElement
const choice = one('#import-choice') as HTMLElement
const select = one('select', choice) as HTMLSelectElement
const bar = one('progress', area) as HTMLProgressElement
const states: Record<State, string> = JSON.parse(area.dataset.states ?? '')

const pile: Pile = new Map()
/** What was checked is what is imported, even if the sheet is saved again meanwhile. */
const copies = new WeakMap<File, Blob>()
/** Names this tab's uploads on the server, also after a reload. */
let batch = storedText('import-batch')
let running: AbortController | undefined
let failedStep: Step | undefined
let isImporting = false

/** `share` is how far the bar is: undefined hides it, and null makes it endless. */
function say(text: string, share?: number | null): void {
  if (stateLine.textContent !== text) stateLine.textContent = text
  bar.hidden = share === undefined
  if (typeof share === 'number') bar.value = share
  else bar.removeAttribute('value')
}

const counted = (state: State, done: number, total: number): string =>
  states[state].replace('{done}', String(done)).replace('{total}', String(total))

function showReport(html: string): void {
  say('')
  report.innerHTML = html
  report.focus({ preventScroll: true })
  report.scrollIntoView({ block: 'start' })
}

/** Only this page knows the dropped files that the sheet does not name. */
function suggestNames(named: string[]): void {
  const lines = all('[data-absent]')
  const absent = lines.map(({ dataset }) => dataset.absent ?? '')
  const near = nearPaths(absent, [...pile.keys()], named)
  for (const line of lines) {
    const path = near.get(line.dataset.absent ?? '')
    if (path) line.textContent = states.nearName.replace('{name}', () => path.replace(/.*\//, ''))
  }
}

/** Ends the step before it. One that fails can be tried again, and does only what is left. */
async function run(step: Step): Promise<void> {
  running?.abort()
  const own = new AbortController()
  running = own
  failedStep = undefined
  retry.hidden = true
  report.replaceChildren()
  one('#alerts')?.replaceChildren()
  try {
    await step(own.signal)
  } catch (error) {
    if (own.signal.aborted) return
    own.abort()
    if (!(error instanceof Failed)) return say(states.sheetChanged)
    if (error.status === 401) one('#alerts')?.append(fromTemplate('signed-out'))
    say(error.reason || states.cutOff)
    failedStep = step
    retry.hidden = error.status === 413
  }
}

async function chosenSheet(): Promise<Blob> {
  const file = pile.get(select.value) as File
  const copy = copies.get(file) ?? new Blob([await file.slice(0, sheetLimits.bytes + 1).arrayBuffer()])
  copies.set(file, copy)
  return copy
}

const check: Step = async (signal) => {
  if (!select.value) return say(states.needsSheet)
  say(states.checking, null)
  batch ??= crypto.getRandomValues(new Uint32Array(4)).join('-')
  storeText('import-batch', batch)
  const [file, url] = [await chosenSheet(), `/admin/import?dryRun=true&batch=${batch}`]
  let paths: string[] = []
  if (pile.size > select.length) {
    const named: Named[] = JSON.parse(await post(url, { file, as: 'json', signal })).uploads
    paths = named.map(({ path }) => path)
    await sendUploads(named, {
      batch,
      signal,
      fileFor: fileFinder(pile, select.value, paths),
      show: (done, total, share) => signal.aborted || say(counted('sending', done, total), share),
    })
    say(states.checking, null)
  }
  showReport(await post(url, { file, as: 'fragment', signal }))
  suggestNames(paths)
}

/** Shows how far the server is for as long as `goesOn` says. It is told whether the server is writing. */
async function follow(goesOn: (isWriting: boolean) => boolean): Promise<void> {
  for (let count = await importProgress(); goesOn(count !== null); count = await importProgress()) {
    if (count) say(counted('writing', count.done, count.total), count.done / count.total)
    await new Promise((resolve) => setTimeout(resolve, 500))
  }
}

async function importTo(action: string, signal: AbortSignal): Promise<void> {
  const file = await chosenSheet()
  say(states.importing, null)
  isImporting = true
  follow(() => isImporting)
  const html = await post(`${action}&batch=${batch}`, { file, as: 'fragment', signal }).finally(() => {
    isImporting = false
  })
  showReport(html)
  if (!one('[data-qc="import-done"]', report)) return
  // The next sheet must not find this one's files.
  pile.clear()
  listSheets()
  batch = null
  storeText('import-batch')
}

function listSheets(chosen?: string): void {
  select.replaceChildren(...sheetsIn(pile).map((path) => new Option(path, path, false, path === chosen)))
  choice.hidden = select.length === 0
}

function add(files: Pile): void {
  if (isImporting || files.size === 0) return
  addTo(pile, files)
  const newest = files.get(sheetsIn(files)[0] ?? '')
  listSheets([...pile].find(([, file]) => file === newest)?.[0] ?? select.value)
  run(check)
}

on<HTMLInputElement>('change', '.import-drop input', (input) => {
  add(chosenFiles(input.files ?? []))
  // Choosing the same file again, after fixing it, must count as a change.
  input.value = ''
})
select.addEventListener('change', () => isImporting || run(check))
on<HTMLFormElement>('submit', '#import-confirm', ({ action }, event) => {
  event.preventDefault()
  run((signal) => importTo(action, signal))
})

const goOn = (): void => void (failedStep && !retry.hidden && run(failedStep))
retry.addEventListener('click', goOn)
addEventListener('online', goOn)

// The whole page takes a drop, because a miss would make the browser leave it to show the file.
for (const type of ['dragover', 'dragleave', 'drop'] as const) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    area.toggleAttribute('data-dragging', type === 'dragover')
    if (type === 'drop') droppedFiles(event.dataTransfer).then(add)
  })
}

// An import goes on while its page is reloaded.
if (batch) {
  let wasWriting = false
  follow((isWriting) => {
    wasWriting ||= isWriting
    return isWriting && pile.size === 0
  }).then(() => running || say(wasWriting ? states.ended : states.reloaded))
}
