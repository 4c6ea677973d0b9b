<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 3: cause, reason and purpose. Rules, glosses, levels and examples are model-written. -->
<rules version="1">
  <bunkei name="ので" gloss="because" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>ので</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>んで</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>touten</cand_name><cand_name>meishi</cand_name><cand_name>fukushi</cand_name>
      </kouseiso>
    </pattern>
    <example>雨が降った[ので]休んだ。</example>
    <example>急ぐ[んで]、先に行く</example>
  </bunkei>
  <bunkei name="から" gloss="because" level="N5">
    <pattern>
      <kouseiso><cand_name>kara_setsuzokujyoshi</cand_name></kouseiso>
    </pattern>
    <example>寒い[から]窓を閉める。</example>
  </bunkei>
  <bunkei name="ために" gloss="in order to; because of" level="N4">
    <pattern>
      <kouseiso type="before">
        <cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name><cand_name>が</cand_name>
      </kouseiso>
      <kouseiso><cand_name>ために</cand_name><cand_name>為に</cand_name></kouseiso>
    </pattern>
    <example>合格する[ために]勉強する。</example>
  </bunkei>
  <bunkei name="ための" gloss="for (before a noun)" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>ための</cand_name><cand_name>為の</cand_name></kouseiso>
    </pattern>
    <example>子供の[ための]本だ。</example>
  </bunkei>
  <bunkei name="ため" gloss="because; for" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>ため</cand_name><cand_name>為</cand_name></kouseiso>
    </pattern>
    <example>雪の[ため]電車が止まった。</example>
  </bunkei>
  <bunkei name="ように" gloss="so that; like" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>ように</cand_name><cand_name>様に</cand_name></kouseiso>
    </pattern>
    <example>忘れない[ように]書く。</example>
  </bunkei>
  <bunkei name="おかげで" gloss="thanks to" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso>
        <cand_name>おかげ</cand_name><cand_name>お陰</cand_name><cand_name>お蔭</cand_name>
      </kouseiso>
      <kouseiso><cand_name>で</cand_name><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>先生の[おかげで]合格した。</example>
  </bunkei>
  <bunkei name="せいで" gloss="because of (blame)" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>せい</cand_name></kouseiso>
      <kouseiso><cand_name>で</cand_name><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>雨の[せいで]遅れた。</example>
  </bunkei>
  <bunkei name="せいか" gloss="perhaps because" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>せいか</cand_name></kouseiso>
    </pattern>
    <example>年の[せいか]疲れやすい。</example>
  </bunkei>
  <bunkei name="ものだから" gloss="because (excuse)" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>もの</cand_name><cand_name>もん</cand_name></kouseiso>
      <kouseiso>
        <cand_name>だから</cand_name><cand_name>ですから</cand_name><cand_name>で</cand_name>
      </kouseiso>
    </pattern>
    <example>道が混んでいた[ものだから]遅れた。</example>
  </bunkei>
  <bunkei name="ことから" gloss="from the fact that" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>から</cand_name></kouseiso>
    </pattern>
    <example>富士山が見える[ことから]この名がついた。</example>
  </bunkei>
  <bunkei name="ことだから" gloss="knowing how they are" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>だから</cand_name><cand_name>ですから</cand_name></kouseiso>
    </pattern>
    <example>彼の[ことだから]遅れるだろう。</example>
  </bunkei>
  <bunkei name="こととて" gloss="since (apology)" level="N1">
    <pattern>
      <kouseiso><cand_name>こととて</cand_name></kouseiso>
    </pattern>
    <example>慣れぬ[こととて]失礼しました。</example>
  </bunkei>
  <bunkei name="からこそ" gloss="precisely because" level="N3">
    <pattern>
      <kouseiso><cand_name>からこそ</cand_name></kouseiso>
    </pattern>
    <example>好きだ[からこそ]厳しくする。</example>
  </bunkei>
  <bunkei name="からには" gloss="now that" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>からには</cand_name></kouseiso>
    </pattern>
    <example>約束した[からには]守る。</example>
  </bunkei>
  <bunkei name="以上は" gloss="since; now that" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>以上</cand_name></kouseiso>
      <kouseiso><cand_name>は</cand_name><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <example>引き受けた[以上は]やる。</example>
  </bunkei>
  <bunkei name="上は" gloss="now that" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>上は</cand_name></kouseiso>
    </pattern>
    <example>こうなった[上は]戦う。</example>
  </bunkei>
  <bunkei name="ばかりに" gloss="simply because" level="N2">
    <pattern>
      <kouseiso type="before">
        <cand_name>ta</cand_name><cand_name>keiyoushi</cand_name><cand_name>たい</cand_name>
        <cand_name>ない</cand_name>
      </kouseiso>
      <kouseiso><cand_name>ばかりに</cand_name></kouseiso>
    </pattern>
    <example>嘘をついた[ばかりに]信用を失った。</example>
  </bunkei>
  <bunkei name="だけに" gloss="all the more because" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>だけに</cand_name></kouseiso>
    </pattern>
    <example>期待していた[だけに]残念だ。</example>
  </bunkei>
  <bunkei name="だけあって" gloss="as one would expect of" level="N2">
    <pattern>
      <kouseiso><cand_name>だけあって</cand_name></kouseiso>
    </pattern>
    <example>プロ[だけあって]上手だ。</example>
  </bunkei>
  <bunkei name="あまり" gloss="so much that" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>の</cand_name></kouseiso>
      <kouseiso><cand_name>あまり</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>touten</cand_name><cand_name>doushi</cand_name></kouseiso>
    </pattern>
    <example>緊張の[あまり]泣いた。</example>
  </bunkei>
  <bunkei name="ゆえに" gloss="because of" level="N1">
    <pattern>
      <kouseiso type="before">
        <cand_name>futsuukei</cand_name><cand_name>meishi</cand_name><cand_name>の</cand_name>
        <cand_name>が</cand_name>
      </kouseiso>
      <kouseiso><cand_name>ゆえ</cand_name><cand_name>故</cand_name></kouseiso>
      <kouseiso><cand_name>に</cand_name><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>若さ[ゆえに]失敗した。</example>
  </bunkei>
  <bunkei name="ばこそ" gloss="precisely because" level="N1">
    <pattern>
      <kouseiso><cand_name>ba</cand_name></kouseiso>
      <kouseiso><cand_name>こそ</cand_name></kouseiso>
    </pattern>
    <example>君を思え[ばこそ]言うのだ。</example>
  </bunkei>
  <bunkei name="とあって" gloss="because of the special fact" level="N1">
    <pattern>
      <kouseiso><cand_name>とあって</cand_name></kouseiso>
    </pattern>
    <example>連休[とあって]人が多い。</example>
  </bunkei>
  <bunkei name="手前" gloss="for the sake of face" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>手前</cand_name></kouseiso>
    </pattern>
    <example>約束した[手前]やめられない。</example>
  </bunkei>
  <bunkei name="べく" gloss="in order to" level="N1">
    <pattern>
      <kouseiso><cand_name>べく</cand_name></kouseiso>
    </pattern>
    <example>勝つ[べく]練習する。</example>
  </bunkei>
  <bunkei name="んがために" gloss="with the sole aim of" level="N1">
    <pattern>
      <kouseiso><cand_name>んがため</cand_name></kouseiso>
      <kouseiso>
        <cand_name>*</cand_name><cand_name>に</cand_name><cand_name>の</cand_name>
      </kouseiso>
    </pattern>
    <example>勝た[んがために]嘘をつく。</example>
  </bunkei>
  <bunkei name="に行く" gloss="go in order to" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso><cand_name>いく_v</cand_name><cand_name>くる_v</cand_name></kouseiso>
    </pattern>
    <example>映画を見[に行く]。</example>
  </bunkei>
  <bunkei name="には" gloss="in order to" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>には</cand_name></kouseiso>
    </pattern>
    <example>駅へ行く[には]バスが便利だ。</example>
  </bunkei>
  <bunkei name="結果" gloss="as a result of" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>ta</cand_name><cand_name>の</cand_name></kouseiso>
      <kouseiso><cand_name>結果</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <example>調べた[結果]、誤りが分かった。</example>
  </bunkei>
</rules>
