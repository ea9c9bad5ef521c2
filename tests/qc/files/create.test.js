import * as assert from 'uvu/assert'
import { hour } from '../../../src/domain/time.ts'
import { content, ok, titled } from '../../support/given.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('Creating a file')
const files = '/admin/founder-files'

test('a new file is an empty draft with a UUID, gated and downloadable', async ({ editor }) => {
  const answer = await editor.request('POST', files)
  assert.is(answer.status, 201)
  const { id, langs, ...file } = answer.json
  assert.match(id, /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/)
  assert.is(langs.ar.title, null)
  assert.equal(file, {
    fileNumber: 1,
    slug: 'file-1',
    status: 'draft',
    revision: 1,
    category: null,
    topics: [],
    sponsorId: null,
    readingTimeMinutes: null,
    previewPages: 0,
    isFeatured: false,
    isGated: true,
    isDownloadable: true,
    coverImageUrl: null,
    ogImageUrl: null,
    learningPoints: [],
    publishedAt: null,
    lastUpdatedAt: startOfTests,
    createdBy: editor.admin.id,
    lastUpdatedBy: editor.admin.id,
    archivedAt: null,
    archivedBy: null,
    restorableUntil: null,
    holderId: null,
    publishAt: null,
    publishRefusal: null,
    allowedActions: ['submit-for-review', 'archive'],
  })
})

test('file numbers have no gap, even after a refused create', async ({ given, editor }) => {
  const numbers = [(await given.draft()).fileNumber]
  assert.is((await editor.post(files, titled('Too short'))).status, 422)
  numbers.push(
    ...(await Promise.all([given.draft(), given.draft(), given.draft()])).map((file) => file.fileNumber),
  )
  assert.equal(numbers.sort(), [1, 2, 3, 4])
})

test('a file is found by its slug, and by its id in any case', async ({ given, editor }) => {
  const file = await given.draft(content)
  assert.is(ok(await editor.get(`${files}/${file.slug}`)).id, file.id)
  assert.is(ok(await editor.get(`${files}/${file.id.toUpperCase()}`)).id, file.id)
  for (const ref of ['nothing-here', `${file.id}0`, '%00', 'ملف', '00000000-0000-0000-0000-000000000000']) {
    assert.is((await editor.patch(`${files}/${ref}`, {})).status, 404, ref)
  }
})

test('files with the same English title get -2 and -3', async ({ given }) => {
  for (const suffix of ['', '-2', '-3'])
    assert.is((await given.draft(content)).slug, `raising-your-first-round${suffix}`)
})

test('the slug is made once, from the first English title, with accents folded', async ({
  given,
  editor,
}) => {
  const file = await given.draft({ langs: { ar: { title: 'دليل التمويل الأول' } } })
  assert.is(file.slug, 'file-1')
  assert.is(
    ok(await editor.patch(file.url, titled('A founder’s café: cœur & Co'))).slug,
    'a-founders-cafe-coeur-co',
  )
  assert.is(
    ok(await editor.patch(file.url, titled('Something else entirely'))).slug,
    'a-founders-cafe-coeur-co',
  )
  assert.is(ok(await editor.patch(file.url, { slug: 'my-own' })).slug, 'my-own')
  assert.is(ok(await editor.patch(file.url, { slug: '' })).slug, 'something-else-entirely')
})

test('a slug that a route uses, or that looks like an id, counts as taken', async ({ given }) => {
  const id = 'aaaaaaaa-aaaa-aaaa-aaaa-aaaaaaaaaaaa'
  for (const slug of ['categories', 'topics', 'new', id])
    assert.is((await given.draft({ slug })).slug, `${slug}-2`)
})

test('no fixed route shadows a slug', async ({ web, given }) => {
  const words = web.routes.flatMap(
    ({ path }) => /\/founder-files\/([a-z0-9-]{3,})(\/|$)/.exec(path)?.[1] ?? [],
  )
  assert.ok(words.includes('categories'))
  for (const slug of new Set(words)) assert.is((await given.draft({ slug })).slug, `${slug}-2`)
})

test('the suffix fits within 120 characters', async ({ given }) => {
  const slug = `${'a'.repeat(117)}-bc`
  assert.is((await given.draft({ slug })).slug, slug)
  assert.is((await given.draft({ slug })).slug, `${'a'.repeat(117)}-2`)
})

test('a second featured file in a category is refused, naming the first', async ({ given, editor }) => {
  await given.draft({ ...content, isFeatured: true })
  const second = await given.draft({ category: 'growth', isFeatured: true })
  const answer = await editor.patch(second.url, { category: 'funding' })
  assert.equal([answer.status, answer.json.code], [422, 'FEATURED_ALREADY_EXISTS'])
  assert.match(answer.json.message, 'File #01, “Raising your first round”')
  assert.equal((await editor.patch(second.url, { category: null })).errors, [
    'isFeatured:FEATURED_NEEDS_CATEGORY',
  ])
})

test('a sponsor outside its contract is refused, and its last day counts', async ({
  given,
  editor,
  setClock,
}) => {
  const sponsorId = (await given.sponsor({ contractStart: '2026-04-01', contractEnd: '2026-04-30' })).id
  const file = await given.draft()
  assert.is((await editor.patch(file.url, { sponsorId })).json.code, 'SPONSOR_CONTRACT_NOT_STARTED')
  await setClock('2026-04-30T23:59:59Z')
  ok(await editor.patch(file.url, { sponsorId: sponsorId.toUpperCase() }))
  await setClock('2026-05-01T00:00:00Z')
  assert.is((await editor.post(files, { sponsorId })).json.code, 'SPONSOR_CONTRACT_EXPIRED')
  assert.is((await editor.patch(file.url, { readingTimeMinutes: 5 })).json.code, 'SPONSOR_CONTRACT_EXPIRED')
  assert.is(
    ok(await editor.patch(file.url, { readingTimeMinutes: 5, sponsorId: null })).readingTimeMinutes,
    5,
  )
})

test('no key of a body publishes a file or sets a stamp', async ({ given, editor, advance }) => {
  const forged = {
    status: 'published',
    publishedAt: startOfTests,
    fileNumber: 9,
    coverImageUrl: 'x',
    createdBy: 'x',
  }
  const file = await given.draft(forged)
  await advance(hour)
  const saved = ok(await editor.patch(file.url, forged))
  assert.equal(
    [saved.status, saved.publishedAt, saved.fileNumber, saved.coverImageUrl],
    ['draft', null, 1, null],
  )
})

test('a copy of another file’s JSON makes a new file', async ({ given }) => {
  const first = await given.draft(content)
  const copy = await given.draft(first)
  assert.equal(copy.langs, first.langs)
  assert.is.not(copy.learningPoints[0].id, first.learningPoints[0].id)
})

test.run()
