import { fileFieldNames, textFields } from '../files/declarations.ts'
import { missingProblems } from '../files/field-problems.ts'
import { toFields } from '../files/fields.ts'
import { type FounderFile, slotOfField, type Upload, uploadIn } from '../files/file.ts'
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
  const { name, contractStart, contractEnd } = sponsor
  return state === 'expired'
    ? [problem('sponsorId', 'SPONSOR_CONTRACT_EXPIRED', { sponsor: name, on: contractEnd })]
    : [problem('sponsorId', 'SPONSOR_CONTRACT_NOT_STARTED', { sponsor: name, on: contractStart })]
}

/** What keeps an upload with each scan status from being used. */
export const scanCodes = {
  'not-scanned': null,
  clean: null,
  pending: 'SCAN_PENDING',
  malicious: 'SCAN_MALICIOUS',
  failed: 'SCAN_FAILED',
} as const

function uploadProblems(field: string, upload: Upload, facts: GateFacts): Problem[] {
  if (facts.missingUploadIds.includes(upload.id)) return [problem(field, 'BLOB_MISSING', {})]
  const code = scanCodes[upload.scan]
  return code ? [problem(field, code, {})] : []
}

/** All that keeps a file from review and from the site, in the order of the form. */
export function gateProblems(file: FounderFile, facts: GateFacts): Problem[] {
  const values = toFields(file)
  const check = (field: string): Problem[] => {
    const slot = slotOfField(field)
    const upload = slot && uploadIn(file, slot)
    return upload ? uploadProblems(field, upload, facts) : missingProblems(field, values[field] ?? null)
  }
  return [
    ...fileFieldNames.flatMap(check),
    ...langs.flatMap((lang) => [
      ...textFields.flatMap((name) => check(`langs.${lang}.${name}`)),
      ...file.learningPoints.flatMap((point, at) =>
        missingProblems(`learningPoints.${at}.${lang}`, point[lang]),
      ),
      ...check(`langs.${lang}.pdfUrl`),
    ]),
    ...contractProblems(facts.sponsor, facts.now),
  ]
}
