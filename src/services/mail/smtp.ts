import { createTransport } from 'nodemailer'
import { PermanentFailure, Unavailable, Unconfirmed } from '../failures.ts'
import type { Settings } from '../settings.ts'
import { canonicalAddress } from './address.ts'
import type { Mailer } from './mailer.ts'

interface SmtpError extends Error {
  command?: string
  responseCode?: number
}

/** The whole exchange, attachment included, may last this many times the wait for one answer. */
const exchangeFactor = 12

export function smtpMailer(url: string, settings: Settings): Mailer {
  const wait = settings.serviceTimeoutMs
  const transport = createTransport({
    url,
    connectionTimeout: wait,
    greetingTimeout: wait,
    dnsTimeout: wait,
    socketTimeout: wait * 3,
    disableFileAccess: true,
    disableUrlAccess: true,
  })
  return {
    async send({ id, to, ...content }) {
      const mail = {
        ...content,
        from: settings.mailFrom,
        // As an object it is always one recipient, even with a comma. Older rows may hold stray marks.
        to: { name: '', address: canonicalAddress(to) ?? to },
        messageId: `<${id}@${new URL(settings.publicUrl).hostname}>`,
        signal: AbortSignal.timeout(wait * exchangeFactor),
      }
      await transport.sendMail(mail).catch(throwFailure)
    },
    async verify() {
      await transport.verify().catch(throwFailure)
    },
    close: () => transport.close(),
  }
}

const neverConnected = /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UNREACH|Connection timeout|Greeting never/

function throwFailure({ message, command, responseCode }: SmtpError): never {
  if (responseCode === undefined) {
    const Failure = neverConnected.test(message) ? Unavailable : Unconfirmed
    throw new Failure(`The mail server did not answer: ${message}`)
  }
  // A 5xx at sign-in or for the sender means that our settings are wrong. Waiting mail must go once they are fixed.
  const concernsThisMail = command === 'RCPT TO' || command === 'DATA'
  const isFinal = responseCode >= 500 && concernsThisMail
  throw new (isFinal ? PermanentFailure : Unavailable)(`The mail server refused: ${message}`)
}
