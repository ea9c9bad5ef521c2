import { Hono } from 'hono'
import type { App } from '../../actions/app.ts'
import type { AdminEnv } from '../env.ts'

const documents = new WeakMap<App, string>()

export const openApiRoutes = new Hono<AdminEnv>().get('/openapi.json', async (c) => {
  const { app } = c.var
  // Loaded on demand, so that a server which is never asked does not hold it in memory.
  const { openApiDocument } = await import('./document.ts')
  const document = documents.get(app) ?? JSON.stringify(openApiDocument(app))
  documents.set(app, document)
  return c.body(document, 200, { 'Content-Type': 'application/json' })
})
