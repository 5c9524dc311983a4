import { createHash } from 'node:crypto'
import { readFile, stat } from 'node:fs/promises'
import { z } from 'zod'
import { BREAK_LEVELS, boundaryKey, type Item, type Status } from '../../common/annotation.ts'
import { whole } from '../../common/api/fields.ts'
import { UserError } from '../../common/errors.ts'
import { decodeText } from '../labels/decode-text.ts'
import { FIELDS } from './cells.ts'
import { byLayerId, CLOSURE_ROLES, isTier, REMARK_ROLES, TIER_ROLES, type Layer } from './layers.ts'

const FORMAT = 'madi-corrections'
const VERSION = 1
const MAX_BYTES = 256 * 2 ** 20
const OPENING_CHARS = 200
const ASK_AGAIN = 'Copy it again, or have it exported again'

/** An utterance as another copy of the project has it. */
export interface SentCopy {
  stem: string
  sha256: string
  sampleRate: number
  sampleCount: number
  status: Status
  layers: Layer[]
}

export interface Corrections {
  authors: string[]
  exportedAt: string
  utterances: SentCopy[]
}

const decisions = z.object({
  machineSample: whole.optional(),
  insertedSample: whole.optional(),
  by: z.string().optional(),
  breakAfter: z.literal(BREAK_LEVELS).optional(),
  midSample: whole.optional(),
  leadSample: whole.optional(),
  chosenAs: z.string().optional(),
  isBanned: z.literal(true).optional(),
})
const item = z
  .tuple([whole, z.string(), decisions.optional()])
  .transform(([sample, label, rest]): Item => ({ sample, label, ...rest }))
const cell = z.string().regex(new RegExp(`^([mi]\\d+|end)\\.(${FIELDS.join('|')})$`))
const traces = z
  .array(z.tuple([cell, z.string(), z.array(z.string()).min(1)]))
  .transform((rows) => new Map(rows.map(([name, by, stamps]) => [name, { by, stamps }])))
const layer = z.object({
  role: z.enum([...TIER_ROLES, ...REMARK_ROLES, ...CLOSURE_ROLES]),
  name: z.string(),
  kind: z.enum(['interval', 'point']),
  origin: z.string(),
  overruled: z.array(z.string()),
  items: z.array(item),
  traces,
})
const schema: z.ZodType<Corrections> = z.object({
  authors: z.array(z.string()),
  exportedAt: z.iso.datetime(),
  utterances: z.array(
    z.object({
      stem: z.string(),
      sha256: z.string(),
      sampleRate: z.int().positive(),
      sampleCount: whole,
      status: z.enum(['automatic', 'edited', 'done']),
      layers: z.array(layer),
    }),
  ),
})

const composed = (_: string, value: unknown) => (typeof value === 'string' ? value.normalize('NFC') : value)

