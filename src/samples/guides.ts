import type { Guide } from './guide.ts'
import { customerData } from './guides/customer-data.ts'
import { firstCustomers } from './guides/first-customers.ts'
import { firstHires } from './guides/first-hires.ts'
import { firstRound } from './guides/first-round.ts'
import { foundersAgreement } from './guides/founders-agreement.ts'
import { investorUpdates } from './guides/investor-updates.ts'
import { pricing } from './guides/pricing.ts'
import { runway } from './guides/runway.ts'
import { secondMarket } from './guides/second-market.ts'
import { stockOptions } from './guides/stock-options.ts'
import { termSheet } from './guides/term-sheet.ts'
import { weeklyRhythm } from './guides/weekly-rhythm.ts'

/** In the order of their file numbers, which mixes the categories on the first page. */
export const guides: Guide[] = [
  foundersAgreement,
  runway,
  firstCustomers,
  firstRound,
  firstHires,
  pricing,
  secondMarket,
  weeklyRhythm,
  termSheet,
  customerData,
  stockOptions,
  investorUpdates,
]
