import { shallowReactive, shallowRef } from 'vue'
import { messageOf } from '../../../common/errors.ts'

/**
 * Parts of something too large to hold whole. Only the latest wish is worked on, one batch at a time,
 * so a fast scroll leaves no queue behind. What reads it in an effect runs again as parts arrive.
 */
export class PartCache<Ask extends { key: string }, Part> {
  readonly #parts = shallowReactive(new Map<string, Part>())
  readonly #stale = shallowReactive(new Set<string>())
  readonly #problem = shallowRef('')
  readonly #load: (asks: Ask[]) => Promise<Part[]>
  readonly #capacity: number
  #wanted: Ask[] = []
  #loading?: Promise<void>
  #generation = 0

  constructor(capacity: number, load: (asks: Ask[]) => Promise<Part[]>) {
    this.#capacity = capacity
    this.#load = load
  }

  /** Why loading failed. Nothing more is tried after that. */
  get problem(): string {
    return this.#problem.value
  }

  get(ask: Ask): Part | undefined {
    return this.#parts.get(ask.key)
  }

  all(): Part[] {
    return [...this.#parts.values()]
  }

  /** Whether there is nothing left to wait for. */
  isSettled(asks: Ask[]): boolean {
    return this.problem !== '' || this.#missing(asks).length === 0
  }

  /** Replaces the wish. Resolves when loading has stopped, whether or not this wish is still the latest. */
  async want(asks: Ask[]): Promise<void> {
    this.#wanted = asks
    while (!this.isSettled(this.#wanted)) await (this.#loading ??= this.#loadMissing())
  }

  /** The parts stay on show until their successors arrive. */
  renew(): void {
    this.#generation++
    for (const key of this.#parts.keys()) this.#stale.add(key)
    void this.want(this.#wanted)
  }

  #missing(asks: Ask[]): Ask[] {
    return asks.filter(({ key }) => !this.#parts.has(key) || this.#stale.has(key))
  }

  async #loadMissing(): Promise<void> {
    const [asks, generation] = [this.#missing(this.#wanted), this.#generation]
    const parts = await this.#load(asks).catch(
      (error: unknown) => void (this.#problem.value = messageOf(error)),
    )
    this.#loading = undefined
    if (!parts || generation !== this.#generation) return
    asks.forEach(({ key }, at) => {
      this.#parts.set(key, parts[at]!)
      this.#stale.delete(key)
    })
    this.#dropOldest()
  }

  #dropOldest(): void {
    const wanted = new Set(this.#wanted.map(({ key }) => key))
    for (const key of this.#parts.keys()) {
      if (this.#parts.size <= this.#capacity) return
      if (wanted.has(key)) continue
      this.#parts.delete(key)
      this.#stale.delete(key)
    }
  }
}
