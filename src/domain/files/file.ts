import { type Lang, langs } from '../lang.ts'
import type { WordedProblem } from '../problems.ts'
import type { Instant } from '../time.ts'
import { servableScans } from '../uploads/scans.ts'
import type { FlagField, NumberField, TextField } from './declarations.ts'

export const statuses = [
  'draft',
  'ready-for-review',
  'under-review',
  'published',
  'needs-updates',
  'archived',
] as const
export type Status = (typeof statuses)[number]

/** Where an upload goes: one of the two images, or a language's PDF. */
export type Slot = 'cover' | 'og' | Lang

export type ScanStatus = 'not-scanned' | 'pending' | 'clean' | 'malicious' | 'failed'

/** One upload. Its bytes never change; its path follows the file's slug. */
export interface Upload {
  id: string
  slot: Slot
  version: number
  path: string
  contentType: string
  sha256: string
  sizeBytes: number
  pageCount: number | null
  width: number | null
  height: number | null
  scan: ScanStatus
  uploadedAt: Instant
  uploadedBy: string
}

export type Texts = Record<TextField, string | null>

/** A file in one language. */
export type Edition = Texts & { pdf: Upload | null }

export type LearningPoint = { id: string } & Record<Lang, string | null>

/** Who did a workflow step, as the audit log has it. */
export interface DoneBy {
  actorId: string
  actorName: string
  at: Instant
}

export interface Rejection extends DoneBy {
  comment: string
  /** Once the file has been submitted again, the banner may be closed. */
  isAnswered: boolean
}

export interface LaterApproval extends DoneBy {
  publishAt: Instant
  /** It holds only while the file has this revision, so no edit or action can leave it standing. */
  revision: number
  /** Empty while it waits. Otherwise, why the file was not published when the time came. */
  problems: WordedProblem[]
}

export interface FounderFile extends Record<NumberField, number | null>, Record<FlagField, boolean> {
  id: string
  fileNumber: number
  slug: string
  /** `placeholder` until the first English title names it; `locked` once the file has left draft. */
  slugState: 'placeholder' | 'chosen' | 'locked'
  status: Status
  revision: number
  category: string | null
  topics: string[]
  sponsorId: string | null
  cover: Upload | null
  ogImage: Upload | null
  langs: Record<Lang, Edition>
  learningPoints: LearningPoint[]
  publishedAt: Instant | null
  /** The revision that the latest Approve produced. */
  publishedRevision: number | null
  createdAt: Instant
  createdBy: string
  lastUpdatedAt: Instant
  lastUpdatedBy: string
  archivedAt: Instant | null
  archivedBy: string | null
  /** Emailed links of leads captured up to this revision no longer work. Unlike times, revisions never tie. */
  linksRevokedRevision: number | null
  /** The latest Submit, while the file waits for review or is under it. */
  submission: DoneBy | null
  /** The latest pickup, while the file is under review and that person may still review. */
  holder: DoneBy | null
  /** The Reject whose banner still shows. */
  rejection: Rejection | null
  /** The latest Approve for later, which may have ended. `laterApprovalOf` gives the one that holds. */
  lastLaterApproval: LaterApproval | null
}

export function uploadIn(file: FounderFile, slot: Slot): Upload | null {
  if (slot === 'cover') return file.cover
  return slot === 'og' ? file.ogImage : file.langs[slot].pdf
}

export function withUpload(file: FounderFile, slot: Slot, upload: Upload | null): FounderFile {
  if (slot === 'cover') return { ...file, cover: upload }
  if (slot === 'og') return { ...file, ogImage: upload }
  return { ...file, langs: { ...file.langs, [slot]: { ...file.langs[slot], pdf: upload } } }
}

export function isServable(upload: Pick<Upload, 'scan'>): boolean {
  return servableScans.some((scan) => scan === upload.scan)
}

/** Enough to name a file in a list. */
export interface FileLabel extends Pick<FounderFile, 'id' | 'fileNumber' | 'slug'> {
  langs: Record<Lang, { title: string | null }>
}

/** The best name that a file has so far, for a reader of `lang`. */
export function displayTitle(file: Pick<FileLabel, 'langs' | 'slug'>, lang: Lang): string {
  const { en, ar, fr } = file.langs
  return file.langs[lang].title ?? en.title ?? ar.title ?? fr.title ?? file.slug
}

export const slots: readonly Slot[] = ['cover', 'og', ...langs]

export function slotField(slot: Slot): string {
  if (slot === 'cover') return 'coverImageUrl'
  return slot === 'og' ? 'ogImageUrl' : `langs.${slot}.pdfUrl`
}

export function slotOfField(field: string | null): Slot | undefined {
  return slots.find((slot) => slotField(slot) === field)
}
