import { randomUUID } from 'node:crypto'
import * as v from 'valibot'
import { parseId } from '../../domain/id.ts'
import { readInput } from '../../domain/input.ts'
import { countryCodes } from '../../domain/leads/countries.ts'
import { type Consent, leadRoles, type Referral } from '../../domain/leads/lead.ts'
import type { Problem } from '../../domain/problems.ts'
import { Refusal, refuseIfAny } from '../../domain/refusal.ts'
import { about, fieldReader, flag, id, type Sent } from '../../domain/shape.ts'
import { consentProblemWording } from '../../i18n/leads/consent-problems.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import { sha256 } from '../../services/hashing.ts'
import { canonicalAddress } from '../../services/mail/address.ts'
import { emailSchema } from '../read-fields.ts'

export interface Submission extends Consent, Referral {
  submissionId: string
  /** The sponsor that the form named: null for none, undefined when a script left it to us. */
  sponsorId: string | null | undefined
  /** The signed words that the form showed. Empty from a script. */
  wording: string
}

/** People never see this field, and browsers know no autofill for its name. Form-filling robots fill it. */
export const honeypotField = 'homepage2'

export const submissionBody = {
  email: emailSchema,
  role: v.picklist(leadRoles),
  country: v.picklist(countryCodes),
  consentMarketing: flag,
  consentPartners: flag,
  sponsorId: about(
    id,
    'The sponsor that the form named: null or empty for none, and the current one if left out. An id that the file has never had counts as none.',
  ),
  submissionId: about(v.nullish(v.string()), 'Requests with the same value make one lead.'),
  wording: about(v.nullish(v.string()), 'The signed words that the form showed. A script leaves it out.'),
}

export function consentProblem(
  field: string,
  code: string,
  key: keyof typeof consentProblemWording.en,
): Problem {
  return wordedProblem(field, code, consentProblemWording, (t) => t[key])
}

const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '')

function codeFor(value: unknown, wrongValue: string): string {
  if (typeof (value ?? '') !== 'string') return 'WRONG_TYPE'
  return textOf(value) ? wrongValue : 'REQUIRED'
}

/** The form sends a UUID. A script's own kind of key is hashed, so that it fits and compares alike in both databases. */
function submissionKey(value: unknown): string {
  if (value === undefined || value === null || value === '') return randomUUID()
  return parseId(value) ?? sha256(JSON.stringify(value))
}

function emailProblem(value: unknown): Problem {
  const code = codeFor(value, 'INVALID_EMAIL')
  if (code === 'REQUIRED') return consentProblem('email', code, 'emailRequired')
  const signs = textOf(value).normalize('NFKC').split('@').length - 1
  if (signs > 1) return consentProblem('email', code, 'emailSeveral')
  return consentProblem('email', code, signs === 0 ? 'emailLacksAt' : 'emailInvalid')
}

export function readAddress(value: unknown): string {
  const email = canonicalAddress(textOf(value))
  if (!email) throw new Refusal([emailProblem(value)])
  return email
}

/** Refuses with every failing field at once. */
export function readSubmission(
  body: Sent<typeof submissionBody> & { [honeypotField]?: unknown },
  referral: Referral,
): Submission {
  const input = readInput()
  const read = fieldReader(input, submissionBody, body)
  const email = canonicalAddress(textOf(body.email))
  const role = leadRoles.find((each) => each === textOf(body.role).toLowerCase())
  const country = countryCodes.find((each) => each === textOf(body.country).toUpperCase())

  if (!email) input.problems.push(emailProblem(body.email))
  if (!role) input.problems.push(consentProblem('role', codeFor(body.role, 'UNKNOWN_VALUE'), 'role'))
  if (!country)
    input.problems.push(consentProblem('country', codeFor(body.country, 'UNKNOWN_VALUE'), 'country'))
  if (body[honeypotField]) input.problems.push(consentProblem(honeypotField, 'MUST_BE_EMPTY', 'trap'))
  const rest = {
    consentMarketing: read('consentMarketing') ?? false,
    consentPartners: read('consentPartners') ?? false,
    sponsorId: read('sponsorId'),
    submissionId: submissionKey(body.submissionId),
    wording: textOf(body.wording),
  }
  refuseIfAny(input.problems)
  return { email, role, country, ...referral, ...rest } as Submission
}
