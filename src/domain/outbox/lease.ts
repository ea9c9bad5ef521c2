import { second } from '../time.ts'

/** If a process is killed, its work waits this long. A running process renews its lease well before the end. */
export const leaseTerm = 12 * second
export const leaseRenewal = 3 * second

/** Ordinary kills do not hit one job this often in a row. A job that kills its process gets here in minutes. */
export const maxLostLeases = 6

/**
 * A job that has lost this many leases in a row may be what kills its process. A process runs only one such job
 * at a time, so one that merely ran beside the killer then gets through.
 */
export const suspectAfter = 2
