<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 2: a verb, adjective or auxiliary in any inflection and spelling. -->
<rules version="1">
  <cand name="てる_v"><morpheme lemma="てる でる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="おる_v"><morpheme lemma="おる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="いらっしゃる_v"><morpheme lemma="いらっしゃる らっしゃる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="おく_v"><morpheme lemma="おく 置く おける" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="とく_v"><morpheme lemma="とく どく" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="しまう_v"><morpheme lemma="しまう 仕舞う しまえる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="ちゃう_v"><morpheme lemma="ちゃう じゃう ちまう じまう" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="いく_v"><morpheme lemma="いく 行く ゆく" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="いける_v"><morpheme lemma="いける 行ける ゆける" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="てく_v"><morpheme lemma="てく" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="くる_v"><morpheme lemma="くる 来る" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="まいる_v"><morpheme lemma="まいる 参る" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="みる_v"><morpheme lemma="みる 見る" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="みせる_v"><morpheme lemma="みせる 見せる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="さしあげる_v"><morpheme lemma="さしあげる 差し上げる さし上げる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="やる_v"><morpheme lemma="やる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="くれる_v"><morpheme lemma="くれる 呉れる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="くださる_v"><morpheme lemma="くださる 下さる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="もらう_v"><morpheme lemma="もらう 貰う もらえる 貰える" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="いただく_v"><morpheme lemma="いただく 頂く 戴く いただける 頂ける" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="ほしい_v"><morpheme lemma="ほしい 欲しい" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="たまらない_v"><morpheme lemma="たまらない 堪らない" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="すむ_v"><morpheme lemma="すむ 済む" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="まわる_v"><morpheme lemma="まわる 回る" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="戻す_v"><morpheme lemma="戻す" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="帰る_v"><morpheme lemma="帰る" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="ござる_v"><morpheme lemma="ござる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="かかる_v"><morpheme lemma="かかる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="使う_v"><morpheme lemma="使う" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="役立つ_v"><morpheme lemma="役立つ" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="たい_v"><morpheme lemma="たい" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="がる_v"><morpheme lemma="がる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="たがる_v"><morpheme lemma="たがる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="思う_v"><morpheme lemma="思う おもう" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="まい_v"><morpheme lemma="まい" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="できる_v"><morpheme lemma="できる 出来る" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="得る_v"><morpheme lemma="得る うる える" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="かねる_v"><morpheme lemma="かねる 兼ねる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="値する_v"><morpheme lemma="値する" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="らしい_v"><morpheme lemma="らしい" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="見える_v"><morpheme lemma="見える みえる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="すぎる_v"><morpheme lemma="すぎる 過ぎる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="やすい_v"><morpheme lemma="やすい 易い" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="にくい_v"><morpheme lemma="にくい 難い" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="づらい_v"><morpheme lemma="づらい 辛い" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="がたい_v"><morpheme lemma="がたい" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="始める_v"><morpheme lemma="始める はじめる" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="出す_v"><morpheme lemma="出す だす" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="続ける_v"><morpheme lemma="続ける つづける" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="終わる_v"><morpheme lemma="終わる おわる 終える" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="きる_v"><morpheme lemma="きる 切る" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="ぬく_v"><morpheme lemma="ぬく 抜く" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="かける_v"><morpheme lemma="かける" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="直す_v"><morpheme lemma="直す なおす" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="合う_v"><morpheme lemma="合う" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="っぽい_v"><morpheme lemma="っぽい ぽい" pos="動詞 形容詞 助動詞"/></cand>
  <cand name="めく_v"><morpheme lemma="めく" pos="動詞 形容詞 助動詞"/></cand>
</rules>
