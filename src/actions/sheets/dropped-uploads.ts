import { randomUUID } from 'node:crypto'
import { json } from 'node:stream/consumers'
import type { Admin } from '../../domain/accounts/admin.ts'
import type { FounderFile, Slot } from '../../domain/files/file.ts'
import { Refusal } from '../../domain/refusal.ts'
import { incomingPath } from '../../domain/uploads/blob-paths.ts'
import { maxBytesFor } from '../../domain/uploads/upload-rules.ts'
import { tooLargeProblem } from '../../i18n/uploads/problems.ts'
import { BlobExists, type BlobSource } from '../../services/blobs/store.ts'
import { sha256 } from '../../services/hashing.ts'
import type { App } from '../app.ts'
import { attachInPlace } from '../uploads/attach.ts'
import { withBlobLease } from '../uploads/blob-lease.ts'
import { inspectUpload, type UploadFacts } from '../uploads/inspect.ts'
import { firstScanStatus } from '../uploads/store-upload.ts'
import { withTidiedBlobs } from '../uploads/tidy-blobs.ts'
import { checkKey, type UploadSource } from './row-uploads.ts'

// What is dropped on the page waits among the incoming blobs, where every server can find it. The sweep removes it.

/** One admin's files in one browser tab. */
export interface Batch {
  app: App
  actor: Admin
  id: string
}

export interface Dropped {
  /** As the sheet has it. */
  path: string
  slot: Slot
  sizeBytes: number
  /** The browser's mark for this state of the file, by which it knows that it need not send it again. */
  stamp: string
}

type Note = Pick<Dropped, 'stamp'> & ({ facts: UploadFacts } | { problems: Refusal['problems'] })

const blobPath = ({ actor, id }: Batch, name: string): string =>
  incomingPath(`import-${sha256(`${actor.id} ${id} ${name}`)}`)

async function keep(batch: Batch, name: string, source: BlobSource, type: string): Promise<void> {
  // A blob of an earlier drop is replaced, so that it is not swept as old.
  await batch.app.blobs.delete(blobPath(batch, name))
  await batch.app.blobs.create(blobPath(batch, name), source, type).catch((error) => {
    if (!(error instanceof BlobExists)) throw error
  })
}

/** Checks a dropped file, and keeps it or what is wrong with it. Of one that is too large, only the size is sent. */
export async function keepDropped(
  batch: Batch,
  { path, slot, sizeBytes, stamp }: Dropped,
  localFile: string,
): Promise<void> {
  let note: Note
  try {
    if (sizeBytes > maxBytesFor(slot)) throw new Refusal([tooLargeProblem(slot, sizeBytes)])
    const facts = await inspectUpload(slot, localFile)
    await keep(batch, `${checkKey(path, slot)} ${facts.sha256}`, { localFile }, facts.contentType)
    note = { stamp, facts }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    note = { stamp, problems: error.problems }
  }
  await keep(batch, checkKey(path, slot), Buffer.from(JSON.stringify(note)), 'application/json')
}

export interface DroppedSource extends UploadSource {
  /** Each upload that the sheet has named, with the stamp of what is here. */
  named: { path: string; slot: Slot; stamp: string | null }[]
}

/** With no batch, nothing was dropped. */
export function droppedUploads(batch: Batch | null): DroppedSource {
  const notes = new Map<string, Note | null>()
  const named: DroppedSource['named'] = []

  async function readNote(batch: Batch, key: string): Promise<Note | null> {
    const stream = await batch.app.blobs.read(blobPath(batch, key))
    const note = stream && ((await json(stream)) as Note)
    if (!note || 'problems' in note) return note
    return (await batch.app.blobs.exists(blobPath(batch, `${key} ${note.facts.sha256}`))) ? note : null
  }

  async function store(
    batch: Batch,
    key: string,
    facts: UploadFacts,
    file: FounderFile,
    slot: Slot,
  ): Promise<FounderFile> {
    const { app, actor } = batch
    const incoming = { ...facts, id: randomUUID(), slot, scan: firstScanStatus(app) }
    // On disk a copy is as old as its original, so the lease keeps the sweep away until the copy has its row.
    const attached = await withBlobLease(app, async () => {
      await app.blobs.copy(blobPath(batch, `${key} ${facts.sha256}`), incomingPath(incoming.id))
      return attachInPlace(app, actor, file.id, incoming, file.revision)
    })
    return withTidiedBlobs(app, attached)
  }

  return {
    kind: 'dropped',
    named,
    async find(path, slot) {
      const key = checkKey(path, slot)
      if (!notes.has(key)) {
        notes.set(key, batch && (await readNote(batch, key)))
        named.push({ path, slot, stamp: notes.get(key)?.stamp ?? null })
      }
      const note = notes.get(key)
      if (!batch || !note) return null
      if ('problems' in note) throw new Refusal(note.problems)
      return { facts: note.facts, store: (file, into) => store(batch, key, note.facts, file, into) }
    },
  }
}
