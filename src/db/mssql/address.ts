import { parseId } from '../../domain/id.ts'
import { withEscapedLogin } from '../../domain/text/url-login.ts'

/** A SQL login, or the managed identity. `clientId` is null where the address names none. */
export type Login = { user: string; password: string } | { clientId: string | null }

export type ServerAddress = Login & {
  host: string
  port: number | null
  instance: string | null
  database: string
  encrypt: boolean | 'strict'
  trustServerCertificate: boolean
}

type Options = Map<string, string>

const identityMethods = ['activedirectorymanagedidentity', 'activedirectorymsi', 'activedirectorydefault']

/** Reads an `mssql://` URL or an ADO.NET string. Its errors never quote the text, which holds a password. */
export function parseDatabaseUrl(text: string): ServerAddress {
  const trimmed = text.trim()
  const options = /^[\w+:]+:\/\//.test(trimmed) ? urlOptions(trimmed) : adoOptions(trimmed)
  const server = required(options, 'server', 'datasource', 'address', 'addr', 'networkaddress')
  const [, host, instance, port] = /^(?:tcp:)?([^\\,]+)(?:\\([^,]+))?(?:,\s*(\d+))?$/i.exec(server) ?? []
  if (!host || (port && (Number(port) < 1 || Number(port) > 65535))) fail('has a malformed server or port')
  return {
    host: host === '.' || host === '(local)' ? 'localhost' : host.replace(/^\[(.*)\]$/, '$1'),
    port: port ? Number(port) : null,
    instance: instance ?? null,
    database: required(options, 'database', 'initialcatalog'),
    ...login(options),
    encrypt: encryption(options),
    trustServerCertificate: flag(options, 'trustservercertificate', false),
  }
}

function login(options: Options): Login {
  const user = first(options, 'user', 'userid', 'uid')
  const password = first(options, 'password', 'pwd')
  const method = keyOf(options.get('authentication') ?? 'sqlpassword')
  if (method === 'sqlpassword') {
    return { user: user ?? fail('names no user'), password: password ?? fail('names no password') }
  }
  if (!identityMethods.includes(method)) {
    fail('asks for an authentication method other than a SQL login or Active Directory Managed Identity')
  }
  if (password) fail('holds a password, which a managed identity does not use')
  if (user && !parseId(user)) {
    fail("must have the managed identity's client id as its user, or no user")
  }
  if (!encryption(options)) fail("cannot turn encrypt off, which would expose the managed identity's token")
  return { clientId: user ?? null }
}

function encryption(options: Options): boolean | 'strict' {
  return options.get('encrypt')?.toLowerCase() === 'strict' ? 'strict' : flag(options, 'encrypt', true)
}

function urlOptions(text: string): Options {
  if (!/^(mssql|sqlserver):/i.test(text)) fail('must start with mssql:// or be an ADO.NET connection string')
  try {
    const url = new URL(withEscapedLogin(text))
    const host = decodeURIComponent(url.hostname)
    return new Map([
      ['server', url.port ? `${host},${url.port}` : host],
      ['database', decodeURIComponent(url.pathname.slice(1))],
      ['user', decodeURIComponent(url.username)],
      ['password', decodeURIComponent(url.password)],
      ...[...url.searchParams].map(([key, value]): [string, string] => [keyOf(key), value]),
    ])
  } catch {
    return fail('is not a valid URL: check its host, port and database name')
  }
}

function adoOptions(text: string): Options {
  const pair = /[\s;]*([^=;]+)=\s*(?:"((?:[^"]|"")*)"|'((?:[^']|'')*)'|([^;]*?))\s*(?:;[\s;]*|$)/gy
  const pairs = [...text.matchAll(pair)]
  if (pairs.map(([whole]) => whole).join('') !== text) {
    fail('is neither an mssql:// URL nor an ADO.NET connection string: quote a value that holds a semicolon')
  }
  return new Map(
    pairs.map(([, key = '', doubleQuoted, singleQuoted, bare = '']) => [
      keyOf(key),
      doubleQuoted?.replaceAll('""', '"') ?? singleQuoted?.replaceAll("''", "'") ?? bare,
    ]),
  )
}

function keyOf(name: string): string {
  return name.replace(/\s/g, '').toLowerCase()
}

function first(options: Options, ...names: string[]): string | undefined {
  return names.map((key) => options.get(key)).find(Boolean)
}

function required(options: Options, name: string, ...synonyms: string[]): string {
  return first(options, name, ...synonyms) ?? fail(`names no ${name}`)
}

function flag(options: Options, name: string, fallback: boolean): boolean {
  const value = options.get(name)
  if (value === undefined) return fallback
  if (/^(true|yes|1|mandatory)$/i.test(value)) return true
  return /^(false|no|0|optional)$/i.test(value) ? false : fail(`needs true or false for ${name}`)
}

function fail(reason: string): never {
  throw new Error(`DATABASE_URL ${reason}.`)
}
