/** Rounded down, so that 100% means all. */
export const percentOf = (part: number, whole: number): string =>
  `${whole > 0 ? Math.floor((1000 * part) / whole + 1e-9) / 10 : 0}%`
