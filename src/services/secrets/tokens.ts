import { randomBytes } from 'node:crypto'
import { sha256 } from '../hashing.ts'

export function newToken(): string {
  return randomBytes(32).toString('base64url')
}

/** The database stores this, never the token. */
export function tokenHash(token: string): string {
  return sha256(token)
}
