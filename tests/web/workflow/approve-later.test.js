import * as assert from 'uvu/assert'
import { day, hour } from '../../../src/domain/time.ts'
import { instantInZone } from '../../../src/domain/time-zones.ts'
import { createOutbox } from '../../../src/jobs/all.ts'
import { approveWhenDue } from '../../../src/jobs/workflow/approve-later.ts'
import { ok, rejectComment } from '../../support/given.js'
import { scriptOf } from '../../support/tokens.js'
import { tripsOf } from '../../support/trips.js'
import { retitle } from '../../support/workflow.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('Approve for later')
const publishAt = '2026-03-12T06:00:00.000Z'

async function scheduled(world, by = world.reviewer, fields = {}) {
  const file = await world.given.fileUnderReview(fields)
  return { ...file, ...ok(await by.post(`${file.url}/approve`, { publishAt })) }
}

async function whenDue(world, late = 0) {
  await world.setClock(publishAt)
  await world.advance(late)
  await world.runJobs()
}

const historyOf = async ({ lead }, file) => ok(await lead.get(`${file.url}/history`)).items
const eventsOf = async (world, file) => (await historyOf(world, file)).map((row) => row.eventType)
const mailAbout = async (world, subject) => (await world.mail()).filter((mail) => subject.test(mail.subject))
const setProfile = async (client, fields) => ok(await client.post('/admin/profile', fields))

test('the file stays under review, and is approved in the reviewer’s name at the time', async (world) => {
  const { reviewer, editor, lead, visitor, given } = world
  const file = await scheduled(world)
  assert.equal([file.status, file.publishAt, file.publishedAt], ['under-review', publishAt, null])
  const dashboard = ok(await reviewer.get('/admin'))
  assert.equal(
    [dashboard.waitingForReview, dashboard.approvedForLater.map((task) => [task.id, task.publishAt])],
    [[], [[file.id, publishAt]]],
  )
  // Neither a comment nor a save that changes nothing is an edit.
  ok(await editor.post(`${file.url}/comments`, { field: 'slug', body: 'Good.' }))
  assert.is(ok(await reviewer.patch(file.url, ok(await reviewer.get(file.url)))).publishAt, publishAt)

  await whenDue(world, -1)
  assert.is((await visitor.page(file.publicUrl)).status, 404)
  assert.is(ok(await lead.get('/admin/deliveries')).total, 0)
  await whenDue(world)
  assert.is((await visitor.page(file.publicUrl)).status, 200)
  const after = await given.reloaded(file)
  assert.equal([after.status, after.publishAt, after.publishedAt], ['published', null, publishAt])
  assert.equal(
    (await historyOf(world, file)).slice(0, 2).map((row) => [row.eventType, row.actorId, row.toValue]),
    [
      ['status-transition', reviewer.admin.id, 'published'],
      ['approval-scheduled', reviewer.admin.id, publishAt],
    ],
  )
  assert.equal(
    (await mailAbout(world, /^Published/)).map(({ to }) => to),
    [editor.admin.email],
  )
  assert.is((await reviewer.page('/admin')).qc('approvedForLater'), null)
})

