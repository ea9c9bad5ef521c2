import { readFileSync } from 'node:fs'
import { type JsonSchema, toJsonSchema } from '@valibot/to-json-schema'
import * as v from 'valibot'
import type { App } from '../../actions/app.ts'
import { langs } from '../../domain/lang.ts'
import { about, type Shape } from '../../domain/shape.ts'
import { packagePath } from '../../services/package-root.ts'
import { cookieOf } from '../admin/accounts/sign-in/session.ts'
import type { Operation, OtherAnswer, Subject } from './operation.ts'
import { refusal, usualRefusals } from './refusals.ts'
import { bytes, id, integer, lang, schemaNames, text } from './schemas.ts'
import { subjects } from './subjects.ts'
import { testMode } from './test-mode.ts'
import { signatureHeaders, webhookAnswers, webhooks } from './webhooks.ts'

const introduction = `Send \`Accept: application/json\`, or the answer is a page.

A body is JSON or a form. In a form, a name is the field's path, such as \`langs.ar.title\`.
Times are ISO 8601 in UTC. Ids are UUIDs, given in lower case and taken in either case.
Routes and keys are only ever added to, so ignore keys that you do not know.

A request's role is checked first, then the file's state, its holder and the input.`

const usualPath: Shape = {
  ref: about(text, 'A slug or an id.'),
  slug: text,
  id,
  lang,
  version: about(integer, 'From 1.'),
  page: about(integer, 'From 1.'),
}

/** A named schema becomes a reference, unless it is the one `toDefine`. */
function convert(schema: v.GenericSchema, toDefine?: unknown): JsonSchema {
  const { $schema, ...converted } = toJsonSchema(schema, {
    target: 'draft-2020-12',
    overrideSchema({ valibotSchema }) {
      const name = valibotSchema !== toDefine && schemaNames.get(valibotSchema)
      return name ? { $ref: `#/components/schemas/${name}` } : undefined
    },
  })
  return converted
}

const asJson = (schema: v.GenericSchema): object => ({ 'application/json': { schema: convert(schema) } })

/** A parameter or a multipart's part is left out where a JSON key would be null. */
function withoutNulls(shape: Shape): { properties: Record<string, JsonSchema>; required: string[] } {
  const { properties = {}, required = [] } = convert(v.object(shape))
  const entries = Object.entries(properties as Record<string, JsonSchema>)
  const plain = entries.map(([name, { anyOf, ...schema }]) => [
    name,
    { ...(anyOf?.[0] as object), ...schema },
  ])
  return { properties: Object.fromEntries(plain), required }
}

function parameters(place: 'path' | 'query' | 'header', shape: Shape): object[] {
  const { properties, required } = withoutNulls(shape)
  return Object.entries(properties).map(([name, { description, ...schema }]) => ({
    name,
    in: place,
    required: required.includes(name),
    description,
    schema,
  }))
}

function requestBody({ body, upload }: Operation): object | undefined {
  if (upload) {
    const schema = { type: 'object', ...withoutNulls(upload) }
    return { required: true, content: { 'multipart/form-data': { schema } } }
  }
  return body && { required: !v.is(body, {}), content: asJson(body) }
}

function response(answer: v.GenericSchema | OtherAnswer, status: number, cause?: string): object {
  if ('kind' in answer)
    return { description: cause ?? (status === 201 ? 'Created' : 'Done'), content: asJson(answer) }
  const { description, types } = answer
  return {
    description,
    ...(status >= 300 && { headers: { Location: { schema: convert(text) } } }),
    content:
      types &&
      Object.fromEntries(
        types.map((type) => [type, { schema: type.startsWith('text/') ? convert(text) : convert(bytes) }]),
      ),
  }
}

function responses(operation: Operation, isGuarded: boolean): object {
  const { route, query, body, upload, answers, refusals = {} } = operation
  const isFromSite = route.includes(' /admin') && !route.startsWith('GET')
  const usual = [
    ...(isGuarded ? [401] : []),
    ...(isGuarded || isFromSite ? [403] : []),
    ...(route.includes('{') || query ? [404, 422] : []),
    ...(body || upload ? [400, 413, 415, 422] : []),
    ...[429, 500, 503],
  ] as (keyof typeof usualRefusals)[]
  return Object.fromEntries([
    ...usual.map((status) => [status, { $ref: `#/components/responses/${usualRefusals[status].name}` }]),
    ...Object.entries(refusals).map(([status, description]) => [
      status,
      { description, content: asJson(refusal) },
    ]),
    ...Object.entries(answers).map(([status, answer]) => [
      status,
      response(answer, Number(status), refusals[Number(status)]),
    ]),
  ])
}

