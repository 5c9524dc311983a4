import type { Conflict, Side } from '../../common/api/team.ts'
import { amplitudeOf } from '../../common/peaks.ts'
import { legible } from '../app/jamo.ts'
import { centredText, dashedRule, rule, type Painter } from '../editor/lanes/canvas.ts'
import { xOf } from '../editor/view.ts'
import type { CellPicture } from '../search/cell-pictures.ts'
import { font, theme } from '../widgets/theme.ts'

const LABELS_PX = 20
const WAVE_SHARE = 0.32
const PIN_PX = 5

/** Variables of `styles.css`. */
export const SIDE_COLOURS: Record<Side, string> = { ours: 'accent', theirs: 'hand' }

function paintSound(
  context: CanvasRenderingContext2D,
  picture: CellPicture,
  widthPx: number,
  wavePx: number,
  bottom: number,
) {
  const { image, peaks } = picture
  context.drawImage(image, 0, wavePx, widthPx, bottom - wavePx)
  const [columnPx, scale] = [(2 * widthPx) / peaks.length, (0.47 * wavePx) / (amplitudeOf(peaks) || 1)]
  context.fillStyle = theme('speech')
  for (let at = 0; at < peaks.length; at += 2) {
    const [low, high] = [peaks[at]!, peaks[at + 1]!]
    context.fillRect((at / 2) * columnPx, wavePx / 2 - high * scale, columnPx + 0.5, (high - low) * scale + 1)
  }
}

/** The wave and the spectrogram over one side's labels. Its boundaries are lines, the other side's are pins, the machine's are dashed. */
export function versionPainter(conflict: Conflict, side: Side, picture: CellPicture | undefined): Painter {
  return (context, size) => {
    const otherSide = side === 'ours' ? 'theirs' : 'ours'
    const [version, other] = [conflict[side], conflict[otherSide]]
    const x = (sample: number) => xOf({ ...version.window, widthPx: size.widthPx }, sample)
    const top = size.heightPx - LABELS_PX
    // A closure is judged by the wave alone.
    const wavePx = conflict.kind === 'closure' ? top : top * WAVE_SHARE
    if (picture)
      paintSound(context, picture, x(version.window.startSample + picture.sampleCount), wavePx, top)

    if (conflict.kind === 'label') {
      context.fillStyle = theme('selected')
      context.fillRect(x(version.startSample), top, x(version.endSample) - x(version.startSample), LABELS_PX)
    }
    context.font = font(12, 550)
    for (const { startSample, endSample, label } of version.labels) {
      rule(context, x(startSample), conflict.kind === 'tier' ? 0 : top, size.heightPx, theme('line-strong'))
      context.fillStyle = theme('ink')
      const reachPx = startSample === endSample ? LABELS_PX : 0
      centredText(
        context,
        legible(label),
        x(startSample) - reachPx,
        x(endSample) + reachPx,
        top + LABELS_PX / 2,
        size,
      )
    }

    for (const sample of version.machineSamples) {
      rule(context, x(sample), 0, top, theme('paper'))
      dashedRule(context, x(sample), top, theme('machine'))
    }
    for (const sample of version.samples) {
      rule(context, x(sample), 0, top, theme('paper'), 4)
      rule(context, x(sample), 0, size.heightPx, theme(SIDE_COLOURS[side]), 2)
    }
    if (other.utteranceId !== version.utteranceId) return
    context.fillStyle = theme(SIDE_COLOURS[otherSide])
    for (const at of other.samples.map(x))
      context.fill(new Path2D(`M${at - PIN_PX} 0h${2 * PIN_PX}l${-PIN_PX} ${1.6 * PIN_PX}z`))
  }
}
