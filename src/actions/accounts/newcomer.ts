import { isAdopted } from '../../db/adoption/mapping.ts'
import { type Person, peopleWithEmail } from '../../db/adoption/people.ts'
import type { Db } from '../../db/database.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import type { Body, Input } from '../../domain/input.ts'
import { articlesProblem } from '../articles-problem.ts'
import { readLine } from '../read-fields.ts'
import { maxNameLength, readNewAdmin } from './read-account.ts'

async function readPerson(db: Db, input: Input, email: string, typed: unknown): Promise<Person | null> {
  // Articles may hold the address as it was typed, where we would store a tidier form.
  const people = await peopleWithEmail(db, [email, String(typed).trim().toLowerCase()])
  const [person, ...others] = people.filter(({ isActive }) => isActive)
  if (person && others.length === 0) return person
  const absent = people.length > 0 ? 'INACTIVE_IN_ARTICLES' : 'NOT_IN_ARTICLES'
  input.problems.push(articlesProblem('email', person ? 'SHARED_IN_ARTICLES' : absent))
  return null
}

/** Reads a new account. Beside Articles it is for one of their people, whose id and name it takes. */
export async function readNewcomer(db: Db, input: Input, body: Body): Promise<Admin> {
  if (!(await isAdopted(db))) return readNewAdmin(input, body)
  // Whether a name must be typed depends on the person, so the rest is read first.
  const admin = readNewAdmin(input, { ...body, name: '-' })
  const person = admin.email ? await readPerson(db, input, admin.email, body.email) : null
  if (!person) return admin
  const name = person.name?.slice(0, maxNameLength) ?? readLine(input, 'name', body.name, maxNameLength)
  return { ...admin, id: person.id, name }
}