function inKeyOrder(key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return composed(key, value)
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** Of what the file says, however it is laid out. */
const checksumOf = (content: object) =>
  createHash('sha256').update(JSON.stringify(content, inKeyOrder)).digest('hex')

function packLayer({ role, name, kind, origin, overruled, items, traces }: Layer) {
  return {
    ...{ role, name, kind, origin, overruled },
    items: items.map(({ sample, label, ...rest }) =>
      Object.keys(rest).length > 0 ? [sample, label, rest] : [sample, label],
    ),
    traces: [...traces].map(([name, { by, stamps }]) => [name, by, stamps]),
  }
}

/** JSON with a line for each utterance. It is all ASCII, so that no mailer's or editor's encoding can harm it. */
export function writeCorrections({ authors, exportedAt, utterances }: Corrections): string {
  const head = { format: FORMAT, version: VERSION, authors, exportedAt }
  const packed = utterances.map((copy) => ({ ...copy, layers: copy.layers.map(packLayer) }))
  const opening = JSON.stringify({ ...head, checksum: checksumOf({ ...head, utterances: packed }) })
  const lines = packed.map((copy) => JSON.stringify(copy)).join(',\n')
  return `${opening.slice(0, -1)},"utterances":[\n${lines}\n]}\n`.replace(
    /[\x7f-\uffff]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** The text of a file that says it holds corrections, however damaged the rest. */
export function correctionsText(bytes: Uint8Array): string | undefined {
  try {
    const { text } = decodeText(bytes)
    return text.includes(`"${FORMAT}"`) ? text : undefined
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return Buffer.from(bytes.subarray(0, OPENING_CHARS)).includes(FORMAT) ? '' : undefined
  }
}

function parseJson(text: string): { content: Record<string, unknown>; isIntact: boolean } {
  try {
    const { checksum, ...content } = JSON.parse(text, composed) as Record<string, unknown>
    return { content, isIntact: checksum === checksumOf(content) }
  } catch {
    throw new UserError(`it is cut short or damaged. ${ASK_AGAIN}`)
  }
}

/** An error's message is the cause, to be put after the file's name. */
export function parseCorrections(bytes: Uint8Array): Corrections {
  const text = correctionsText(bytes)
  if (text === undefined)
    throw new UserError('it is not a corrections file. Make one in the Team view, or with "madi corrections"')
  const { content, isIntact } = parseJson(text)
  if (typeof content.version === 'number' && content.version > VERSION) {
    throw new UserError(
      `it was written by a newer Madi (format ${content.version}; this one reads up to ${VERSION}). Update Madi`,
    )
  }
  if (!isIntact) throw new UserError(`it has been changed or damaged since it was exported. ${ASK_AGAIN}`)
  const { data, error } = schema.safeParse(content)
  const fault = error ? `${error.issues[0]!.path.join('.')}: ${error.issues[0]!.message}` : faultOf(data)
  if (fault) throw new UserError(`it is not valid (${fault}). ${ASK_AGAIN}`)
  return data!
}

function faultOf({ utterances }: Corrections): string | undefined {
  const stems = new Set<string>()
  for (const { stem, layers, sampleCount } of utterances) {
    if (stems.has(stem)) return `${stem} is in it twice`
    stems.add(stem)
    const named = byLayerId(layers)
    if (named.size < layers.length || !named.has('phones')) return `${stem} has a tier twice, or no phones`
    const unsound = layers.find((each) => !isSound(each, sampleCount))
    if (unsound)
      return `in ${stem}, "${unsound.name || unsound.role}" is out of order or outside the recording`
  }
  return undefined
}

function isSound(layer: Layer, sampleCount: number): boolean {
  const { role, kind, items } = layer
  const isClosures = CLOSURE_ROLES.some((other) => other === role)
  if (role !== 'tier' && (kind === 'point') !== isClosures) return false
  if (kind === 'interval' && (items[0]?.sample !== 0 || items[0].by !== undefined)) return false
  if (kind === 'interval' && !isTier(layer) && items.length > 1) return false
  const lastSample = kind === 'point' ? sampleCount : Math.max(0, sampleCount - 1)
  return (
    items.every(({ sample }, at) => sample > (items[at - 1]?.sample ?? -1) && sample <= lastSample) &&
    new Set(items.map(boundaryKey)).size === items.length
  )
}

/** Undefined for anything that is too large, or no ordinary file. */
export async function readIfSmall(file: string): Promise<Uint8Array | undefined> {
  const found = await stat(file)
  return found.isFile() && found.size <= MAX_BYTES ? readFile(file) : undefined
}

export async function readCorrections(file: string): Promise<Corrections & { sha256: string }> {
  const bytes = await readIfSmall(file)
  try {
    if (!bytes)
      throw new UserError(`it is a folder, or over the ${MAX_BYTES / 2 ** 20} MB that corrections may be`)
    return { ...parseCorrections(bytes), sha256: createHash('sha256').update(bytes).digest('hex') }
  } catch (error) {
    throw error instanceof UserError ? new UserError(`Cannot merge ${file}: ${error.message}.`) : error
  }
}
