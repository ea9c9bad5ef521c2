import { ok } from '../support/given.js'
import { searchPath, staffSearchPath } from '../support/search.js'

// The seeded files repeat twelve guides, so ten times the files have ten times the matches.
const queries = {
  'a word in every file': 'sample',
  'a rare word, only in a PDF': 'vesting',
  'two words': 'first customers',
}

export async function searchRequests({ admin }) {
  const requests = {}
  for (const [where, pathOf] of Object.entries({ site: searchPath, CP: staffSearchPath })) {
    for (const [name, query] of Object.entries(queries)) {
      const path = pathOf(query)
      if (ok(await admin.get(path)).total === 0) throw new Error(`${path} finds nothing.`)
      requests[`${where} search, ${name}`] = [path]
    }
  }
  return requests
}
