import type { KeptVersion } from '../../../../db/uploads/uploads.ts'
import { isServable, type Slot, slotField, type Upload, uploadIn } from '../../../../domain/files/file.ts'
import { langs } from '../../../../domain/lang.ts'
import { shortfallsOf } from '../../../../domain/pages/page.ts'
import {
  imageExtensions,
  imageRules,
  isImageSlot,
  maxBytesFor,
  pdfRule,
} from '../../../../domain/uploads/upload-rules.ts'
import { languageNames } from '../../../../i18n/admin/common.ts'
import { leftToRight } from '../../../../i18n/bidi.ts'
import { fieldWording } from '../../../../i18n/files/fields.ts'
import { formatPdfFacts, formatSize, formatWindowsSize } from '../../../../i18n/format.ts'
import { shortfallWording } from '../../../../i18n/pages/shortfalls.ts'
import { reviewWording } from '../../../../i18n/review/review.ts'
import { pageCoverWording } from '../../../../i18n/uploads/covers.ts'
import { editorUploadWording } from '../../../../i18n/uploads/slots.ts'
import { fallbackCover } from '../../../fallback-cover.ts'
import { confirmFirst } from '../../confirm.ts'
import { versionPath } from '../../paths.ts'
import { comparePath } from '../../review/compare/paths.ts'
import { control } from './controls.ts'
import { isUnsaved } from './read-draft.ts'
import { editorView, type Screen } from './screen.ts'
import { askIfStatusChanges } from './status-warning.ts'

const scanTones = {
  'not-scanned': '',
  pending: 'badge-info',
  clean: 'badge-success',
  malicious: 'badge-danger',
  failed: 'badge-danger',
}

function uploadData(
  { file, ui }: Screen,
  upload: Upload,
): Views['admin/files/editor/upload-chip']['current'] {
  const words = editorUploadWording[ui.lang]
  const size = formatSize(ui.lang, upload.sizeBytes)
  return {
    version: upload.version,
    facts: isImageSlot(upload.slot)
      ? `${size} · ${leftToRight(`${upload.width}×${upload.height}`)}`
      : formatPdfFacts(ui.lang, upload),
    bytes: words.bytes(ui.number(upload.sizeBytes), formatWindowsSize(ui.lang, upload.sizeBytes)),
    href: isServable(upload) ? versionPath(file.id, upload) : null,
    scan: {
      status: upload.scan,
      tone: scanTones[upload.scan],
      label: words.scans[upload.scan],
      tip: upload.scan === 'not-scanned' ? words.noScanner : null,
    },
    uploadedAt: upload.uploadedAt,
  }
}

type SlotData = Omit<Views['admin/files/editor/drop-zone'], 'ui'>

function slotData(screen: Screen, slot: Slot, label: string, hint: string): SlotData {
  const upload = uploadIn(screen.file, slot)
  const accept = isImageSlot(slot) ? Object.keys(imageExtensions).join() : `${pdfRule.type},.pdf`
  const input = { name: 'file', form: `upload-${slot}`, accept, 'data-slot': slot }
  return {
    slot,
    words: editorUploadWording[screen.ui.lang],
    field: control(screen, slotField(slot), { label, hint }, input),
    current: upload && uploadData(screen, upload),
    isUnsaved: isUnsaved(screen.file),
  }
}

function pageCoverOffer({ file, ui, url }: Screen): Views['admin/files/editor/image-slot']['fromPdf'] {
  const t = pageCoverWording[ui.lang]
  const question = { title: t.replaceTitle, text: t.replaces, proceed: editorUploadWording[ui.lang].replace }
  const buttons = langs.flatMap((lang) => {
    const { pdf } = file.langs[lang]
    if (!pdf || !isServable(pdf)) return []
    const attrs = { formaction: `${url}/cover/from-pdf/${lang}`, ...(file.cover && confirmFirst(question)) }
    return { lang, label: languageNames[ui.lang][lang], attrs }
  })
  if (buttons.length > 0) return { text: t.offer, buttons }
  return file.cover ? null : { text: t.notYet, buttons }
}

export function imageSlot(screen: Screen, slot: 'cover' | 'og'): string {
  const { file, proposed, ui, url } = screen
  const { ratioName, minWidth, minHeight } = imageRules[slot]
  const words = editorUploadWording[ui.lang]
  const rule = words.imageRule(
    ratioName,
    leftToRight(`${minWidth}×${minHeight}`),
    formatSize(ui.lang, maxBytesFor(slot)),
  )
  const label = fieldWording[ui.lang].names[slot === 'cover' ? 'coverImageUrl' : 'ogImageUrl']
  return editorView(screen, 'image-slot', {
    ...slotData(screen, slot, label, `${words.purposes[slot]} ${rule}`),
    fallback:
      slot === 'cover' && !isUnsaved(file)
        ? fallbackCover(file.fileNumber, proposed.langs.en.title)
        : ui.icon('image'),
    fromPdf: slot === 'cover' ? pageCoverOffer(screen) : null,
    remove: slot === 'og' &&
      file.ogImage && { formaction: `${url}/og-image/remove`, ...askIfStatusChanges(screen) },
  })
}

export function pdfSlot(
  screen: Screen,
  slot: Exclude<Slot, 'cover' | 'og'>,
  kept: KeptVersion[],
  notes: string,
): string {
  const { file, ui } = screen
  const hint = editorUploadWording[ui.lang].pdfRule(
    formatSize(ui.lang, pdfRule.maxBytes),
    pdfRule.keptVersions,
  )
  const versions = kept
    .filter((version) => version.slot === slot)
    .map((version) => ({
      ...uploadData(screen, version),
      uploaderName: version.uploaderName,
      isCurrent: version.id === file.langs[slot].pdf?.id,
      restore: isServable(version) && `${versionPath(file.id, version)}/restore`,
    }))
  const current = kept.find(({ id }) => id === file.langs[slot].pdf?.id)
  const words = shortfallWording[ui.lang]
  const shortfalls = (current ? shortfallsOf(current.drawing, current.pageCount ?? 0) : []).map((name) => ({
    name,
    label: words[name].label,
    why: `${words[name].why} ${words.stillValid}`,
  }))
  return editorView(screen, 'pdf-slot', {
    ...slotData(screen, slot, fieldWording[ui.lang].names.pdfUrl, hint),
    versions,
    shortfalls,
    compare: versions.length > 1 && { href: comparePath(file, slot), label: reviewWording[ui.lang].compare },
    notes,
  })
}
