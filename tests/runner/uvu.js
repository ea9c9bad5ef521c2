import { inspect } from 'node:util'
import * as uvu from 'uvu'

/** What uvu itself drops: a skipped test's name, and what a `before` or `after.each` hook throws. */
export const notes = { skipReasons: [], hookErrors: [] }

/** The worker sets `notes.name` to what `--name` asks for. */
const isWanted = (title) => title.toLowerCase().includes(notes.name?.toLowerCase() ?? '')

function reporting(addHook) {
  return (hook) =>
    addHook(async (context) => {
      try {
        await hook(context)
      } catch (error) {
        notes.hookErrors.push(`A hook failed: ${inspect(error)}`)
        throw error
      }
    })
}

export function suite(name, state) {
  const tests = uvu.suite(name, state)
  const { skip, before, after, run } = tests
  after.each = reporting(after.each)
  let hasTests = false
  function add(title, body) {
    if (!isWanted(title)) return
    hasTests = true
    tests(title, body)
  }
  return Object.assign(add, tests, {
    before: Object.assign(reporting(before), { each: before.each }),
    skip(title) {
      if (!isWanted(title)) return
      hasTests = true
      notes.skipReasons.push(title)
      skip()
    },
    run() {
      before.each((context) => void process.send({ started: context.__test__ }))
      run()
      // A suite with no wanted test must not start a browser or a server in its hooks.
      if (notes.name && !hasTests) globalThis.UVU_QUEUE[0].splice(-1, 1, () => [true, 0, 0, 0])
      hasTests = false
    },
  })
}

export const test = suite()
