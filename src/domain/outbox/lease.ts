import { second } from '../time.ts'

/** If a process is killed, its work waits this long. A running process renews its lease well before the end. */
export const leaseTerm = 12 * second
export const leaseRenewal = 3 * second
