import { TIER_ROLES, type TierLayout } from '../../../common/api/import.ts'
import type { LabelTier } from '../../labels/types.ts'
import type { Offer } from './fit-offer.ts'
import type { Roles } from './tier-roles.ts'

const EXAMPLE_LABELS = 8
const EXAMPLE_CHARS = 40

function exampleOf({ items }: LabelTier): string[] {
  const labels = items.map(({ label }) => label.trim().slice(0, EXAMPLE_CHARS))
  return labels.filter((label) => label !== '').slice(0, EXAMPLE_LABELS)
}

/** Gathers the files that have the same tiers in the same roles, so that a person can recast them at once. */
export class TierLayouts {
  readonly #layouts = new Map<string, Omit<TierLayout, 'files'> & { files: Set<string> }>()

  add({ file, format, tiers }: Offer, roles: Roles): void {
    const cast = tiers.map((tier) => {
      return {
        name: tier.name,
        kind: tier.kind,
        role: TIER_ROLES.find((role) => roles[role] === tier) ?? null,
      }
    })
    const key = JSON.stringify([format, cast])
    if (!this.#layouts.has(key)) {
      const shown = cast.map((tier, at) => ({ ...tier, example: exampleOf(tiers[at]!) }))
      this.#layouts.set(key, { format, tiers: shown, files: new Set() })
    }
    this.#layouts.get(key)!.files.add(file)
  }

  /** The commonest first. */
  list(): TierLayout[] {
    return [...this.#layouts.values()]
      .map((layout) => ({ ...layout, files: [...layout.files].sort() }))
      .sort((a, b) => b.files.length - a.files.length)
  }
}
