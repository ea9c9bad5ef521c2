import sharp from 'sharp'
import * as assert from 'uvu/assert'
import { referencedBlobs } from '../../../src/actions/uploads/referenced-blobs.ts'
import { crowdedSite, fullSite, logoOf, setSite, wideLogo } from '../../support/brand.js'
import { ok } from '../../support/given.js'
import { makeImage } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('The Site screen')
const url = '/admin/site'

/** What a browser would send for the form on this page. */
function formOn(page, changes) {
  const controls = page.all('[data-qc="site-form"] [name]')
  return { ...Object.fromEntries(controls.map(({ name, value }) => [name, value])), ...changes }
}
const post = (client, form) => client.request('POST', url, { as: 'page', form })

test('an absent key keeps its value, and a blank one clears it', async ({ superAdmin }) => {
  const blank = ok(await superAdmin.get(url))
  assert.equal([blank.organisation, blank.logoUrl, blank.headerLinks], [null, null, []])
  const { palette, logoUrl, ...saved } = ok(await superAdmin.patch(url, fullSite))
  assert.equal(saved, fullSite)
  ok(await superAdmin.patch(url, { privacyEmail: '', footerLinks: [], palette: 'ignored', logo: 'ignored' }))
  assert.equal(ok(await superAdmin.get(url)), {
    ...fullSite,
    palette,
    logoUrl,
    privacyEmail: null,
    footerLinks: [],
  })
  assert.equal(ok(await superAdmin.patch(url, blank)), blank)
})

test('a link is a web address or a path, and nothing else', async ({ superAdmin }) => {
  const accepted = {
    ' example.com/about ': 'https://example.com/about',
    'http://example.com': 'http://example.com',
    '/': '/',
    '\u200f/about us?a=1#top': '/about%20us?a=1#top',
    '/عنا': '/%D8%B9%D9%86%D8%A7',
  }
  for (const [homeUrl, stored] of Object.entries(accepted)) {
    assert.is(ok(await superAdmin.patch(url, { homeUrl })).homeUrl, stored)
  }
  const refused = [
    'javascript:alert(1)',
    'java\nscript:alert(1)',
    'data:text/html,a',
    'mailto:a@example.com',
    'ftp://example.com',
    'about',
    '//example.com',
    '/\\example.com',
    '/.//example.com',
    'https://a:b@example.com',
  ]
  for (const address of refused) {
    const answer = await superAdmin.patch(url, {
      homeUrl: address,
      privacyUrl: address,
      headerLinks: [{ labelEn: 'A', url: address }],
    })
    assert.equal(
      answer.errors,
      ['homeUrl:INVALID_URL', 'headerLinks.0.url:INVALID_URL', 'privacyUrl:INVALID_URL'],
      address,
    )
  }
})

test('bad input names each field, and saves nothing', async ({ superAdmin }) => {
  const before = ok(await superAdmin.patch(url, fullSite))
  const cases = [
    [{ organisation: 'x'.repeat(121) }, ['organisation:TOO_LONG']],
    [{ organisation: '' }, ['organisation:ENGLISH_NAME_REQUIRED']],
    [{ organisation: 5, accent: 'bluish' }, ['organisation:WRONG_TYPE', 'accent:INVALID_COLOUR']],
    [{ privacyEmail: 'nobody', homeUrl: '/new' }, ['privacyEmail:INVALID_EMAIL']],
    [
      { headerLinks: '/about', footerLinks: ['/about'] },
      ['headerLinks:WRONG_TYPE', 'footerLinks.0:WRONG_TYPE'],
    ],
    [
      { headerLinks: [{ labelAr: 'عنا' }] },
      ['headerLinks.0.labelEn:INCOMPLETE_LINK', 'headerLinks.0.url:INCOMPLETE_LINK'],
    ],
    [{ footerLinks: [...crowdedSite.footerLinks, ...fullSite.footerLinks] }, ['footerLinks:TOO_MANY']],
  ]
  for (const [body, errors] of cases) {
    const answer = await superAdmin.patch(url, body)
    assert.equal([answer.status, answer.errors], [422, errors])
  }
  assert.equal(ok(await superAdmin.get(url)), before)
})

