import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { day, minute } from '../../../src/domain/time.ts'
import { asSuperAdmin } from '../../support/erasure.js'
import { content, ok, titled } from '../../support/given.js'
import { addLeads, bothConsents, leadsOf, sentLinks, typesAt, withPipeline } from '../../support/pipeline.js'

const tests = suite('A person’s own page')
const test = (title, work) =>
  tests(title, () =>
    withPipeline({}, async (world) => {
      const file = await world.given.publishedFile({ sponsorId: (await world.given.sponsor()).id })
      const other = await world.given.publishedFile(titled('Hiring your first engineer'))
      await world.given.lead(file, { ...bothConsents, email: 'someone-else@example.org' })
      await world.given.lead(file, { ...bothConsents, lang: 'fr' })
      await world.advance(minute)
      await world.given.lead(other, { consentMarketing: true })
      await world.runJobs()
      const english = world.smtp
        .mailsTo('founder@example.org')
        .find((mail) => mail.subject.includes('Hiring'))
      await work(world, { file, other, link: /http\S+my-data\S+/.exec(english.text)[0] })
    }),
  )
const press = (world, form) => world.visitor.request('POST', form.getAttribute('action'), { as: 'page' })
const states = (page) => page.all('[data-qc="download"]').map((each) => each.dataset.consent)

test('it shows their downloads, the words agreed to and the receivers, and the staff see the same', async (world, {
  file,
  link,
}) => {
  ok(await world.editor.patch(file.url, titled('A title that nobody has approved')))
  const record = ok(await world.visitor.get(link))
  const [second, first] = record.downloads
  assert.equal(
    record.downloads.map((each) => each.file.title),
    ['Hiring your first engineer', content.langs.en.title],
  )
  assert.equal(
    [second, first].map((each) => each.recipients.map(({ kind }) => kind)),
    [['crm'], ['crm', 'sponsor']],
  )
  assert.match(first.agreedTo[1], /^J’accepte.*Sample Bank/)

  const page = await world.visitor.page(link)
  assert.equal(
    page.all('[data-qc="agreed-words"]').map((each) => each.textContent),
    [...second.agreedTo, ...first.agreedTo],
  )
  assert.not.match(page.text, 'someone-else')
  assert.match(page.headers.get('Cache-Control'), 'no-store')
  assert.is(page.headers.get('Referrer-Policy'), 'strict-origin')
  assert.match(page.find('meta[name="robots"]').content, 'noindex')
  const copy = await world.visitor.page(page.qc('my-data-copy').getAttribute('href'))
  assert.match(copy.headers.get('Content-Disposition'), 'attachment')
  assert.equal(copy.json, record)

  for (const path of [`/admin/leads/${first.id.toUpperCase()}`, `/admin/leads/${second.id}/copy`])
    assert.equal(ok(await world.editor.get(path)), record)
  assert.equal(
    (await world.editor.page(`/admin/leads/${first.id}`))
      .all('[data-qc="agreed-purpose"]')
      .map((each) => each.textContent),
    ['Marketing emails', 'Marketing emails', 'Sharing with the sponsor'],
  )
  assert.is((await world.editor.get('/admin/leads/nonsense')).status, 404)
})

test('one press withdraws every download; a later consent is new, and lapses after three years', async (world, {
  file,
  link,
}) => {
  const answer = await press(world, (await world.visitor.page(link)).qc('withdraw-form'))
  const page = await world.visitor.page(answer.location)
  assert.equal(
    [answer.status, states(page), page.qc('withdraw-form')],
    [303, ['withdrawn', 'withdrawn'], null],
  )
  await world.runJobs()
  assert.equal(typesAt(world.crm).slice(3), ['lead.withdrawn', 'lead.withdrawn'])
  assert.is((await leadsOf(world, file)).at(-1).withdrawnAt, null)

  await world.advance(minute)
  await world.given.lead(file, bothConsents)
  await world.advance(1095 * day)
  assert.is(states(await world.visitor.page(link))[0], 'given')
  await world.advance(day)
  assert.is(states(await world.visitor.page(link))[0], 'lapsed')
  await world.runJobs()
  ok(await world.visitor.post(sentLinks(world).confirm))
  assert.is(states(await world.visitor.page(link))[0], 'given')
})

test('asking for erasure withdraws at once, and afterwards the link is like any wrong one', async (world, {
  link,
}) => {
  const form = (await world.visitor.page(link)).qc('erase-form')
  for (const _ of [1, 2]) {
    await press(world, form)
    await world.advance(day)
  }
  const page = await world.visitor.page(link)
  assert.match(page.qc('my-data-notice').textContent, '10 April 2026')
  assert.equal(states(page), ['withdrawn', 'withdrawn'])
  const path = `/admin/leads/${ok(await world.visitor.get(link)).downloads[0].id}`
  const [forEditor, forSuperAdmin] = [await world.editor.page(path), await world.superAdmin.page(path)]
  assert.match(forEditor.qc('erasure-request').textContent, '10 April 2026')
  assert.is(forEditor.qc('erase-command'), null)
  assert.match(forSuperAdmin.qc('erase-command').textContent, /--yes founder@example\.org$/)

  const wrong = await world.visitor.get(`${link.slice(0, -4)}AAAA`)
  assert.is((await asSuperAdmin(world, 'erase-lead', 'founder@example.org', '--yes')).code, 0)
  const gone = await world.visitor.get(link)
  assert.equal([gone.status, gone.json], [404, wrong.json])
})

test('an address stays text in the command that a Super Admin copies', async (world, { other }) => {
  await world.advance(minute)
  await world.given.lead(other, { email: "-o'`id`$x@example.org" })
  const page = await world.superAdmin.page(`/admin/leads/${(await leadsOf(world, other))[0].id}`)
  assert.match(page.qc('erase-command').textContent, "--yes -- '-o'\\''`id`$x@example.org'")
})

test('an older lead with a stray mark is the same person, and a look-alike address is not', async (world, {
  other,
  link,
}) => {
  await addLeads(world, other, [{ email: '\u064efounder@example.org' }, { email: 'foünder@example.org' }])
  await world.db.deleteFrom('FounderFileState').where('Name', '=', 'plain-addresses').execute()
  await world.advance(day)
  await world.runJobs()
  assert.is(ok(await world.visitor.get(link)).downloads.length, 3)
})

tests.run()
