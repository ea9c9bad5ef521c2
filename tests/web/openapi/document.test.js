import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Validator } from '@seriousme/openapi-schema-validator'
import { build } from 'esbuild'
import { generateSource } from 'oazapfts'
import * as assert from 'uvu/assert'
import { content, fixtureBytes } from '../../support/given.js'
import { documentOf, operationsOf } from '../../support/openapi.js'
import { routeRoles } from '../../support/route-roles.js'
import { scriptOf } from '../../support/tokens.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('The OpenAPI document')

/** The GET routes that never answer JSON: pages, fragments, feeds and images. Every other route must be described. */
const withoutJson = [
  /^\/admin\/(login(\/code|\/link|\/sso|\/sso\/callback)?|forgot-password|password|setup|import)$/,
  /^\/admin\/founder-files\/(new|:ref\/(tabs\/:tab|leads\/rows|review\/reader))$/,
  /^(\/founder-files\/-)?\/(assets|blobs|sponsor-logos|site|seen|sitemaps?)\//,
  /\/(sitemap\.xml|feed\.xml|robots\.txt|favicon\.ico|images\/:name|sponsor\/:token)$/,
]

function mountedRoutes(web) {
  const routes = web.routes.filter(({ method, path }) => method !== 'ALL' && path !== '/*')
  return [...new Set(routes.map(({ method, path }) => `${method} ${path.replace(/\{[^/]*\}/g, '')}`))]
}

/** A part of the document's path fits a route's parameter, or a fixed word that is among its own choices. */
function describes({ method, path, parameters, servers }, route, document) {
  const [routeMethod, routePath] = route.split(' ')
  const parts = (servers?.length > 1 ? routePath.replace(/^\/(ar|fr)\//, '/') : routePath).split('/')
  const fits = (part, place) => {
    const name = /\{(\w+)\}/.exec(part)?.[1]
    if (!name) return part === parts[place]
    const { schema } = parameters.find((each) => each.name === name)
    const choices = (document.components.schemas[schema.$ref?.split('/').at(-1)] ?? schema).enum
    return parts[place].startsWith(':') || choices?.includes(parts[place])
  }
  return method === routeMethod && path.split('/').length === parts.length && path.split('/').every(fits)
}

function differences(document, routes) {
  const operations = operationsOf(document)
  const isDescribed = (route) => operations.some((operation) => describes(operation, route, document))
  const hasNoJson = (route) =>
    route.startsWith('GET ') && withoutJson.some((path) => path.test(route.slice(4)))
  return {
    missing: routes.filter((route) => !isDescribed(route) && !hasNoJson(route)),
    invented: operations
      .filter((operation) => !routes.some((route) => describes(operation, route, document)))
      .map(({ method, path }) => `${method} ${path}`),
  }
}

test('passes a public validator, and describes test mode only in test mode', {
  env: { TEST_MODE: '' },
}, async ({ editor }) => {
  const document = await documentOf(editor)
  const validator = new Validator()
  assert.equal([await validator.validate(document), validator.version], [{ valid: true }, '3.1'])
  const names = operationsOf(document).map(({ operationId }) => operationId)
  assert.equal(
    names.filter((name, place) => names.indexOf(name) !== place),
    [],
  )
  assert.not(document.paths['/test/clock'])
})

test('has every route that answers JSON, with its role, and no other', async ({
  editor,
  superAdmin,
  web,
  given,
}) => {
  const [document, routes] = [await documentOf(editor), mountedRoutes(web)]
  assert.equal(differences(document, routes), { missing: [], invented: [] })

  const { '/admin/taxonomy': moved, ...others } = document.paths
  assert.equal(differences({ ...document, paths: { ...others, '/admin/terms': moved } }, routes), {
    missing: ['GET /admin/taxonomy'],
    invented: ['GET /admin/terms'],
  })

  const operations = operationsOf(document)
  for (const [role, ofRole] of Object.entries(routeRoles)) {
    const described = operations.filter((each) => ofRole.some((route) => describes(each, route, document)))
    assert.equal(
      described.filter((each) => each['x-role'] !== role).map(({ path }) => path),
      [],
      role,
    )
  }

  const { slug } = await given.publishedFile()
  for (const route of routes.filter((each) => !operations.some((one) => describes(one, each, document)))) {
    const answer = await superAdmin.get(route.slice(4).replace(':tab', 'en').replace(/:\w+/g, slug))
    assert.not(
      answer.status < 300 && answer.headers.get('Content-Type')?.includes('json'),
      `${route} answers JSON`,
    )
  }
})

test('says which routes a token may not use', async (world) => {
  const script = await scriptOf(world, world.superAdmin)
  const guarded = operationsOf(await documentOf(script)).filter((each) => each['x-role'] !== 'anyone')
  for (const { method, path, security } of guarded) {
    const answer = await script.request(method, path.replace('{lang}', 'en').replace(/\{\w+\}/g, '1'))
    assert.is(answer.status === 403, security !== undefined, `${method} ${path} gave ${answer.status}`)
  }
})

async function generateClient(document, folder) {
  const contents = await generateSource(document, { optimistic: true })
  const stdin = { contents, loader: 'ts', resolveDir: process.cwd() }
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false })
  writeFileSync(join(folder, 'client.mjs'), outputFiles[0].contents)
  return import(pathToFileURL(join(folder, 'client.mjs')))
}

test('gives a generated client that does the main job with tokens', async (world) => {
  const [editor, reviewer] = [await scriptOf(world, world.editor), await scriptOf(world, world.reviewer)]
  const api = await generateClient(await documentOf(editor), world.dataDir)
  const by = ({ token }) => ({ headers: { Authorization: `Bearer ${token.token}` } })
  const { cover, ...pdfs } = await fixtureBytes()

  const { id, slug } = await api.createFile(content, by(editor))
  const notReady = await api.submitForReview(id, {}, by(editor)).catch((error) => error)
  assert.equal([notReady.status, notReady.data.errors[0].field], [422, 'coverImageUrl'])
  await api.uploadCover(id, { file: new Blob([cover]) }, by(editor))
  for (const [lang, bytes] of Object.entries(pdfs))
    await api.uploadPdf(id, lang, { file: new Blob([bytes]) }, by(editor))
  const submitted = await api.submitForReview(id, {}, by(editor))
  const { revision } = await api.pickup(id, { revision: submitted.revision }, by(reviewer))
  assert.is((await api.approve(id, { revision }, by(reviewer))).status, 'published')

  const { downloadUrl } = await api.download(slug, {
    email: 'founder@example.org',
    role: 'founder',
    country: 'MA',
  })
  assert.ok((await world.visitor.get(downloadUrl)).bytes.equals(pdfs.en))
  const { items } = await api.listLeads({ file: slug }, by(editor))
  assert.equal(
    items.map((lead) => [lead.leadEmail, lead.fileId]),
    [['founder@example.org', id]],
  )
})

test.run()
