import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { setupLink } from '../../../src/actions/accounts/setup-link.ts'
import { makeSignInLink } from '../../../src/actions/accounts/sign-in-link.ts'
import { eraseLead } from '../../../src/actions/leads/erase-lead.ts'
import { leadLink } from '../../../src/actions/leads/lead-links.ts'
import { findLead } from '../../../src/db/leads/leads.ts'
import { hour } from '../../../src/domain/time.ts'
import { actionRules } from '../../../src/domain/workflow/actions.ts'
import { states } from '../../../src/domain/workflow/states.ts'
import { openApiDocument } from '../../../src/web/openapi/document.ts'
import { codeFor, emailedLink, newPassword } from '../../support/access.js'
import { createClient } from '../../support/client.js'
import { acknowledged, content, fixtureBytes, rejectComment } from '../../support/given.js'
import { documentedCalls, operationsOf, schemaCheck } from '../../support/openapi.js'
import { answerOf, linkFromProfile, withProvider } from '../../support/provider.js'
import { startReceiver } from '../../support/receiver.js'
import { scriptOf } from '../../support/tokens.js'
import { makeImage, makePdf } from '../../support/uploads.js'
import { password, withWorld } from '../../support/world.js'

const tests = suite('Real answers, against the OpenAPI document')
const called = new Set()
const finished = []
let document

function test(title, work, within = (run) => withWorld({}, run)) {
  const place = finished.push(false) - 1
  tests(title, async () => {
    await within((world, ...more) => {
      document = JSON.parse(JSON.stringify(openApiDocument(world.app)))
      return work(documentedCalls(document, called), world, ...more)
    })
    finished[place] = true
  })
}

const tokenIn = (link) => ({ token: new URL(link, 'http://localhost').searchParams.get('token') })
const consent = {
  email: 'founder@example.org',
  role: 'founder',
  country: 'MA',
  consentMarketing: true,
  consentPartners: true,
}

test('files, uploads, the workflow and the review', async (call, world) => {
  const { editor, reviewer } = world
  const { cover, ...pdfs } = await fixtureBytes()
  const { id: ref } = await call(editor, 'createFile', { body: content })
  await call(editor, 'submitForReview', { ref, status: 422 })
  for (const [lang, file] of Object.entries(pdfs)) await call(editor, 'uploadPdf', { ref, lang, file })
  await call(editor, 'uploadPdf', { ref, lang: 'en', file: await makePdf({ label: 'New', pages: 3 }) })
  await call(editor, 'uploadCover', { ref, file: cover })
  await call(editor, 'uploadOgImage', { ref, file: await makeImage({ width: 1200, height: 630 }) })
  await call(editor, 'comparePdfs', { ref, lang: 'en', status: 409 })
  await world.drawPages()
  const place = { ref, lang: 'en', version: 1, page: 1, key: 'langs.fr.title', name: 'category' }
  for (const name of [
    'getPdf',
    'getPdfPage',
    'getCover',
    'getOgImage',
    'comparePdfs',
    'restorePdf',
    'removeOgImage',
    'makeCoverFromPdf',
  ])
    await call(editor, name, place)

  const subtitle = '<p>A subtitle that was pasted with its tags.</p>'
  const { revision, removed } = await call(editor, 'saveFile', { ref, body: { langs: { en: { subtitle } } } })
  assert.ok(removed)
  await call(await scriptOf(world, editor), 'saveFileByForm', { ref, body: { readingTimeMinutes: 41 } })
  await call(editor, 'saveFile', { ref, body: { readingTimeMinutes: 42, revision }, status: 409 })
  await call(editor, 'undoChange', { ref, id: (await call(editor, 'listHistory', { ref })).items[0].id })

  const { id } = await call(reviewer, 'addComment', {
    ref,
    body: { body: 'Is this right?', lang: 'en', page: 1 },
  })
  await call(editor, 'addComment', { ref, body: { body: 'Yes.', replyTo: id } })
  await call(editor, 'addCommentOn', { ...place, body: { body: 'And this?' } })
  for (const name of [
    'resolveThread',
    'listComments',
    'reopenThread',
    'commentForm',
    'commentFormOn',
    'getReview',
    'confirmTranslation',
    'joinFile',
    'leaveFile',
    'previewFile',
    'submitForReview',
    'withdraw',
    'submitForReview',
  ])
    await call(editor, name, { ...place, id })

  await call(editor, 'pickup', { ref, status: 403 })
  for (const name of ['getDashboard', 'pickup', 'rejectForm']) await call(reviewer, name, { ref })
  await call(editor, 'saveFile', { ref, body: { readingTimeMinutes: 5 }, status: 409 })
  await call(reviewer, 'reject', { ref, body: { comment: rejectComment, withComments: true } })
  for (const name of ['getDashboard', 'submitForReview', 'dismissBanner', 'getReview'])
    await call(editor, name, { ref })
  for (const name of ['pickup', 'approve', 'getFile', 'duplicateFile', 'listFiles', 'revise', 'archiveForm'])
    await call(reviewer, name, { ref })
  await call(editor, 'archive', { ref, body: { ...acknowledged, reason: 'Out of date.' } })
  await call(editor, 'saveFile', { ref, body: { readingTimeMinutes: 5 }, status: 410 })
  for (const name of ['restore', 'listHistory', 'getOpenApi']) await call(editor, name, { ref })
  await call(world.visitor, 'getFile', { ref, status: 401 })
  await call(editor, 'getFile', { ref: 'nothing', status: 404 })
})

