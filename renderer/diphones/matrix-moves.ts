import type { MatrixPhone } from '../../common/api/diphones.ts'
import type { Cell } from '../../common/diphone-matrix.ts'
import { clamp } from '../../common/numbers.ts'

export type Position = [row: number, column: number]

export const startsClass = (phones: MatrixPhone[], at: number): boolean =>
  phones[at]!.sound !== phones[at - 1]?.sound

function classStep(phones: MatrixPhone[], from: number, step: number): number {
  let at = from + step
  while (at > 0 && at < phones.length - 1 && !startsClass(phones, at)) at += step
  return at
}

const STEPS: Record<string, Position> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
}

/** Where a key leads, if it is one of the matrix's. With `byClass`, an arrow goes to the start of a class. */
export function moved(
  phones: MatrixPhone[],
  from: Position,
  key: string,
  byClass: boolean,
): Position | undefined {
  const last = phones.length - 1
  const ends: Record<string, Position> = {
    Home: [from[0], 0],
    End: [from[0], last],
    PageUp: [0, from[1]],
    PageDown: [last, from[1]],
  }
  const along = (at: number, step: number) =>
    clamp(byClass && step ? classStep(phones, at, step) : at + step, 0, last)
  const step = STEPS[key]
  return step ? [along(from[0], step[0]), along(from[1], step[1])] : byClass ? undefined : ends[key]
}

/** In reading order, and round from the end to the start. */
export function nextMissing(matrix: Cell[][], isCurrent: (cell: Cell) => boolean): Cell | undefined {
  const cells = matrix.flat()
  const after = cells.findIndex(isCurrent) + 1
  return [...cells.slice(after), ...cells.slice(0, after)].find(({ state }) => state === 'missing')
}
