import { ranges, type TextRule, textRules } from '../files/field-rules.ts'
import { type FounderFile, type Slot, slotField, textFields, type Upload, uploadIn } from '../files/file.ts'
import { langs } from '../lang.ts'
import { type Problem, problem } from '../problems.ts'
import { contractState, type Sponsor } from '../sponsors/sponsor.ts'
import type { Instant } from '../time.ts'

export interface GateFacts {
  sponsor: Sponsor | null
  /** The uploads whose bytes storage does not have. */
  missingUploadIds: readonly string[]
  now: Instant
}

export function contractProblems(sponsor: Sponsor | null, now: Instant): Problem[] {
  if (!sponsor) return []
  const state = contractState(sponsor, now)
  if (state === 'active') return []
  return state === 'expired'
    ? [problem('sponsorId', 'SPONSOR_CONTRACT_EXPIRED', { sponsor: sponsor.name, on: sponsor.contractEnd })]
    : [
        problem('sponsorId', 'SPONSOR_CONTRACT_NOT_STARTED', {
          sponsor: sponsor.name,
          on: sponsor.contractStart,
        }),
      ]
}

function required(field: string, value: unknown): Problem[] {
  return value === null ? [problem(field, 'REQUIRED', {})] : []
}

function enough(field: 'topics' | 'learningPoints', count: number): Problem[] {
  const { min } = ranges[field]
  return count < min ? [problem(field, 'TOO_FEW', { min, count })] : []
}

/** What keeps an upload with each scan status from being used. */
export const scanCodes = {
  'not-scanned': null,
  clean: null,
  pending: 'SCAN_PENDING',
  malicious: 'SCAN_MALICIOUS',
  failed: 'SCAN_FAILED',
} as const

function uploadProblems(slot: Slot, upload: Upload | null, facts: GateFacts): Problem[] {
  const field = slotField(slot)
  if (!upload) return slot === 'og' ? [] : required(field, upload)
  if (facts.missingUploadIds.includes(upload.id)) return [problem(field, 'BLOB_MISSING', {})]
  const code = scanCodes[upload.scan]
  return code ? [problem(field, code, {})] : []
}

/** All that keeps a file from review and from the site, in the order of the form. */
export function gateProblems(file: FounderFile, facts: GateFacts): Problem[] {
  const upload = (slot: Slot): Problem[] => uploadProblems(slot, uploadIn(file, slot), facts)
  const requiredTexts = textFields.filter((name) => (textRules[name] as TextRule).required)
  return [
    ...required('category', file.category),
    ...enough('topics', file.topics.length),
    ...required('readingTimeMinutes', file.readingTimeMinutes),
    ...upload('cover'),
    ...upload('og'),
    ...enough('learningPoints', file.learningPoints.length),
    ...langs.flatMap((lang) => [
      ...requiredTexts.flatMap((name) => required(`langs.${lang}.${name}`, file.langs[lang][name])),
      ...file.learningPoints.flatMap((point, place) =>
        required(`learningPoints.${place}.${lang}`, point[lang]),
      ),
      ...upload(lang),
    ]),
    ...contractProblems(facts.sponsor, facts.now),
  ]
}