test('sponsors, the public site, leads and deliveries', async (call, world) => {
  const { lead, superAdmin, visitor, given } = world
  const { id: _id, logoUrl, ...fields } = await given.sponsor({ monthlyFee: 3100 })
  const { id } = await call(lead, 'createSponsor', { body: { ...fields, webhookUrl: `${world.url}/unused` } })
  await call(lead, 'saveSponsor', { id })
  await call(lead, 'saveSponsorByForm', { id })
  await call(lead, 'saveSponsor', { id, body: { webhookUrl: null } })
  await call(lead, 'uploadSponsorLogo', { id, file: await makeImage() })
  const { slug, id: ref, category, topics } = await given.publishedFile({ sponsorId: id })
  await call(visitor, 'listInCategory', { slug: category })
  await call(visitor, 'listInTopic', { slug: topics[0] })
  await call(visitor, 'download', { slug, body: { ...consent, utm_source: 'newsletter' } })
  await world.drawPages()
  await call(visitor, 'listPublished', { query: { q: content.langs.en.title } })
  for (const name of [
    'getPublished',
    'getConsentForm',
    'getPrivacyNotice',
    'getHealth',
    'listTestMail',
    'listEvents',
  ])
    await call(visitor, name, { slug })

  await world.advance(2 * hour)
  await call(superAdmin, 'getDashboard')
  const { token } = /(?<token>[^/]+)$/.exec((await call(lead, 'makePortalLink', { id })).url).groups
  for (const name of ['getOwnStatement', 'exportOwnStatement', 'exportOwnPeople'])
    await call(visitor, name, { token })
  for (const name of [
    'listSponsors',
    'sponsorForm',
    'getSponsor',
    'getSponsorReport',
    'getStatement',
    'exportStatement',
    'removeSponsorLogo',
    'endPortalLink',
    'endPortalLinkByForm',
    'exportLeads',
    'listFileLeads',
    'exportFileLeads',
    'getInsights',
    'listLeadsByFile',
  ])
    await call(lead, name, { id, ref })

  const [waiting] = (await call(lead, 'listDeliveries', { query: { kind: 'crm-handoff' } })).items
  for (const name of ['retryDelivery', 'giveUpDeliveryForm', 'retryDeliveries'])
    await call(lead, name, { id: waiting.id })
  await call(lead, 'giveUpDeliveriesForm', { query: { ids: waiting.id } })
  await call(lead, 'giveUpDelivery', { id: waiting.id, body: { reason: 'There is no CRM.' } })
  await call(lead, 'giveUpDeliveries', { body: { reason: 'There is no CRM.', fileId: ref } })
  const { key } = (await call(superAdmin, 'listMail')).items.find(({ to }) => to === consent.email)
  for (const name of ['getMail', 'getAttachment']) await call(superAdmin, name, { key, index: 0 })

  const stored = await findLead(world.db, waiting.leadId)
  const byLink = {
    emailed: ['openEmailedPdf'],
    confirm: ['getConfirmation', 'confirmAddress'],
    withdraw: ['getConsents', 'withdrawConsents'],
    'my-data': ['getOwnRecord', 'withdrawAll', 'askForErasure', 'copyOwnRecord'],
  }
  for (const [purpose, names] of Object.entries(byLink))
    for (const name of names)
      await call(visitor, name, { slug, query: tokenIn(leadLink(world.app, purpose, stored, slug)) })
  for (const name of ['listLeads', 'getPerson', 'copyPerson']) await call(lead, name, { id: stored.id })
  const thanks = await visitor.submit(`/founder-files/${slug}/download`, {
    ...consent,
    email: 'typo@example.org',
  })
  await call(visitor, 'correctAddress', {
    slug,
    body: { email: 'right@example.org', token: thanks.input('token').value },
  })

  await call(lead, 'archive', { ref, body: acknowledged, status: 409 })
  await call(lead, 'saveFile', { ref, body: { sponsorId: null } })
  await call(visitor, 'getPublished', { slug, status: 410 })
  await call(lead, 'scanLinks')
  await world.drawPages()
  await call(visitor, 'runJobs')
  for (const name of ['listBilling', 'exportBilling', 'listBrokenLinks', 'listAudit'])
    await call(superAdmin, name)
  await call(visitor, 'switchJobs', { verb: 'pause' })
  await call(visitor, 'setClock', { body: { now: null } })
})

