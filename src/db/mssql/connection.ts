import type { CompiledQuery, QueryResult } from 'kysely'
import { Connection, Request, TYPES } from 'tedious'
import type { Identities } from '../../services/managed-identity.ts'
import type { ServerAddress } from './address.ts'
import { nextResult } from './batch.ts'
import { authentication, explainLoginFailure } from './login.ts'

interface Cell {
  value: unknown
  metadata: { colName: string; type: { name: string } }
}

export function openConnection(
  address: ServerAddress,
  timeoutMs: number,
  identities: Identities,
): Promise<Connection> {
  const { host, port, instance, database, encrypt, trustServerCertificate } = address
  const connection = new Connection({
    server: host,
    authentication: authentication(address, identities, timeoutMs),
    options: {
      ...(instance && !port ? { instanceName: instance } : { port: port ?? 1433 }),
      database,
      encrypt,
      trustServerCertificate,
      appName: 'founder-files',
      lowerCaseGuids: true,
      connectTimeout: timeoutMs,
      requestTimeout: timeoutMs,
      cancelTimeout: 1000,
    },
  })
  // When an idle connection drops, no caller is waiting. The pool finds it closed and opens another.
  connection.on('error', () => connection.close())
  return new Promise((resolve, reject) => {
    // The driver's error for a refused login lacks the server's number. Of several, the first is the cause.
    let refusal: { number: number; message: string } | undefined
    const note = ({ number, message }: NonNullable<typeof refusal>): void => {
      refusal ??= { number, message }
    }
    connection.on('errorMessage', note).connect((error) => {
      connection.off('errorMessage', note)
      if (error) reject(explainLoginFailure(Object.assign(error, refusal), address))
      else resolve(connection)
    })
  })
}

export function send(
  connection: Connection,
  query: CompiledQuery,
  hasTimeLimit = true,
): Promise<QueryResult<unknown>> {
  return new Promise((resolve, reject) => {
    const rows: unknown[] = []
    const request = new Request(query.sql, (error, count) =>
      error ? reject(error) : resolve({ rows, numAffectedRows: BigInt(count ?? 0) }),
    )
    if (!hasTimeLimit) request.setTimeout(0)
    for (const [index, value] of query.parameters.entries()) {
      request.addParameter(String(index + 1), typeOf(value), withoutNul(value), lengthOf(value))
    }
    let results = 0
    request.on('columnMetadata', () => {
      if (results++ > 0) rows.push(nextResult)
    })
    request.on('row', (cells: Cell[]) => {
      rows.push(Object.fromEntries(cells.map((cell) => [cell.metadata.colName, read(cell)])))
    })
    connection.execSql(request)
  })
}

// Times are sent as ISO text, because the driver would round a Date to 1/300 of a second.
function typeOf(value: unknown): (typeof TYPES)[keyof typeof TYPES] {
  if (typeof value === 'boolean') return TYPES.Bit
  if (typeof value !== 'number') return TYPES.NVarChar
  if (!Number.isInteger(value)) return TYPES.Float
  return Math.abs(value) < 2 ** 31 ? TYPES.Int : TYPES.BigInt
}

// Saved text never holds a NUL, but a slug from a URL can, and Babelfish answers one with an error.
function withoutNul(value: unknown): unknown {
  return typeof value === 'string' ? value.replaceAll('\0', '\ufffd') : value
}

// The server caches one query plan per parameter length, so all short strings declare the same length.
function lengthOf(value: unknown): { length: number } | undefined {
  return value === null || (typeof value === 'string' && value.length <= 4000) ? { length: 4000 } : undefined
}

function read({ value, metadata }: Cell): unknown {
  if (value instanceof Date) return value.toISOString()
  const isBigint = typeof value === 'string' && /^(BigInt|IntN)$/.test(metadata.type.name)
  return isBigint ? Number(value) : value
}
