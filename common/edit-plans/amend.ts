import type { Annotation, Item, Tier } from '../annotation.ts'
import type { Edit } from '../api/edit.ts'
import { UserError } from '../errors.ts'
import type { Splice } from '../patch.ts'

export type EditOf<Type extends Edit['type']> = Extract<Edit, { type: Type }>

export function tierAt(annotation: Annotation, tier: number, index?: number): Tier {
  const found = annotation.tiers[tier]
  if (!found || (index !== undefined && !found.items[index])) {
    throw new UserError('The edit names a label that this utterance does not have.')
  }
  return found
}

export function withoutUnset(item: Item): Item {
  const fields = Object.keys(item) as (keyof Item)[]
  const copy = { ...item }
  for (const field of fields) if (copy[field] === undefined) Reflect.deleteProperty(copy, field)
  return copy
}

export function amend(annotation: Annotation, tier: number, index: number, changes: Partial<Item>): Splice[] {
  const item = tierAt(annotation, tier, index).items[index]!
  const fields = Object.keys(changes) as (keyof Item)[]
  if (fields.every((field) => item[field] === changes[field])) return []
  return [{ tier, index, removed: [item], added: [withoutUnset({ ...item, ...changes })] }]
}
