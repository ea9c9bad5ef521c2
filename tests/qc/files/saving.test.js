import * as assert from 'uvu/assert'
import { hour } from '../../../src/domain/time.ts'
import { content, ok } from '../../support/given.js'
import { tripsOf } from '../../support/trips.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('Saving')
const titled = (lang, title) => ({ langs: { [lang]: { title } } })

function auditAt(db, file) {
  return db
    .selectFrom('FounderFileAuditLog')
    .select(['EventType', 'Field', 'FromValue', 'ToValue'])
    .where('FounderFileId', '=', file.id)
    .where('Revision', '=', file.revision)
    .orderBy('Id')
    .execute()
}

test('a save stamps the file, keeps PublishedAt, and writes one audit row per field', async (world) => {
  const file = await world.given.publishedFile()
  await world.advance(hour)
  const saved = ok(
    await world.otherEditor.patch(file.url, { ...titled('en', 'A better title'), readingTimeMinutes: 15 }),
  )
  assert.equal([saved.lastUpdatedAt, saved.publishedAt], ['2026-03-10T10:00:00.000Z', startOfTests])
  assert.equal([saved.lastUpdatedBy, saved.createdBy], [world.otherEditor.admin.id, world.editor.admin.id])
  assert.equal((await auditAt(world.db, saved)).map(Object.values), [
    ['field-change', 'readingTimeMinutes', '12', '15'],
    ['field-change', 'langs.en.title', 'Raising your first round', 'A better title'],
    ['status-transition', null, 'published', 'needs-updates'],
  ])
})

test('an edit takes a live file offline, emits the event and emails the Editorial Lead', async (world) => {
  const file = await world.given.publishedFile()
  assert.is(ok(await world.editor.patch(file.url, { isGated: false })).status, 'needs-updates')
  assert.equal((await world.events()).at(-1), {
    type: 'founder-file.content-updated',
    fileId: file.id,
    occurredAt: startOfTests,
  })
  await world.runJobs()
  const mails = (await world.mail()).filter((mail) => mail.subject.startsWith('Offline'))
  assert.equal(
    mails.map((mail) => mail.to),
    [world.lead.admin.email],
  )
  assert.match(mails[0].text, 'Changed: Gated')
})

test('a file sent back as it came changes nothing', async ({ given, editor, advance }) => {
  const file = await given.publishedFile()
  const before = await given.reloaded(file)
  await advance(hour)
  ok(await editor.patch(file.url, before))
  ok(await editor.patch(file.url, content))
  ok(await editor.patch(file.url, titled('fr', ` ${content.langs.fr.title.normalize('NFD')}\r\n`)))
  assert.equal(await given.reloaded(file), before)
})

test('an absent key stays, and null or an empty text clears', async ({ given, editor }) => {
  const file = await given.draft(content)
  const saved = ok(
    await editor.patch(file.url, {
      category: '',
      topics: null,
      langs: { en: { title: null, subtitle: ' ' } },
    }),
  )
  assert.equal(
    [saved.category, saved.topics, saved.langs.en.title, saved.langs.en.subtitle],
    [null, [], null, null],
  )
  assert.equal([saved.langs.ar, saved.learningPoints], [file.langs.ar, file.learningPoints])
})

test('saving the French learning points alone leaves English and Arabic intact', async ({
  given,
  editor,
}) => {
  const file = await given.draft(content)
  const learningPoints = file.learningPoints.map(({ id }, n) => ({ id, fr: `Le point numéro ${n}` }))
  ok(await editor.patch(file.url, { learningPoints }))
  ok(await editor.request('PATCH', file.url, { form: { 'learningPoints.1.fr': 'Depuis le formulaire' } }))
  const french = ['Le point numéro 0', 'Depuis le formulaire', 'Le point numéro 2']
  assert.equal(
    (await given.reloaded(file)).learningPoints,
    file.learningPoints.map((point, n) => ({ ...point, fr: french[n] })),
  )
})

