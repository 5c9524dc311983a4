export default {
  Prune: '가지치기',
  Distortion: '왜곡',
  Triphone: '트라이폰',
  'Prune the voice': '음성 가지치기',
  'Distortion against pruning rate': '가지치기 비율에 따른 왜곡',
  "A triphone's instances and codewords": '트라이폰의 후보와 코드워드',
  'Voice to prune': '가지치기할 음성',
  'There is no voice to prune': '가지치기할 음성이 없습니다',
  'Pruning makes a smaller copy of a built voice, with fewer units of each triphone.':
    '가지치기는 트라이폰마다 합성 단위를 줄여, 빌드한 음성의 작은 사본을 만듭니다.',

  // The choices
  Method: '방법',
  'the first units of a triphone': '트라이폰마다 앞쪽 단위만',
  'one of each cluster': '군집마다 하나씩',
  'favours those often selected': '자주 선택되는 단위 위주로',
  'Units to remove': '없앨 합성 단위',
  'Units to remove, in percent': '없앨 합성 단위(퍼센트)',
  'At most {share} can go, as each triphone keeps one unit.':
    '트라이폰마다 하나는 남기므로 최대 {share}까지 없앨 수 있습니다.',
  'Drop outliers': '이상치 버리기',
  'Units of odd length, pitch, energy or spectrum go first.':
    '길이, 음높이, 에너지, 스펙트럼이 유별난 단위부터 없앱니다.',
  'Count selections on': '선택 횟수를 셀 글',
  'Count selections on a text': '선택 횟수를 셀 글 고르기',
  'The corpus itself': '코퍼스 자체',
  'Count on the corpus itself': '코퍼스 자체에서 세기',
  "with Listen's weights": '듣기의 가중치로',
  'Text file…': '텍스트 파일…',
  'Korean text or phone strings, a sentence a line, like what the voice will have to say.':
    '음성이 앞으로 읽을 글과 비슷한 한국어 글이나 음소열을 한 줄에 한 문장씩 담은 파일입니다.',
  'Folder of the pruned voice': '가지치기한 음성의 폴더',
  'Write the pruned voice': '가지치기한 음성 만들기',

  // What comes of them
  'The pruned voice': '가지치기한 음성',
  'Units kept': '남는 합성 단위',
  'for {count} triphone | for {count} triphones': '트라이폰 {count}종',
  Removed: '제거 비율',
  '{count} outlier | {count} outliers': '이상치 {count}개',
  '{count} banned': '금지 {count}개',
  'Expected size': '예상 크기',
  '{share} of {size}': '{size}의 {share}',
  'Audio format': '오디오 형식',
  'Audio format, and the size that it comes to': '오디오 형식과 그에 따른 크기',
  'Wrote {folder}: {after} of {before} units ({share} removed), {size} as {format}.':
    '{folder}에 썼습니다. 합성 단위 {before}개 중 {after}개({share} 제거), {format}, {size}.',
  'Listen to it': '들어 보기',
  'Listen to {name}': '{name} 듣기',

  // Distortion
  'Measure distortion': '왜곡 측정하기',
  'How much can go?': '얼마나 줄일 수 있을까요?',
  'Some sentences are held out and spoken from the rest, pruned by each method at each rate. The curves show how much rougher the joins get.':
    '일부 문장을 떼어 두고, 나머지를 방법과 비율별로 가지치기하여 그 문장을 합성합니다. 곡선은 접합이 얼마나 거칠어지는지 보여 줍니다.',
  'Cepstral distortion at a join': '접합부의 켑스트럼 왜곡',
  'Pitch jump at a join, Hz': '접합부의 음높이 차이(Hz)',
  'Outliers were dropped first.': '이상치를 먼저 버렸습니다.',
  'No pruning': '가지치기 없음',
  'Units removed': '없앤 합성 단위',
  'Prune by {method} at {share}': '{method} 방법으로 {share} 가지치기',
  '{sentences} held-out sentences ({joins} joins) were spoken from {units} units of {triphones} triphones.':
    '떼어 둔 문장 {sentences}개(접합 {joins}곳)를 트라이폰 {triphones}종, 합성 단위 {units}개로 합성했습니다.',
  '{share} of their phones needed a fallback.': '그 음소의 {share}는 다른 문맥의 단위로 대신했습니다.',
  'Selections were counted on {count} sentences of a text.':
    '선택 횟수는 주어진 글의 문장 {count}개에서 세었습니다.',
  'Selections were counted on {count} sentences of the corpus.':
    '선택 횟수는 코퍼스의 문장 {count}개에서 세었습니다.',
  'Lower is smoother. Click a point or a figure to prune that way.':
    '낮을수록 매끄럽습니다. 점이나 수치를 클릭하면 그 조건으로 가지치기할 수 있습니다.',

  // Triphone
  Triphones: '트라이폰 목록',
  'Find a triphone': '트라이폰 찾기',
  Selections: '선택 횟수',
  'Count selections': '선택 횟수 세기',
  'Which instances stay?': '어느 후보가 남을까요?',
  'The voice speaks many sentences, to count how often each unit is selected.':
    '음성으로 많은 문장을 합성하여 단위마다 몇 번 선택되는지 셉니다.',
  'Nothing to choose among': '고를 후보가 없습니다',
  'No triphone of this voice has two instances.': '이 음성에는 후보가 둘 이상인 트라이폰이 없습니다.',
  '{kept} of {count} instances kept': '후보 {count}개 중 {kept}개 남김',
  'Instances, with how often each was selected': '후보와 각 후보의 선택 횟수',
  'A line joins an instance to its codeword. Clustering sees 12 numbers, and this is a view of two. Click an instance to hear it.':
    '선은 후보를 그 코드워드에 잇습니다. 군집화는 12차원에서 하며 그림은 그중 두 축입니다. 후보를 클릭하면 들을 수 있습니다.',
  kept: '남김',
  pruned: '없앰',
  outlier: '이상치',
  banned: '금지',
  codeword: '코드워드',
  'selected {count} time | selected {count} times': '{count}번 선택됨',
  'Pitch, Hz': '음높이(Hz)',
  'First cepstral coefficient': '첫째 켑스트럼 계수',
  'Open it in the editor': '편집기에서 열기',
}
