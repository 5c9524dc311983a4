// Tiers, remarks, status and closures in one shape, so that one merge serves them all.
import { PHONE_TIER, WORD_TIER, type Item, type Tier } from '../../common/annotation.ts'
import type { ClosureCorrections } from '../../common/closures.ts'
import type { Facts } from '../corpus/utterance-facts.ts'
import { stampOf, type Trace } from './stamps.ts'

export const TIER_ROLES = ['phones', 'words', 'tier'] as const
export const REMARK_ROLES = ['note', 'flag', 'done', 'transcript'] as const
export const CLOSURE_ROLES = ['addedClosures', 'removedClosures'] as const
export type Role = (typeof TIER_ROLES | typeof REMARK_ROLES | typeof CLOSURE_ROLES)[number]

export interface Layer extends Tier {
  role: Role
  /** A hash of the labels that the corrections were made on. */
  origin: string
  /** Hashes of other copies' versions that were turned down whole. */
  overruled: string[]
  /** For each cell that a person has changed. */
  traces: Map<string, Trace>
}

export type Shape = Pick<Layer, 'role' | 'name' | 'kind' | 'items'>

export const isTier = ({ role }: Pick<Layer, 'role'>): boolean => TIER_ROLES.some((other) => other === role)

/** What each layer is called in every copy. Tiers may share a name, and are then told apart by their order. */
export function byLayerId<Named extends Omit<Shape, 'items'>>(layers: Named[]): Map<string, Named> {
  const named = new Map<string, Named>()
  const counts = new Map<string, number>()
  for (const layer of layers) {
    const title = `${layer.kind}/${layer.name}`
    if (layer.role === 'tier') counts.set(title, (counts.get(title) ?? 0) + 1)
    named.set(layer.role === 'tier' ? `${counts.get(title)}/${title}` : layer.role, layer)
  }
  return named
}

export const blankItems = (kind: Tier['kind']): Item[] => (kind === 'point' ? [] : [{ sample: 0, label: '' }])

/** A tier imported after corrections has its edges on the moved boundaries, and still counts as the same. */
export const originOf = (imported: Item[]): string =>
  stampOf(imported.map(({ sample, machineSample, label }) => [machineSample ?? sample, label]))

export const tierShape = (tier: Tier, position: number): Shape => ({
  ...tier,
  role: position === PHONE_TIER ? 'phones' : position === WORD_TIER ? 'words' : 'tier',
})

/** A remark is the one label of its layer. */
export function remarkShape(role: (typeof REMARK_ROLES)[number], value: string | boolean): Shape {
  const label = value === true ? role : value || ''
  return { role, name: '', kind: 'interval', items: [{ sample: 0, label }] }
}

export function factShapes(key: keyof Facts, value: Facts[keyof Facts]): Shape[] {
  if (key === 'note' || key === 'transcript') return [remarkShape(key, value as string)]
  if (key === 'isFlagged') return [remarkShape('flag', value as boolean)]
  if (key !== 'closureCorrections') return []
  const { addedSamples, removedSamples } = value as ClosureCorrections
  return [addedSamples, removedSamples].map((samples, at) => ({
    role: CLOSURE_ROLES[at]!,
    name: '',
    kind: 'point',
    items: samples.map((sample) => ({ sample, label: '' })),
  }))
}
