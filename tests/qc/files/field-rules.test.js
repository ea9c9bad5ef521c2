import * as assert from 'uvu/assert'
import { content, ok } from '../../support/given.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Field rules')

const lengths = {
  title: [10, 80],
  subtitle: [30, 160],
  fullDescription: [100, 600],
  seoTitle: [30, 120],
  seoDescription: [70, 300],
}

test('each text is refused one short of its range and one past it, in every language', async ({
  given,
  editor,
}) => {
  const file = await given.draft()
  for (const [name, [min, max]] of Object.entries(lengths)) {
    for (const [lang, letter] of [
      ['en', 'a'],
      ['ar', 'ب'],
      ['fr', 'é'],
    ]) {
      const save = (length) =>
        editor.patch(file.url, { langs: { [lang]: { [name]: letter.repeat(length) } } })
      assert.equal((await save(min - 1)).errors, [`langs.${lang}.${name}:TOO_SHORT`])
      assert.equal((await save(max + 1)).errors, [`langs.${lang}.${name}:TOO_LONG`])
      for (const length of [min, max])
        assert.is(ok(await save(length)).langs[lang][name], letter.repeat(length))
    }
  }
})

test('a title takes no emoji and no straight double quotes', async ({ given, editor }) => {
  const file = await given.draft()
  const save = (title) => editor.patch(file.url, { langs: { en: { title } } })
  for (const emoji of ['🚀', '🇲🇦', '1️⃣', '❤️', '👩‍💻']) {
    assert.equal((await save(`Launch your idea ${emoji}`)).errors, ['langs.en.title:EMOJI_NOT_ALLOWED'])
  }
  assert.equal((await save('The "lean" way to hire')).errors, ['langs.en.title:STRAIGHT_QUOTES_NOT_ALLOWED'])
  ok(await save('The “lean” #1 way © ® ™ * 2026'))
})

test('tags are stripped from a description, a script with its content', async ({ given, editor }) => {
  const file = await given.draft()
  const plain = `${content.langs.en.fullDescription} a < b, <5% and R&D.`
  const fullDescription = `<script>alert(1)</script><p class="x">${plain}</p><style>p {}</style>`
  assert.is(
    ok(await editor.patch(file.url, { langs: { en: { fullDescription } } })).langs.en.fullDescription,
    plain,
  )
})

test('reading time is a whole number from 1 to 120, in any digits', async ({ given, editor }) => {
  const file = await given.draft()
  const save = (readingTimeMinutes) => editor.patch(file.url, { readingTimeMinutes })
  for (const bad of [0, 121, -1, 1.5, 1e21, '٠'])
    assert.equal((await save(bad)).errors, ['readingTimeMinutes:OUT_OF_RANGE'])
  for (const bad of ['ten', true, [5]])
    assert.equal((await save(bad)).errors, ['readingTimeMinutes:WRONG_TYPE'])
  for (const [sent, stored] of [
    [1, 1],
    [' 120 ', 120],
    ['١٢', 12],
    ['۴۵', 45],
    ['', null],
  ]) {
    assert.is(ok(await save(sent)).readingTimeMinutes, stored)
  }
})

test('a slug follows its pattern', async ({ given, editor }) => {
  const file = await given.draft()
  for (const slug of ['Upper', 'two--hyphens', '-edge', 'a space', 'é-é', '../x']) {
    assert.equal((await editor.patch(file.url, { slug })).errors, ['slug:INVALID_SLUG'])
  }
  assert.equal((await editor.patch(file.url, { slug: 'ab' })).errors, ['slug:TOO_SHORT'])
  assert.equal((await editor.patch(file.url, { slug: 'a'.repeat(121) })).errors, ['slug:TOO_LONG'])
})

test('topics keep their order, and stop at eight', async ({ given, editor, db }) => {
  const file = await given.draft()
  const all = (await db.selectFrom('Topic').select('Slug').orderBy('Slug', 'desc').execute()).map(
    (row) => row.Slug,
  )
  assert.equal((await editor.patch(file.url, { topics: all.slice(0, 9) })).errors, ['topics:TOO_MANY'])
  ok(await editor.patch(file.url, { topics: [...all.slice(0, 8), all[0]] }))
  assert.equal((await given.reloaded(file)).topics, all.slice(0, 8))
})

test('learning points hold 10 to 100 characters, and stop at five', async ({ given, editor }) => {
  const file = await given.draft()
  const save = (learningPoints) => editor.patch(file.url, { learningPoints })
  assert.equal((await save([{ en: 'a'.repeat(9), ar: 'ب'.repeat(10), fr: 'é'.repeat(101) }])).errors, [
    'learningPoints.0.en:TOO_SHORT',
    'learningPoints.0.fr:TOO_LONG',
  ])
  assert.equal((await save([...content.learningPoints, ...content.learningPoints])).errors, [
    'learningPoints:TOO_MANY',
  ])
})

test('a refusal names every failing field in three languages, and changes nothing', async ({
  given,
  editor,
}) => {
  const file = await given.draft(content)
  const unknown = '11111111-1111-1111-1111-111111111111'
  const answer = await editor.patch(file.url, {
    category: 'cooking',
    topics: ['nope'],
    sponsorId: unknown,
    isGated: 'maybe',
    readingTimeMinutes: 30,
    langs: { ar: { title: 'قصير' }, fr: { subtitle: 7 }, de: {} },
    learningPoints: [{ id: unknown }, 'text'],
  })
  assert.is(answer.status, 422)
  assert.equal(answer.errors.sort(), [
    'category:UNKNOWN_VALUE',
    'isGated:WRONG_TYPE',
    'langs.ar.title:TOO_SHORT',
    'langs.de:UNKNOWN_FIELD',
    'langs.fr.subtitle:WRONG_TYPE',
    'learningPoints.0.id:UNKNOWN_VALUE',
    'learningPoints.1:WRONG_TYPE',
    'sponsorId:UNKNOWN_VALUE',
    'topics:UNKNOWN_VALUE',
  ])
  assert.is(answer.json.code, answer.json.errors[0].code)
  for (const error of answer.json.errors) {
    assert.match(error.message_ar, /\p{Script=Arabic}/u)
    assert.is(new Set([error.message_en, error.message_ar, error.message_fr]).size, 3)
  }
  assert.equal(await given.reloaded(file), file)
})

test('topics are read alike from a list, from commas inside one, and from numbered inputs', async (world) => {
  const file = await world.given.draft()
  const saved = ok(await world.editor.patch(file.url, { topics: ['equity', 'sales, equity,'] }))
  assert.equal(saved.topics, ['equity', 'sales'])
  await world.editor.submit(file.url, { 'topics.0': 'product', 'topics[1]': 'finance' }, 'PATCH')
  assert.equal((await world.given.reloaded(file)).topics, ['product', 'finance'])
  assert.equal((await world.editor.patch(file.url, { topics: { a: 'sales' } })).errors, ['topics:WRONG_TYPE'])
})

test.run()
