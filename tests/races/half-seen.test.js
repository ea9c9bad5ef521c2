import * as assert from 'uvu/assert'
import { retitle } from '../support/workflow.js'
import { worldSuite } from '../support/world.js'

const test = worldSuite('an edit that lands while a live file is being read')

/** Commits a new title after the file's own row has been read, and before its texts are. */
function retitleMidRead({ app, db, editor }, file) {
  async function executeQuery(query) {
    if (query.sql.includes('FounderFileLang')) {
      app.db = db
      await retitle(editor, file, 'An unreviewed title')
    }
    return db.executeQuery(query)
  }
  const memberOf = (key) => (typeof db[key] === 'function' ? db[key].bind(db) : db[key])
  app.db = new Proxy(db, { get: (_, key) => (key === 'executeQuery' ? executeQuery : memberOf(key)) })
}

test('never shows on the consent form', async (world) => {
  const file = await world.given.publishedFile()
  retitleMidRead(world, file)
  const answer = await world.visitor.page(`${file.publicUrl}/download`)
  assert.not.match(answer.text, 'unreviewed')
  assert.is(answer.status, 410)
})

test('never shows in a lead’s email', async (world) => {
  const file = await world.given.publishedFile()
  await world.runJobs()
  await world.given.lead(file, { email: 'reader@example.org' })
  retitleMidRead(world, file)
  await world.runJobs()
  assert.is((await world.given.reloaded(file)).status, 'needs-updates')
  const { subject } = (await world.mail()).find(({ to }) => to === 'reader@example.org')
  assert.match(subject, file.langs.en.title)
})

test.run()