test('the reviewer picks a time in their own zone, sees it in UTC too, and can call it off', async (world) => {
  const { reviewer, editor, otherReviewer } = world
  await setProfile(reviewer, { timeZone: 'Asia/Riyadh' })
  const file = await world.given.fileUnderReview()
  const dialog = await reviewer.page(`${file.url}/approve-later`)
  const form = { revision: dialog.input('revision').value, timeZone: dialog.input('timeZone').value }
  const send = (time, more) => reviewer.submit(`${file.url}/approve`, { ...form, publishAt: time, ...more })

  const past = await send('2026-03-10T11:59')
  assert.equal([past.status, past.input('publishAt').value], [422, '2026-03-10T11:59'])
  assert.match(past.text, 'must be in the future. It is now 10 Mar 2026, 12:00 (09:00 UTC).')
  assert.is((await send('')).status, 422)
  const stale = await send('2026-03-12T09:00', { revision: '1' })
  assert.equal([stale.status, stale.input('revision').value], [409, '1'])

  const both = '12 Mar 2026, 09:00 (06:00 UTC)'
  assert.is(
    (await send('2026-03-12T01:00')).qc('publish-at').textContent,
    '12 Mar 2026, 01:00 (11 Mar 2026, 22:00 UTC)',
  )
  const bar = await send('2026-03-12T09:00', { revision: '' })
  assert.equal([bar.qc('publish-at').textContent, bar.qc('approve-later')], [both, null])
  assert.match((await reviewer.page('/admin')).qc('approvedForLater').textContent, both)
  assert.match(bar.qc('publish-at').closest('div').textContent, '“Approve” publishes it now')
  const inList = async () => (await editor.page('/admin/founder-files')).qc('scheduled')?.textContent
  assert.is(await inList(), 'Scheduled')
  const theirs = await editor.page(file.url)
  assert.equal(
    [theirs.qc('publish-at').textContent, theirs.qc('cancel-approval')],
    ['12 Mar 2026, 06:00 UTC', null],
  )

  const callOff = (client) => client.post(`${file.url}/cancel-approval`)
  assert.is((await callOff(otherReviewer)).json.code, 'FILE_LOCKED')
  const off = await reviewer.submit(bar.qc('cancel-approval').closest('form').getAttribute('action'))
  assert.equal([off.qc('publish-at'), Boolean(off.qc('approve-later'))], [null, true])
  assert.is(await inList(), undefined)
  assert.is((await callOff(reviewer)).json.code, 'INVALID_TRANSITION')
  assert.is(ok(await reviewer.get('/admin')).waitingForReview.length, 1)
  await whenDue(world)
  assert.is((await world.given.reloaded(file)).status, 'under-review')
  assert.is(
    (await reviewer.page(`${file.url}/history`)).qc('history-sentence').textContent,
    `Test Reviewer cancelled publishing on ${both}.`,
  )
})

test('a time that is past or malformed is refused, and publishes nothing', async ({ reviewer, given }) => {
  const { url } = await given.fileUnderReview()
  const cases = [
    ['publishAt:TIME_IN_PAST', startOfTests, '2026-03-10T11:00:00+03:00'],
    ['publishAt:INVALID_TIME', 'tomorrow', '2026-03-12', '2026-02-30T09:00Z', '2026-03-12T25:00Z'],
    ['publishAt:WRONG_TYPE', 1773295200000, true, {}],
    ['publishAt:REQUIRED', '', ' '],
  ]
  const errorsOf = async (body) => (await reviewer.post(`${url}/approve`, body)).errors
  for (const [error, ...times] of cases)
    for (const time of times) assert.equal(await errorsOf({ publishAt: time }), [error], String(time))
  const skipped = '2026-03-29T02:30'
  assert.equal(await errorsOf({ publishAt: skipped, timeZone: 'Europe/Paris' }), ['publishAt:TIME_SKIPPED'])
  assert.equal(await errorsOf({ publishAt: skipped, timeZone: 'Paris' }), ['timeZone:UNKNOWN_VALUE'])

  const approve = async (body) => ok(await reviewer.post(`${url}/approve`, body))
  const offset = await approve({ publishAt: '٢٠٢٦-03-12T07:00+01:00', timeZone: 'Asia/Riyadh' })
  assert.is(offset.publishAt, publishAt)
  assert.is((await approve({ publishAt: null })).status, 'published')
})

test('a time on a zone’s clocks is found on both sides of a change', () => {
  const cases = [
    ['2026-03-29T01:59', 'Europe/Paris', '2026-03-29T00:59'],
    ['2026-03-29T03:00', 'Europe/Paris', '2026-03-29T01:00'],
    ['2026-10-25T02:30', 'Europe/Paris', '2026-10-25T00:30'],
    ['2026-11-01T01:30', 'America/New_York', '2026-11-01T05:30'],
    ['2027-01-01T00:00', 'Asia/Kathmandu', '2026-12-31T18:15'],
  ]
  for (const [shown, zone, utc] of cases) assert.is(instantInZone(`${shown}:00.000Z`, zone), `${utc}:00.000Z`)
})

