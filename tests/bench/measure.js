import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { Agent, request } from 'node:http'
import { Readable } from 'node:stream'
import { promisify } from 'node:util'
import { isQuick, roundSeconds, rounds } from './options.js'

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

/** Gives a function that says whether `seconds` have passed since this call. */
export function countdown(seconds) {
  const end = performance.now() + seconds * 1000
  return () => performance.now() >= end
}

/** From pairs of a subject's figure and its baseline's: the median of each, and the ratios. */
export function summary(pairs) {
  return {
    subject: median(pairs.map(([each]) => each)),
    baseline: median(pairs.map(([, each]) => each)),
    ratios: pairs.map(([a, b]) => a / b),
  }
}

/** Runs the two in turn. A subject as slow as a backup gets fewer rounds, but at least two. */
export async function alternate(subject, baseline, { warmUps = 2 } = {}) {
  // On two cores the compiler needs some 10,000 requests to finish optimising a route.
  for (let round = 0; round < warmUps && !isQuick; round++)
    for (const side of [subject, baseline]) await side()
  const pairs = []
  const isLate = countdown(13 * roundSeconds)
  while (pairs.length < 2 || (pairs.length < rounds && !isLate()))
    pairs.push([await subject(), await baseline()])
  return summary(pairs)
}

const milliseconds = { us: 0.001, ms: 1, s: 1000, m: 60_000 }
const longestRoundSeconds = 180

/** Loads `url` for `seconds`, or for as long as the function `during` runs. */
export async function wrk(url, { headers = {}, seconds = roundSeconds, during } = {}) {
  const lines = Object.entries({ Accept: 'text/html', ...headers }).flatMap(([name, value]) => [
    '-H',
    `${name}: ${value}`,
  ])
  const length = `-d${during ? longestRoundSeconds : seconds}s`
  // wrk leaves an answer that is slower than its timeout out of the percentiles.
  const flags = ['-t1', '-c32', length, '--latency', '--timeout', '20s']
  const running = promisify(execFile)('wrk', [...flags, ...lines, url])
  const [{ stdout }] = await Promise.all([running, during?.().finally(() => running.child.kill('SIGINT'))])
  if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(`Requests to ${url} failed:\n${stdout}`)
  const [, p99, unit] = /99%\s+([\d.]+)(\w+)/.exec(stdout)
  return {
    perSecond: Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)[1]),
    p99: Number(p99) * milliseconds[unit],
  }
}

// An idle connection is closed before the floor's server would close it, which could cut off a request.
const agent = new Agent({ keepAlive: true, timeout: 3000 })

/** One request, with its answer thrown away. Gives the lines that the answer had. */
export async function send(url, { method = 'GET', headers, body, status = 200, signal } = {}) {
  const sending = request(url, { method, headers, agent, signal })
  if (body instanceof Readable) body.pipe(sending)
  else sending.end(body)
  const [response] = await once(sending, 'response')
  let lines = 0
  for await (const chunk of response)
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++
  if (response.statusCode !== status) throw new Error(`${method} ${url} answered ${response.statusCode}.`)
  return lines
}

/** The median time in milliseconds of calls made one after another. `prepare` runs before each, and is not timed. */
export async function medianTime(work, prepare) {
  const times = []
  const isOver = countdown(roundSeconds / (isQuick ? 20 : 5))
  while (times.length < (isQuick ? 1 : 5) || !isOver()) {
    await prepare?.()
    const started = performance.now()
    await work()
    times.push(performance.now() - started)
  }
  return median(times)
}

let visitors = 0

/** The headers of a request from a new visitor, whom no rate limit has counted yet. */
export function asNewVisitor() {
  visitors++
  return {
    'X-Forwarded-For': `2001:db8:${(visitors >> 16).toString(16)}:${(visitors & 0xffff).toString(16)}::1`,
  }
}
