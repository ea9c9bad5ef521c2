import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { HonoRequest } from 'hono/request'
import * as assert from 'uvu/assert'
import { ok } from './given.js'

export const documentOf = async (client) => ok(await client.get('/admin/openapi.json'))

export function operationsOf(document) {
  return Object.entries(document.paths).flatMap(([path, { servers, ...methods }]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      path,
      servers,
    })),
  )
}

/** Asserts that a value fits a schema of the document. Unlike a client, it also refuses a key that is not listed. */
export function schemaCheck(document) {
  const ajv = addFormats(new Ajv({ allErrors: true, formats: { 'idn-email': true } }))
  const closed = (schema) =>
    JSON.parse(JSON.stringify(schema).replaceAll('#/components/schemas/', ''), (_, part) =>
      part?.type === 'object' && part.properties ? { additionalProperties: false, ...part } : part,
    )
  for (const [name, schema] of Object.entries(document.components.schemas))
    ajv.addSchema(closed(schema), name)
  const compiled = new Map()
  return (schema, value, label) => {
    const key = JSON.stringify(schema)
    if (!compiled.has(key)) compiled.set(key, ajv.compile(closed(schema)))
    const fits = compiled.get(key)
    if (fits(value)) return
    const faults = fits.errors.map(
      ({ instancePath, message, params }) => `${instancePath} ${message} ${JSON.stringify(params)}`,
    )
    assert.unreachable(`${label}: ${faults.join('; ')}`)
  }
}

/** The names of the query parameters that routes ask for during `work`. `*` means that one copied them all. */
async function queryReads(work) {
  const { query } = HonoRequest.prototype
  const names = new Set()
  const watcher = {
    get: (all, name) => names.add(name) && all[name],
    ownKeys: (all) => names.add('*') && Reflect.ownKeys(all),
  }
  HonoRequest.prototype.query = function (name) {
    return name ? names.add(name) && query.call(this, name) : new Proxy(query.call(this), watcher)
  }
  try {
    return { answer: await work(), names }
  } finally {
    HonoRequest.prototype.query = query
  }
}

/** These choose what a page shows, or where a browser goes next. */
const forPages = ['*', 'lang', 'next', 'tab', 'screen', 'pdf', 'since']
/** Read for a redirect's address, or by a shared reader, and without effect on the JSON. */
const withoutEffect = { Deliveries: ['status', 'kind', 'file'], History: ['q'], Audit: ['q'] }

/**
 * `call(client, operationId, {body, file, query, status, ...path})` sends a request that the document describes,
 * and asserts that the route behaves as it says. `called` collects the operations that have succeeded.
 */
export function documentedCalls(document, called) {
  const operations = new Map(operationsOf(document).map((operation) => [operation.operationId, operation]))
  const check = schemaCheck(document)
  const resolved = (part) =>
    part?.$ref
      ?.split('/')
      .slice(1)
      .reduce((parent, key) => parent[key], document) ?? part

  function checkAnswer({ operationId, responses }, answer) {
    const described = resolved(responses[answer.status])
    assert.ok(described, `${operationId} does not list ${answer.status}: ${answer.text.slice(0, 300)}`)
    if (!described.content) return
    const type = answer.headers.get('Content-Type').split(';')[0]
    assert.ok(described.content[type], `${operationId} does not list ${type}`)
    if (type === 'application/json') check(described.content[type].schema, answer.json, operationId)
  }

  /** Bodies that differ from a good one by a required key that is missing, or by a text that is too long. */
  function badBodies({ required, properties }, body) {
    const tooLong = Object.entries(properties).flatMap(([name, schema]) => {
      const { maxLength } = schema.anyOf?.[0] ?? schema
      return maxLength ? [[name, 'a'.repeat(maxLength + 1)]] : []
    })
    return [...required.map((name) => [name, undefined]), ...tooLong].map(([name, value]) => [
      name,
      { ...body, [name]: value },
    ])
  }

  function checkQuery({ operationId, parameters, tags }, read) {
    const listed = parameters.filter((each) => each.in === 'query').map(({ name }) => name)
    const allowed = [...listed, ...forPages, ...(withoutEffect[tags[0]] ?? [])]
    const unlisted = [...read].filter((name) => !allowed.includes(name))
    const unread = read.has('*') ? [] : listed.filter((name) => !read.has(name))
    assert.equal({ unlisted, unread }, { unlisted: [], unread: [] }, `The query of ${operationId}`)
  }

  return async function call(client, operationId, { body, file, query = {}, status, ...inPath } = {}) {
    const operation = operations.get(operationId)
    const path = `${operation.path.replace(/\{(\w+)\}/g, (_, name) => inPath[name])}?${new URLSearchParams(query)}`
    const send = (json) =>
      file ? client.upload(path, file) : client.request(operation.method, path, { json })
    const schema = operation.requestBody?.content['application/json']?.schema
    assert.ok(schema || !body, `${operationId} lists no body`)
    if (schema && !status) check(schema, body ?? {}, `The body of ${operationId}`)
    if (schema && !status && !called.has(operationId)) {
      for (const [name, bad] of badBodies(resolved(schema), body)) {
        const refused = await send(bad)
        assert.ok(refused.status >= 400, `${operationId} took a bad ${name}`)
        checkAnswer(operation, refused)
      }
    }
    const { answer, names } = await queryReads(() => send(body))
    assert.ok(
      status ? answer.status === status : answer.status < 400,
      `${operationId} gave ${answer.status}: ${answer.text.slice(0, 300)}`,
    )
    checkAnswer(operation, answer)
    if (!status) checkQuery(operation, names)
    if (!status) called.add(operationId)
    return answer.headers.get('Content-Type')?.includes('json') ? answer.json : answer
  }
}
