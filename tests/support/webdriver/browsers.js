import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { findProgram } from '../find-program.js'
import { startLoopback } from '../loopback.js'
import { until } from './until.js'

/** With no name look-ups, nothing reaches past this machine. */
const quietFirefox = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
  'app.normandy.enabled': false,
  'app.update.enabled': false,
}

/** For each browser: the programs that it needs, how its driver starts, and what a session asks for. */
export const browsers = {
  Firefox: {
    needs: [['firefox-esr', 'firefox'], ['geckodriver']],
    command: (port) => ['geckodriver', '--host=127.0.0.1', `--port=${port}`, '--websocket-port=0'],
    capabilities: (home) => ({
      'moz:firefoxOptions': {
        binary: findProgram('firefox-esr', 'firefox'),
        args: ['-headless'],
        prefs: {
          ...quietFirefox,
          'browser.download.folderList': 2,
          'browser.download.dir': home,
          'pdfjs.disabled': true,
        },
      },
    }),
  },
  WebKit: {
    needs: [['WebKitWebDriver'], ['xvfb-run']],
    command: (port) => ['xvfb-run', '-a', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
    capabilities: () => ({}),
  },
}

export const missingFor = ({ needs }) => needs.filter((names) => !findProgram(...names)).map(([name]) => name)

/** Starts a browser with a profile of its own in `home`, where its downloads land too. */
export async function startSession(browser, home) {
  const { url, close } = await startLoopback(() => {})
  await close()
  const [program, ...args] = browser.command(new URL(url).port)
  const env = { PATH: process.env.PATH, HOME: home, TMPDIR: home, MOZ_CRASHREPORTER_DISABLE: '1' }
  // In a process group of its own, so that the display and the browser end with the driver.
  const driver = spawn(program, args, { env, stdio: 'ignore', detached: true })
  const ended = once(driver, 'exit')

  async function call(method, path, body) {
    const answer = await fetch(url + path, {
      method,
      headers: { 'Content-Type': 'application/json' },
      body: body && JSON.stringify(body),
    })
    const { value } = await answer.json()
    if (!answer.ok) throw new Error(`${method} ${path}: ${value.error}: ${value.message}`)
    return value
  }
  async function stop() {
    if (driver.exitCode === null) process.kill(-driver.pid)
    await ended
  }

  try {
    await until(`${program} to start`, () => call('GET', '/status'))
    const { sessionId } = await call('POST', '/session', {
      capabilities: { alwaysMatch: browser.capabilities(home) },
    })
    return {
      get: (path) => call('GET', `/session/${sessionId}${path}`),
      post: (path, body = {}) => call('POST', `/session/${sessionId}${path}`, body),
      stop,
    }
  } catch (error) {
    await stop()
    throw error
  }
}
