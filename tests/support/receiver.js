import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { Webhook } from 'standardwebhooks'

/**
 * A webhook receiver on loopback that answers 401 to a bad signature. `requests` holds each signed message that
 * came, and `accepted` those that got a 2xx. Replace `answer` to give `{status, headers}`, late or never.
 */
export async function startReceiver() {
  const secret = `whsec_${randomBytes(24).toString('base64')}`
  const server = createServer(async (request, response) => {
    let message
    try {
      const payload = new Webhook(secret).verify(await text(request), request.headers)
      message = { id: request.headers['webhook-id'], ...payload }
    } catch {
      return response.writeHead(401).end()
    }
    receiver.requests.push(message)
    const { status, headers } = await receiver.answer(message, request.headers)
    if (status < 300) receiver.accepted.push(message)
    response.writeHead(status, headers).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const receiver = {
    url: `http://127.0.0.1:${server.address().port}/hook`,
    secret,
    requests: [],
    accepted: [],
    answer: () => ({ status: 204 }),
    async close() {
      server.closeAllConnections()
      await new Promise((done) => server.close(done))
    },
  }
  return receiver
}
