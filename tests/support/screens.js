import { emailedLink } from './access.js'
import { ok, titled } from './given.js'
import { bothConsents, emailedLinks } from './pipeline.js'
import { portalLink } from './sponsors.js'
import { makePdf } from './uploads.js'

const hook = (name) => `[data-qc="${name}"]`

/** Fills a world with something to show on every screen. */
async function furnish(world) {
  const { given, editor, reviewer, superAdmin } = world
  const sponsor = await given.sponsor({ contractEnd: '2026-03-31' })
  const live = await given.publishedFile({ sponsorId: sponsor.id, isFeatured: true, previewPages: 1 })
  await given.lead(live, { ...bothConsents, utm_source: 'newsletter' })
  const links = await emailedLinks(world)

  const rejected = await given.rejectedFile(titled('Hiring your first five people'))
  const revised = await given.publishedFile(titled('Pricing a first product', { sponsorId: sponsor.id }))
  ok(await editor.patch(revised.url, titled('Pricing your first product', { sponsorId: null })))
  ok(await editor.upload(`${revised.url}/pdf/en`, await makePdf({ label: 'second edition', pages: 3 })))
  ok(await editor.post(`${revised.url}/submit-for-review`))
  ok(await superAdmin.post(`${revised.url}/pickup`))
  ok(
    await reviewer.post(`${revised.url}/comments`, {
      field: 'langs.en.title',
      body: 'Is this the final title?',
    }),
  )
  const archived = await given.archivedFile(titled('Last year’s tax guide'))

  ok(await superAdmin.post('/admin/tokens', { name: 'Nightly import' }))
  const invited = { email: 'invited@example.com', name: 'Invited Editor', role: 'editor' }
  ok(await superAdmin.post('/admin/accounts', invited))
  const invitation = await emailedLink(world, invited.email)
  await world.drawPages()
  await given.lead(live, { email: 'waiting@example.org' })

  const first = async (path) => ok(await superAdmin.get(path)).items[0]
  const portal = await portalLink(superAdmin, sponsor)
  return { sponsor, live, rejected, revised, archived, links, invitation, portal, first }
}

/**
 * Every screen, as `[address, what to press there]`. `staff` are a Super Admin's, and `signedOut(lang)` anyone's.
 * Screens that need a provider, a code or an empty installation are in the tests of accounts.
 */
export async function screensOf(world) {
  const { sponsor, live, rejected, revised, archived, links, invitation, portal, first } =
    await furnish(world)
  const staff = [
    '/admin',
    '/admin/founder-files',
    '/admin/founder-files?q=nothing+like+this',
    '/admin/founder-files/new',
    ...['metadata', 'en', 'ar', 'fr', 'sponsor', 'leads', 'history'].map((tab) => `${live.url}?tab=${tab}`),
    [rejected.url, hook('action-archive')],
    rejected.url,
    archived.url,
    `${revised.url}/review`,
    [`${revised.url}/review`, hook('action-reject')],
    `${revised.url}/history`,
    `${revised.url}/comments`,
    `${revised.url}/comments/new`,
    `${revised.url}/reject`,
    `${revised.url}/preview/fr`,
    `${rejected.url}/archive`,
    `${live.url}/leads`,
    [`${revised.url}/review`, hook('approve-later')],
    `${revised.url}/approve-later`,
    '/admin/import',
    '/admin/broken-links',
    '/admin/leads',
    `/admin/leads/${(await first('/admin/leads?q=founder@example.org')).id}`,
    '/admin/insights',
    '/admin/insights/files',
    '/admin/deliveries',
    `/admin/deliveries/${(await first('/admin/deliveries?kind=lead-email')).id}/give-up`,
    `/admin/deliveries/give-up?fileId=${live.id}`,
    '/admin/sponsors',
    '/admin/sponsors/new',
    ...['', '/report', '/statement'].map((end) => `/admin/sponsors/${sponsor.id}${end}`),
    '/admin/billing',
    '/admin/taxonomy',
    ...['categories/new', 'categories/funding', 'topics/new', 'topics/early-stage'].map(
      (end) => `/admin/${end}`,
    ),
    '/admin/site',
    '/admin/accounts',
    `/admin/accounts/${world.editor.admin.id}`,
    '/admin/audit',
    '/admin/mail',
    `/admin/mail/${(await first('/admin/mail')).key}`,
    '/admin/profile',
    '/admin/profile/two-step',
    '/admin/tokens',
    '/admin/nothing-here',
  ]

  function signedOut(lang) {
    const site = `${lang === 'en' ? '' : `/${lang}`}/founder-files`
    const inLang = (link) => link.replace('/founder-files', site)
    return [
      '/admin/login',
      '/admin/forgot-password',
      invitation,
      site,
      `${site}?q=round`,
      `${site}?q=nothing+like+this`,
      `${site}/categories/funding`,
      `${site}/topics/early-stage`,
      `${site}/${live.slug}`,
      [`${site}/${live.slug}`, hook('download-cta')],
      `${site}/${live.slug}/download`,
      `${site}/${archived.slug}`,
      `${site}/nothing-here`,
      `${site}/-/privacy`,
      ...[links.withdraw, links.confirm, links.myData].map(inLang),
      `${portal}?lang=${lang}`,
      `${portal}/statement?lang=${lang}`,
    ]
  }
  const asPairs = (screens) => screens.map((screen) => [screen].flat())
  return { staff: asPairs(staff), signedOut: (lang) => asPairs(signedOut(lang)) }
}

/** Opens a screen in a browser page, and its dialog if it has one. Gives the status of the answer. */
export async function openScreen(page, [address, button]) {
  const answer = await page.goto(address)
  if (button) {
    await page.locator(`${button}:visible`).first().click()
    await page.locator('dialog[open]').waitFor()
  }
  return answer.status()
}
