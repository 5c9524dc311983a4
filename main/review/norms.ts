import { quantile } from '../signal/numeric.ts'

/** What is usual for a measure. The spread stands for a standard deviation. */
export interface Norm {
  centre: number
  spread: number
}

interface Group {
  values: number[]
  norm?: Norm
  narrower?: Map<string, Group>
}

/** In fewer, one error could carry the median. */
const FEWEST_EXAMPLES = 5
/** More would take long to sort, and tell no more. */
const MOST_EXAMPLES = 2000
/** The broader group has the say of this many examples. */
const BROADER_EXAMPLES = 10
/** Of a normal distribution, 68% lies within one standard deviation. */
const WITHIN_SPREAD = 0.68

/** Robust norms of ever narrower groups, such as class, then phone. A small group leans on the one around it. */
export class Norms {
  readonly #all: Group = { values: [] }
  readonly #assumed: Norm
  readonly #leastSpread: number

  /** `assumed` holds where there are no examples. */
  constructor(assumed: Norm, leastSpread: number) {
    this.#assumed = assumed
    this.#leastSpread = leastSpread
  }

  /** Add every example before asking for a norm. */
  add(path: string[], value: number): void {
    let group = this.#all
    group.values.push(value)
    for (const key of path) {
      const narrower = (group.narrower ??= new Map<string, Group>())
      group = narrower.get(key) ?? narrower.set(key, { values: [] }).get(key)!
      group.values.push(value)
    }
  }

  of(path: string[]): Norm {
    let group: Group | undefined = this.#all
    let norm = this.#assumed
    for (let depth = 0; group; group = group.narrower?.get(path[depth++]!))
      norm = group.norm ??= shrunk(group.values, norm, this.#leastSpread)
    return norm
  }
}

/** The norm of some values, drawn towards a broader one if they are few. */
export function shrunk(examples: number[], broader: Norm, leastSpread = 0): Norm {
  if (examples.length < FEWEST_EXAMPLES) return broader
  const stride = Math.ceil(examples.length / MOST_EXAMPLES)
  const values = examples.filter((_, at) => at % stride === 0)
  const trust = values.length / (values.length + BROADER_EXAMPLES)
  const centre = trust * quantile(values, 0.5) + (1 - trust) * broader.centre
  const deviations = values.map((value) => Math.abs(value - centre))
  const spread = trust * quantile(deviations, WITHIN_SPREAD) + (1 - trust) * broader.spread
  return { centre, spread: Math.max(spread, leastSpread) }
}

/**
 * The density at a value, as a share of that at the centre. It is Student's t with 4 degrees of freedom, as speech
 * has many more outliers than a normal curve allows.
 */
export function likelihood(value: number, { centre, spread }: Norm): number {
  const z = (value - centre) / spread
  const base = 1 + (z * z) / 4
  return 1 / (base * base * Math.sqrt(base))
}
