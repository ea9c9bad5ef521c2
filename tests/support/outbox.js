import { enqueue } from '../../src/db/outbox/jobs.ts'
import { createRunner } from '../../src/jobs/outbox/runner.ts'

export const job = (name, fields) => ({
  kind: 'delete-blobs',
  payload: { paths: [name] },
  lane: 'one',
  ...fields,
})
export const add = ({ db, app }, ...jobs) => enqueue(db, app.clock.now(), ...jobs)
export const rows = ({ db }) => db.selectFrom('FounderFileJob').selectAll().orderBy('Serial').execute()

export function runnerOf(world, handle, recurring = []) {
  const runner = createRunner(
    world.app,
    { 'delete-blobs': (_app, { paths }, each) => handle(paths[0], each) },
    recurring,
  )
  world.defer(runner.stop)
  return runner
}

export function gate() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}