test('Approve for later, import and export', async (call, world) => {
  const { editor, reviewer, given } = world
  const sponsor = await given.sponsor({ webhookUrl: `${world.url}/unused` })
  const { id: ref } = await given.fileUnderReview({ sponsorId: sponsor.id })
  const body = { publishAt: '2026-03-11T09:00:00Z' }
  await call(reviewer, 'approveLaterForm', { ref })
  await call(reviewer, 'approve', { ref, body })
  await call(reviewer, 'cancelApproval', { ref })
  await call(reviewer, 'approve', { ref, body })
  await call(world.lead, 'saveSponsor', { id: sponsor.id, body: { contractEnd: '2026-03-10' } })
  await world.setClock(body.publishAt)
  await world.runJobs()
  assert.ok((await call(reviewer, 'getFile', { ref })).publishRefusal)
  assert.is((await call(reviewer, 'getDashboard')).approvedForLater.length, 1)

  const file = 'slug,coverImageUrl\nfrom-a-sheet,cover.jpg'
  await call(editor, 'importSheet', { file, status: 422 })
  await call(editor, 'uploadForImport', {
    file: await makeImage(),
    query: { batch: 'b', path: 'cover.jpg', slot: 'cover' },
  })
  assert.is((await call(editor, 'importSheet', { file, query: { batch: 'b' } })).created, 1)
  for (const name of ['getImportProgress', 'getImportTemplate', 'exportSheet', 'exportZip'])
    await call(editor, name)
})

test('taxonomy, the site and tokens', async (call, { superAdmin: client, given }) => {
  const names = { nameEn: 'Exports', nameAr: 'التصدير', nameFr: 'Export' }
  await given.draft(content)
  for (const [kind, inUse] of [
    ['Category', content.category],
    ['Topic', content.topics[0]],
  ]) {
    await call(client, `${kind.toLowerCase()}Form`)
    await call(client, `get${kind}`, { ref: inUse })
    await call(client, `delete${kind}`, { ref: inUse, status: 422 })
    for (const way of ['', 'ByForm']) {
      const { slug: ref } = await call(client, `create${kind}`, { body: names })
      await call(client, `rename${kind}${way}`, { ref, body: { nameFr: 'Exportation' } })
      await call(client, `delete${kind}${way}`, { ref })
    }
  }
  const body = { organisation: 'Example', accent: 'teal', headerLinks: [{ url: '/about', labelEn: 'About' }] }
  for (const name of ['saveSite', 'saveSiteByForm']) await call(client, name, { body })
  await call(client, 'uploadSiteLogo', { file: await makeImage() })
  for (const name of ['getSite', 'removeSiteLogo', 'getTaxonomy']) await call(client, name)
  for (const way of ['', 'ByForm']) {
    const { id } = await call(client, 'makeToken', { body: { name: 'Nightly import' } })
    for (const name of ['listTokens', `revokeToken${way}`, 'listAudit']) await call(client, name, { id })
  }
})

