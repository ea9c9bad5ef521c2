import * as assert from 'uvu/assert'
import { startAzurite } from '../../support/azurite.js'
import { browserSuite, closePages } from '../../support/browser.js'
import { withEdge } from '../../support/edge.js'
import { fixtureBytes } from '../../support/given.js'
import { mainJourney, visitorEmail } from '../../support/journey.js'
import { startSmtp } from '../../support/smtp.js'

const test = browserSuite('The main journey in production’s shape')

test('a guide goes the whole way through the Worker, with Azurite and an SMTP server behind it', async () => {
  const [azurite, smtp] = await Promise.all([startAzurite(), startSmtp()])
  // Azurite checks a signed URL against the real time, so the clock is not fixed.
  const env = { AZURE_STORAGE_CONNECTION_STRING: azurite.connectionString, SMTP_URL: smtp.url, TEST_MODE: '' }
  try {
    await withEdge(env, async (world) => {
      await mainJourney(world.url, world)
      assert.equal(await closePages(), [])

      await world.runJobs()
      const mails = smtp.mailsTo(visitorEmail)
      assert.is(mails.length, 1)
      assert.ok(mails[0].attachments[0].content.equals((await fixtureBytes()).ar))

      const link = new RegExp(`${world.url}/\\S+`).exec(mails[0].text)[0]
      assert.ok((await world.visitor.page(link)).location.startsWith(azurite.accountUrl))
    })
  } finally {
    await Promise.all([azurite.stop(), smtp.close()])
  }
})

test.run()
