import type { Span } from '../../common/annotation.ts'
import { FRAMES_PER_SECOND } from './hmm/features.ts'
import type { Arc, Lattice, Pin } from './hmm/lattice.ts'
import type { SoundTable } from './sounds.ts'

/** What a node of a lattice stands for. */
export interface Token {
  label: string
  /** The item of the phone tier that it starts with, if it is there already. */
  item?: number
  /** Its word, in a passage that is said from text. */
  word?: number
  /** Where a person, or else an import, has put its start. */
  known?: { sample: number; by: 'person' | 'import' }
}

/** A recording, or as much of a long one as is searched at once. */
export interface Passage extends Span {
  utteranceId: number
  sampleRate: number
  lattice: Lattice
  /** One for each node. */
  tokens: Token[]
  /** One for each pin. */
  pinSamples: number[]
}

type Clock = Pick<Passage, 'startSample' | 'sampleRate'>

const frameAt = ({ startSample, sampleRate }: Clock, sample: number): number =>
  Math.round(((sample - startSample) * FRAMES_PER_SECOND) / sampleRate)

/** With a fraction. */
export const sampleAt = ({ startSample, sampleRate }: Clock, frame: number): number =>
  startSample + (frame * sampleRate) / FRAMES_PER_SECOND

export const secondsOf = ({ startSample, endSample, sampleRate }: Passage): number =>
  (endSample - startSample) / sampleRate

export const isCorrected = ({ tokens }: Passage): boolean =>
  tokens.some(({ known }) => known?.by === 'person')

/** Holds every start that is known, whoever put it there. */
export function knownPins(passage: Passage): Pin[] {
  return passage.tokens.flatMap(({ known }, firstNode) =>
    known && firstNode > 0 ? { firstNode, frame: frameAt(passage, known.sample) } : [],
  )
}

export class PassageBuilder {
  readonly #passage: Passage
  readonly #sounds: SoundTable

  constructor(sounds: SoundTable, utteranceId: number, sampleRate: number, { startSample, endSample }: Span) {
    this.#sounds = sounds
    const lattice = { nodes: [], ends: [], pins: [] }
    this.#passage = { utteranceId, sampleRate, startSample, endSample, lattice, tokens: [], pinSamples: [] }
  }

  /** Returns the arc that leaves the new node. */
  add(token: Token, arcs: Arc[], leastFrames?: number): Arc {
    this.#passage.tokens.push(token)
    const from =
      this.#passage.lattice.nodes.push({ sound: this.#sounds.numberOf(token.label), arcs, leastFrames }) - 1
    return { from, cost: 0 }
  }

  /** What is added next starts at this sample. */
  pin(sample: number): void {
    const { nodes, pins } = this.#passage.lattice
    if (nodes.length === 0) return
    pins.push({ firstNode: nodes.length, frame: frameAt(this.#passage, sample) })
    this.#passage.pinSamples.push(sample)
  }

  finish(ends: Arc[]): Passage {
    this.#passage.lattice.ends = ends
    return this.#passage
  }
}
