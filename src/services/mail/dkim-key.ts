import { createPrivateKey } from 'node:crypto'

/**
 * The key as proper PEM, also when a portal has turned its line breaks into spaces or `\n`. Null for anything
 * but an RSA key, because nodemailer would then send the mail unsigned and say nothing.
 */
export function rsaKeyIn(text: string): string | null {
  const [, label, body = ''] = /-----BEGIN ([A-Z ]+)-----(.*?)-----END/s.exec(text) ?? []
  const pem = `-----BEGIN ${label}-----\n${body.replace(/\\[rn]|\s/g, '')}\n-----END ${label}-----\n`
  try {
    const key = createPrivateKey(pem)
    return key.asymmetricKeyType === 'rsa' ? pem : null
  } catch {
    return null
  }
}
