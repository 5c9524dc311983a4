/** A part of a `ShareBar`. */
export interface Share {
  title: string
  count: number
  /** A variable of `styles.css`. */
  colour: string
  /** Written on the part in place of its count. */
  figure?: string
}