test(
  'accounts and signing in',
  async (call, world) => {
    const { superAdmin, editor, reviewer, otherEditor } = world
    const [browser, email] = [createClient(world.url), 'new@example.com']
    const { id } = await call(superAdmin, 'inviteAccount', {
      body: { email, name: 'New Person', role: 'editor' },
    })
    await call(superAdmin, 'changeRole', { id, body: { role: 'reviewer' } })
    for (const name of [
      'deactivateAccount',
      'reactivateAccount',
      'sendAccountLink',
      'endAccountSessions',
      'getAccount',
    ])
      await call(superAdmin, name, { id })
    await call(browser, 'askForPasswordLink', { body: { email } })
    await call(browser, 'choosePassword', {
      query: tokenIn(await emailedLink(world, email)),
      body: { newPassword },
    })

    const body = { currentPassword: newPassword }
    const { secret } = await call(browser, 'getTwoStep')
    await call(browser, 'turnOnTwoStep', { body: { ...body, code: codeFor(secret) } })
    const { recoveryCodes } = await call(browser, 'renewRecoveryCodes', { body })
    for (const name of ['getTwoStep', 'signOut']) await call(browser, name)
    await call(browser, 'signIn', { body: { email, password: newPassword }, status: 401 })
    await call(browser, 'sendCode', { body: { code: recoveryCodes[0] } })
    for (const name of ['endSessions', 'turnOffTwoStep']) await call(browser, name, { body })
    await call(browser, 'changePassword', { body: { ...body, newPassword: password } })
    await call(superAdmin, 'resetTwoStep', { id })
    await call(browser, 'signIn', { body: { email, password } })
    await call(browser, 'saveProfile', { body: { lang: 'fr' } })
    await call(browser, 'signInByLink', {
      query: tokenIn(await makeSignInLink(world.app, otherEditor.admin, { unlink: false })),
    })

    const { url } = await call(editor, 'linkSso', { body: { currentPassword: password } })
    await editor.page(await answerOf(world, url, 'first'))
    await linkFromProfile(world, reviewer, 'second')
    for (const client of [editor, await scriptOf(world, editor)]) await call(client, 'getProfile')
    await call(superAdmin, 'listAccounts')
    await call(editor, 'unlinkSso', { body: { currentPassword: password } })
    await call(superAdmin, 'unlinkAccount', { id: reviewer.admin.id })
  },
  (run) => withProvider({}, run),
)

test(
  'the first account',
  async (call, { app, visitor }) => {
    const body = { email: 'first@example.com', name: 'First Person', password: newPassword }
    await call(visitor, 'setUp', { query: tokenIn(await setupLink(app)), body })
  },
  (run) => withWorld({ hasStaff: false }, run),
)

async function withReceiver(run) {
  const receiver = await startReceiver()
  const { url, secret } = receiver
  const env = {
    CRM_WEBHOOK_URL: url,
    CRM_WEBHOOK_SECRET: secret,
    EVENT_WEBHOOK_URL: url,
    EVENT_WEBHOOK_SECRET: secret,
  }
  await withWorld({ env }, (world) => run(world, receiver)).finally(receiver.close)
}

test(
  'every webhook, with its headers',
  async (call, world, receiver) => {
    const { editor, given, app } = world
    const sent = []
    receiver.answer = ({ id, ...message }, headers) => sent.push({ message, headers }) && { status: 204 }
    const sponsor = await given.sponsor({ webhookUrl: receiver.url, webhookSecret: receiver.secret })
    const file = await given.approved(await given.rejectedFile({ sponsorId: sponsor.id }))
    const { id: ref, slug } = file
    for (const email of [consent.email, 'erased@example.org']) await given.lead(file, { ...consent, email })
    await world.runJobs()
    const [{ id }] = (await call(editor, 'listLeads', { query: { q: consent.email } })).items
    await call(world.visitor, 'withdrawConsents', {
      slug,
      query: tokenIn(leadLink(app, 'withdraw', { id, lang: 'en' }, slug)),
    })
    await eraseLead(app, world.superAdmin.admin, 'erased@example.org')
    await call(editor, 'revise', { ref })
    await given.approved(file)
    await call(editor, 'saveFile', { ref, body: { sponsorId: null } })
    await call(editor, 'archive', { ref, body: acknowledged })
    await call(editor, 'restore', { ref })
    await world.runJobs()

    const check = schemaCheck(document)
    const described = Object.keys(document.webhooks)
    assert.equal([...new Set(sent.map(({ message }) => message.type))].sort(), described.sort())
    for (const { message, headers } of sent) {
      const { requestBody, parameters } = document.webhooks[message.type].post
      check(requestBody.content['application/json'].schema, message, message.type)
      for (const { name, schema } of parameters) check(schema, headers[name], name)
    }
    const rules = [
      ...Object.values(actionRules),
      ...Object.values(states).flatMap((state) => [state, state.onEdit]),
    ]
    assert.equal(
      rules.filter((rule) => rule?.event && !described.includes(rule.event)),
      [],
    )
  },
  withReceiver,
)

tests('the tests above have called every operation', () => {
  assert.ok(finished.every(Boolean), 'This needs all the tests above.')
  assert.equal(
    operationsOf(document)
      .map(({ operationId }) => operationId)
      .filter((name) => !called.has(name)),
    [],
  )
})

tests.run()
