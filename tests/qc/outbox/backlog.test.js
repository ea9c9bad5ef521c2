import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { readBacklog } from '../../../src/actions/outbox/read-backlog.ts'
import { byKind } from '../../../src/domain/outbox/backlog.ts'
import { hour } from '../../../src/domain/time.ts'
import { withPipeline } from '../../support/pipeline.js'
import { startOfTests } from '../../support/world.js'

const tests = suite('The backlog')
const test = (title, work, env = {}) => tests(title, () => withPipeline(env, work))

test('it is counted by kind, with its age and its cause', async (world) => {
  world.crm.answer = () => ({ status: 503 })
  await world.given.lead(await world.given.publishedFile(), { consentMarketing: true })
  await world.runJobs()
  await world.advance(hour)
  assert.equal(
    byKind(await readBacklog(world.app)).map((each) => [
      each.kind,
      each.waiting,
      each.failed,
      each.waitingSince,
      each.cause,
    ]),
    [['crm-handoff', 1, 0, startOfTests, 'receiverRefused']],
  )
})

tests.run()
