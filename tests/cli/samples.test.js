import { randomUUID } from 'node:crypto'
import { readFileSync } from 'node:fs'
import * as assert from 'uvu/assert'
import { setupLink } from '../../src/actions/accounts/setup-link.ts'
import { insertAdmin } from '../../src/db/accounts/admins.ts'
import { findFile } from '../../src/db/files/load-file.ts'
import { leadsPerDay, leadTotal } from '../../src/db/leads/lead-tallies.ts'
import { findSponsor } from '../../src/db/sponsors/sponsors.ts'
import { statuses } from '../../src/domain/files/file.ts'
import { gateProblems } from '../../src/domain/workflow/gate.ts'
import { guides } from '../../src/samples/guides.ts'
import { samplePath } from '../../src/samples/sample-files.ts'
import { seedSamples } from '../../src/samples/seed-samples.ts'
import { ok } from '../support/given.js'
import { runCommand } from '../support/program.js'
import { startOfTests, worldSuite } from '../support/world.js'

const test = worldSuite('sample content')
const rows = (world, table) => world.db.selectFrom(table).selectAll().execute()

test('the set-up page’s samples show every state, and send nothing', {
  hasStaff: false,
  env: { REQUIRE_SECOND_REVIEWER: 'true' },
}, async (world) => {
  const first = {
    id: randomUUID(),
    email: 'first@example.com',
    name: 'First',
    role: 'super-admin',
    isActive: true,
    lang: 'en',
    timeZone: 'UTC',
  }
  await insertAdmin(world.db, first, null, startOfTests)
  await seedSamples(world.app, first)
  await world.runJobs()

  const files = await rows(world, 'FounderFile')
  assert.equal([...new Set(files.map((file) => file.Status))].sort(), [...statuses].sort())
  assert.is(files.filter((file) => file.Status === 'published').length, 7)
  assert.is(new Set(files.map((file) => file.CategoryId)).size, 5)
  assert.ok(files.every((file) => file.LastUpdatedAt <= startOfTests))
  assert.is((await rows(world, 'DownloadLead')).length, 480)
  assert.equal(await world.mail(), [])
})

test('seed publishes files that would pass the gate, and emails no reviewer', async (world) => {
  const { code, stdout, stderr } = await runCommand(['seed', '--files', '14'], world.env)
  assert.is(code, 0, stderr)
  assert.match(stdout, '14 published files, 0 leads')

  const files = await rows(world, 'FounderFile')
  assert.is(files.length, 14)
  for (const { Id } of files) {
    const file = await findFile(world.db, Id)
    const sponsor = await findSponsor(world.db, file.sponsorId)
    assert.is(file.status, 'published')
    assert.equal(gateProblems(file, { sponsor, missingUploadIds: [], now: startOfTests }), [])
    assert.is(file.langs.ar.pdf.pageCount, file.learningPoints.length + 1)
    assert.match(file.langs.en.fullDescription, 'Sample content, model-written.')
  }
  assert.equal(await rows(world, 'FounderFileJob'), [])

  const { downloadUrl } = await world.given.lead(
    { publicUrl: `/founder-files/${guides[1].slug}-2` },
    { lang: 'ar' },
  )
  assert.ok((await world.visitor.page(downloadUrl)).bytes.equals(readFileSync(samplePath(guides[1], 'ar'))))
})

test('seeded leads are delivered, follow their file’s publication and are tallied', {
  hasStaff: false,
}, async (world) => {
  const { code, stderr } = await runCommand(['seed', '--files', '3', '--leads', '1,000'], world.env)
  assert.is(code, 0, stderr)

  const leads = await rows(world, 'DownloadLead')
  assert.is(leads.length, 1000)
  assert.ok(
    leads.every((lead) => lead.DeliveredAt <= startOfTests && lead.LeadEmail.endsWith('@example.com')),
  )
  for (const file of await rows(world, 'FounderFile')) {
    const own = leads.filter((lead) => lead.FounderFileId === file.Id)
    assert.ok(own.length > 0 && own.every((lead) => lead.CreatedAt >= file.PublishedAt))
    assert.is(await leadTotal(world.db, file.Id), own.length)
  }
  const distinct = (keyOf) => new Set(leads.map(keyOf)).size
  assert.ok(distinct((lead) => lead.LeadEmail) < 950, 'some people come back')
  assert.is(
    distinct((lead) => lead.LeadEmail + lead.FounderFileId),
    1000,
  )
  assert.ok(distinct((lead) => lead.Source) > 5 && leads.some((lead) => lead.ConfirmedAt))
  assert.not(leads.some((lead) => lead.ConfirmedAt > startOfTests))
  assert.ok(leads.every((lead) => Boolean(lead.CrmSentAt) === lead.ConsentMarketing))
  const days = await leadsPerDay(world.db, '2000-01-01')
  assert.is(
    [...days.values()].reduce((sum, count) => sum + count),
    1000,
  )
  assert.ok(await setupLink(world.app), 'the set-up link still appears')
})

test('seed refuses an installation with files, and a count that is no number', async (world) => {
  const bad = await runCommand(['seed', '--files', 'many'], world.env)
  assert.is(bad.code, 1)
  assert.match(bad.stderr, '--files must be a whole number')

  ok(await world.editor.post('/admin/founder-files'))
  const refused = await runCommand(['seed'], world.env)
  assert.is(refused.code, 1)
  assert.match(refused.stderr, 'already has files')
  assert.equal(await rows(world, 'FounderFileSponsor'), [])
})

test.run()
