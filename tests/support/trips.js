import Database from 'better-sqlite3'
import { Connection } from 'tedious'
import * as assert from 'uvu/assert'

const sqliteStatement = Object.getPrototypeOf(new Database().prepare('select 1'))

/** Calls `note(object, ...arguments)` before each call of the method, until the returned function is called. */
function watch(prototype, method, note) {
  const original = prototype[method]
  prototype[method] = function (...args) {
    note(this, ...args)
    return original.apply(this, args)
  }
  return () => Object.assign(prototype, { [method]: original })
}

/**
 * The SQL of all that this process sends to a database during `work`, as the engine's own library sends it: begin
 * and commit too. Test mode's reading of its clock is left out, since no real installation makes it,
 * and so is what `plan-cache.js` prepares.
 * Background writes count too: a sponsor's views and downloads are written a few seconds after they happen.
 */
export async function tripsOf(work) {
  const trips = []
  const note = (sql, values) => (/"FounderFileState"/.test(sql) && values[0] === 'clock') || trips.push(sql)
  const stops = [
    ...['run', 'all'].map((method) =>
      watch(sqliteStatement, method, ({ source }, values) => note(source, values ?? [])),
    ),
    watch(
      Connection.prototype,
      'makeRequest',
      (_, { sqlTextOrProcedure, parameters, preparing }) =>
        preparing ||
        note(
          sqlTextOrProcedure ?? 'begin, commit or rollback',
          parameters.map(({ value }) => value),
        ),
    ),
  ]
  try {
    await work()
  } finally {
    for (const stop of stops) stop()
  }
  return trips
}

/** Fails with a list of the statements if `work` sends more than `most`, or none. Gives what `work` gives. */
export async function assertTrips(label, most, work) {
  let result
  const trips = await tripsOf(async () => {
    result = await work()
  })
  const list = trips.map((sql, index) => `\n${index + 1}. ${sql.slice(0, 160)}`).join('')
  assert.ok(
    trips.length > 0 && trips.length <= most,
    `${label} may take ${most} statements, and took:${list}`,
  )
  return result
}
