import * as assert from 'uvu/assert'
import { day } from '../../../src/domain/time.ts'
import { acknowledged, content, ok, rejectComment } from '../../support/given.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('Status workflow')

test('Submit on a half-filled file lists all that is missing, per language', async ({ given, editor }) => {
  const file = await given.draft({
    langs: { en: content.langs.en },
    learningPoints: [{ en: 'Only in English so far' }],
  })
  const answer = await editor.post(`${file.url}/submit-for-review`)
  const missing = (lang) => [
    `langs.${lang}.title`,
    `langs.${lang}.subtitle`,
    `langs.${lang}.fullDescription`,
    `learningPoints.0.${lang}`,
    `langs.${lang}.pdfUrl`,
  ]
  assert.is(answer.status, 422)
  assert.equal(
    answer.json.errors.map((error) => error.field),
    [
      'category',
      'topics',
      'readingTimeMinutes',
      'coverImageUrl',
      'learningPoints',
      'langs.en.pdfUrl',
      ...missing('ar'),
      ...missing('fr'),
    ],
  )
  assert.is(answer.json.errors[0].message_en, 'Category required')
  assert.equal(await given.reloaded(file), file)
})

test('Submit is refused when storage has lost the cover', async ({ given, editor, app }) => {
  const file = await given.completeDraft()
  await app.blobs.delete(`founder-files/${file.slug}/cover.jpg`)
  assert.equal((await editor.post(`${file.url}/submit-for-review`)).errors, ['coverImageUrl:BLOB_MISSING'])
})

test('Submit emits its event and emails those who can review, in their own language and zone', async (world) => {
  await world.db
    .updateTable('AdminUser')
    .set({ Lang: 'ar', TimeZone: 'Asia/Riyadh' })
    .where('Id', '=', world.lead.admin.id)
    .execute()
  await world.db
    .updateTable('AdminUser')
    .set({ IsActive: false })
    .where('Id', '=', world.otherReviewer.admin.id)
    .execute()
  const file = await world.given.submittedFile()
  assert.equal(
    (await world.events()).map((event) => event.type),
    ['founder-file.submitted-for-review'],
  )

  await world.runJobs()
  const mails = await world.mail()
  assert.equal(mails.map((mail) => mail.to).sort(), [
    'lead@example.com',
    'reviewer@example.com',
    'superadmin@example.com',
  ])
  const arabic = mails.find((mail) => mail.to === 'lead@example.com')
  assert.is(arabic.subject, `جاهز للمراجعة: ${content.langs.ar.title}`)
  assert.match(arabic.text, '12:00')
  assert.match(arabic.html, 'dir="rtl"')
  assert.match(arabic.text, `${file.url}/review`)
})

test('the submitter is emailed each verdict', async ({ given, runJobs, mail }) => {
  await given.approved(await given.rejectedFile())
  await runJobs()
  const mails = (await mail()).filter(({ to }) => to === 'editor@example.com')
  assert.equal(
    mails.map(({ subject }) => subject),
    ['Needs updates: Raising your first round', 'Published: Raising your first round'],
  )
  assert.match(mails[0].text, rejectComment)
})

test('Reject needs a comment of 20 characters', async ({ given, reviewer }) => {
  const { url } = await given.fileUnderReview()
  for (const [comment, code] of [
    [undefined, 'REQUIRED'],
    ['  ', 'REQUIRED'],
    [`${'a'.repeat(19)}   `, 'TOO_SHORT'],
    [20, 'WRONG_TYPE'],
  ]) {
    const answer = await reviewer.post(`${url}/reject`, { comment })
    assert.equal([answer.status, answer.errors], [422, [`comment:${code}`]])
  }
  assert.is(ok(await reviewer.post(`${url}/reject`, { comment: 'a'.repeat(20) })).status, 'needs-updates')
})

test('the lock answers before the input is looked at, and follows a take-over', async ({
  given,
  editor,
  reviewer,
  otherReviewer,
}) => {
  const { url } = await given.fileUnderReview()
  const answer = await editor.patch(url, { readingTimeMinutes: 0 })
  assert.is(answer.status, 409)
  assert.match(answer.json.message, 'File is locked under review')

  ok(await otherReviewer.post(`${url}/pickup`))
  assert.is((await reviewer.post(`${url}/reject`)).json.code, 'FILE_LOCKED')
  assert.is(ok(await otherReviewer.post(`${url}/approve`)).status, 'published')
})

test('Approve of content that changed since it was loaded is refused', async ({ given, reviewer, lead }) => {
  const { url, revision } = await given.fileUnderReview()
  const edited = ok(await lead.patch(url, { readingTimeMinutes: 30 }))
  const answer = await reviewer.post(`${url}/approve`, { revision })
  assert.equal([answer.status, answer.json.code], [409, 'EDIT_CONFLICT'])
  ok(await reviewer.post(`${url}/approve`, { revision: edited.revision }))
})

test('Approve runs the gate again', async ({ given, reviewer, setClock }) => {
  const { url } = await given.fileUnderReview({ sponsorId: (await given.sponsor()).id })
  ok(await reviewer.patch(url, { langs: { fr: { title: '' } } }))
  await setClock('2027-01-01T00:00:00Z')
  assert.equal((await reviewer.post(`${url}/approve`)).errors, [
    'langs.fr.title:REQUIRED',
    'sponsorId:SPONSOR_CONTRACT_EXPIRED',
  ])
})

for (const [setting, status] of [
  ['false', 200],
  ['true', 403],
]) {
  test(`approving one’s own submission answers ${status} when a second reviewer is ${setting}`, {
    env: { REQUIRE_SECOND_REVIEWER: setting },
  }, async ({ given, reviewer }) => {
    const { url } = await given.completeDraft()
    ok(await reviewer.post(`${url}/submit-for-review`))
    ok(await reviewer.post(`${url}/pickup`))
    assert.is((await reviewer.post(`${url}/approve`)).status, status)
  })
}

test('PublishedAt survives an update, an archive and a restore', async ({ given, editor, advance }) => {
  const file = await given.publishedFile()
  await advance(day)
  ok(await editor.post(`${file.url}/revise`))
  assert.is((await given.approved(file)).publishedAt, startOfTests)
  ok(await editor.post(`${file.url}/archive`, acknowledged))
  assert.is(ok(await editor.post(`${file.url}/restore`)).publishedAt, startOfTests)
  assert.is((await given.approved(file)).publishedAt, startOfTests)
})

test('a withdrawn file keeps its slug locked, and its current value is no change', async ({
  given,
  editor,
}) => {
  const { url, slug } = await given.submittedFile()
  ok(await editor.post(`${url}/withdraw`))
  assert.equal((await editor.patch(url, { slug: 'NOT EVEN VALID' })).errors, ['slug:FIELD_LOCKED'])
  ok(await editor.patch(url, { slug, readingTimeMinutes: 3 }))
})

test.run()
