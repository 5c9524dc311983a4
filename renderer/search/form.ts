// The search as the user fills it in, and the query that it stands for.
import type { BreakLevel } from '../../common/annotation.ts'
import type { HitOrder, Pattern, PhoneKind, Query, Target, WORD_FITS } from '../../common/api/search.ts'
import { typedJamo } from '../app/jamo.ts'

/** Typed symbols count, if there are any; otherwise the kind does. */
export interface Position {
  kind: PhoneKind
  symbols: string
}

export const STATUS_CHOICES = {
  any: undefined,
  notDone: ['automatic', 'edited'],
  automatic: ['automatic'],
  edited: ['edited'],
  done: ['done'],
} satisfies Record<string, Query['statuses']>

export interface Form {
  target: Target
  before: Position
  phone: Position
  right: Position
  after: Position
  wordFit: (typeof WORD_FITS)[number]
  word: string
  levels: BreakLevel[]
  /** An empty number field gives ''. */
  leastMs: number | ''
  mostMs: number | ''
  confirmed: 'any' | 'no' | 'yes'
  status: keyof typeof STATUS_CHOICES
  isFlagged: boolean
  order: HitOrder
}

export const ofKind = (kind: PhoneKind): Position => ({ kind, symbols: '' })

export const blankForm = (): Form => ({
  target: 'phone',
  before: ofKind('anything'),
  phone: ofKind('anything'),
  right: ofKind('anything'),
  after: ofKind('anything'),
  wordFit: 'contains',
  word: '',
  levels: [],
  leastMs: '',
  mostMs: '',
  confirmed: 'any',
  status: 'any',
  isFlagged: false,
  order: 'place',
})

/** A typed letter also stands for the lone jamo that is shown as it. */
export const spellingsOf = (typed: string): string[] => [...new Set([typed, typedJamo(typed)])]

function patternOf({ kind, symbols }: Position): Pattern | undefined {
  const text = symbols.trim()
  if (!text) return kind === 'anything' ? undefined : kind
  // Spaces part symbols, but a mistyped label may hold one.
  return [...new Set([...text.split(/\s+/), text])].flatMap(spellingsOf)
}

const limitOf = (ms: number | '') => (ms === '' ? undefined : Math.max(0, ms))

export function queryOf(form: Form): Query {
  const { target } = form
  return {
    target,
    before: patternOf(form.before),
    phone: target === 'word' ? undefined : patternOf(form.phone),
    right: target === 'join' ? patternOf(form.right) : undefined,
    after: patternOf(form.after),
    word: form.word.trim() ? { fit: form.wordFit, text: form.word } : undefined,
    levels: form.levels.length > 0 ? form.levels : undefined,
    leastMs: limitOf(form.leastMs),
    mostMs: limitOf(form.mostMs),
    isConfirmed: form.confirmed === 'any' ? undefined : form.confirmed === 'yes',
    statuses: STATUS_CHOICES[form.status],
    isFlagged: form.isFlagged || undefined,
  }
}

const countSet = (values: unknown[]) => values.filter((value) => value !== undefined).length

/** A form that asks for nothing in particular is not searched. */
export function isBlank(form: Form): boolean {
  const { target, ...conditions } = queryOf(form)
  return form.order === 'place' && countSet(Object.values(conditions)) === 0
}

/** How many of the conditions that can be folded away are set. */
export function furtherConditions(form: Form): number {
  const { levels, leastMs, mostMs, isConfirmed, statuses, isFlagged } = queryOf(form)
  return countSet([levels, leastMs ?? mostMs, isConfirmed, statuses, isFlagged])
}
