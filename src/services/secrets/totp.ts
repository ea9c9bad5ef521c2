import { Secret, TOTP } from 'otpauth'

export function newTotpSecret(): string {
  return new Secret({ size: 20 }).base32
}

/** What an authenticator app reads from the QR code. */
export function totpUri(secret: string, email: string): string {
  return new TOTP({ issuer: 'Founder Files', label: email, secret }).toString()
}

/** The 30-second step that `code` belongs to, if it is this one or a neighbour. Uses real time, as phones do. */
export function totpStepOf(secret: string, code: string): number | null {
  if (!/^\d{6}$/.test(code)) return null
  const [totp, timestamp] = [new TOTP({ secret }), Date.now()]
  const offset = totp.validate({ token: code, timestamp, window: 1 })
  return offset === null ? null : totp.counter({ timestamp }) + offset
}

/** 120 random bits each, which is enough for a plain hash to protect them. */
export function newRecoveryCodes(): string[] {
  return Array.from({ length: 10 }, () => new Secret({ size: 15 }).base32)
}
