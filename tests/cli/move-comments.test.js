import { join } from 'node:path'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { addComment } from '../../src/actions/comments/add-comment.ts'
import { listAdmins } from '../../src/db/accounts/admins.ts'
import { threadsOf } from '../../src/db/comments/comments.ts'
import { move, withFirstRelease } from '../support/move.js'
import { using } from '../support/released-data.js'
import { withWorld } from '../support/world.js'

test('a file of the first release takes comments, and they move with it', () =>
  withFirstRelease(async ({ from }) => {
    const env = { DATA_DIR: from.dataDir, DATABASE_URL: '' }
    const { fileId, threads } = await withWorld({ env, hasStaff: false }, async ({ app, db }) => {
      const { Id: fileId } = await db
        .selectFrom('FounderFile')
        .select('Id')
        .where('Status', '=', 'published')
        .executeTakeFirstOrThrow()
      const [author, other] = await listAdmins(db)
      const replyTo = await addComment(app, author, fileId, { lang: 'ar', page: 1, body: 'الرسم قديم.' })
      await addComment(app, other, fileId, { replyTo, body: 'I will redraw it.' })
      return { fileId, threads: await threadsOf(db, fileId) }
    })
    const tds = process.env.TEST_DATABASE_URL && (await import('../support/tds-databases.js'))
    const to = { databaseUrl: tds ? await tds.blankDatabase() : null, dataDir: join(from.dataDir, 'target') }
    assert.match(
      await move({ from, to }),
      /Copied FounderFileComment: 2 rows.*Copied FounderFileCommentNotice/s,
    )
    assert.equal(await using(to, ({ db }) => threadsOf(db, fileId)), threads)
  }))

test.run()