function describe(subject: Subject, operationId: string, operation: Operation): object {
  const { route, summary, details, role = subject.role, needsSession, query = {} } = operation
  const isGuarded = role !== 'anyone'
  const inPath = [...route.matchAll(/\{(\w+)\}/g)].map(([, name = '']) => [
    name,
    operation.path?.[name] ?? usualPath[name],
  ])
  const access = isGuarded && `Lowest role: \`${role}\`.${needsSession ? ' A token may not do this.' : ''}`
  return {
    operationId,
    tags: [subject.name],
    summary,
    description: [details, access].filter(Boolean).join('\n\n') || undefined,
    'x-role': role,
    security: isGuarded ? (needsSession ? [{ session: [] }] : undefined) : [],
    parameters: [...parameters('path', Object.fromEntries(inPath)), ...parameters('query', query)],
    requestBody: requestBody(operation),
    responses: responses(operation, isGuarded),
  }
}

function operationsOf({ operations }: Subject): [string, Operation][] {
  return Object.entries(operations).flatMap(([name, operation]): [string, Operation][] => {
    const { formRoute: route, summary } = operation
    if (!route) return [[name, operation]]
    const details = `The same as \`${operation.route}\`.`
    return [
      [name, operation],
      [`${name}ByForm`, { ...operation, route, details, summary: `${summary}, from a form` }],
    ]
  })
}

function pathsOf(described: Subject[], publicUrl: string): object {
  const paths: Record<string, Record<string, object>> = {}
  const servers = {
    once: [{ url: publicUrl }],
    'in-each-language': langs.map((each) => ({ url: each === 'en' ? publicUrl : `${publicUrl}/${each}` })),
  }
  for (const subject of described) {
    for (const [name, operation] of operationsOf(subject)) {
      const [method = '', path = ''] = operation.route.split(' ')
      paths[path] ??= subject.site ? { servers: servers[subject.site] } : {}
      paths[path][method.toLowerCase()] = describe(subject, name, operation)
    }
  }
  return paths
}

function describeWebhooks(): object {
  const entries = Object.entries(webhooks).map(([type, { summary, description, message }]) => {
    const post = {
      summary,
      description,
      security: [],
      parameters: parameters('header', signatureHeaders),
      requestBody: { required: true, content: asJson(message) },
      responses: webhookAnswers,
    }
    return [type, { post }]
  })
  return Object.fromEntries(entries)
}

function components(app: App): object {
  const retryAfter = { 'Retry-After': { description: 'In seconds.', schema: convert(integer) } }
  const refusals = Object.values(usualRefusals).map(({ name, description, ...more }) => [
    name,
    { description, ...('hasRetryAfter' in more && { headers: retryAfter }), content: asJson(refusal) },
  ])
  const schemas = [...schemaNames].map(([schema, name]) => [name, convert(schema as v.GenericSchema, schema)])
  return {
    schemas: Object.fromEntries(schemas),
    responses: Object.fromEntries(refusals),
    securitySchemes: {
      token: {
        type: 'http',
        scheme: 'bearer',
        description: 'From your profile, or `POST /admin/tokens`. It needs no cookie and no `Origin`.',
      },
      session: {
        type: 'apiKey',
        in: 'cookie',
        name: cookieOf(app).name,
        description:
          'Set by `POST /admin/login`. With it, every request except a GET needs the site’s own `Origin`.',
      },
    },
  }
}

export function openApiDocument(app: App): object {
  const { settings } = app
  const described = settings.testMode ? [...subjects, testMode] : subjects
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'))
  return {
    openapi: '3.1.0',
    info: { title: 'Founder Files', version, description: introduction },
    servers: [{ url: settings.adminUrl }],
    security: [{ token: [] }, { session: [] }],
    tags: described.map(({ name, description }) => ({ name, description })),
    paths: pathsOf(described, settings.publicUrl),
    webhooks: describeWebhooks(),
    components: components(app),
  }
}
