/** A part of a `ShareBar`. */
export interface Share {
  name: string
  size: number
  /** A variable of `styles.css`. */
  colour: string
  /** Written on the part in place of its size. */
  figure?: string
  /** What a click on it does. */
  show?(): void
}
