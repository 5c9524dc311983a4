import { roundTo } from '../../common/numbers.ts'
import { quantile } from '../../main/signal/numeric.ts'
import type { Results } from './annotator.ts'
import { FRAME_MS } from './driver.ts'

/** How one set of times must compare with another. */
export interface Rule {
  text: string
  maxRatio: number
  /** A step this quick passes whatever the ratio. */
  quickMs(step: string): number
}

export const AGAINST_STOCK: Rule = {
  text: "a third of the stock page's median, or one frame",
  maxRatio: 1 / 3,
  quickMs: () => FRAME_MS,
}

const OPENING_AIM_MS = 100

export const AS_FLUID: Rule = {
  text: `1.5 times the ordinary median, or one frame, or ${OPENING_AIM_MS} ms to open`,
  maxRatio: 1.5,
  quickMs: (step) => (/open|next/.test(step) ? OPENING_AIM_MS : FRAME_MS),
}

/** The target is for opening the next utterance. A jump shows what that costs with nothing made ready. */
const FOR_INFORMATION = ['open far']

/** "zoom in (whole)" is compared with "zoom in". */
const counterpart = (name: string) => name.replace(/ \(.*/, '')

/** Prints the steps that both have, and tells whether all of them keep to the rule. */
export function compare(
  title: string,
  results: Results,
  baseName: string,
  base: Results,
  rule: Rule,
): boolean {
  const steps = Object.entries(results.ms).flatMap(([name, times]) => {
    const baseTimes = base.ms[counterpart(name)]
    if (!baseTimes) return []
    const [median, baseMedian] = [quantile(times, 0.5), quantile(baseTimes, 0.5)]
    const isJudged = !FOR_INFORMATION.includes(name)
    const isMet = !isJudged || median <= Math.max(rule.maxRatio * baseMedian, rule.quickMs(name))
    const row = {
      'median ms': roundTo(median, 1),
      p95: roundTo(quantile(times, 0.95), 1),
      [`${baseName} median`]: roundTo(baseMedian, 1),
      [`${baseName} p95`]: roundTo(quantile(baseTimes, 0.95), 1),
      ratio: roundTo(median / baseMedian, 2),
      target: !isJudged ? 'none' : isMet ? 'met' : 'MISSED',
    }
    return [{ name, row, isMet }]
  })
  console.log(`\n${title}. Target: at most ${rule.text}.`)
  console.table(Object.fromEntries(steps.map(({ name, row }) => [name, row])))
  for (const [name, rate] of Object.entries(results.framesPerSecond)) {
    const baseRate = base.framesPerSecond[counterpart(name)]
    if (baseRate !== undefined)
      console.log(`  ${name}: ${Math.round(rate)} frames a second (${baseName} ${Math.round(baseRate)})`)
  }
  return steps.every(({ isMet }) => isMet)
}
