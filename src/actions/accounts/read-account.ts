import { randomUUID } from 'node:crypto'
import * as v from 'valibot'
import { type Admin, roles } from '../../domain/accounts/admin.ts'
import { passwordFault } from '../../domain/accounts/password-policy.ts'
import type { Input } from '../../domain/input.ts'
import { langs } from '../../domain/lang.ts'
import { problem } from '../../domain/problems.ts'
import { about, field, fieldReader, type Sent } from '../../domain/shape.ts'
import { accountProblems } from '../../i18n/accounts/problems.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import { commonPasswords } from '../../services/secrets/common-passwords.ts'
import { email, line, oneOf, readLine } from '../read-fields.ts'
import type { firstPasswordBody, newPasswordBody } from './bodies.ts'
import { accountProblem } from './problem.ts'

export const maxNameLength = 120

function readTimeZone(input: Input, value: unknown): string {
  const timeZone = readLine(input, 'timeZone', value, 64) || 'UTC'
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone
  } catch {
    input.problems.push(accountProblem('timeZone', 'UNKNOWN_TIME_ZONE'))
    return 'UTC'
  }
}

export const profileBody = {
  name: line(maxNameLength),
  lang: oneOf(langs),
  timeZone: about(
    field(v.string(), (input, _name, value) => readTimeZone(input, value)),
    'Such as `Africa/Casablanca`.',
  ),
}
export const roleBody = { role: oneOf(roles) }
export const accountBody = { ...profileBody, email, ...roleBody }

export function readProfile(
  input: Input,
  body: Sent<typeof profileBody>,
): Pick<Admin, 'name' | 'lang' | 'timeZone'> {
  const read = fieldReader(input, profileBody, body)
  return { name: read('name'), lang: read('lang'), timeZone: read('timeZone') }
}

export function readNewAdmin(input: Input, body: Sent<typeof accountBody>): Admin {
  const read = fieldReader(input, accountBody, body)
  return {
    id: randomUUID(),
    ...readProfile(input, { lang: 'en', timeZone: 'UTC', ...body }),
    email: read('email'),
    role: read('role'),
    isActive: true,
  }
}

/** Exactly as typed: spaces count. */
export function readPassword(input: Input, field: string, value: unknown): string {
  if (typeof value === 'string' && value) return value
  const isBlank = value === undefined || value === null || value === ''
  input.problems.push(
    isBlank ? problem(field, 'REQUIRED', {}) : problem(field, 'WRONG_TYPE', { expected: 'text' }),
  )
  return ''
}

export async function readNewPassword(
  input: Input,
  field: 'password' | 'newPassword',
  body: Sent<typeof firstPasswordBody & typeof newPasswordBody>,
  owner: Admin,
): Promise<string> {
  const password = readPassword(input, field, body[field])
  const fault = password && passwordFault(password, owner, await commonPasswords())
  if (fault)
    input.problems.push(wordedProblem(field, 'WEAK_PASSWORD', accountProblems, (t) => t.password[fault]))
  // Forms ask for the password twice. Scripts and commands send it once.
  if (body.repeatPassword !== undefined && body.repeatPassword !== password) {
    input.problems.push(accountProblem('repeatPassword', 'PASSWORDS_DIFFER'))
  }
  return password
}
