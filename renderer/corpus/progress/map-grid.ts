/** Square cells in reading order, in pixels of the screen. */
export interface Grid {
  cellPx: number
  columns: number
  lines: number
}

/** The largest cells, up to `largestPx`, that fit the box. At one pixel each, the grid grows taller instead. */
export function gridFor(count: number, widthPx: number, heightPx: number, largestPx: number): Grid {
  for (let cellPx = Math.floor(largestPx); ; cellPx--) {
    const columns = Math.max(1, Math.floor(widthPx / cellPx))
    const lines = Math.ceil(count / columns)
    if (lines * cellPx <= heightPx || cellPx <= 1) return { cellPx, columns, lines }
  }
}

export function cellAt({ cellPx, columns }: Grid, x: number, y: number): number {
  return Math.floor(y / cellPx) * columns + Math.min(columns - 1, Math.floor(x / cellPx))
}
