import { readLabels, type ReadLabelsOptions } from './read-labels.ts'
import type { LabelFile, LabelTier } from './types.ts'

type Triple = [start: number, end: number, label: string]

export function read(text: string, options?: ReadLabelsOptions): LabelFile {
  return readLabels(Buffer.from(text), options)
}

export function tiersOf(text: string): LabelTier[] {
  return read(text).entries[0]!.tiers
}

export function tier(name: string, ...triples: Triple[]): LabelTier {
  return { name, kind: 'interval', items: triples.map(([start, end, label]) => ({ start, end, label })) }
}

export function pointTier(name: string, ...points: [time: number, label: string][]): LabelTier {
  return { name, kind: 'point', items: points.map(([time, label]) => ({ start: time, end: time, label })) }
}
