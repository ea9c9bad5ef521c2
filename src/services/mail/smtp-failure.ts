import { PermanentFailure, Unavailable, Unconfirmed } from '../failures.ts'

export interface SmtpError extends Error {
  code?: string
  command?: string
  response?: string
  responseCode?: number
}

const neverSent = /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UNREACH|Connection timeout|Greeting never|certificate/

// Most servers put a finer code after the number, as in "550 5.1.1". RFC 3463 lists them.
const badAddress = /^\d+[ -]#?5\.1\.(1|2|3|6|10)\b/
const ourFault = [
  /^53\d|^\d+[ -]#?5\.(7\.\d+|1\.[78])\b/,
  // Postfix names its "relay recipient table" for an unknown user.
  /\brelay(?! recipient)|rcpthosts|\bsender\b|\bauth|\bhelo\b|client host/i,
]

/** Whether the recipient is at fault. Many servers wait until they know the recipient to refuse the sender. */
function isBadRecipient({ command, response = '', responseCode = 0 }: SmtpError): boolean {
  const words = response.replace(/\S+@\S+/g, '')
  if (responseCode < 500 || ourFault.some((sign) => sign.test(words))) return false
  return command === 'RCPT TO' || (command === 'DATA' && badAddress.test(words))
}

/** Only a bad recipient is final. Any other refusal passes once the settings are mended, and the mail must then go. */
export function smtpFailure(error: SmtpError): Error {
  const { code, command, message, responseCode } = error
  if (command === 'STARTTLS' && responseCode !== undefined) {
    return new Unavailable(
      `The mail server offers no encryption, so the login was not sent. Use its TLS port, or for a relay that you trust, set requireTLS=false in SMTP_URL. ${message}`,
    )
  }
  if (responseCode !== undefined) {
    const Failure = isBadRecipient(error) ? PermanentFailure : Unavailable
    return new Failure(`The mail server refused: ${message}`)
  }
  if (code === 'EAUTH') return new Unavailable(`The mail server’s sign-in failed: ${message}`)
  if (code === 'ETLS') return new Unavailable(`The mail server’s encryption failed: ${message}`)
  const Failure = neverSent.test(message) ? Unavailable : Unconfirmed
  return new Failure(`The mail server did not answer: ${message}`)
}
