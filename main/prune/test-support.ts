import { seededNoise } from '../signal/synthetic-voice.ts'
import { inventoryOf } from '../speak/test-support.ts'
import type { Inventory } from '../units/inventory.ts'

const WORDS = ['n a', 'm u', 'n a m', 's i', 'a s u']
const WORDS_IN_A_SENTENCE = 4

/** Sentences of a few words, no two alike, so that each triphone has many units. */
export function sentencesOf(count: number): string[] {
  return Array.from({ length: count }, (_, at) =>
    // 38 shares no factor with the number of sentences that there can be.
    [...(38 * at).toString(WORDS.length).padStart(WORDS_IN_A_SENTENCE, '0').slice(-WORDS_IN_A_SENTENCE)]
      .map((digit) => WORDS[Number(digit)])
      .join(' | '),
  )
}

/** A voice with no audio whose edges are noise, the same on both sides of a recorded join. */
export function noisyInventory(lines: string[], seed = 1): Inventory {
  const inventory = inventoryOf(lines)
  function fill(starts: Float32Array, ends: Float32Array, mean: number, amplitude: number): void {
    const width = starts.length / inventory.count
    const edges = seededNoise(starts.length + width, amplitude, seed++).map((value) => mean + value)
    starts.set(edges.subarray(0, starts.length))
    ends.set(edges.subarray(width))
  }
  fill(inventory.cepstrumStart, inventory.cepstrumEnd, 0, 1)
  fill(inventory.pitchStartHz, inventory.pitchEndHz, 100, 20)
  return inventory
}
