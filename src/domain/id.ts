const uuid = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i

/** The id in lower case, or null. SQL Server raises an error on a malformed one, so check before querying. */
export function parseId(value: unknown): string | null {
  return typeof value === 'string' && uuid.test(value) ? value.toLowerCase() : null
}

/** The id in lower and in upper case, or nothing. SQLite tells them apart, and Articles may store either. */
export function idSpellings(value: unknown): string[] {
  const id = parseId(value)
  return id ? [id, id.toUpperCase()] : []
}
