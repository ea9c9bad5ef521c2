import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto'
import type { Secrets } from '../settings.ts'

const cipher = 'aes-256-gcm'
const [ivLength, authTagLength] = [12, 16]

function keyFor(secret: string, purpose: string): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, '', purpose, 32))
}

/** Encrypts a value that must be read back, so that the database alone does not give it away. */
export function seal(secret: string, purpose: string, text: string): string {
  const iv = randomBytes(ivLength)
  const writer = createCipheriv(cipher, keyFor(secret, purpose), iv, { authTagLength })
  const encrypted = Buffer.concat([writer.update(text, 'utf8'), writer.final()])
  return Buffer.concat([iv, writer.getAuthTag(), encrypted]).toString('base64url')
}

/** Null when it was sealed under another secret or purpose, or has been altered. */
export function unseal(secret: string, purpose: string, sealed: string): string | null {
  const bytes = Buffer.from(sealed, 'base64url')
  const bodyStart = ivLength + authTagLength
  try {
    const reader = createDecipheriv(cipher, keyFor(secret, purpose), bytes.subarray(0, ivLength), {
      authTagLength,
    })
    reader.setAuthTag(bytes.subarray(ivLength, bodyStart))
    return Buffer.concat([reader.update(bytes.subarray(bodyStart)), reader.final()]).toString()
  } catch {
    return null
  }
}

/** For a stored value, which may have been sealed under an earlier secret. */
export function unsealStored(secrets: Secrets, purpose: string, sealed: string): string | null {
  for (const secret of [secrets.secret, ...secrets.previousSecrets]) {
    const text = unseal(secret, purpose, sealed)
    if (text !== null) return text
  }
  return null
}
