/** Festival cuts speech into frames from mark to mark, so it needs marks where there is no voicing too. */
const FILL_SECONDS = 0.01
/** The period of the lowest voice. A longer gap is filled. */
const LONGEST_PERIOD_SECONDS = 0.02

/** An EST track with no channels, as Festival reads from `pm/`. Times are seconds, and must ascend. */
export function writePitchMarks(closures: number[], endSeconds: number): string {
  const marks = filled(closures, endSeconds)
  const header = [
    'EST_File Track',
    'DataType ascii',
    `NumFrames ${marks.length}`,
    'NumChannels 0',
    'NumAuxChannels 0',
    'EqualSpace 0',
    'BreaksPresent true',
    'EST_Header_End',
  ]
  return [...header, ...marks.map((time) => `${time.toFixed(6)}\t1`), ''].join('\n')
}

/** Long gaps are divided evenly. A last mark stands at the end, unless a closure is just before it. */
function filled(closures: number[], endSeconds: number): number[] {
  const reachesEnd = endSeconds - (closures.at(-1) ?? -Infinity) < FILL_SECONDS / 2
  return (reachesEnd ? closures : [...closures, endSeconds]).flatMap((time, at, times) => {
    const gap = time - (times[at - 1] ?? 0)
    const parts = gap > LONGEST_PERIOD_SECONDS ? Math.round(gap / FILL_SECONDS) : 1
    return Array.from({ length: parts }, (_, part) => time - (gap * (parts - 1 - part)) / parts)
  })
}
