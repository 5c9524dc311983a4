// What the benchmark and its code in the page say to each other.

/** A step of work: the input event that starts it, and what must differ before it can be over. */
export interface Step {
  event: 'keydown' | 'pointerdown' | 'pointermove' | 'pointerup' | 'wheel' | 'beforeinput'
  changes: 'utterance' | 'view' | 'list' | 'nothing'
}

export interface Timing {
  ms: number
  /** A digest of all that was drawn when the clock stopped, if one was asked for. */
  picture?: number
}

export interface Shown {
  utteranceId: number
  startSample: number
  endSample: number
}

export interface Probe {
  /** Sets the clock to start on the next such event. */
  arm(step: Step, takesPicture: boolean): void
  timing(): Promise<Timing>
  picture(): number
  /** Waits until all is drawn. */
  shown(): Promise<Shown>
  /** Scrolls the list so that the place this share of the way down is in the middle. */
  reveal(share: number): void
  countFrames(event: Step['event']): void
  /** Of the frames since `countFrames` that answered such an event. */
  framesPerSecond(): number
}

/** All that the stock page needs to show one utterance. */
export interface StockUtterance {
  id: number
  sampleRate: number
  phones: { startSample: number; endSample: number; label: string }[]
}

export interface StockLayout {
  widthPx: number
  waveformPx: number
  spectrogramPx: number
}
