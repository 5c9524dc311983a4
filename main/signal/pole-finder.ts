const MAX_ROUNDS = 200
/** Each round squares the error, so after a step this small the poles are right to far under a hertz. */
const SETTLED_STEP = 1e-5
/** Turns the last frame's poles a little, because estimates on the real axis could never leave it. */
const TURN = 0.01

/**
 * The roots of prediction filters, by the Durand-Kerner method. It starts from the roots of the filter before,
 * which in speech are near.
 */
export class PoleFinder {
  readonly real: Float64Array
  readonly imaginary: Float64Array
  private isSettled = false

  constructor(order: number) {
    this.real = new Float64Array(order)
    this.imaginary = new Float64Array(order)
  }

  /** Takes 1, a1, a2... and leaves the poles in `real` and `imaginary`. False if they did not settle. */
  solve(polynomial: Float64Array): boolean {
    if (this.isSettled && this.settle(polynomial)) return true
    this.spreadOut()
    return this.settle(polynomial)
  }

  private spreadOut(): void {
    const { real, imaginary } = this
    for (let k = 0; k < real.length; k++) {
      const angle = (2 * Math.PI * (k + 0.25)) / real.length
      real[k] = Math.cos(angle)
      imaginary[k] = Math.sin(angle)
    }
  }

  private settle(polynomial: Float64Array): boolean {
    const { real, imaginary } = this
    for (let k = 0; k < real.length; k++) imaginary[k]! += TURN * real[k]!
    this.isSettled = false
    for (let round = 0; round < MAX_ROUNDS && !this.isSettled; round++) {
      let squaredSteps = 0
      for (let k = 0; k < real.length; k++) squaredSteps += this.improve(polynomial, k)
      this.isSettled = squaredSteps < SETTLED_STEP ** 2
    }
    return this.isSettled
  }

  /** Moves one estimate by the polynomial's value over its distances to the others. Gives the squared step. */
  private improve(polynomial: Float64Array, k: number): number {
    const { real, imaginary } = this
    const x = real[k]!
    const y = imaginary[k]!
    let valueX = 1
    let valueY = 0
    let productX = 1
    let productY = 0
    for (let j = 0; j < real.length; j++) {
      const nextValueX = valueX * x - valueY * y + polynomial[j + 1]!
      valueY = valueX * y + valueY * x
      valueX = nextValueX
      if (j === k) continue
      const dx = x - real[j]!
      const dy = y - imaginary[j]!
      const nextProductX = productX * dx - productY * dy
      productY = productX * dy + productY * dx
      productX = nextProductX
    }
    const norm = productX * productX + productY * productY
    real[k] = x - (valueX * productX + valueY * productY) / norm
    imaginary[k] = y - (valueY * productX - valueX * productY) / norm
    return (valueX * valueX + valueY * valueY) / norm
  }
}
