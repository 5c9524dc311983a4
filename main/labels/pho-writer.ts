import { mbrolaSymbol } from './mbrola-symbol.ts'

export interface PhoLine {
  symbol: string
  durationMs: number
  /** `percent` is the position within the phone. */
  points: { percent: number; hz: number }[]
}

export function writePho(lines: PhoLine[]): string {
  return lines
    .map(({ symbol, durationMs, points }) => {
      const fields = [mbrolaSymbol(symbol), durationMs, ...points.flatMap(({ percent, hz }) => [percent, hz])]
      return `${fields.join(' ')}\n`
    })
    .join('')
}
