// The package has no types. These are the parts in use.
declare module 'jstat' {
  const jStat: {
    studentt: { inv(p: number, degrees: number): number }
    beta: {
      cdf(x: number, alpha: number, beta: number): number
      inv(p: number, alpha: number, beta: number): number
    }
  }
  export default jStat
}
