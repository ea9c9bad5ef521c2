import { createHmac, timingSafeEqual } from 'node:crypto'
import type { Secrets } from '../settings.ts'

/** `purpose` keeps a signature made for one use from being valid for another. */
export function sign(secret: string, purpose: string, message: string): string {
  return createHmac('sha256', secret).update(`${purpose}\n${message}`).digest('base64url')
}

export function isSameSecret(given: string, expected: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)]
  return a.length === b.length && timingSafeEqual(a, b)
}

/** True for a signature made with the present secret or an earlier one. */
export function isSigned(secrets: Secrets, purpose: string, message: string, signature: string): boolean {
  return [secrets.secret, ...secrets.previousSecrets].some((secret) =>
    isSameSecret(signature, sign(secret, purpose, message)),
  )
}
