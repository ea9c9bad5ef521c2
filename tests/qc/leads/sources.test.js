import * as assert from 'uvu/assert'
import { formOf, leadOf } from '../../support/consent-form.js'
import { gateOf, validForm } from '../../support/pipeline.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Where a lead came from')

async function referral(world) {
  const { source, utmMedium, utmCampaign } = await leadOf(world)
  return [source, utmMedium, utmCampaign]
}

const campaign = 'utm_source=news&utm_medium=email&utm_campaign=%22%3E%D8%B1%D8%A8%D9%8A%D8%B9'
const ofCampaign = ['news', 'email', '">ربيع']

test('the form takes it from its address or the page before, and keeps it through a refusal', async (world) => {
  const file = await world.given.publishedFile()
  const search = 'https://search.example/results?q=private&utm_source=theirs'
  for (const [query, Referer, expected] of [
    [campaign, search, ofCampaign],
    ['', `${world.url}${file.publicUrl}?${campaign}`, ofCampaign],
    ['utm_source=poster', `${world.url}${file.publicUrl}?${campaign}`, ['poster', null, null]],
    ['utm_medium=social', search, ['search.example', 'social', null]],
    ['referrer=Forum.Example', world.url, ['forum.example', null, null]],
    ['', 'android-app://com.example.app/', ['com.example.app', null, null]],
    ['referrer=127.0.0.1', `${world.url}/founder-files`, [null, null, null]],
    ['referrer=%3Cb%3E', 'not an address', [null, null, null]],
  ]) {
    const form = await world.visitor.page(`${gateOf(file)}?${query}`, { Referer })
    const refused = await world.visitor.submit(gateOf(file), formOf(form, {}))
    await world.visitor.submit(gateOf(file), formOf(refused))
    assert.equal(await referral(world), expected, `${query} ${Referer}`)
  }
  const form = await world.visitor.page(gateOf(file), { Referer: `${world.url}/?utm_source=news` })
  assert.is(form.find('[hreflang="ar"]').getAttribute('href'), `/ar${gateOf(file)}?utm_source=news`)
  assert.is(world.visitor.cookies.size, 0)
})

test('a script’s values are cleaned and cut, and never refuse a download', async (world) => {
  const file = await world.given.publishedFile()
  const post = async (fields, headers) => {
    const json = { ...validForm, ...fields }
    assert.is((await world.visitor.request('POST', gateOf(file), { json, headers })).status, 201)
    return referral(world)
  }
  assert.equal(
    await post({
      utm_source: ' a\u0000\u202e\nb ',
      utm_medium: { a: 1 },
      utm_campaign: `x${'😀'.repeat(900)}`,
    }),
    ['a b', null, `x${'😀'.repeat(49)}`],
  )
  assert.equal(await post({ utm_source: 'friend@example.org' }, { Referer: 'https://blog.example/a' }), [
    'blog.example',
    null,
    null,
  ])
  assert.equal(
    await post({}, { Referer: 'https://example.com/articles', 'X-Visitor-Host': 'www.example.com' }),
    [null, null, null],
  )
})

test('tracking values share one cached page, and never appear in it', async ({ given, visitor }) => {
  const file = await given.publishedFile()
  for (const path of [file.publicUrl, '/founder-files', '/founder-files/-/privacy']) {
    const first = await visitor.page(`${path}?utm_source=mark1&gclid=mark2&referrer=mark3.example`, {
      Referer: 'https://mark4.example/',
    })
    assert.not.match(first.text, /mark\d/)
    // A hit has no request id. On a busy machine the cache may stand aside a few times.
    let hit
    for (let n = 0; n < 10 && !hit; n++) {
      const answer = await visitor.page(`${path}?utm_source=${n}&fbclid=${n}`)
      if (!answer.headers.has('X-Request-Id')) hit = answer
    }
    assert.is(hit?.text, first.text, path)
  }
})

test.run()