test('any edit or action cancels it, at no further statement, and History says so', async (world) => {
  const { reviewer, otherReviewer, lead } = world
  const changes = [
    (file) => retitle(lead, file, 'Closing your first round'),
    (file) => otherReviewer.post(`${file.url}/pickup`),
    (file) => reviewer.post(`${file.url}/reject`, { comment: rejectComment }),
    (file) => reviewer.post(`${file.url}/withdraw`),
  ]
  const files = []
  for (const change of changes) {
    const file = await scheduled(world)
    await change(file)
    files.push(file)
  }
  const [retitled] = files
  ok(await reviewer.post(`${retitled.url}/approve`, { publishAt }))
  ok(await reviewer.post(`${retitled.url}/translations/langs.fr.title/confirm`))
  ok(await reviewer.post(`${retitled.url}/approve`, { publishAt }))
  const save = async (readingTimeMinutes) =>
    (await tripsOf(() => reviewer.patch(retitled.url, { readingTimeMinutes }))).length
  assert.is(await save(20), await save(21))

  await whenDue(world)
  const outcomes = []
  for (const file of files) {
    const { status, publishAt } = await world.given.reloaded(file)
    const events = (await eventsOf(world, file)).filter((event) => /^approval-(cancelled|failed)/.test(event))
    outcomes.push([status, publishAt, events.join()])
  }
  const once = 'approval-cancelled'
  assert.equal(outcomes, [
    ['under-review', null, [once, once, once].join()],
    ['under-review', null, once],
    ['needs-updates', null, once],
    ['draft', null, once],
  ])
})

test('a new time replaces the old one', async (world) => {
  const file = await scheduled(world)
  ok(await world.reviewer.post(`${file.url}/approve`, { publishAt: '2026-03-12T07:00Z' }))
  await whenDue(world)
  assert.is((await world.given.reloaded(file)).status, 'under-review')
  await whenDue(world, hour)
  assert.is((await world.given.reloaded(file)).status, 'published')
})

test('it ends the banner of a rejection, and is called off if its job is given up', async (world) => {
  const { reviewer, editor, lead, given, db } = world
  const file = await given.publishedFile()
  const submit = async () => {
    ok(await editor.post(`${file.url}/submit-for-review`))
    ok(await reviewer.post(`${file.url}/pickup`))
  }
  ok(await retitle(editor, file, 'Closing your first round'))
  await submit()
  ok(await reviewer.post(`${file.url}/reject`, { comment: rejectComment }))
  await submit()
  assert.ok((await reviewer.page(file.url)).qc('reject-banner'))
  for (const time of ['2026-03-11T06:00Z', publishAt])
    ok(await reviewer.post(`${file.url}/approve`, { publishAt: time }))
  assert.is((await reviewer.page(file.url)).qc('reject-banner'), null)
  await setProfile(reviewer, { lang: 'ar' })
  const dashboard = await reviewer.page('/admin')
  assert.match(dashboard.qc('offline').textContent, 'مجدول')
  assert.match(dashboard.qc('approvedForLater').textContent, '06:00\u00a0ص')

  const jobs = db.selectFrom('FounderFileJob').select('Id').where('Kind', '=', 'approve-later')
  const left = []
  for (const { Id } of await jobs.orderBy('Serial').execute()) {
    ok(await lead.post(`/admin/deliveries/${Id}/give-up`, { reason: 'It fails every time that it runs.' }))
    left.push((await given.reloaded(file)).publishAt)
  }
  assert.equal(left, [publishAt, null], 'The job of the time that was replaced calls nothing off.')
  assert.equal((await eventsOf(world, file)).slice(0, 2), ['approval-cancelled', 'delivery-given-up'])
})

