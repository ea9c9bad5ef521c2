/**
 * A function that makes a row from its cells, as `(cells) => ({ Id: cells[0], … })`. `cellOf` gives each value's
 * code. Adding the keys one by one takes ten times as long, and leaves a wide row slow to read.
 */
export function rowMaker<Cells, Column extends { name: string }>(
  columns: Column[],
  cellOf: (column: Column, index: number) => string,
): (cells: Cells) => Record<string, unknown> {
  const entries = columns.map((column, index) => `${JSON.stringify(column.name)}: ${cellOf(column, index)}`)
  return new Function('cells', `return { ${entries.join(', ')} }`) as (
    cells: Cells,
  ) => Record<string, unknown>
}
