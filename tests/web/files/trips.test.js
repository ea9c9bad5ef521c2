import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { freshDatabase } from '../../support/database.js'
import { formOf } from '../../support/editor-form.js'
import { ok } from '../../support/given.js'
import { startRelay } from '../../support/tds-relay.js'
import { assertTrips, tripsOf } from '../../support/trips.js'
import { withWorld } from '../../support/world.js'

const canWatchWire = /encrypt=false/i.test(process.env.TEST_DATABASE_URL ?? '')
const list = '/admin/founder-files'

/** The request must succeed, in at most this many statements. Signing in is one of them. */
async function within(most, label, request) {
  const answer = await assertTrips(label, most, request)
  assert.is(answer.status, 200, label)
  return answer
}

test('the tabs and the list of a file that has some of everything', () =>
  withWorld({}, async ({ given, editor, runJobs }) => {
    const sponsor = await given.sponsor()
    // The sponsor comes after the lead, or its count of downloads would be written in the background.
    const file = await given.publishedFile()
    await given.lead(file)
    await runJobs()
    ok(
      await editor.patch(file.url, {
        sponsorId: sponsor.id,
        langs: { en: { title: 'A newer English title' } },
      }),
    )
    ok(await editor.post(`${file.url}/comments`, { field: 'langs.ar.title', body: 'Is this still right?' }))
    const shows = {
      metadata: 'Test Editor',
      en: 'A newer English title',
      ar: 'Is this still right?',
      fr: 'stale-langs.fr.title',
      sponsor: sponsor.name,
      leads: 'founder@example.org',
      history: 'newer',
    }
    // The first look at leads compares the whole ledger with storage.
    await editor.fragment(`${file.url}/tabs/leads`)
    const page = await editor.page(file.url)

    for (const [tab, text] of Object.entries(shows)) {
      for (const ref of [file.id, file.slug])
        assert.match((await within(3, tab, () => editor.fragment(`${list}/${ref}/tabs/${tab}`))).text, text)
      if (tab === 'leads' || tab === 'history') continue
      const form = formOf(page, { intent: 'tab', tab, readingTimeMinutes: '7' })
      assert.match((await within(3, `${tab}, with typing`, () => editor.submit(file.url, form))).text, text)
    }

    const filters = `?status=needs-updates&category=${file.category}&topic=${file.topics[0]}&sort=title`
    for (const as of ['page', 'fragment', 'get'])
      for (const query of ['', filters])
        assert.match((await within(4, `list${query}`, () => editor[as](list + query))).text, file.id)
  }))

test('a save of one field, and Approve', () =>
  withWorld(
    { env: { EVENT_WEBHOOK_URL: 'http://127.0.0.1:9/never-called', EVENT_WEBHOOK_SECRET: 'a'.repeat(32) } },
    async ({ given, editor, reviewer }) => {
      const file = await given.completeDraft({ sponsorId: (await given.sponsor()).id })
      const json = { langs: { en: { title: 'A title saved as JSON' } } }
      await within(9, 'JSON', () => editor.patch(file.url, json))
      const form = formOf(await editor.page(file.url), {
        intent: 'save',
        'langs.en.title': 'A title from the form',
      })
      await within(11, 'fragment', () => editor.submit(file.url, form))
      assert.is((await given.reloaded(file)).langs.en.title, 'A title from the form')

      // The second time, the file has been live, and so may have leads.
      for (const send of [reviewer.post, reviewer.submit]) {
        ok(await editor.post(`${file.url}/submit-for-review`))
        const { revision } = ok(await reviewer.post(`${file.url}/pickup`))
        await within(12, 'Approve', () => send(`${file.url}/approve`, { revision }))
        ok(await editor.post(`${file.url}/revise`))
      }
    },
  ))

// SQLite has no wire.
if (canWatchWire)
  test('each statement is one trip on the wire', async () => {
    const { databaseUrl, release } = await freshDatabase()
    const relay = await startRelay(databaseUrl)
    await withWorld({ env: { DATABASE_URL: relay.url } }, async ({ given, reviewer }) => {
      const { url } = await given.fileUnderReview()
      const requests = [
        () => reviewer.fragment(`${url}/tabs/ar`),
        () => reviewer.page(list),
        () => reviewer.patch(url, { readingTimeMinutes: 9 }),
        () => reviewer.post(`${url}/approve`),
      ]
      for (const request of requests) {
        const seen = []
        relay.cut = (statement) => void seen.push(statement)
        const trips = await tripsOf(async () => assert.is((await request()).status, 200))
        // Test mode reads its clock once for each request.
        assert.is(seen.length, trips.length + 1)
      }
    }).finally(() => [relay.close(), release()])
  })

test.run()
