import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { ok } from '../../support/given.js'
import { runCommand } from '../../support/program.js'
import { withReleasedData } from '../../support/released-data.js'
import { portalLink, statementOf, textsOf } from '../../support/sponsors.js'
import { signedIn, withWorld } from '../../support/world.js'

const test = suite('Statements and private pages, for data that was there before')

test('the first release’s months, downloads and people all show', () =>
  withReleasedData(1, ({ dataDir, databaseUrl }) =>
    withWorld(
      { env: { DATA_DIR: dataDir, DATABASE_URL: databaseUrl ?? '' }, hasStaff: false },
      async (world) => {
        const admin = signedIn(world.url, { email: 'superadmin@example.com' })
        await world.setClock('2026-05-02T00:00:00Z')
        const [bank, fund] = ok(await admin.get('/admin/sponsors')).items
        const owed = async (sponsor, month) => {
          const { days, total, people } = await statementOf(admin, sponsor, month)
          return { days, total, people }
        }
        assert.equal(await owed(bank, '2026-03'), { days: 1, total: 10_00, people: 3 })
        assert.equal(await owed(fund, '2026-03'), { days: 22, total: 440_00, people: 0 })
        assert.equal(await owed(fund, '2026-04'), { days: 30, total: 620_00, people: 0 })

        const page = await world.visitor.page(await portalLink(admin, bank))
        assert.equal(textsOf(page, 'portal-file'), [
          'Sample guide, published File #01 · Sponsorship ended | 0 | 3',
        ])
        assert.equal(
          textsOf(page, 'portal-person')
            .map((text) => text.split('@')[0])
            .sort(),
          ['reader-ar', 'reader-en'],
        )
        const other = await world.visitor.page(await portalLink(admin, fund))
        assert.is(other.qc('portal-downloads').textContent, '1')
      },
    ),
  ))

test('sample sponsors have statements, visits and people', () =>
  withWorld({}, async ({ env, lead, visitor, db }) => {
    const { code, stderr } = await runCommand(['seed', '--files', '2', '--leads', '300'], env)
    assert.is(code, 0, stderr)
    const [file] = await db
      .selectFrom('FounderFile')
      .select('SponsorId')
      .where('FileNumber', '=', 1)
      .execute()
    const sponsor = ok(await lead.get(`/admin/sponsors/${file.SponsorId}`))
    const february = await statementOf(lead, sponsor, '2026-02')
    assert.equal([february.days, february.total, february.people > 0], [28, sponsor.monthlyFee, true])

    const leads = await db
      .selectFrom('DownloadLead')
      .select('Id')
      .where('SponsorId', '=', sponsor.id)
      .execute()
    const page = await visitor.page(await portalLink(lead, sponsor))
    assert.is(page.qc('portal-downloads').textContent, String(leads.length))
    assert.is(textsOf(page, 'portal-person').length, 25)
  }))

test.run()
