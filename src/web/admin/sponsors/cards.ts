import { closeMonths } from '../../../actions/sponsors/close-months.ts'
import { findPortalLink } from '../../../db/sponsors/portal-links.ts'
import type { Sponsor } from '../../../domain/sponsors/sponsor.ts'
import { portalLinkWording } from '../../../i18n/sponsors/portal-link.ts'
import { statementWording } from '../../../i18n/sponsors/statement.ts'
import type { AdminContext } from '../../env.ts'
import { monthList } from '../../sponsors/statement-view.ts'
import { confirmFirst } from '../confirm.ts'
import { adminView } from '../render.ts'

const monthsShown = 4

/** The statements and the private page, for the sponsor's screen. */
export async function sponsorCards(c: Pick<AdminContext, 'var'>, sponsor: Sponsor): Promise<string> {
  const { app, lang } = c.var
  const now = app.clock.now()
  const t = portalLinkWording[lang]
  const link = await findPortalLink(app.db, 'SponsorId', sponsor.id)
  return adminView(c, 'sponsors/cards', {
    t,
    statements: statementWording[lang].statements,
    url: `/admin/sponsors/${sponsor.id}`,
    months: monthList(lang, await closeMonths(app.db, sponsor.id, now), now).slice(0, monthsShown),
    linkMadeAt: link?.createdAt ?? null,
    askToReplace: link ? confirmFirst({ text: t.replaceWarning, proceed: t.replace }) : {},
    askToEnd: confirmFirst({ text: t.endWarning, proceed: t.end }),
  })
}
