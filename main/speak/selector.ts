import { UserError } from '../../common/errors.ts'
import { firstFew } from '../../common/first-few.ts'
import { DEFAULT_SELECTION, type SelectionSettings } from '../../common/selection.ts'
import { excerpt } from '../labels/lines.ts'
import { areNeighbours, type Inventory } from '../units/inventory.ts'
import { typeKey, typesOf, type UnitType } from '../units/unit-names.ts'
import { alternativesOf } from './alternatives.ts'
import { findCandidates, type Candidates } from './candidates.ts'
import { contextLikeness, type ContextLikeness } from './contexts.ts'
import { JoinCosts } from './join-costs.ts'
import type { Profile } from './profile.ts'
import { prosodyCost, prosodyTargets } from './prosody-costs.ts'
import type { BreakDetail, Sentence } from './sentence.ts'
import { standInFinder, type StandIn } from './stand-ins.ts'
import { inDetail, indexTypes, type TypeIndex } from './type-index.ts'
import { cheapestPath } from './viterbi.ts'

/** One phone of a sentence. It has no candidates if the voice lacks the phone. */
export interface Slot {
  wanted: UnitType
  /** The phone that is said in place of one that the voice lacks. */
  standIn?: string
  candidates: Candidates
}

export interface Choice extends Slot {
  unit: number
  /** Whether it runs on from the unit before: not at the start, nor after a pause. */
  isJoined: boolean
}

export interface SelectorOptions {
  settings?: SelectionSettings
  /** Whether each unit is there, so that a pruning can be tried without writing it. */
  isKept?: Uint8Array
}

/** More than any sentence's joins add up to, so that the fewest possible joins are over the threshold. */
const OVER_THRESHOLD_COST = 1e6
/** No join is heard across a pause. This only keeps to one recording where nothing else decides. */
const OTHER_RECORDING_COST = 0.01

const NAMED_PHONES = 20

/** Unit selection (Kim, Lee and Hirose 2001, section II). It needs no audio. */
export class Selector {
  readonly inventory: Inventory
  readonly profile: Profile
  readonly settings: SelectionSettings
  readonly joins: JoinCosts
  readonly #isUsable: (unit: number) => boolean
  readonly #likeness: ContextLikeness
  readonly #standInFor: (symbol: string) => StandIn | undefined
  readonly #hasWordEdges: boolean
  readonly #indexes = new Map<string, { index: TypeIndex; found: Map<string, Candidates> }>()

