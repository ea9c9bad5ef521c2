import type { Slot } from '../../domain/files/file.ts'
import { maxBytesFor } from '../../domain/uploads/upload-rules.ts'
import { post } from './requests.ts'

export interface Named {
  path: string
  slot: Slot
  /** Of the file that the server has for this path. */
  stamp: string | null
}

interface Sending {
  batch: string
  signal: AbortSignal
  fileFor(path: string): File | undefined
  show(done: number, total: number, share: number): void
}

const atOnce = 3
const stampOf = (file: File): string => `${file.size}-${file.lastModified}`

/** A file that was changed or moved after it was dropped can no longer be read. */
function isReadable(file: File): Promise<boolean> {
  return file
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    )
}

/** Sends the files that the sheet names and the server does not have yet. */
export async function sendUploads(named: Named[], { batch, signal, fileFor, show }: Sending): Promise<void> {
  const found = named.flatMap((each) => {
    const file = fileFor(each.path)
    return file ? [{ ...each, file, sent: each.stamp === stampOf(file) ? file.size : 0 }] : []
  })
  const waiting = found.filter(({ stamp, file }) => stamp !== stampOf(file))
  const totalBytes = found.reduce((sum, { file }) => sum + file.size, 1)
  let done = found.length - waiting.length
  const report = (): void =>
    show(done, found.length, found.reduce((sum, { sent }) => sum + sent, 0) / totalBytes)

  async function sendOne(upload: (typeof found)[number]): Promise<void> {
    const { path, slot, file } = upload
    const query = new URLSearchParams({ batch, path, slot, stamp: stampOf(file), size: String(file.size) })
    const onProgress = (bytes: number): void => {
      upload.sent = Math.min(bytes, file.size)
      report()
    }
    // The size alone gets a file that is too large refused.
    const body = file.size > maxBytesFor(slot) ? new Blob() : file
    if (await isReadable(file))
      await post(`/admin/import/uploads?${query}`, { file: body, as: 'json', signal, onProgress })
    done++
    onProgress(file.size)
  }

  async function sendRest(): Promise<void> {
    for (let upload = waiting.shift(); upload; upload = waiting.shift()) await sendOne(upload)
  }
  if (waiting.length > 0) report()
  await Promise.all(Array.from({ length: atOnce }, sendRest))
}
