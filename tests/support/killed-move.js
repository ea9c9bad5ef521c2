import { atInsert, move } from './move.js'

// A program that starts a move, and is killed as one of its inserts is about to run.
const { places, table, count } = JSON.parse(process.argv[2])
await move(places, { plugins: [atInsert(table, count, () => process.kill(process.pid, 'SIGKILL'))] })
