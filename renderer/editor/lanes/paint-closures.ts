import { theme } from '../../widgets/theme.ts'
import type { Sight } from '../scene.ts'
import { xOf } from '../view.ts'
import { rule, type Painter } from './canvas.ts'

export function closurePainter({ scene, axis, selection }: Sight): Painter {
  return (context, { heightPx }) => {
    const { addedSamples, removedSamples } = scene.closureCorrections
    let ruledX = -Infinity
    for (const sample of scene.closuresIn(axis)) {
      const x = Math.round(xOf(axis, sample))
      if (x !== ruledX) rule(context, x, 4, heightPx - 4, theme('closure'))
      ruledX = x
    }
    // A removed closure leaves a stub, as a moved boundary does.
    for (const sample of removedSamples)
      rule(context, xOf(axis, sample), heightPx - 4, heightPx, theme('machine'))
    for (const sample of addedSamples) rule(context, xOf(axis, sample), 2, heightPx - 2, theme('hand'), 2)
    if (selection.kind === 'closure')
      rule(context, xOf(axis, selection.sample), 0, heightPx, theme('cursor'), 3)
  }
}
