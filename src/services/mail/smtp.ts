import { createTransport } from 'nodemailer'
import type { Settings } from '../settings.ts'
import { canonicalAddress } from './address.ts'
import type { Mailer } from './mailer.ts'
import { type AccessTokens, accessTokens } from './oauth.ts'
import { senderAddress } from './sender.ts'
import { type SmtpError, smtpFailure } from './smtp-failure.ts'

/** The whole exchange, attachment included, may last this many times the wait for one answer. */
const exchangeFactor = 12

const thisMachine = ['localhost', '127.0.0.1', '[::1]']

/** Without `requireTLS`, nodemailer sends the login in the clear to a server that offers no STARTTLS. */
function needsTls(url: string, { smtpOauth }: Settings): boolean {
  const { hostname, username, password, searchParams } = new URL(url)
  const isExempt = thisMachine.includes(hostname.toLowerCase()) || searchParams.get('ignoreTLS') === 'true'
  return Boolean(username || password || smtpOauth) && !isExempt
}

type TokenCallback = (error: Error | null, token?: string, expiresAt?: number) => void

function oauthOptions(tokens: AccessTokens, user: string): object {
  function provisionCallback(_user: string, wasRefused: boolean, done: TokenCallback): void {
    if (wasRefused) tokens.forget()
    // With a time in the past, nodemailer keeps no copy and asks for each mail.
    tokens.current().then((token) => done(null, token, 1), done)
  }
  return { forceAuth: true, auth: { type: 'OAuth2', user, provisionCallback } }
}

export function smtpMailer(url: string, settings: Settings): Mailer {
  const wait = settings.serviceTimeoutMs
  const tokens = settings.smtpOauth && accessTokens(settings.smtpOauth, wait)
  function throwFailure(error: SmtpError): never {
    if (error.code === 'EAUTH') tokens?.forget()
    throw smtpFailure(error)
  }
  // What the URL says comes first: its user, and options such as `requireTLS=false`.
  const transport = createTransport({
    url,
    requireTLS: needsTls(url, settings),
    ...(tokens && oauthOptions(tokens, senderAddress(settings.mailFrom))),
    ...(settings.dkim && { dkim: settings.dkim }),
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
