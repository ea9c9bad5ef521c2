import type { Readable } from 'node:stream'
import type { ScanStatus } from '../../domain/files/file.ts'
import type { Instant } from '../../domain/time.ts'

export interface SignedUrlOptions {
  expiresAt: Instant
  contentType: string
  /** The name under which the browser saves it. */
  fileName: string
  disposition: 'attachment' | 'inline'
  /** Which of our origins serves it, if the store has none of its own. By default, the public one. */
  origin?: string
}

/** `pending` means that the scanner has put the scan off, and will do it later. */
export type ScanVerdict = Extract<ScanStatus, 'pending' | 'clean' | 'malicious' | 'failed'>

export type BlobSource = Buffer | { localFile: string }

export interface StoredBlob {
  path: string
  sizeBytes: number
  /** By the storage's own clock. */
  modifiedAt: Instant
}

/** Private storage, addressed by paths such as `founder-files/{slug}/en/v1.pdf`. */
export interface BlobStore {
  /** Stores all of it durably or none of it. Throws `BlobExists` rather than overwrite. */
  create(path: string, source: BlobSource, contentType: string): Promise<void>
  /** Copies the bytes, never the scan verdict. Throws `BlobMissing`, or `BlobExists` rather than overwrite. */
  copy(from: string, to: string): Promise<void>
  exists(path: string): Promise<boolean>
  /** Null when there is no such blob. */
  sizeOf(path: string): Promise<number | null>
  /** What the malware scanner wrote on the blob. Null until it has, or when there is no such blob. */
  scanVerdict(path: string): Promise<ScanVerdict | null>
  /** Null when there is no such blob. `range` includes both ends. */
  read(path: string, range?: { start: number; end: number }): Promise<Readable | null>
  /** Deleting what is not there succeeds. */
  delete(path: string): Promise<void>
  list(prefix: string): AsyncIterable<StoredBlob>
  /** The blob's address, which alone gives no access to it. */
  urlOf(path: string): string
  /** An absolute, read-only URL. */
  signedUrl(path: string, options: SignedUrlOptions): Promise<string>
}

export class BlobExists extends Error {}

export class BlobMissing extends Error {}

/** Segments start with a letter, digit or `_`, so no path leads out of the store or needs escaping in a URL. */
export function checkedPath(path: string): string {
  if (!/^\w[\w.-]*(\/\w[\w.-]*)*$/.test(path)) throw new Error(`Not a blob path: ${JSON.stringify(path)}`)
  return path
}