  constructor(
    inventory: Inventory,
    profile: Profile,
    { settings = DEFAULT_SELECTION, isKept }: SelectorOptions = {},
  ) {
    const { phoneSet, types, unitsOfType, isBanned } = inventory
    this.inventory = inventory
    this.profile = profile
    this.settings = settings
    this.joins = new JoinCosts(inventory, profile, settings.weights)
    this.#isUsable = (unit) => !isBanned[unit] && isKept?.[unit] !== 0
    this.#likeness = contextLikeness(phoneSet, profile)
    const phones = types
      .filter((_, type) => unitsOfType[type]!.some(this.#isUsable))
      .map(({ phone }) => phone)
    this.#standInFor = standInFinder(phoneSet, new Set(phones))
    this.#hasWordEdges = types.some(({ leftBreak }) => leftBreak === 1)
  }

  /** Whether the voice has a phone, or one to stand in for it. */
  canSay(symbol: string): boolean {
    return this.#standInFor(symbol) !== undefined
  }

  /** `takesBanned` finds what would be there if no unit were banned. */
  slotsOf(sentence: Sentence, takesBanned = false): Slot[] {
    const { phoneSet, thresholdsMs, utterance } = this.inventory
    const detail = { ...sentence.detail, hasWordEdges: sentence.detail.hasWordEdges && this.#hasWordEdges }
    const { index, found } = this.#indexFor(detail)
    const standIns = sentence.phones.map(({ phone }) => this.#standInFor(phone))
    const respelt = inDetail(sentence.phones, detail, thresholdsMs).map((phone, at) => {
      const standIn = standIns[at]
      return standIn && !standIn.isOtherPhone && standIn.phone !== phone.phone
        ? { ...phone, phone: standIn.phone }
        : phone
    })
    const isForeign = (unit: number) => utterance[unit] !== sentence.barredUtterance

    const candidatesFor = (type: UnitType): Candidates => {
      const find = (isUsable: (unit: number) => boolean) =>
        findCandidates(type, index, this.#likeness, isUsable)
      if (takesBanned) return find(() => true)
      const key = typeKey(type)
      if (!found.has(key)) found.set(key, find(this.#isUsable))
      const all = found.get(key)!
      if (sentence.barredUtterance === undefined || all.units.every(isForeign)) return all
      const others = find((unit) => this.#isUsable(unit) && isForeign(unit))
      return others.units.length > 0 ? others : all
    }

    return typesOf(respelt, phoneSet).map((wanted, at) => {
      if (!standIns[at]?.isOtherPhone) return { wanted, candidates: candidatesFor(wanted) }
      const standIn = standIns[at].phone
      const candidates = candidatesFor({ ...wanted, phone: standIn })
      return {
        wanted,
        standIn,
        candidates: candidates.match === 'exact' ? { ...candidates, match: 'similar' } : candidates,
      }
    })
  }

  /** `pins` puts units in place of the search's, by the index of the phone. One that is banned, or of another phone, is ignored. */
  select(sentence: Sentence, pins?: Map<number, number>): Choice[] {
    const fault = this.faultOf([sentence])
    if (fault) throw new UserError(fault)
    const { inventory, joins } = this
    const slots = this.slotsOf(sentence).map((slot, at) => this.#holding(slot, pins?.get(at)))
    const targets = prosodyTargets(sentence)
    const columns = slots.map(({ candidates: { units, costs } }, at) => {
      const [pin, target] = [pins?.get(at), targets[at]]
      if (pin !== undefined && units.includes(pin)) return { units: [pin], costs: [0] }
      return {
        units,
        costs: target
          ? units.map((unit, choice) => costs[choice]! + prosodyCost(inventory, unit, target))
          : costs,
      }
    })
    const isJoined = sentence.phones.map((_, at) => at > 0 && !sentence.phones[at - 1]!.hasPauseAfter)
    const { joinThreshold } = this.settings
    const path = cheapestPath(columns, (at, unit, next, most) => {
      if (!isJoined[at]) return areNeighbours(inventory, unit, next) ? 0 : OTHER_RECORDING_COST
      const cost = joins.cost(unit, next, most)
      return cost > joinThreshold ? cost + OVER_THRESHOLD_COST : cost
    })
    return slots.map((slot, at) => ({
      ...slot,
      unit: columns[at]!.units[path[at]!]!,
      isJoined: isJoined[at]!,
    }))
  }

  /** Why the sentences cannot be said, if they cannot. */
  faultOf(sentences: Sentence[]): string | undefined {
    const symbols = new Set(sentences.flatMap(({ phones }) => phones.map(({ phone }) => phone)))
    const lacking = [...symbols].filter((symbol) => !this.canSay(symbol))
    if (lacking.length === 0) return undefined
    const banned = lacking.find((symbol) => this.inventory.types.some(({ phone }) => phone === symbol))
    if (banned !== undefined)
      return `Every unit of the phone ${excerpt(banned)} is banned. Lift a ban, and build again.`
    return `The voice has no phone ${firstFew(lacking.map(excerpt), NAMED_PHONES)}. Use the voice's symbols, or record what it lacks.`
  }

  #holding(slot: Slot, pin?: number): Slot {
    if (pin === undefined || !this.#isUsable(pin) || slot.candidates.units.includes(pin)) return slot
    const [candidates = slot.candidates] = alternativesOf(this, slot, 1, (unit) => unit === pin)
    return { ...slot, candidates }
  }

  #indexFor(detail: BreakDetail) {
    const key = `${detail.hasWordEdges} ${detail.pauses}`
    if (!this.#indexes.has(key))
      this.#indexes.set(key, { index: indexTypes(this.inventory, detail), found: new Map() })
    return this.#indexes.get(key)!
  }
}
