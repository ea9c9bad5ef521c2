import * as assert from 'uvu/assert'
import { day, minute } from '../../../src/domain/time.ts'
import { asSuperAdmin } from '../../support/erasure.js'
import { acknowledged, ok, rejectComment } from '../../support/given.js'
import { placesHolding } from '../../support/search-data.js'
import { makePdf } from '../../support/uploads.js'
import { words } from '../../support/workflow.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('comments')

const say = async (client, file, sent) => ok(await client.post(`${file.url}/comments`, sent))
const listed = async (client, file) => ok(await client.get(`${file.url}/comments`)).items
const onTitle = (body) => ({ field: 'langs.ar.title', body })
const under = (screen, name) => words(screen.input(name).closest('.field').querySelector('.threads'))

test('a thread is written, answered, resolved and reopened, and none of it is an edit', async (world) => {
  const { given, editor, reviewer } = world
  const file = await given.fileUnderReview()
  const sent = onTitle(' <b>Too</b> long\u0007\r\nfor a card ')
  const answers = await Promise.all([1, 2].map(() => reviewer.post(`${file.url}/comments`, sent)))
  const [first, repeat] = answers.map(ok)
  assert.equal([answers[0].status, repeat.id, first.resolvedAt], [201, first.id, null])
  assert.is(first.body, '<b>Too</b> long\nfor a card')

  // The holder's lock does not stop the editor.
  const reply = await say(editor, file, { replyTo: first.id, body: 'Shortened.' })
  await world.advance(minute)
  const resolved = ok(await editor.post(`${file.url}/comments/${reply.id}/resolve`))
  assert.is(resolved.resolvedAt, world.app.clock.now())
  await world.advance(minute)
  await say(editor, file, { replyTo: first.id, body: 'Shortened.' })
  assert.is(
    ok(await reviewer.post(`${file.url}/comments/${first.id}/resolve`)).resolvedAt,
    resolved.resolvedAt,
  )
  assert.is(ok(await reviewer.post(`${file.url}/comments/${first.id}/reopen`)).resolvedAt, null)
  ok(await reviewer.post(`${file.url}/comments/${first.id}/resolve`))
  await say(reviewer, file, { replyTo: reply.id, body: 'Still too long.' })
  assert.equal(
    (await listed(editor, file)).map(({ field, replyTo, resolvedAt }) => [field, replyTo, resolvedAt]),
    [null, first.id, first.id].map((replyTo) => ['langs.ar.title', replyTo, null]),
  )
  const facts = ({ status, revision, lastUpdatedAt }) => [status, revision, lastUpdatedAt]
  assert.equal(facts(await given.reloaded(file)), facts(file))

  const screen = await editor.page(file.url)
  assert.match(under(screen, 'langs.ar.title'), '<b>Too</b> long')
  assert.equal([words(screen.qc('tab-comments-ar')), screen.qc('tab-comments-en')], ['1', null])
})

