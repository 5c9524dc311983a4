export const KR1_RATE = 16_000
/** MBROLATOR reads no more than this. */
export const MAX_KR1_ROWS = 10_000
const MAX_NAME_PART = 40

/** Positions are samples at 16 kHz from the start of `file`. */
export interface Kr1Row {
  file: string
  left: string
  right: string
  startSample: number
  endSample: number
  boundarySample: number
}

/** The boundary comes last, as in the kr1 paper. There is no header: the format has no comments. */
export function writeKr1Rows(rows: Kr1Row[]): string {
  return rows
    .map(
      (row) =>
        `${[row.file, row.left, row.right, row.startSample, row.endSample, row.boundarySample].join('\t')}\n`,
    )
    .join('')
}

/** Gives each diphone a file name that is safe in make and a shell, and distinct even where case is ignored. */
export function kr1FileNamer(): (left: string, right: string) => string {
  const taken = new Set<string>()
  const spell = (symbol: string) =>
    symbol
      .replaceAll(/[^A-Za-z0-9_]/gu, (letter) => `x${letter.codePointAt(0)!.toString(16)}`)
      .slice(0, MAX_NAME_PART)
  return (left, right) => {
    const plain = `${spell(left)}-${spell(right)}`
    let name = plain
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${plain}-${copy}`
    taken.add(name.toLowerCase())
    return `${name}.d16`
  }
}
