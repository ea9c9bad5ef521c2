import { randomUUID } from 'node:crypto'
import * as assert from 'uvu/assert'
import { agreedWords } from '../../../src/actions/leads/agreed-words.ts'
import { toLead } from '../../../src/db/leads/leads.ts'
import { formOf, leadOf } from '../../support/consent-form.js'
import { ok } from '../../support/given.js'
import { addLeads, bothConsents, deliveries, gateOf, sponsorWithWebhook } from '../../support/pipeline.js'
import { withReleasedData } from '../../support/released-data.js'
import { withWorld, worldSuite } from '../../support/world.js'

const test = worldSuite('What a lead agreed to')

const labelsOf = (page) => page.all('.consent-choices label').map((label) => label.textContent)

async function wordsOf(world) {
  const { marketing, partners } = await agreedWords(world.db, await leadOf(world))
  return [marketing, partners]
}

async function rename(world, name) {
  ok(await world.superAdmin.patch('/admin/site', { organisation: `${name} Org` }))
  await world.db
    .updateTable('FounderFileSponsor')
    .set({ Name: `${name} Bank`, Name_Ar: `بنك ${name}` })
    .execute()
}

test('a lead keeps the words of its form, though the names change while it is open or later', async (world) => {
  const sponsor = await world.given.sponsor()
  const file = await world.given.publishedFile({ sponsorId: sponsor.id })
  for (const prefix of ['', '/ar', '/fr']) {
    await rename(world, 'R&D <Old>')
    const form = await world.visitor.fragment(prefix + gateOf(file))
    assert.match(form.qc('controller').textContent, 'R&D <Old> Org')
    assert.is(form.qc('sponsor-link').getAttribute('href'), sponsor.websiteUrl)
    assert.ok(labelsOf(form).every((label) => label.includes('R&D <Old>')))

    await rename(world, 'New')
    assert.is((await world.visitor.submit(prefix + gateOf(file), formOf(form))).status, 201)
    await rename(world, 'Newer')
    assert.equal(await wordsOf(world), labelsOf(form))
    assert.match((await leadOf(world)).consentVersion, /^2-[\da-f]{16}$/)
  }
})

test('a script, or words that were not signed for this form, get the present words', async (world) => {
  const file = await world.given.publishedFile({ sponsorId: (await world.given.sponsor()).id })
  const form = await world.visitor.fragment(gateOf(file))
  const french = formOf(await world.visitor.fragment(`/fr${gateOf(file)}`)).wording
  for (const wording of [undefined, french, 'e30.x', { a: 1 }]) {
    await world.given.lead(file, { wording })
    assert.equal(await wordsOf(world), labelsOf(form))
  }
  assert.is((await world.db.selectFrom('FounderFileConsentWords').selectAll().execute()).length, 1)
})

test('a lead of version 1 has that version’s words, also once its sponsor is gone', async (world) => {
  const { id } = await world.given.sponsor({ name: 'Atlas Bank' })
  const file = await world.given.publishedFile()
  await rename(world, 'Atlas')
  await addLeads(world, file, [{ sponsorId: id }])
  assert.equal(await wordsOf(world), [
    'Send me news and new guides from Founder Files by email.',
    'Share my email address, role and country with \u2068Atlas Bank\u2069, this file’s sponsor, who may contact me.',
  ])
  await addLeads(world, file, [{ sponsorId: randomUUID(), lang: 'fr' }])
  assert.match((await wordsOf(world))[1], 'nom non conservé')
})

test('a sponsor that the file never had counts as none, also if it backs the file later', async (world) => {
  const [present, other] = [await sponsorWithWebhook(world), await sponsorWithWebhook(world)]
  const file = await world.given.publishedFile({ sponsorId: present.id })
  for (const sponsorId of [other.id, randomUUID()]) {
    await world.given.lead(file, { ...bothConsents, sponsorId })
    assert.is((await leadOf(world)).sponsorId, null)
    assert.match((await wordsOf(world))[1], 'nothing is passed on')
  }
  ok(await world.editor.patch(file.url, { sponsorId: other.id }))
  await world.runJobs()
  assert.equal([present.inbox.requests, other.inbox.requests], [[], []])
  assert.equal(await deliveries(world, 'sponsor-handoff'), [])

  await world.given.approved(file)
  await world.given.lead(file, { sponsorId: present.id.toUpperCase() })
  assert.is((await leadOf(world)).sponsorId, present.id)
})

test('each lead of the first release has its words', () =>
  withReleasedData(1, ({ dataDir, databaseUrl }) =>
    withWorld(
      { env: { DATA_DIR: dataDir, DATABASE_URL: databaseUrl ?? '' }, hasStaff: false },
      async ({ db }) => {
        const leads = (await db.selectFrom('DownloadLead').selectAll().execute()).map(toLead)
        assert.ok(leads.some((lead) => lead.sponsorId))
        for (const lead of leads) {
          const { marketing, partners } = await agreedWords(db, lead)
          assert.match(marketing, { en: 'Send me news', ar: 'أرسلوا', fr: 'Je souhaite recevoir' }[lead.lang])
          assert.is(partners.includes('\u2068'), lead.sponsorId !== null)
        }
      },
    ),
  ))

test.run()
