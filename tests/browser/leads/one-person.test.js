import { readFile } from 'node:fs/promises'
import * as assert from 'uvu/assert'
import { minute } from '../../../src/domain/time.ts'
import { assertAccessible, browserSuite, leavePages, openPage } from '../../support/browser.js'
import { asSuperAdmin } from '../../support/erasure.js'
import { fixtureBytes, ok, titled } from '../../support/given.js'
import { sentLinks, validForm, withPipeline } from '../../support/pipeline.js'
import { pageAs } from '../../support/signed-in-page.js'

const test = browserSuite('One person, in Arabic, from first download to erasure')
const qc = (hook) => `[data-qc="${hook}"]`

async function download(world, page, file) {
  await world.advance(minute)
  await page.goto(`/ar${file.publicUrl}`)
  await page.click(qc('download-cta'))
  await page.fill('[name="email"]', validForm.email)
  await page.selectOption('[name="role"]', validForm.role)
  await page.selectOption('[name="country"]', validForm.country)
  for (const name of ['consentMarketing', 'consentPartners']) await page.check(`[name="${name}"]`)
  const submit = page.locator(`${qc('consent-form')} .button-primary[type="submit"]`)
  const [pdf] = await Promise.all([page.waitForEvent('download'), submit.click()])
  assert.ok((await readFile(await pdf.path())).equals((await fixtureBytes()).ar))
  await world.runJobs()
}

test('the CRM and the sponsor are told the right thing at each step', () =>
  withPipeline({ LEAD_CONFIRMATION: 'required' }, async (world) => {
    world.defer(leavePages)
    const sponsored = await world.given.publishedFile({
      sponsorId: (await world.given.sponsor({ lang: 'ar' })).id,
    })
    const plain = await world.given.publishedFile(titled('Hiring your first engineer'))
    const page = await openPage({
      baseURL: world.url,
      viewport: { width: 390, height: 844 },
      allow: [/status of 404/],
    })
    /** What each has been told since the last look. */
    async function told() {
      await world.runJobs()
      const toSponsor = world.smtp.mailsTo('sponsor@example.com').filter((mail) => !mail.isRead)
      for (const mail of toSponsor) mail.isRead = true
      return {
        crm: world.crm.accepted.splice(0).map(({ type, data }) => [type, data.id, data.email]),
        sponsor: toSponsor.map(({ subject, text }) => [
          subject.split(':')[0],
          /[\da-f-]{36}/.exec(text)[0],
          /founder@\S+/.exec(text)?.[0],
        ]),
      }
    }

    for (const file of [sponsored, plain, sponsored]) await download(world, page, file)
    assert.equal(await told(), { crm: [], sponsor: [] })
    const links = sentLinks(world)
    const [, second, first] = ok(await world.visitor.get(links.myData)).downloads.map(({ id }) => id)
    const both = (type, email) => [first, second].map((id) => [type, id, email])

    await page.goto(links.confirm)
    await assertAccessible(page)
    assert.equal(await told(), { crm: [], sponsor: [] })
    await page.dblclick(`${qc('confirm-form')} button`)
    await page.locator(qc('link-confirmed')).waitFor()
    assert.equal(await told(), {
      crm: both('lead.created', validForm.email),
      sponsor: [['عميل محتمل جديد', first, validForm.email]],
    })

    await page.click(qc('my-data-link'))
    await page.locator(qc('my-data')).waitFor()
    assert.is(await page.getAttribute('html', 'dir'), 'rtl')
    assert.is(await page.locator(qc('download')).count(), 3)
    assert.match(await page.locator(qc('recipient')).last().innerText(), 'بنك تجريبي')
    await assertAccessible(page)
    const [copy] = await Promise.all([page.waitForEvent('download'), page.click(qc('my-data-copy'))])
    assert.is(JSON.parse(await readFile(await copy.path())).downloads.length, 3)

    await page.click(`${qc('withdraw-form')} button`)
    await page.locator(qc('my-data-notice')).waitFor()
    await page.reload()
    assert.is(await page.locator('[data-consent="withdrawn"]').count(), 3)
    assert.equal(await told(), {
      crm: both('lead.withdrawn', undefined),
      sponsor: [['سحب عميل محتمل موافقته', first, undefined]],
    })

    await page.click(`${qc('ask-erasure')} summary`)
    await page.click(`${qc('erase-form')} button`)
    await page.locator(qc('ask-erasure')).waitFor({ state: 'detached' })
    assert.equal(await told(), { crm: [], sponsor: [] })
    const request = world.smtp.mailsTo('superadmin@example.com').at(-1)
    const admin = await pageAs(world, world.superAdmin, /http\S+\/admin\/leads\/\S+/.exec(request.text)[0])
    await admin.locator(qc('erasure-request')).waitFor()
    await assertAccessible(admin)

    assert.is((await asSuperAdmin(world, 'erase-lead', validForm.email, '--yes')).code, 0)
    assert.equal(await told(), {
      crm: both('lead.erased', undefined),
      sponsor: [['يجب محو بيانات عميل محتمل', first, undefined]],
    })
    await page.reload()
    await page.locator(qc('link-unknown')).waitFor()
  }))

test.run()
