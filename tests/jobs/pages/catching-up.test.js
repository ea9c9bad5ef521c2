import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { withReleasedData } from '../../support/released-data.js'
import { withWorld } from '../../support/world.js'

test('every kept PDF of the first release is drawn, and no file changes', () =>
  withReleasedData(1, ({ dataDir, databaseUrl }) =>
    withWorld(
      { env: { DATA_DIR: dataDir, DATABASE_URL: databaseUrl ?? '' }, hasStaff: false },
      async (world) => {
        const files = () =>
          world.db
            .selectFrom('FounderFile')
            .select(['Revision', 'PreviewPages'])
            .orderBy('FileNumber')
            .execute()
        const before = await files()
        await world.drawPages()
        const pdfs = await world.db
          .selectFrom('FounderFileAsset as upload')
          .leftJoin('FounderFilePdf as pdf', 'pdf.Id', 'upload.Id')
          .select(['PageCount', 'PagesDrawn', 'State'])
          .where('PageCount', 'is not', null)
          .where('PurgedAt', 'is', null)
          .execute()
        assert.ok(pdfs.length > 10)
        for (const pdf of pdfs) assert.equal([pdf.State, pdf.PagesDrawn], ['drawn', pdf.PageCount])
        assert.equal(await files(), before)
        assert.ok(before.every((file) => file.PreviewPages === 0))
      },
    ),
  ))

test.run()
