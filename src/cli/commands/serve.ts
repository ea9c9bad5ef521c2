import { once } from 'node:events'
import { parseArgs } from 'node:util'
import { setupLink } from '../../actions/accounts/setup-link.ts'
import type { App } from '../../actions/app.ts'
import { startServer } from '../server.ts'
import { settingWarnings } from '../setting-warnings.ts'

/** In production every line of output is JSON, for the log collector. These lines are written at any log level. */
function loudLog(app: App): App['log'] {
  return app.log.child({}, { level: 'info' })
}

async function greet(app: App): Promise<void> {
  const { publicUrl, adminUrl, isProduction } = app.settings
  const link = await setupLink(app)
  const lines = [
    `Founder Files is serving at ${publicUrl}/founder-files`,
    link
      ? `Create the first account with this one-time link: ${link}`
      : `The control panel is at ${adminUrl}/admin`,
  ]
  if (isProduction) for (const line of lines) loudLog(app).info(line)
  else console.log(`\n${lines.join('\n')}\n`)
}

function warn(app: App): void {
  for (const line of settingWarnings(process.env, app.settings)) {
    if (app.settings.isProduction) loudLog(app).warn(line)
    else console.warn(line)
  }
}

export async function run(args: string[]): Promise<void> {
  parseArgs({ args })
  const { app, outbox, stop } = await startServer(process.env)
  const signalled = Promise.race([once(process, 'SIGTERM'), once(process, 'SIGINT')])
  try {
    warn(app)
    outbox.start()
    await greet(app)
    await signalled
    app.log.info('stopping')
  } finally {
    await stop()
  }
}
