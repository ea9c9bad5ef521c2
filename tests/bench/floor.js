// The baseline: bare Hono routes on the same server library. Each returns a buffer, commits a row or makes one trip.
import { join } from 'node:path'
import { serve } from '@hono/node-server'
import Database from 'better-sqlite3'
import { Hono } from 'hono'

const { DATA_DIR, DATABASE_URL, PORT } = process.env
const file = new Database(join(DATA_DIR, `floor-${PORT}.sqlite`))
file.exec(
  'pragma journal_mode = wal; pragma synchronous = full; create table rows (id integer primary key, value text)',
)
const insert = file.prepare('insert into rows (value) values (?)')
let page

const app = new Hono()
  .get('/healthz', (c) => c.text('ok'))
  .get('/page', (c) => c.body(page, 200, { 'Content-Type': 'text/html; charset=UTF-8' }))
  .put('/page', async (c) => {
    page = Buffer.from(await c.req.arrayBuffer())
    return c.text('ok')
  })
  .patch('/commit', async (c) => c.json(insert.run(JSON.stringify(await c.req.json()))))

if (DATABASE_URL) {
  const { connect } = await import('../../src/db/connect.ts')
  const { db } = await connect({ databaseUrl: DATABASE_URL, databasePoolSize: 1, serviceTimeoutMs: 30_000 })
  const query = db.selectNoFrom((eb) => eb.lit(1).as('one')).compile()
  app.get('/trip', async (c) => c.json((await db.executeQuery(query)).rows))
}

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(PORT) })
