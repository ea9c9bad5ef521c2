import { CommandError } from '../command.ts'

export type Say = (line: string) => void

const mostListed = 20
const progressEveryMs = 2000

/** A refusal that comes before the first write. Of `total` faults, it lists the first few. */
export function refusal(reason: string, faults: string[] = [], total = faults.length): CommandError {
  const listed = faults.slice(0, mostListed)
  if (total > listed.length) listed.push(`and ${(total - listed.length).toLocaleString('en')} more`)
  return new CommandError([reason, ...listed.map((line) => `  ${line}`), 'Nothing has changed.'].join('\n'))
}

/** Says how far a long step has come, every few seconds. */
export function progress(say: Say, step: string, total: number): (done: number) => void {
  let saidAt = Date.now()
  return (done) => {
    if (Date.now() - saidAt < progressEveryMs || done >= total) return
    saidAt = Date.now()
    say(`  ${step}: ${done.toLocaleString('en')} of ${total.toLocaleString('en')}`)
  }
}
