import { indexAt } from '../../common/annotation.ts'
import type { Segment } from '../../common/segments.ts'
import { samplesToMs } from '../../common/time.ts'
import type { PhoLine } from '../labels/pho-writer.ts'
import type { PitchPoint } from '../signal/pitch-contour.ts'

/** MBROLA fails on a very long diphone, so a longer pause is written in pieces. */
const MAX_PAUSE_MS = 5000
/** MBROLA may crash after a long run of phones with no pitch. A pause counts twice there. */
const MAX_LINES_WITHOUT_POINT = 45
const UNKNOWN_PITCH_HZ = 120

/** A recording's own durations and pitch points, as the lines of a `.pho`. */
export function phoLinesOf(segments: Segment[], points: PitchPoint[], sampleRate: number): PhoLine[] {
  const starts = segments.map((segment) => ({ sample: segment.startSample }))
  const pointsOf = Map.groupBy(points, (point) => indexAt(starts, point.sample))
  let elapsedMs = 0
  const lines = segments.flatMap((segment, position): PhoLine[] => {
    // Ends are rounded, not lengths, so that the rounding does not add up.
    const durationMs = Math.max(1, Math.round(samplesToMs(segment.endSample, sampleRate)) - elapsedMs)
    elapsedMs += durationMs
    if (segment.isPause) return pauseLines(segment.symbol, durationMs)
    return [
      { symbol: segment.symbol, durationMs, points: placePoints(segment, pointsOf.get(position) ?? []) },
    ]
  })
  holdPitch(lines, Math.round(points[0]?.hz ?? UNKNOWN_PITCH_HZ))
  return lines
}

function pauseLines(symbol: string, durationMs: number): PhoLine[] {
  return Array.from({ length: Math.ceil(durationMs / MAX_PAUSE_MS) }, (_, piece) => ({
    symbol,
    durationMs: Math.min(MAX_PAUSE_MS, durationMs - piece * MAX_PAUSE_MS),
    points: [],
  }))
}

/** At most one point for each whole percent, which also keeps a line under MBROLA's 1,023 bytes. */
function placePoints({ startSample, endSample }: Segment, points: PitchPoint[]): PhoLine['points'] {
  return points
    .map(({ sample, hz }) => ({
      percent: Math.round((100 * (sample - startSample)) / (endSample - startSample)),
      hz: Math.round(hz),
    }))
    .filter((point, position, all) => point.percent !== all[position - 1]?.percent)
}

function holdPitch(lines: PhoLine[], firstHz: number): void {
  let [hz, run] = [firstHz, 0]
  for (const line of lines) {
    if (line.points.length === 0 && ++run > MAX_LINES_WITHOUT_POINT) line.points.push({ percent: 50, hz })
    if (line.points.length > 0) [hz, run] = [line.points.at(-1)!.hz, 0]
  }
}
