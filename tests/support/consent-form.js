import { leadsOfPerson } from '../../src/db/leads/people.ts'
import { validForm } from './pipeline.js'

/** What a browser would post from the form `hook` of an answer, with `typed` filled in. */
export function formOf(answer, typed = validForm, hook = 'consent-form') {
  const hidden = answer.all(`[data-qc="${hook}"] [type="hidden"]`).map(({ name, value }) => [name, value])
  return { ...Object.fromEntries(hidden), ...typed }
}

/** The newest lead of an address. */
export async function leadOf(world, email = validForm.email) {
  return (await leadsOfPerson(world.db, email)).at(-1)
}