test('bad input is refused by name, a form keeps its text, and an archived file takes nothing', async (world) => {
  const { given, editor } = world
  const [file, empty] = [await given.completeDraft(), await given.draft()]
  const { id } = await say(editor, empty, onTitle('On another file.'))
  const body = 'Fine.'
  for (const [sent, error] of [
    [onTitle(' \u200f\n'), 'body:REQUIRED'],
    [onTitle(['x']), 'body:WRONG_TYPE'],
    [onTitle('x'.repeat(2001)), 'body:TOO_LONG'],
    [{ body }, 'field:REQUIRED'],
    [{ body, field: 'slug', lang: 'en', page: 1 }, 'field:TOO_MANY'],
    [{ body, field: 'constructor' }, 'field:UNKNOWN_VALUE'],
    [{ body, field: 'learningPoints.4.en' }, 'field:UNKNOWN_VALUE'],
    [{ body, lang: 'de', page: 1 }, 'lang:UNKNOWN_VALUE'],
    [{ body, lang: 'en' }, 'page:REQUIRED'],
    ...[0, 1.5, 99, 'one'].map((page) => [{ body, lang: 'en', page }, 'page:OUT_OF_RANGE']),
    [{ body, lang: 'en', page: 1, version: 7 }, 'version:UNKNOWN_VALUE'],
    [{ body, replyTo: id }, 'replyTo:UNKNOWN_VALUE'],
  ]) {
    const answer = await editor.post(`${file.url}/comments`, sent)
    assert.equal([answer.status, answer.errors], [422, [error]])
  }
  assert.equal((await editor.post(`${empty.url}/comments`, { body, lang: 'en', page: 1 })).errors, [
    'lang:UNKNOWN_VALUE',
  ])
  for (const other of [id, 'nonsense'])
    assert.is((await editor.post(`${file.url}/comments/${other}/resolve`)).status, 404)
  assert.equal(await listed(editor, file), [])

  const plain = (path, form) => editor.request('POST', path, { as: 'page', form })
  const posted = await plain(`${file.url}/comments/on/en.v1.1`, { body })
  const action = (await editor.page(posted.location)).qc('comment-form').getAttribute('action')
  assert.is((await plain(action, { body: 'Done.', intent: 'resolve' })).status, 303)
  const [first, reply] = await listed(editor, file)
  assert.equal([first.page, reply.body, first.resolvedAt], [1, 'Done.', world.app.clock.now()])

  ok(await editor.post(`${file.url}/archive`, acknowledged))
  const refused = await plain(action, { body: 'Not to be lost.' })
  assert.equal([refused.status, refused.input('body').value.trim()], [410, 'Not to be lost.'])
  assert.is((await editor.post(`${file.url}/comments/${first.id}/reopen`)).status, 410)
  assert.not((await editor.page(file.url)).find('[data-qc$="-comment"]:not(.comment), .comment-button'))
})

test('a comment follows its learning point, and stays with its version of a PDF', async (world) => {
  const { given, editor, reviewer } = world
  const file = await given.completeDraft()
  const openTab = () => world.countQueries(() => editor.fragment(`${file.url}/tabs/fr`))
  const statements = await openTab()
  await say(reviewer, file, { field: 'learningPoints.0.fr', body: 'Say how.' })
  await say(reviewer, file, { lang: 'fr', page: 1, body: 'The chart is from last year.' })
  assert.is(await openTab(), statements)

  const [first, ...rest] = file.learningPoints
  ok(await editor.patch(file.url, { learningPoints: [...rest, first] }))
  ok(await editor.upload(`${file.url}/pdf/fr`, await makePdf({ label: 'Corrected' })))
  const [onPoint, onPage] = await listed(editor, file)
  assert.equal([onPoint.field, onPage.lang, onPage.version, onPage.page], ['learningPoints.2.fr', 'fr', 1, 1])
  assert.match(under(await editor.page(file.url), 'learningPoints.2.fr'), 'Say how.')

  ok(await editor.patch(file.url, { learningPoints: rest }))
  await world.drawPages()
  const screen = await editor.page(file.url)
  const thumbnail = screen.find('[data-qc="comments-on"] img').getAttribute('src')
  assert.is(thumbnail, `${file.url}/pdf/fr/v1/pages/1?thumb`)
  const [removed, page] = screen.all('#panel-fr [data-qc="comments-on"]').map(words)
  assert.match(removed, /^A removed learning point \(French\).*Say how/)
  assert.match(page, /^PDF \(French\), page 1 of version 1.*last year/)
  assert.is(words(screen.qc('tab-comments-fr')), '2')
})

async function mailAfter(world, wait) {
  const before = (await world.mail()).map(({ to, text }) => to + text)
  await world.advance(wait)
  ok(await world.visitor.post('/test/jobs/run'))
  return (await world.mail()).filter(({ to, text }) => !before.includes(to + text))
}

