<script setup lang="ts">
import { computed } from 'vue'
import type { ChannelChoice, ChannelSurvey } from '../../common/api/recordings.ts'
import { formatLength } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import { withLx, withSpeech } from './channel-choice.ts'
import ChannelTrace from './ChannelTrace.vue'

const { survey } = defineProps<{ survey: ChannelSurvey }>()
const choice = defineModel<ChannelChoice>({ required: true })

const isMono = computed(() => survey.channels.filter(({ lxFileName }) => !lxFileName).length === 1)
const nameOf = (channel: number) =>
  survey.channels[channel]!.lxFileName ?? t('Channel {channel}', { channel: channel + 1 })
const levelOf = (amplitude: number) =>
  amplitude > 0 ? t('Peak {db} dB', { db: Math.round(20 * Math.log10(amplitude)) }) : t('Silent')
</script>

<template>
  <table>
    <thead>
      <tr>
        <td class="name" />
        <th class="heading">{{ t('Over {length}', { length: formatLength(survey.outlineSeconds) }) }}</th>
        <th class="heading">
          {{
            t('{ms} ms at {seconds} s', {
              ms: Math.round(1000 * survey.closeUpSeconds),
              seconds: survey.closeUpStartSeconds.toFixed(2),
            })
          }}
        </th>
        <th class="heading role">{{ t('Speech') }}</th>
        <th class="heading role">{{ t('Lx') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="(picture, channel) in survey.channels"
        :key="channel"
        :class="{ speech: channel === choice.speechChannel, lx: channel === choice.lxChannel }"
      >
        <th scope="row">
          <p>{{ nameOf(channel) }}</p>
          <p v-if="!picture.problem" class="muted note">{{ levelOf(picture.amplitude) }}</p>
          <p v-if="channel === survey.proposedLx" class="note proposed">{{ t('Looks like Lx') }}</p>
        </th>
        <td v-if="picture.problem" colspan="2">
          <p class="warning">{{ fromServer(picture.problem) }}</p>
        </td>
        <template v-else>
          <td class="trace"><ChannelTrace :peaks="picture.outline" /></td>
          <td class="trace"><ChannelTrace :peaks="picture.closeUp" /></td>
        </template>
        <td class="role">
          <input
            v-if="!picture.lxFileName"
            type="radio"
            name="speech"
            :aria-label="t('{channel} is the speech', { channel: nameOf(channel) })"
            :checked="channel === choice.speechChannel"
            @change="choice = withSpeech(choice, channel)"
          />
        </td>
        <td class="role">
          <input
            v-if="picture.lxFileName || !isMono"
            type="radio"
            name="lx"
            :aria-label="t('{channel} is Lx', { channel: nameOf(channel) })"
            :checked="channel === choice.lxChannel"
            @change="choice = withLx(choice, channel)"
          />
        </td>
      </tr>
      <tr>
        <th scope="row" colspan="4" class="none">
          <label for="no-lx">{{ t('No Lx') }}</label>
        </th>
        <td class="role">
          <input
            id="no-lx"
            type="radio"
            name="lx"
            :checked="choice.lxChannel === null"
            @change="choice = withLx(choice, null)"
          />
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}
th,
td {
  padding: 4px;
  text-align: left;
}
tbody th {
  font-weight: 550;
  overflow-wrap: anywhere;
}
.name {
  width: 130px;
}
.role {
  width: 56px;
  text-align: center;
}
.none {
  font-weight: 400;
  text-align: right;
}
.note {
  font-size: 12px;
  font-weight: 400;
}
.trace {
  color: var(--line-strong);
}
.speech .trace {
  color: var(--speech);
}
.lx .trace,
.proposed {
  color: var(--lx);
}
</style>
