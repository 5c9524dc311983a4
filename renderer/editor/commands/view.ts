import { isNarrowBand } from '../../spectrogram/settings.ts'
import * as viewing from '../actions/viewing.ts'
import { SHOWN } from '../layout.ts'
import { editorCommands, switching } from './when.ts'

export const VIEW_COMMANDS = editorCommands('View', {
  'view.in': {
    title: 'Zoom in',
    keys: ['Ctrl+I', 'Equal'],
    vLabelerKeys: ['Equal'],
    run: () => viewing.zoomBy(1 / 2),
  },
  'view.out': {
    title: 'Zoom out',
    keys: ['Ctrl+O', 'Minus'],
    vLabelerKeys: ['Minus'],
    run: () => viewing.zoomBy(2),
  },
  'view.selection': {
    title: 'Zoom to the selection',
    keys: ['Ctrl+E', 'Ctrl+N'],
    run: viewing.zoomToSelection,
  },
  'view.all': { title: 'Show all', keys: ['Ctrl+A'], run: viewing.zoomToAll },
  'view.back': { title: 'Zoom back', keys: ['Ctrl+B'], run: viewing.zoomBack },
  'view.centre': { title: 'Centre the selection', vLabelerKeys: ['F'], run: viewing.centreSelection },
  'view.earlier': { title: 'Scroll back', keys: ['PageUp'], run: () => viewing.scrollPage(-1) },
  'view.later': { title: 'Scroll on', keys: ['PageDown'], run: () => viewing.scrollPage(1) },
  'show.narrowBand': { title: 'Narrow-band spectrogram', keys: ['Alt+N'], ...switching(isNarrowBand) },
  'show.pitch': { title: 'Show pitch', keys: ['Alt+P'], ...switching(SHOWN.pitch) },
  'show.intensity': { title: 'Show intensity', keys: ['Alt+I'], ...switching(SHOWN.intensity) },
  'show.formants': { title: 'Show formants', keys: ['Alt+F'], ...switching(SHOWN.formants) },
  'view.panel': {
    title: 'Lanes and sound',
    keys: ['Alt+V'],
    worksInFields: true,
    ...switching(viewing.isViewPanelOpen),
  },
})
