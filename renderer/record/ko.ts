export default {
  Record: '녹음',
  'Go to Record': '녹음으로 가기',
  'Parts of Record': '녹음의 구성',
  'Nothing to record yet': '아직 녹음할 것이 없습니다',
  '{count} prompt added. | {count} prompts added.': '프롬프트 {count}개를 추가했습니다.',
  '{count} was in the list already. | {count} were in the list already.': '{count}개는 이미 목록에 있습니다.',
  '{count} prompt has no take. | {count} prompts have no take.': '프롬프트 {count}개에 테이크가 없습니다.',
  'Remove from the list': '목록에서 지우기',
  'Prompts come from the diphone catalogue, from a script chosen for coverage, or from your own text.':
    '프롬프트는 다이폰 목록, 커버리지에 맞춰 고른 대본, 또는 직접 쓴 텍스트에서 가져옵니다.',
  'From the catalogue': '다이폰 목록에서',
  'From a script': '대본에서',
  'Add prompts': '프롬프트 추가',
  Prompts: '프롬프트',
  'A prompt on each line': '한 줄에 프롬프트 하나',
  'Add to the list': '목록에 추가',
  '{done} of {all} recorded': '{all}개 중 {done}개 녹음',
  'Has been recorded': '녹음함',
  'Recorded, with a warning': '녹음함, 경고 있음',
  'Skipped prompt': '건너뛴 프롬프트',
  'Pitch of the latest takes, around {hz} Hz': '최근 테이크의 피치 ({hz} Hz 기준)',

  // Commands
  'Microphone on or off': '마이크 켜기/끄기',
  'Start or end a take': '테이크 시작/끝내기',
  'Break off the take': '테이크 중단',
  Retake: '다시 녹음',
  'Hear the take': '테이크 듣기',
  'Prompt before': '앞 프롬프트',
  'Prompt after': '뒤 프롬프트',
  'Next unrecorded prompt': '녹음하지 않은 다음 프롬프트',
  'Skip the prompt': '프롬프트 건너뛰기',
  'Remove the prompt': '프롬프트 지우기',
  'Remove all prompts without a take': '테이크가 없는 프롬프트 모두 지우기',

  // The microphone
  Microphone: '마이크',
  'Input device': '입력 장치',
  "The system's microphone": '시스템 기본 마이크',
  'Channels to record': '녹음할 채널',
  'Microphone on 1': '1번에 마이크',
  'Microphone on 2': '2번에 마이크',
  'Microphone on 1, Lx on 2': '1번에 마이크, 2번에 Lx',
  'Lx on 1, microphone on 2': '1번에 Lx, 2번에 마이크',
  'not recorded': '녹음 안 함',
  'no processing': '음성 처리 없음',
  'gain control': '자동 게인 조절',
  'echo cancellation': '에코 제거',
  'noise suppression': '잡음 억제',
  'voice isolation': '음성 분리',
  'The browser has left {processing} on, which alters the sound.':
    '브라우저가 {processing} 기능을 끄지 않아 소리가 달라집니다.',
  'This device has one channel, so only the microphone is recorded.':
    '이 장치는 채널이 하나여서 마이크만 녹음합니다.',
  "{device} is not connected, so the system's microphone is in use.":
    '{device} 장치가 연결되어 있지 않아 시스템 기본 마이크를 씁니다.',
  'The microphone was unplugged or has stopped. Connect it, and turn it on again.':
    '마이크가 빠졌거나 멈췄습니다. 연결한 뒤 다시 켜세요.',
  'No microphone was found. Connect one, and turn it on again.':
    '마이크를 찾지 못했습니다. 연결한 뒤 다시 켜세요.',
  'Access to the microphone was refused. Allow it for this page and in the privacy settings of the system, and turn it on again.':
    '마이크 접근이 거부되었습니다. 이 페이지와 시스템의 개인 정보 설정에서 허용한 뒤 다시 켜세요.',
  'The microphone could not be started. Close other programs that use it, and turn it on again.':
    '마이크를 시작하지 못했습니다. 마이크를 쓰는 다른 프로그램을 닫고 다시 켜세요.',
  'The chosen microphone is not connected. Connect it, or choose another.':
    '고른 마이크가 연결되어 있지 않습니다. 연결하거나 다른 마이크를 고르세요.',
  'This browser cannot record here. Open Madi at 127.0.0.1, in Chrome or Edge.':
    '이 브라우저에서는 녹음할 수 없습니다. Chrome이나 Edge에서 127.0.0.1로 Madi를 여세요.',

  // The prompter
  Prompter: '프롬프터',
  Pace: '진행 방식',
  'By key': '키로 넘기기',
  '{seconds} s for each prompt': '프롬프트마다 {seconds}초',
  'Turn the microphone on': '마이크 켜기',
  'Start recording': '녹음 시작',
  'End the take': '테이크 끝내기',
  'Stop after this take': '이 테이크 뒤에 멈추기',
  'Speak now': '지금 말하세요',
  'Storing the take…': '테이크 저장 중…',
  'Waiting for the microphone…': '마이크를 기다리는 중…',
  'No prompt is left to record.': '녹음할 프롬프트가 남지 않았습니다.',

  // Takes
  Takes: '테이크',
  'Takes of “{text}”': '“{text}”의 테이크',
  'Take {number}': '테이크 {number}',
  'Hear take {number}': '테이크 {number} 듣기',
  'Use this take': '이 테이크 쓰기',
  'In the corpus': '코퍼스에 있음',
  'Show it in Label': '레이블에서 보기',
  'Its corrections are kept with it.': '수정한 내용은 이 테이크와 함께 보관됩니다.',
  'Each take shows here, to hear or to record again.': '녹음한 테이크를 여기에서 듣거나 다시 녹음합니다.',
  'A take could not be stored. It is kept while this window is open.':
    '테이크를 저장하지 못했습니다. 이 창이 열려 있는 동안은 남아 있습니다.',
  'Store it again': '다시 저장',
  'Save it as a file': '파일로 저장',
  'Discard it': '버리기',
  'It was cut short.': '중간에 끊겼습니다.',
  'The speech is clipped. Turn the gain down.': '음성이 클리핑되었습니다. 게인을 낮추세요.',
  'No voice was heard. Check the microphone and its channel.':
    '목소리가 들리지 않았습니다. 마이크와 채널을 확인하세요.',
  'The speech is faint. Turn the gain up.': '음성이 너무 작습니다. 게인을 높이세요.',
  'The sound drops out. Close other programs.': '소리가 끊깁니다. 다른 프로그램을 닫으세요.',
  'The Lx is clipped. Turn its gain down.': 'Lx가 클리핑되었습니다. Lx의 게인을 낮추세요.',
  'The Lx is dead: it does not follow the voice. Check the electrodes.':
    'Lx 신호가 목소리를 따라가지 않습니다. 전극을 확인하세요.',
  'The microphone and the Lx seem to be swapped. Choose the other order.':
    '마이크와 Lx가 뒤바뀐 것 같습니다. 반대 순서를 고르세요.',
  'The pitch is {semitones} semitones above that of the first takes.':
    '피치가 처음 테이크들보다 {semitones}반음 높습니다.',
  'The pitch is {semitones} semitones below that of the first takes.':
    '피치가 처음 테이크들보다 {semitones}반음 낮습니다.',
}
