import type { Span } from '../../common/annotation.ts'
import type { Hit } from '../../common/api/search.ts'
import { clamp } from '../../common/numbers.ts'
import { msToSamples } from '../../common/time.ts'

export const CELL = { leastWidthPx: 184, heightPx: 156 }
/** Most cells get the least, so that their hits can be compared by width. */
const WINDOW = { leastMs: 400, mostMs: 5000, times: 1.3 }

/** The stretch that a cell shows, centred on the boundary or on the hit. It may run past the recording's end. */
export function windowOf({ startSample, endSample, boundarySample, sampleRate }: Hit): Span {
  const centre = boundarySample ?? (startSample + endSample) / 2
  const needed = 2 * Math.max(centre - startSample, endSample - centre) * WINDOW.times
  const length = clamp(
    needed,
    msToSamples(WINDOW.leastMs, sampleRate),
    msToSamples(WINDOW.mostMs, sampleRate),
  )
  const start = Math.max(0, Math.round(centre - length / 2))
  return { startSample: start, endSample: start + Math.round(length) }
}

/** The cell that a key leads to, or undefined for a key that does not move. */
export function cellAfter(
  key: string,
  from: number,
  grid: { count: number; columns: number; rowsInView: number },
): number | undefined {
  const { count, columns, rowsInView } = grid
  const steps: Record<string, number> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: from < columns ? 0 : -columns,
    ArrowDown: columns,
    PageUp: -columns * rowsInView,
    PageDown: columns * rowsInView,
    Home: -count,
    End: count,
  }
  const step = steps[key]
  if (step === undefined) return undefined
  return from < 0 && key !== 'End' ? 0 : clamp(from + step, 0, count - 1)
}
