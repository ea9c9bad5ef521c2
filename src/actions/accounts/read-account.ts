import { randomUUID } from 'node:crypto'
import { type Admin, roles } from '../../domain/accounts/admin.ts'
import { passwordFault } from '../../domain/accounts/password-policy.ts'
import type { Body, Input } from '../../domain/input.ts'
import { langs } from '../../domain/lang.ts'
import { problem } from '../../domain/problems.ts'
import { accountProblems } from '../../i18n/accounts/problems.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import { commonPasswords } from '../../services/secrets/common-passwords.ts'
import { readChoice, readEmail, readLine } from '../read-fields.ts'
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

export function readProfile(input: Input, body: Body): Pick<Admin, 'name' | 'lang' | 'timeZone'> {
  return {
    name: readLine(input, 'name', body.name, maxNameLength),
    lang: readChoice(input, 'lang', body.lang, langs),
    timeZone: readTimeZone(input, body.timeZone),
  }
}

export function readNewAdmin(input: Input, body: Body): Admin {
  return {
    id: randomUUID(),
    ...readProfile(input, { lang: 'en', timeZone: 'UTC', ...body }),
    email: readEmail(input, 'email', body.email),
    role: readChoice(input, 'role', body.role, roles),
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
  field: string,
  body: Body,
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
