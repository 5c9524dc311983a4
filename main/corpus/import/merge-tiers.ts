import {
  blankAnnotation,
  isBlank,
  PHONE_TIER,
  WORD_TIER,
  type Annotation,
  type Item,
  type Tier,
} from '../../../common/annotation.ts'

/** Tiers from a file, fitted to the recording. */
export interface Incoming {
  phones?: Tier
  words?: Tier
  others: Tier[]
}

export interface Merged {
  annotation: Annotation
  taken: Set<number>
  refused: Set<number>
}

/** Puts each incoming tier in its place, unless `isProtected` says that the one there must stay. */
export function mergeTiers(
  annotation: Annotation,
  incoming: Incoming,
  isProtected: (tier: number) => boolean,
): Merged {
  const tiers = [...annotation.tiers]
  const [taken, refused] = [new Set<number>(), new Set<number>()]
  const place = (position: number, tier: Tier) => {
    if (position < annotation.tiers.length && isProtected(position)) return void refused.add(position)
    tiers[position] = position === PHONE_TIER ? tier : followCorrections(tier, tiers[PHONE_TIER]!.items)
    taken.add(position)
  }

  if (incoming.phones && !isBlank(incoming.phones)) place(PHONE_TIER, { ...incoming.phones, name: 'phones' })
  if (incoming.words && !isBlank(incoming.words)) place(WORD_TIER, { ...incoming.words, name: 'words' })
  for (const tier of incoming.others) {
    const namesake = tiers.findIndex(
      ({ name }, position) =>
        position > WORD_TIER && name === tier.name && !taken.has(position) && !refused.has(position),
    )
    place(namesake < 0 ? tiers.length : namesake, tier)
  }
  return { annotation: { ...annotation, tiers }, taken, refused }
}

/** After a change of roles, a tier that was taken may still stand in its old place too. */
export function dropFormerRoles(annotation: Annotation, taken: Set<number>): Annotation {
  const keyOf = ({ kind, items }: Tier) =>
    JSON.stringify([kind, items.map(({ sample, label }) => [sample, label])])
  const takenKeys = new Set([...taken].map((position) => keyOf(annotation.tiers[position]!)))
  const blank = blankAnnotation(annotation.sampleRate, annotation.sampleCount).tiers
  const tiers = annotation.tiers.flatMap((tier, position) =>
    taken.has(position) || !takenKeys.has(keyOf(tier)) ? tier : (blank[position] ?? []),
  )
  return { ...annotation, tiers }
}

/** An edge that sat on a phone boundary goes to where a person has moved that boundary, unless another is there now. */
function followCorrections(tier: Tier, phones: Item[]): Tier {
  if (tier.kind === 'point') return tier
  const moved = new Map(phones.map((phone) => [phone.machineSample, phone]))
  for (const { sample } of phones) moved.delete(sample)
  const items = tier.items.map((item) => {
    const phone = moved.get(item.sample)
    return phone ? { ...item, sample: phone.sample, machineSample: item.sample, by: phone.by } : item
  })
  const isOrdered = items.every((item, index) => index === 0 || items[index - 1]!.sample < item.sample)
  return isOrdered ? { ...tier, items } : tier
}
