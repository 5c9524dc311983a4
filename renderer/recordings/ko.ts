export default {
  'Choose channels': '채널 고르기',
  'Channels…': '채널…',
  'Channel {channel}': '채널 {channel}',
  'Peak {db} dB': '최고 {db} dB',
  Silent: '무음',
  'Over {length}': '{length} 동안',
  '{ms} ms at {seconds} s': '{seconds}초부터 {ms} ms',
  'Looks like Lx': 'Lx로 보입니다',
  '{channel} is the speech': '음성: {channel}',
  '{channel} is Lx': 'Lx: {channel}',
  'No Lx': 'Lx 없음',
  'Close up, Lx has one smooth swing for each cycle of the voice. Speech rings several times in each.':
    '확대해서 보면 Lx는 성대가 한 번 진동할 때 한 번 매끄럽게 오르내리고, 음성은 여러 번 출렁입니다.',
  'This recording has one channel. To add Lx, import it as {stem}.egg or {stem}.lar.':
    '이 녹음은 채널이 하나입니다. Lx를 더하려면 {stem}.egg 또는 {stem}.lar 파일로 가져오세요.',
  'Reading the recording…': '녹음을 읽는 중…',
  'For all {count} recordings with as many channels': '채널 수가 같은 녹음 {count}개에 모두 적용',
  'Use these channels': '이 채널 쓰기',
  'The channels of {count} recording were changed. | The channels of {count} recordings were changed.':
    '녹음 {count}개의 채널을 바꿨습니다.',

  'Check for lost recordings': '없어진 녹음 확인',
  'Relink recordings': '녹음 다시 연결',
  'Relink…': '다시 연결…',
  'Lost recordings': '없어진 녹음',
  'Show which': '목록 보기',
  Missing: '없음',
  Changed: '바뀜',
  '{count} recording is missing. | {count} recordings are missing.': '녹음 {count}개가 없습니다.',
  '{count} recording has changed since its import. | {count} recordings have changed since their import.':
    '녹음 {count}개가 가져온 뒤에 바뀌었습니다.',
  'The labels are kept.': '레이블은 그대로 있습니다.',
  'Looking for the recordings…': '녹음을 찾는 중…',
  'Every recording is in its place': '모든 녹음이 제자리에 있습니다',
  'Relink finds recordings in a folder by their content, whatever they are called now. To take a changed recording as it is, import it.':
    '다시 연결하면 이름이 바뀐 녹음도 폴더에서 내용으로 찾아냅니다. 바뀐 녹음을 그대로 쓰려면 가져오세요.',
  'Where are the recordings now?': '녹음이 지금 있는 폴더',
  'No lost recording was found in that folder.': '그 폴더에서는 없어진 녹음을 찾지 못했습니다.',
  '{count} recording was relinked. | {count} recordings were relinked.':
    '녹음 {count}개를 다시 연결했습니다.',
}
