import { Unavailable } from '../../services/failures.ts'
import { ConstraintError, Disconnected, RolledBack } from '../errors.ts'

type TdsError = Error & { number?: number; code?: string }

const deadlock = 1205
const azureTransient = [615, 926, 4060, 4221, 40197, 40501, 40613, 49918, 49919, 49920]
/** Out of memory, locks, disk, log space or quota; read-only; a lock's wait ran out; shutting down. */
const outages = [701, 1101, 1105, 1204, 1222, 3906, 6005, 8645, 9002, 10928, 10929, 40544]

/** At login these pass too: shutting down, and too many sessions. */
const passingAtLogin = [...azureTransient, 6005, 10928, 10929]
/** The driver's and the socket's codes for a connection that has ended. A server that hangs is not asked again. */
const lostConnection = ['ESOCKET', 'ECLOSE', 'EINVALIDSTATE', 'ECONNRESET', 'ECONNABORTED', 'EPIPE']

/** When there are several errors, the first is the cause. The others only say that the statement ended. */
function firstOf(error: unknown): TdsError {
  return error instanceof AggregateError ? error.errors[0] : (error as TdsError)
}

/** Whether the connection must be closed: the server did not answer, or Azure reported a transient error. */
export function breaksConnection(error: unknown): boolean {
  const { number, code } = firstOf(error)
  return number === undefined ? code !== 'EPARAM' : azureTransient.includes(number)
}

export function translateError(error: unknown): Error {
  const cause = firstOf(error)
  const { number, code, message } = cause
  if (code === 'EPARAM') return cause
  if (number === undefined) {
    const Failure = lostConnection.includes(code ?? '') ? RolledBack : Disconnected
    return new Failure(`The database did not answer: ${message}`, { cause })
  }
  if (number === deadlock || azureTransient.includes(number)) return new RolledBack(message, { cause })
  if (outages.includes(number)) return new Unavailable(`The database cannot be used: ${message}`, { cause })

  const name = /(?:constraint|unique index) ['"]([^'"]+)['"]/.exec(message)?.[1] ?? null
  if (number === 2601 || number === 2627) return new ConstraintError({ kind: 'unique', name })
  if (number === 547) {
    const isCheck = /check constraint/i.test(message)
    return new ConstraintError(isCheck ? { kind: 'check', name } : { kind: 'foreign-key', name: null })
  }
  return new Error(`SQL Server error ${number}: ${message.replace(/ Truncated value: .*/s, '')}`)
}

/**
 * A wrong password or address must be reported at once. So a failover is assumed only if the server gives one of
 * its codes or hangs up, or if it was there before.
 */
export function loginFailure(error: unknown, hasConnected: boolean): Unavailable {
  const cause = firstOf(error)
  const hungUp = (cause.cause as TdsError | undefined)?.code === 'ECONNRESET'
  const mayPass = cause.number === undefined ? hasConnected || hungUp : passingAtLogin.includes(cause.number)
  return new (mayPass ? Disconnected : Unavailable)(`The database did not answer: ${cause.message}`, {
    cause,
  })
}