test('the plain form saves, keeps what was typed when refused, and drops an emptied row', async ({
  superAdmin,
}) => {
  ok(await superAdmin.patch(url, fullSite))
  const typed = {
    'headerLinks.0.labelEn': '',
    'headerLinks.0.labelAr': '',
    'headerLinks.0.url': '',
    'headerLinks.5.labelEn': 'Jobs',
    'headerLinks.5.url': 'jobs',
  }
  const refused = await post(superAdmin, formOn(await superAdmin.page(url), typed))
  assert.is(refused.status, 422)
  const field = refused.input('headerLinks.5.url')
  assert.equal(
    [field.value, field.getAttribute('aria-invalid'), field.closest('details')],
    ['jobs', 'true', null],
  )
  assert.match(refused.qc('error-summary').textContent, 'Header link 6 (Address or path)')
  assert.is(refused.qc('error-summary').querySelector('a').getAttribute('href'), `#${field.id}`)

  assert.is((await post(superAdmin, formOn(refused, { 'headerLinks.5.url': '/jobs' }))).location, url)
  const { headerLinks } = ok(await superAdmin.get(url))
  assert.equal(
    headerLinks.map((link) => link.labelEn),
    ['Events', 'Jobs'],
  )
  const fragment = await superAdmin.fragment(url)
  assert.not.match(fragment.text, '<html')
  assert.is(fragment.input('headerLinks.1.url').value, '/jobs')
})

test('two people who change different fields both keep their work', async ({ superAdmin }) => {
  const opened = await superAdmin.page(url)
  const changes = [{ accent: '#b3124f' }, { footerLinks: fullSite.footerLinks }, { homeUrl: '/' }]
  await Promise.all(changes.map((change) => superAdmin.patch(url, change)))
  await post(superAdmin, formOn(opened, { organisation: 'Example' }))
  const { organisation, accent, footerLinks, homeUrl } = ok(await superAdmin.get(url))
  assert.equal(
    { organisation, accent, footerLinks, homeUrl },
    Object.assign({ organisation: 'Example' }, ...changes),
  )
})

test('the screen shows what an unreadable colour became', async ({ superAdmin }) => {
  const { accent, palette } = ok(await superAdmin.patch(url, { accent: 'rgb(255, 212, 0)' }))
  assert.is(accent, '#ffd400')
  const page = await superAdmin.page(url)
  assert.match(page.qc('accent-light').textContent, new RegExp(`${palette.light.accent}\\s+Darkened`))
  assert.match(page.qc('accent-dark').textContent, /#ffd400\s+As you entered it/)
})

test('a logo is a PNG with its own background, on which it can be seen', async (world) => {
  const drawn = async (logo) => {
    const { bytes, headers } = await world.visitor.page((await setSite(world, {}, logo)).logoUrl)
    assert.is(headers.get('Content-Type'), 'image/png')
    assert.ok((await sharp(bytes).stats()).isOpaque)
    const { data, info } = await sharp(bytes).raw().toBuffer({ resolveWithObject: true })
    return {
      corner: data[0] > 240 ? 'white' : data[0] < 40 ? 'dark' : 'other',
      size: [info.width, info.height],
    }
  }
  assert.equal(await drawn(wideLogo()), { corner: 'white', size: [600, 150] })
  assert.is((await drawn(wideLogo('white'))).corner, 'dark')
  const whiteOnBlue =
    '<circle cx="200" cy="200" r="100" fill="navy"/><circle cx="200" cy="200" r="85" fill="white"/>'
  assert.is((await drawn(logoOf(whiteOnBlue))).corner, 'white')
  assert.equal((await drawn(makeImage({ width: 600, height: 600 }))).size, [120, 120])
  assert.equal((await drawn(makeImage({ width: 1, height: 1, format: 'webp' }))).size, [1, 1])
})

test('what is not a whole image is refused, and the logo stays', async (world) => {
  const { logoUrl } = await setSite(world)
  for (const bytes of ['<svg xmlns="http://www.w3.org/2000/svg"/>', (await wideLogo()).subarray(0, 200)]) {
    assert.equal((await world.superAdmin.upload(`${url}/logo`, bytes)).errors, ['file:INVALID_IMAGE'])
  }
  const page = await world.superAdmin.upload(`${url}/logo`, 'text', { as: 'page' })
  assert.equal(
    [page.status, page.qc('site-logo').getAttribute('src'), page.input('organisation').value],
    [422, logoUrl, fullSite.organisation],
  )
})

test('storage holds only the present logo, and older emails are led to it', async (world) => {
  const stored = async () => {
    await world.runJobs()
    const paths = []
    for await (const { path } of world.app.blobs.list('site/')) paths.push(path)
    assert.equal(
      (await referencedBlobs(world.db)).map(({ path }) => path),
      paths,
    )
    return paths.length
  }
  const [first, second] = [await setSite(world), await setSite(world)]
  assert.is((await world.visitor.page(first.logoUrl)).location, second.logoUrl)
  assert.is(await stored(), 1)
  assert.is(ok(await world.superAdmin.post(`${url}/logo/remove`)).logoUrl, null)
  assert.is((await world.visitor.page(second.logoUrl)).status, 404)
  assert.is(await stored(), 0)
})

test.run()
