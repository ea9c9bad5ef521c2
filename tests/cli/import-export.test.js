import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import * as assert from 'uvu/assert'
import { sha256 } from '../../src/services/hashing.ts'
import { ok, titled } from '../support/given.js'
import { runCommand } from '../support/program.js'
import { csvOf, folderWith, guides } from '../support/sheets.js'
import { makeImage, makePdf } from '../support/uploads.js'
import { withWorld, worldSuite } from '../support/world.js'

const test = worldSuite('The commands import and export')

const importAs = ({ env, lead }, sheet, ...flags) =>
  runCommand(['import', sheet, '--as', lead.admin.email, ...flags], env)
const listed = async ({ editor }) => ok(await editor.get('/admin/founder-files')).items

async function exported(world, folder) {
  const { stdout, stderr } = await runCommand(['export', folder], world.env)
  assert.is(stderr, '')
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  )
  const paths = files.map((entry) => join(entry.parentPath, entry.name))
  return {
    stdout,
    hashes: Object.fromEntries(paths.map((path) => [relative(folder, path), sha256(readFileSync(path))])),
  }
}

test('a sheet and its folder become drafts that pass the gate, and only with --yes', async (world) => {
  const { rows, files } = await guides(1)
  Object.assign(rows[0], { coverImageUrl: '1.JPG', 'langs.ar.pdfUrl': 'ar\\1.pdf' })
  const sheet = join(folderWith(world, { ...files, 'guides.csv': csvOf(rows) }), 'guides.csv')
  assert.match((await importAs(world, sheet)).stdout, /Would create 1 file .*dry run/s)
  assert.equal(await listed(world), [])
  const done = await importAs({ ...world, env: { ...world.env, LOG_LEVEL: '' } }, sheet, '--yes')
  assert.equal(
    [done.stdout, done.stderr],
    ['  create guide-1\nCreated 1 file and changed 0. Unchanged: 0.\n', ''],
  )
  ok(await world.editor.post('/admin/founder-files/guide-1/submit-for-review'))
  assert.match((await importAs(world, sheet, '--yes')).stdout, 'Created 0 files and changed 0. Unchanged: 1.')
  const edit = folderWith(world, { 'a.csv': csvOf([{ slug: 'guide-1', 'langs.fr.subtitle': '' }]) })
  assert.match(
    (await importAs(world, join(edit, 'a.csv'))).stdout,
    'Would take 1 submitted file out of review: guide-1.\nNot ready for review: 1 file.',
  )
})

test('a path that leaves the folder, or a bad PDF, stops the whole sheet', async (world) => {
  const pdf = await makePdf()
  const outer = folderWith(world, { 'secret.pdf': pdf })
  const paths = [
    'good.pdf',
    join('..', relative(join(outer, '..'), outer), 'secret.pdf'),
    join(outer, 'secret.pdf'),
    'link.pdf',
    'linked/secret.pdf',
    'cut.pdf',
    'absent.pdf',
    'twin.pdf',
    'goods.pdf',
  ]
  const rows = paths.map((path, n) => ({ slug: `guide-${n}`, 'langs.en.pdfUrl': path }))
  const folder = folderWith(world, {
    'a.csv': csvOf(rows),
    'good.pdf': pdf,
    'cut.pdf': pdf.subarray(0, 300),
    'a/twin.pdf': pdf,
    'b/twin.pdf': pdf,
    'a/Absents.pdf': pdf,
  })
  symlinkSync(join(outer, 'secret.pdf'), join(folder, 'link.pdf'))
  symlinkSync(outer, join(folder, 'linked'))
  const { code, stderr } = await importAs(world, join(folder, 'a.csv'), '--yes')
  const causes = [
    'not inside',
    'not inside',
    'is a link',
    'is a link',
    'cut.pdf: ',
    'not in the sheet’s folder.*Did you mean “a/Absents.pdf”',
    'could mean several',
    // good.pdf is near, but belongs to another row.
    'cannot be read.$',
  ]
  for (const [at, cause] of causes.entries())
    assert.match(stderr, new RegExp(`^Row ${at + 3}, column B .*${cause}`, 'm'))
  assert.equal([code, await listed(world)], [1, []])
})

test('export, import into an empty installation and export give the same bytes', async (world) => {
  const { given, lead, editor } = world
  ok(await lead.post('/admin/topics', { slug: 'tax', nameEn: 'Tax', nameAr: 'الضرائب', nameFr: 'Fiscalité' }))
  ok(
    await lead.post('/admin/categories', {
      slug: 'exits',
      nameEn: 'Exits',
      nameAr: 'التخارج',
      nameFr: 'Sorties',
    }),
  )
  ok(await lead.patch('/admin/topics/early-stage', { nameEn: 'First steps' }))
  const [bank, twin, fund] = [
    await given.sponsor(),
    await given.sponsor({ monthlyFee: 5000 }),
    await given.sponsor({ name: 'Fund', nameAr: 'صندوق' }),
  ]
  await given.archivedFile({ slug: 'archived' })
  await given.publishedFile({
    category: 'exits',
    topics: ['tax', 'early-stage'],
    sponsorId: bank.id,
    isFeatured: true,
  })
  const draft = await given.draft(
    titled('=SUM(A1:A9) is text', {
      sponsorId: twin.id,
      isGated: false,
      learningPoints: [{ fr: 'Seulement en français' }],
    }),
  )
  for (const label of ['old', 'new'])
    ok(
      await editor.upload(
        `${draft.url}/og-image`,
        await makeImage({ width: 1200, height: 630, format: 'png', label }),
      ),
    )
  await given.draft({ sponsorId: fund.id })

  const folder = folderWith(world)
  const first = await exported(world, folder)
  assert.match(first.stdout, /Wrote 3 files .* 5 uploads .*Left out 1 archived file/s)
  assert.match((await runCommand(['export', folder], world.env)).stderr, 'is in use')
  await withWorld({}, async (empty) => {
    const { stderr } = await importAs(empty, join(folder, 'founder-files.xlsx'), '--yes')
    assert.is(stderr, '')
    assert.equal((await exported(empty, folderWith(empty))).hashes, first.hashes)
    const copy = ok(await empty.editor.get(`/admin/founder-files/${draft.slug}`))
    assert.equal([copy.langs.en.title, copy.sponsorId], ['=SUM(A1:A9) is text', twin.id])
  })
})

test.run()
