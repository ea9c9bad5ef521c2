import { langs } from '../../../domain/lang.ts'
import { brandIn, mailtoUrl } from '../../../domain/site/brand.ts'
import { redirectOf } from '../../../domain/site/pasted-address.ts'
import { privacyPath } from '../../../domain/site/paths.ts'
import { noticeWording } from '../../../i18n/leads/privacy-notice.ts'
import { renderView } from '../../../services/views.ts'
import type { WebContext } from '../../env.ts'
import { answerPage } from '../pages/answer.ts'

/** Someone may paste this page's own address into the setting, and a redirect would then never end. */
function isThisNotice(url: string, publicUrl: string): boolean {
  const { host, pathname } = new URL(url, publicUrl)
  return (
    host === new URL(publicUrl).host &&
    langs.map(privacyPath).includes(redirectOf(pathname)?.path ?? pathname)
  )
}

export async function showPrivacyNotice(c: WebContext): Promise<Response> {
  const { app, lang } = c.var
  const { name, addressLines, privacyEmail, privacyUrl } = brandIn(await app.site.current(), lang)
  // Emails that were sent before the setting was made still lead here.
  if (privacyUrl && !isThisNotice(privacyUrl, app.settings.publicUrl)) return c.redirect(privacyUrl)

  const t = noticeWording[lang]
  const sections = Object.entries(t.sections).map(([id, { heading, texts }]) => ({
    id,
    heading,
    texts: id === 'recipients' && app.settings.requireConfirmation ? [...texts, t.confirmation] : texts,
  }))
  const controller = { name, addressLines, privacyEmail }
  const contactUrl = privacyEmail && mailtoUrl(privacyEmail)
  return answerPage(c, {
    page: {
      title: t.title,
      pathIn: privacyPath,
      body: renderView('site/leads/privacy', { t, controller, contactUrl, sections }),
    },
    json: () => ({ controller, sections }),
    area: 'content',
    renderedAt: app.clock.now(),
    changesAt: [],
  })
}
