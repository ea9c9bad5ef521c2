import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from 'kysely'

/** What one caller uses to run statements, from taking a connection until giving it back. */
export interface DbClient {
  execute(query: CompiledQuery): Promise<QueryResult<unknown>>
  begin(): Promise<void>
  commit(): Promise<void>
  /** Never throws, since Kysely would report that failure in place of the one that caused the rollback. */
  rollback(): Promise<void>
  release(): void
}

export interface DbClients {
  open(): Promise<DbClient>
  close(): Promise<void>
}

type Handle = DatabaseConnection & { client: DbClient }

export function driverFor(clients: DbClients): Driver {
  return {
    init: async () => {},
    acquireConnection: async () => handleOn(await clients.open()),
    beginTransaction: ({ client }: Handle) => client.begin(),
    commitTransaction: ({ client }: Handle) => client.commit(),
    rollbackTransaction: ({ client }: Handle) => client.rollback(),
    releaseConnection: async ({ client }: Handle) => client.release(),
    destroy: () => clients.close(),
  }
}

function handleOn(client: DbClient): Handle {
  return {
    client,
    executeQuery: <Row>(query: CompiledQuery) => client.execute(query) as Promise<QueryResult<Row>>,
    streamQuery() {
      throw new Error('Read in pages instead: a stream would hold its connection for as long as its reader.')
    },
  }
}