test('each person concerned gets one email, in their language, about what is still open', async (world) => {
  const { given, editor, reviewer, lead } = world
  const file = await given.fileUnderReview()
  await world.runJobs()
  ok(await editor.post('/admin/profile', { name: 'Test Editor', lang: 'fr', timeZone: 'UTC' }))
  const first = await say(reviewer, file, onTitle('Too long.'))
  const slip = await say(reviewer, file, { field: 'slug', body: 'Never mind.' })
  ok(await reviewer.post(`${file.url}/comments/${slip.id}/resolve`))
  assert.equal(await mailAfter(world, 9 * minute), [])
  await say(reviewer, file, { lang: 'en', page: 1, body: 'A typo.' })
  assert.equal(await mailAfter(world, 9 * minute), [])
  const [mail, ...others] = await mailAfter(world, minute)
  assert.equal([mail.to, others], [editor.admin.email, []])
  assert.match(mail.subject, '2 nouveaux commentaires')
  assert.match(mail.text, /Titre \(arabe\)\s: Too long\.\nPDF \(anglais\), page 1.*A typo/)
  assert.not.match(mail.text, 'Never mind')

  await say(lead, file, { replyTo: first.id, body: 'I agree.' })
  await say(editor, file, { replyTo: first.id, body: 'Shortened.' })
  const second = await mailAfter(world, 10 * minute)
  assert.equal(
    second.map(({ to }) => to).sort(),
    [editor, lead, reviewer].map(({ admin }) => admin.email),
  )
  assert.not.match(second.find(({ to }) => to === editor.admin.email).text, /Shortened|Too long/)

  await say(reviewer, file, { replyTo: first.id, body: 'Thank you.' })
  ok(await reviewer.post(`${file.url}/comments/${first.id}/resolve`))
  assert.equal(await mailAfter(world, day), [])
})

test('Reject gathers the open comments that fit, and no email repeats them', async (world) => {
  const { given, reviewer } = world
  const file = await given.fileUnderReview()
  await world.runJobs()
  const done = await say(reviewer, file, { field: 'slug', body: 'Already dealt with.' })
  ok(await reviewer.post(`${file.url}/comments/${done.id}/resolve`))
  await say(reviewer, file, { field: 'topics', body: 'x'.repeat(1990) })
  await say(reviewer, file, onTitle('This title is far too long for a card.'))
  assert.match(
    words((await reviewer.page(`${file.url}/reject`)).qc('reject-modal')),
    'Add the 2 open comments',
  )

  const reject = (comment) => reviewer.post(`${file.url}/reject`, { comment, withComments: true })
  assert.equal((await reject('')).errors, ['comment:REQUIRED'])
  ok(await reject(rejectComment))
  const [rejection, rest, ...others] = (await mailAfter(world, day)).sort(
    (a, b) => a.text.length - b.text.length,
  )
  const gathered = `${rejectComment}

• Title (Arabic): This title is far too long for a card.
1 more comment is in the file.`
  assert.match(rejection.text, gathered.replace(/^/gm, '> '))
  assert.equal([rest.text.includes('xxx'), rest.text.includes('far too long'), others], [true, false, []])
})

test('erasure redacts an address in a comment, and a hard delete takes the comments', async (world) => {
  const { given, editor, reviewer } = world
  const file = await given.publishedFile()
  const address = 'reader@example.org'
  await given.lead(file, { email: address })
  const { id } = await say(reviewer, file, onTitle('Reader@Example.org found a mistake here.'))
  await mailAfter(world, day)
  await say(editor, file, { replyTo: id, body: 'Thank you.' })
  await asSuperAdmin(world, 'erase-lead', address, '--yes')
  assert.equal(await placesHolding(world, address), [])
  assert.match((await listed(editor, file))[0].body, /^[^@]+ found a mistake here/)

  ok(await editor.post(`${file.url}/archive`, acknowledged))
  await world.advance(400 * day)
  const { stdout, stderr } = await asSuperAdmin(world, 'hard-delete', file.slug, '--yes')
  for (const table of ['FounderFileComment', 'FounderFileCommentNotice'])
    assert.equal(await world.db.selectFrom(table).selectAll().execute(), [], stdout + stderr)
})

test.run()
