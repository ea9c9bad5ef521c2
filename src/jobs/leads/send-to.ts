import type { App } from '../../actions/app.ts'
import { signingSecretOf } from '../../actions/sponsors/webhook-secret.ts'
import type { Lang } from '../../domain/lang.ts'
import { type DestinationName, destinations } from '../../domain/leads/destinations.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import { Unavailable } from '../../services/failures.ts'
import { composeMail } from '../../services/mail/compose.ts'
import { postToOperator, postToSponsor, type WebhookMessage } from '../../services/webhooks/post.ts'
import type { Outcome } from '../outbox/handler.ts'
import type { SponsorEmail } from './sponsor-emails.ts'

/** `email` says the same as `message`, for a sponsor that has no webhook. */
export async function sendTo(
  app: App,
  { destination, sponsor }: { destination: DestinationName; sponsor: Sponsor | null },
  message: WebhookMessage,
  email: (lang: Lang) => SponsorEmail | Promise<SponsorEmail>,
): Promise<Outcome | undefined> {
  const { settings, mailer } = app
  const { webhook } = destinations[destination]
  if (webhook) {
    const target = settings[webhook.setting]
    if (!target) throw new Unavailable(`No ${webhook.label} is configured.`)
    await postToOperator(settings, target, message)
  } else if (!sponsor) {
    return { cancel: 'The sponsor was deleted.' }
  } else if (sponsor.webhookUrl) {
    await postToSponsor(
      settings,
      { url: sponsor.webhookUrl, secret: signingSecretOf(settings, sponsor) },
      message,
    )
  } else {
    const { contactEmail: to, lang } = sponsor
    await mailer.send(await composeMail(app, { ...(await email(lang)), id: message.id, to, lang }))
  }
}
