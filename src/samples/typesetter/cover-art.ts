import { gathering, hundredDots, keyhole, shares, twoHalves, waves } from './patterns.ts'
import { balance, clauses, doorways, lighthouse, runwayAtDawn, stairsToTheSun } from './scenes.ts'
import type { Art } from './shapes.ts'

export const coverArt: Record<string, Art> = {
  'the-co-founder-agreement': twoHalves,
  'cash-runway-and-the-thirteen-week-plan': runwayAtDawn,
  'your-first-hundred-customers': hundredDots,
  'raising-your-first-round': stairsToTheSun,
  'hiring-your-first-ten-people': gathering,
  'pricing-without-guesswork': balance,
  'entering-a-second-market': doorways,
  'a-weekly-rhythm-for-small-teams': waves,
  'reading-a-term-sheet': clauses,
  'customer-data-handled-properly': keyhole,
  'stock-options-in-plain-words': shares,
  'investor-updates-that-get-read': lighthouse,
}
