import { execFile } from 'node:child_process'
import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { request as forward } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { Miniflare, Response } from 'miniflare'
import { packagePath } from '../../src/services/package-root.ts'
import { createClient } from './client.js'
import { startLoopback } from './loopback.js'
import { signedIn, withWorld } from './world.js'

export const edgeSecret = 'the secret that the Worker and the origin share'

/** What `wrangler deploy` would upload, so that each run also proves `wrangler.toml`. */
async function dryRun() {
  const folder = await mkdtemp(join(tmpdir(), 'founder-files-worker-'))
  const env = {
    PATH: process.env.PATH,
    XDG_CONFIG_HOME: folder,
    WRANGLER_SEND_METRICS: 'false',
    WRANGLER_SEND_ERROR_REPORTS: 'false',
    WRANGLER_HIDE_BANNER: 'true',
    CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  }
  const args = [
    packagePath('node_modules/wrangler/bin/wrangler.js'),
    'deploy',
    '--dry-run',
    '--outdir',
    folder,
  ]
  try {
    await promisify(execFile)(process.execPath, args, { cwd: packagePath(), env })
    return await readFile(join(folder, 'worker.js'), 'utf8')
  } finally {
    await rm(folder, { recursive: true })
  }
}

let bundle

/** Miniflare's options for our Worker, as `wrangler.toml` describes it. */
export async function workerOptions(variables) {
  bundle ??= dryRun()
  const config = await readFile(packagePath('wrangler.toml'), 'utf8')
  const setting = (name) => new RegExp(`^${name} = "(.*)"`, 'm').exec(config)[1]
  return {
    modules: true,
    script: await bundle,
    compatibilityDate: setting('compatibility_date'),
    bindings: { EDGE_SECRET: edgeSecret, ...variables },
    assets: {
      directory: packagePath(setting('directory')),
      binding: setting('binding'),
      routerConfig: {
        has_user_worker: true,
        invoke_user_worker_ahead_of_assets: /^run_worker_first = true/m.test(config),
      },
    },
  }
}

/** The first Worker gets each request that no other's route matches. */
export function startWorkerd(...workers) {
  return new Miniflare({
    host: '127.0.0.1',
    cf: false,
    handleRuntimeStdio: (...streams) => streams.map((stream) => stream.resume()),
    workers,
  })
}

/** Stands where the cloud's ingress does. Set `instead` to a handler to answer in the origin's place. */
export async function startIngress() {
  const ingress = await startLoopback((request, response) => {
    if (ingress.instead) return ingress.instead(request, response)
    const { method, headers, url: path } = request
    const onward = forward(ingress.target, { method, headers, path, agent: false }, (answer) => {
      // Cloudflare may hide this header from a Worker.
      delete answer.headers['cache-tag']
      answer.pipe(response.writeHead(answer.statusCode, answer.headers))
    })
    request.pipe(onward.on('error', () => response.destroy()))
  })
  return ingress
}

/** Runs `work(world, edge)` with the Worker in workerd in front of a world, all of whose clients go through it. */
export async function withEdge(env, work) {
  const ingress = await startIngress()
  let worker
  try {
    worker = startWorkerd(await workerOptions({ ORIGIN_URL: ingress.url }))
    const url = (await worker.ready).origin

    /** Makes the cached copy of `path` older, since workerd's clock cannot be set. */
    async function age(path, milliseconds) {
      const cache = (await worker.getCaches()).default
      const kept = await cache.match(url + path)
      const headers = Object.fromEntries(kept.headers)
      headers['x-asked-at'] = String(Number(headers['x-asked-at']) - milliseconds)
      await cache.put(url + path, new Response(await kept.arrayBuffer(), { headers }))
    }
    const kept = async (path) => (await worker.getCaches()).default.match(url + path)

    await withWorld({ env: { PUBLIC_URL: url, EDGE_SECRET: edgeSecret, ...env } }, (world) => {
      ingress.target = world.url
      for (const [name, client] of Object.entries(world)) {
        if (client?.admin) world[name] = signedIn(url, client.admin)
      }
      return work(Object.assign(world, { url, visitor: createClient(url) }), { ingress, age, kept, worker })
    })
  } finally {
    await worker?.dispose()
    await ingress.close()
  }
}
