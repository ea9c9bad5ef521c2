import type { Admin } from './admin.ts'

export const passwordLength = { min: 12, max: 256 } as const

export type PasswordFault = 'too-short' | 'too-long' | 'common' | 'personal'

const productWords = ['founderfiles', 'founderfile', 'controlpanel', 'superadmin', 'administrator']
const sequences = [
  '0123456789'.repeat(3),
  'abcdefghijklmnopqrstuvwxyz',
  'qwertyuiopasdfghjklzxcvbnm',
  'azertyuiopqsdfghjklmwxcvbn',
]

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/\P{L}/gu, '')
}

function isCommon(password: string, common: ReadonlySet<string>): boolean {
  const lower = password.toLowerCase()
  const withoutPadding = lower.replace(/^\P{L}+|\P{L}+$/gu, '')
  const repeated = /^(.+?)\1+$/su.exec(lower)?.[1]
  const reversed = [...lower].reverse().join('')
  return (
    common.has(lower) ||
    common.has(withoutPadding) ||
    (repeated !== undefined && (repeated.length < 8 || common.has(repeated))) ||
    sequences.some((sequence) => sequence.includes(lower) || sequence.includes(reversed))
  )
}

/** Checks only the length and whether it is easy to guess. No kind of character is required. */
export function passwordFault(
  password: string,
  owner: Pick<Admin, 'email' | 'name'>,
  common: ReadonlySet<string>,
): PasswordFault | null {
  const length = [...password].length
  if (length < passwordLength.min) return 'too-short'
  if (length > passwordLength.max) return 'too-long'
  if (isCommon(password, common)) return 'common'
  const known = [owner.email, owner.email.replace(/@.*/, ''), owner.name, ...productWords].map(lettersOf)
  return known.filter(Boolean).includes(lettersOf(password)) ? 'personal' : null
}
