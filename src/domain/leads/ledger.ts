import * as v from 'valibot'
import { destinationNames } from './destinations.ts'

// The ledger lists what a restore must not undo. It is kept outside the database, and holds no address.

const receiver = v.object({
  leadId: v.string(),
  destination: v.picklist(destinationNames),
  sponsorId: v.nullable(v.string()),
})

export const ledgerEntry = v.object({
  id: v.string(),
  kind: v.picklist(['withdrawal', 'erasure-request', 'erasure', 'earlier-key']),
  at: v.string(),
  /** Oldest first. */
  leadIds: v.optional(v.array(v.string()), []),
  /** Who held these leads. A backup may be older than their handoffs. */
  receivers: v.optional(v.array(receiver)),
  /** Of an erased address. Without the app's secret, a guess cannot be checked against them. */
  fingerprints: v.optional(v.array(v.string())),
  /** The real time of an erasure, to compare with the mail folder. */
  realAt: v.optional(v.string()),
  /** The Super Admin who erased. */
  actorId: v.optional(v.string()),
  /** The key of the fingerprints before a change of secret, encrypted with the key after it. */
  sealedKey: v.optional(v.string()),
})

export type LedgerEntry = v.InferOutput<typeof ledgerEntry>
export type Receiver = v.InferOutput<typeof receiver>