test('if the gate fails at the time, the reviewer is told why, in their language', async (world) => {
  const { reviewer, given } = world
  const sponsor = await given.sponsor({ contractEnd: '2026-03-11' })
  const file = await scheduled(world, reviewer, { sponsorId: sponsor.id })
  await setProfile(reviewer, { lang: 'fr' })
  await whenDue(world)

  const { status, publishAt: time, publishRefusal } = await given.reloaded(file)
  assert.equal([status, time, publishRefusal.code], ['under-review', null, 'SPONSOR_CONTRACT_EXPIRED'])
  const [{ message_fr: why, message_en }] = publishRefusal.errors
  const [mail, ...others] = await mailAbout(world, /^Non publié/)
  assert.equal([mail.to, others], [reviewer.admin.email, []])
  assert.match(mail.text.replace(/\s+/g, ' '), why.replace(/\s+/g, ' '))
  assert.match((await reviewer.page(`${file.url}/review`)).qc('approval-failed').textContent, why)
  assert.match((await reviewer.page('/admin')).qc('approvedForLater').textContent, why)
  assert.is((await reviewer.page(`${file.url}/history`)).qc('history-reason').textContent, why)
  assert.is((await historyOf(world, file))[0].reason, message_en)

  // The gate is also asked when the time is picked.
  const again = await reviewer.post(`${file.url}/approve`, { publishAt: '2026-04-01T00:00Z' })
  assert.is(again.json.code, 'SPONSOR_CONTRACT_EXPIRED')
  assert.is(ok(await reviewer.post(`${file.url}/withdraw`)).publishRefusal, null)
})

test('whoever approved must still be allowed to publish', async (world) => {
  const { reviewer, lead, superAdmin, given } = world
  const expiresAt = '2026-03-11'
  const [revoked, expired] = [
    await scriptOf(world, superAdmin),
    await scriptOf(world, superAdmin, { expiresAt }),
  ]
  const files = []
  for (const by of [reviewer, lead, revoked, expired]) files.push(await scheduled(world, by))
  ok(await superAdmin.post(`/admin/accounts/${reviewer.admin.id}/role`, { role: 'editor' }))
  ok(await superAdmin.post(`/admin/accounts/${lead.admin.id}/deactivate`))
  ok(await superAdmin.request('DELETE', `/admin/tokens/${revoked.token.id}`))
  await whenDue(world)

  const after = await Promise.all(files.map(given.reloaded))
  assert.equal(
    after.map((file) => file.publishRefusal?.code ?? file.status),
    ['REVIEWER_MAY_NOT_PUBLISH', 'REVIEWER_DEACTIVATED', 'TOKEN_REVOKED', 'published'],
  )
  assert.equal(
    (await mailAbout(world, /^Not published/)).map(({ to }) => to).sort(),
    [reviewer, superAdmin, superAdmin].map(({ admin }) => admin.email),
  )
  assert.is(ok(await superAdmin.get(`${files[3].url}/history`)).items[0].tokenName, 'Nightly import')
})

test('two runners, a late start and a job that runs again after a crash decide once', async (world) => {
  const { app, given } = world
  const sponsor = await given.sponsor({ contractEnd: '2026-03-11' })
  const files = [await scheduled(world), await scheduled(world, world.reviewer, { sponsorId: sponsor.id })]
  const runAll = () =>
    Promise.all(files.map(({ id, revision }) => approveWhenDue(app, { fileId: id, revision })))
  assert.equal(await runAll(), [{ runAgainAt: publishAt }, { runAgainAt: publishAt }])

  const other = createOutbox(app, { drawsPages: false })
  world.defer(other.stop)
  await world.advance(9 * day)
  await Promise.all([runAll(), runAll(), other.runDue(), world.runJobs()])
  await runAll()
  await world.runJobs()
  assert.equal(await Promise.all(files.map(async (file) => (await eventsOf(world, file)).slice(0, 2))), [
    ['status-transition', 'approval-scheduled'],
    ['approval-failed', 'approval-scheduled'],
  ])
  assert.is((await mailAbout(world, /^(Not p|P)ublished/)).length, 2)
  assert.is((await world.events()).filter(({ type }) => type === 'founder-file.published').length, 1)
})

test.run()
