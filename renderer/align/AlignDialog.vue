<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import { sum } from '../../common/numbers.ts'
import { formatLength } from '../app/format.ts'
import { t, type Message } from '../app/i18n.ts'
import { useNotices } from '../app/notices.ts'
import { useCorpus } from '../corpus/corpus.ts'
import ModalDialog from '../widgets/ModalDialog.vue'
import { useAligning } from './aligning.ts'
import { optionsOf, scopesOf, type Scope } from './scopes.ts'

const emit = defineEmits<{ close: [] }>()

const [aligning, corpus] = [useAligning(), useCorpus()]
const scopes = computed(() => scopesOf(corpus.rows, corpus.shown))
const chosen = ref<Message>('The whole corpus')
const options = computed(() => optionsOf(corpus.rows, aligning.report, aligning.refusal !== ''))
const ticked = reactive({ fromScratch: false, fromText: false, forces: false })

const sizeOf = ({ rows }: Scope) =>
  `${t('{count} utterance | {count} utterances', { count: rows.length })} · ${formatLength(sum(rows.map(({ seconds }) => seconds)))}`

function start(): void {
  const part = scopes.value.slice(1).find(({ title }) => title === chosen.value)
  emit('close')
  aligning.align({ ...ticked, ids: part?.rows.map(({ id }) => id) }).catch(useNotices().fail)
}
</script>

<template>
  <ModalDialog :title="t('Align the corpus')" class="align" @close="$emit('close')">
    <div class="body column">
      <p>
        {{
          t(
            'Madi learns the voice from all the recordings, then places the phones of each transcript or label file.',
          )
        }}
      </p>
      <ul class="muted">
        <li>
          {{ t('Boundaries that you moved or confirmed stay fixed, and teach it where you put the others.') }}
        </li>
        <li>{{ t('Utterances marked done are left as they are.') }}</li>
        <li>{{ t('An utterance that does not match its transcript is reported, and not changed.') }}</li>
        <li>{{ t('You can go on editing meanwhile. Undo takes it all back in one step.') }}</li>
      </ul>
      <div class="column choices" role="radiogroup" :aria-label="t('What to align')">
        <h3>{{ t('What to align') }}</h3>
        <label v-for="scope in scopes" :key="scope.title" class="row">
          <input v-model="chosen" type="radio" name="scope" :value="scope.title" />
          <span class="fill">{{ t(scope.title) }}</span>
          <span class="muted number">{{ sizeOf(scope) }}</span>
        </label>
      </div>
      <div v-for="{ key, title, hint } in options" :key="key">
        <label class="row">
          <input v-model="ticked[key]" type="checkbox" :aria-describedby="`align-${key}`" />{{ t(title) }}
        </label>
        <p :id="`align-${key}`" class="muted hint">{{ t(hint) }}</p>
      </div>
    </div>
    <footer class="bar foot">
      <span class="fill" />
      <button class="button" @click="$emit('close')">{{ t('Cancel') }}</button>
      <button class="button primary" autofocus @click="start">{{ t('Align') }}</button>
    </footer>
  </ModalDialog>
</template>

<style scoped>
.align {
  width: 520px;
}
.body {
  gap: 12px;
  padding: 14px 16px;
  overflow-y: auto;
}
ul {
  padding-left: 18px;
  list-style: disc;
}
.choices {
  gap: 4px;
}
input {
  margin: 0;
}
label {
  min-height: 24px;
}
.hint {
  margin-left: 21px;
}
</style>