test('a list of learning points gives their membership and order', async ({ given, editor }) => {
  const file = await given.draft(content)
  const [first, , third] = file.learningPoints
  ok(
    await editor.patch(file.url, {
      learningPoints: [{ id: third.id }, { en: 'Something new to learn' }, {}, { id: first.id }],
    }),
  )
  const { learningPoints } = await given.reloaded(file)
  assert.equal(learningPoints, [
    third,
    { id: learningPoints[1].id, en: 'Something new to learn', ar: null, fr: null },
    first,
  ])
})

test('three translators who send the whole file all keep their work', async ({
  given,
  editor,
  otherEditor,
  reviewer,
}) => {
  const file = await given.draft(content)
  const translate = (client, lang) => {
    const copy = structuredClone(file)
    copy.langs[lang].title = `New title in ${lang}`
    copy.learningPoints[0][lang] = `New point in ${lang}`
    return client.patch(file.url, copy).then(ok)
  }
  await Promise.all([translate(editor, 'en'), translate(otherEditor, 'ar'), translate(reviewer, 'fr')])
  const saved = await given.reloaded(file)
  for (const lang of ['en', 'ar', 'fr']) {
    assert.equal(
      [saved.langs[lang].title, saved.learningPoints[0][lang]],
      [`New title in ${lang}`, `New point in ${lang}`],
    )
  }
})

test('the second to change one field gets both values, and may then insist', async ({
  given,
  editor,
  otherEditor,
}) => {
  const { url, revision } = await given.draft(content)
  ok(await editor.patch(url, { revision, ...titled('en', 'The first editor’s') }))
  ok(await otherEditor.patch(url, { revision, ...titled('en', 'The first editor’s') }))

  const mine = { ...titled('en', 'The second editor’s'), readingTimeMinutes: 9 }
  const answer = await otherEditor.patch(url, { revision, ...mine })
  assert.equal([answer.status, answer.errors], [409, ['langs.en.title:EDIT_CONFLICT']])
  assert.equal(answer.json.conflicts, [
    { field: 'langs.en.title', theirs: 'The first editor’s', yours: 'The second editor’s' },
  ])
  assert.is(ok(await editor.get(url)).readingTimeMinutes, 12)
  assert.is(
    ok(await otherEditor.patch(url, { revision: answer.json.revision, ...mine })).langs.en.title,
    'The second editor’s',
  )
})

test('a point that one removes and another edits is a conflict either way', async ({ given, editor }) => {
  for (const order of [
    [0, 1],
    [1, 0],
  ]) {
    const {
      url,
      revision,
      learningPoints: [first, ...rest],
    } = await given.draft(content)
    const saves = [rest, [{ ...first, ar: 'نقطة جديدة تمامًا' }, ...rest]]
    ok(await editor.patch(url, { revision, learningPoints: saves[order[0]] }))
    assert.equal((await editor.patch(url, { revision, learningPoints: saves[order[1]] })).errors, [
      'learningPoints.0.ar:EDIT_CONFLICT',
    ])
  }
})

test('an edit follows its learning point when another has reordered them', async ({ given, editor }) => {
  const {
    url,
    revision,
    learningPoints: [a, b, c],
  } = await given.draft(content)
  ok(await editor.patch(url, { revision, learningPoints: [c, b, a] }))
  const edited = { ...a, fr: 'Un texte tout neuf' }
  assert.equal(ok(await editor.patch(url, { revision, learningPoints: [edited, b, c] })).learningPoints, [
    c,
    b,
    edited,
  ])
})

test('a save reads the file once', async (world) => {
  const file = await world.given.completeDraft()
  const reads = async (work) => (await tripsOf(work)).filter((sql) => sql.startsWith('select')).length
  const forReading = await reads(() => world.editor.get(file.url))
  assert.is(await reads(() => world.editor.patch(file.url, { readingTimeMinutes: 5 })), forReading)
})

test.run()
