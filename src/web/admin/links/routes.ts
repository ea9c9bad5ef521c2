import { Hono } from 'hono'
import { queueJobs } from '../../../actions/outbox/queue-jobs.ts'
import { linkScanJob } from '../../../domain/outbox/new-jobs.ts'
import { brokenLinksWording } from '../../../i18n/links/broken-links.ts'
import type { AdminContext, AdminEnv } from '../../env.ts'
import { respond } from '../../respond.ts'
import { adminPage, adminView } from '../render.ts'
import { type Findings, findingsView, linksPath, readFindings } from './findings.ts'

function fragment(c: AdminContext, findings: Findings): string {
  return adminView(c, 'links/findings', findingsView(c, findings))
}

export const linkRoutes = new Hono<AdminEnv>()
  .get('/broken-links', async (c) => {
    const findings = await readFindings(c)
    const { items, total, isScanning, lastScan } = findings
    const t = brokenLinksWording[c.var.lang]
    return respond(c, {
      json: () => ({ items, total, isScanning, lastScan }),
      fragment: () => fragment(c, findings),
      page: () =>
        adminPage(c, {
          title: t.title,
          section: 'broken-links',
          body: adminView(c, 'links/page', {
            t,
            scanUrl: `${linksPath}/scan`,
            findings: fragment(c, findings),
          }),
        }),
    })
  })
  .post('/broken-links/scan', async (c) => {
    await queueJobs(c.var.app, c.var.app.db, linkScanJob)
    return respond(
      c,
      {
        json: () => ({ isScanning: true }),
        fragment: async () => fragment(c, await readFindings(c)),
        page: () => c.redirect(linksPath, 303),
      },
      202,
    )
  })
