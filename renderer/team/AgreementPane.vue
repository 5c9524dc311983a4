<script setup lang="ts">
import { computed } from 'vue'
import { formatRate, TOLERANCES_MS } from '../../common/agreement.ts'
import { formatCount, shortPath } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { useComparing } from './comparing.ts'
import { formatOffset } from './describe.ts'
import FigureMatrix from './FigureMatrix.vue'
import FigureTile from './FigureTile.vue'
import FindingList from './FindingList.vue'
import { joinMatrix, levelMatrix } from './matrices.ts'
import NameList from './NameList.vue'
import OffsetHistogram from './OffsetHistogram.vue'

const [comparing, jobs] = [useComparing(), useJobs()]
const agreement = computed(() => comparing.agreement!)
const title = computed(() =>
  comparing.folder === null
    ? t("This project against the machine's labels")
    : t('This project against {other}', { other: shortPath(comparing.folder) }),
)
const bothSides = ({ a, b }: { a: number; b: number }) =>
  t('{here} here, {there} there', { here: formatCount(a), there: formatCount(b) })
</script>

<template>
  <div class="fill panes">
    <div class="fill column figures">
      <div class="row">
        <h2 class="clip" :title="comparing.folder ?? undefined">{{ title }}</h2>
        <span class="fill muted clip">
          {{ t('{count} utterance | {count} utterances', { count: agreement.utterances }) }} ·
          {{
            t('{count} paired boundary | {count} paired boundaries', { count: agreement.boundaries.count })
          }}
          <template v-if="comparing.isStale">{{ t('(the project has changed)') }}</template>
        </span>
        <button class="button" :disabled="!!jobs.running" @click="comparing.compare(comparing.folder)">
          {{ t('Compare again') }}
        </button>
      </div>
      <NameList :title="t('Labelled only here')" :names="agreement.onlyInA" />
      <NameList :title="t('Labelled only there')" :names="agreement.onlyInB" />
      <NameList
        :title="t('Skipped')"
        :names="agreement.skipped.map(({ file, reason }) => `${shortPath(file)}: ${reason}`)"
        :separator="'\n'"
      />
      <NameList :title="t('Warnings')" :names="agreement.warnings" :separator="'\n'" />

      <template v-if="agreement.boundaries.count > 0">
        <div class="tiles">
          <FigureTile
            v-for="ms in TOLERANCES_MS"
            :key="ms"
            :selection="{ of: 'boundaries', beyondMs: ms }"
            :rate="agreement.boundaries[`within${ms}ms`]"
            :value="formatRate(agreement.boundaries[`within${ms}ms`])"
            :name="t('within {ms} ms', { ms })"
          />
          <FigureTile
            :selection="{ of: 'boundaries' }"
            :value="`${(1000 * agreement.boundaries.meanAbsoluteOffset!).toFixed(1)} ms`"
            :name="
              t('mean distance; signed, {offset}', {
                offset: formatOffset(1000 * agreement.boundaries.meanSignedOffset!),
              })
            "
          />
        </div>
        <section>
          <h3>{{ t('Offsets') }}</h3>
          <OffsetHistogram :agreement="agreement" />
        </section>
        <section>
          <div class="row" role="group" :aria-label="t('Tolerance')">
            <h3>{{ t('By kind of join') }}</h3>
            <button
              v-for="ms in TOLERANCES_MS"
              :key="ms"
              class="tool"
              :aria-pressed="comparing.toleranceMs === ms"
              @click="comparing.toleranceMs = ms"
            >
              {{ ms }} ms
            </button>
          </div>
          <FigureMatrix v-bind="joinMatrix(agreement, comparing.toleranceMs)" />
        </section>
      </template>

      <section>
        <h3>{{ t('Break levels') }}</h3>
        <template v-if="agreement.breaks.count > 0">
          <div class="tiles">
            <FigureTile
              :selection="{ of: 'breaks', leastApart: 1 }"
              :rate="agreement.breaks.exact"
              :value="formatRate(agreement.breaks.exact)"
              :name="t('exact, of {count}', { count: agreement.breaks.count })"
            />
            <FigureTile
              :selection="{ of: 'breaks', leastApart: 2 }"
              :rate="agreement.breaks.withinOne"
              :value="formatRate(agreement.breaks.withinOne)"
              :name="t('within one level')"
            />
          </div>
          <FigureMatrix v-bind="levelMatrix(agreement)" />
          <p class="muted">
            {{ t('Joins that are level 0 on both sides are left out, and so are the ends of utterances.') }}
          </p>
        </template>
        <p v-else class="muted">{{ t('Neither side has a break inside an utterance.') }}</p>
      </section>

      <section>
        <h3>{{ t('Where the phones differ') }}</h3>
        <div class="tiles">
          <FigureTile
            :selection="{ of: 'substitutions' }"
            :value="formatCount(agreement.phones.substituted)"
            :name="t('Phones with another label')"
          />
          <FigureTile
            :selection="{ of: 'unpairedPhones' }"
            :value="bothSides(agreement.unpaired.phones)"
            :name="t('Unpaired phones')"
          />
          <FigureTile
            :selection="{ of: 'unpairedBoundaries' }"
            :value="bothSides(agreement.unpaired.boundaries)"
            :name="t('Unpaired boundaries')"
          />
        </div>
      </section>
    </div>
    <FindingList />
  </div>
</template>

<style scoped>
.figures {
  gap: 10px;
  padding: 10px 16px 24px;
  overflow-y: auto;
  scrollbar-gutter: stable;
  scrollbar-width: thin;
}
.figures > * {
  flex: none;
}
section {
  display: flex;
  flex-direction: column;
  gap: 6px;
  margin-top: 6px;
}
.tiles {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
}
</style>
