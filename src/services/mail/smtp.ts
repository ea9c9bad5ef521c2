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
      try {
        await transport.sendMail({
          ...content,
          from: settings.mailFrom,
          // As an object it is one recipient, whatever it holds. An older row may hold a stray mark.
          to: { name: '', address: canonicalAddress(to) ?? to },
          messageId: `<${id}@${new URL(settings.publicUrl).hostname}>`,
          signal: AbortSignal.timeout(wait * exchangeFactor),
        })
      } catch (error) {
        throw failureOf(error as SmtpError)
      }
    },
    async verify() {
      await transport.verify().catch((error: SmtpError) => {
        throw failureOf(error)
      })
    },
    close: () => transport.close(),
  }
}

function failureOf({ message, command, responseCode }: SmtpError): Error {
  if (responseCode === undefined) {
    const neverBegan = /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UNREACH|Connection timeout|Greeting never/.test(
      message,
    )
    return new (neverBegan ? Unavailable : Unconfirmed)(`The mail server did not answer: ${message}`)
  }
  // A 5xx at sign-in or for the sender is our set-up's fault: once that is mended, all waiting mail should go.
  const concernsThisMail = command === 'RCPT TO' || command === 'DATA'
  const isFinal = responseCode >= 500 && concernsThisMail
  return new (isFinal ? PermanentFailure : Unavailable)(`The mail server refused: ${message}`)
}
