// Unfolds resources/korean/kr1-catalogue.json.
import { readFileSync } from 'node:fs'
import {
  diphoneKey,
  type CatalogueDiphone,
  type Diphone,
  type UnspellableReason,
} from '../../common/catalogue.ts'
import { packagePath } from '../files/package-root.ts'
import { spell } from './spell.ts'

export interface PromptedDiphone extends CatalogueDiphone {
  /** Empty where there is none. */
  prompt: string
}

/** Every left with every right. Each side lists symbols, and `$name` for a set of them. */
type Block<Detail> = Diphone & Detail

interface Resource {
  sets: Record<string, string>
  blocks: Block<{ group: number }>[]
  /** The nonsense word, in which `*` is the diphone. */
  frames: Block<{ phones: string }>[]
  /** In place of the frame's. */
  prompts: Record<string, string>
  unspellable: Block<{ reason: UnspellableReason }>[]
}

const RESOURCE = JSON.parse(
  readFileSync(packagePath('resources', 'korean', 'kr1-catalogue.json'), 'utf8'),
) as Resource

const symbolsOf = (side: string) =>
  side.replace(/\$(\w+)/g, (_, name: string) => RESOURCE.sets[name]!).split(' ')

function unfold<Detail>(blocks: Block<Detail>[]): Map<string, Block<Detail>> {
  const pairs = blocks.flatMap((block) =>
    symbolsOf(block.left).flatMap((left) =>
      symbolsOf(block.right).map((right) => ({ ...block, left, right })),
    ),
  )
  return new Map(pairs.map((pair) => [diphoneKey(pair), pair]))
}

const [FRAMES, UNSPELLABLE] = [unfold(RESOURCE.frames), unfold(RESOURCE.unspellable)]

export const whyUnspellable = (diphone: Diphone): UnspellableReason | null =>
  UNSPELLABLE.get(diphoneKey(diphone))?.reason ?? null

/** The nonsense word for a diphone, which need not be in the catalogue. Empty if there is none. */
export function framedPrompt(diphone: Diphone): string {
  const key = diphoneKey(diphone)
  const frame = FRAMES.get(key)
  if (!frame || whyUnspellable(diphone)) return ''
  return RESOURCE.prompts[key] ?? spell(frame.phones.replace('*', key).split(' '))
}

/** By `diphoneKey`, in the order of the groups. */
export const DEFAULT_CATALOGUE: ReadonlyMap<string, PromptedDiphone> = new Map(
  [...unfold(RESOURCE.blocks)].map(([key, { left, right, group }]) => [
    key,
    { left, right, group, prompt: framedPrompt({ left, right }) },
  ]),
)
