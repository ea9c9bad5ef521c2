import { randomBytes, type ScryptOptions, scrypt, timingSafeEqual } from 'node:crypto'
import { promisify } from 'node:util'
import { inTurnUpTo } from '../in-turn.ts'

/** scrypt's parameters: it uses 128 × 2^logN × r bytes, p times over. */
export interface Cost {
  logN: number
  r: number
  p: number
}

// One of the settings that OWASP recommends. It takes more time than others, but only 32 MiB.
const standardCost: Cost = { logN: 15, r: 8, p: 3 }
const maxMemory = 64 * 1024 * 1024
const hashFormat = /^scrypt\$(\d+)\$(\d+)\$(\d+)\$([\w-]{22})\$([\w-]{43})$/

/** One at a time, so that many sign-ins at once do not use up the memory, or the threads that read files. */
const takeTurn = inTurnUpTo(32, 'Too many passwords are waiting to be checked.')

const scryptAsync = promisify<string, Buffer, number, ScryptOptions, Buffer>(scrypt)

function derive(password: string, salt: Buffer, { logN, r, p }: Cost): Promise<Buffer> {
  const options = { N: 2 ** logN, r, p, maxmem: maxMemory }
  // Keyboards differ in whether they send "é" as one character or two.
  return takeTurn(() => scryptAsync(password.normalize('NFC'), salt, 32, options))
}

export async function hashPassword(password: string, cost: Cost = standardCost): Promise<string> {
  const salt = randomBytes(16)
  const key = await derive(password, salt, cost)
  return `scrypt$${cost.logN}$${cost.r}$${cost.p}$${salt.toString('base64url')}$${key.toString('base64url')}`
}

/** With no hash it does the same work and says no, so that the time taken does not reveal who has an account. */
export async function verifyPassword(password: string, hash: string | null): Promise<boolean> {
  const [, logN, r, p, salt, key] = hashFormat.exec(hash ?? '') ?? []
  if (!salt || !key) {
    await hashPassword(password)
    return false
  }
  const cost = { logN: Number(logN), r: Number(r), p: Number(p) }
  const derived = await derive(password, Buffer.from(salt, 'base64url'), cost)
  return timingSafeEqual(derived, Buffer.from(key, 'base64url'))
}
