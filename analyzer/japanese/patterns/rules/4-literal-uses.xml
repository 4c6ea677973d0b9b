<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 4: contexts in which the words keep their own meaning. Rules and counter-examples are model-written. -->
<rules version="1">
  <naiyou bunkei="てある">
    <pattern>
      <kouseiso type="before">
        <cand_name>につい</cand_name><cand_name>にとっ</cand_name><cand_name>によっ</cand_name>
        <cand_name>とし</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <example>それについ[てある]人が言った</example>
  </naiyou>
  <naiyou bunkei="ても">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>と</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>し</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>に</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>つい</cand_name><cand_name>とっ</cand_name><cand_name>おい</cand_name>
        <cand_name>よっ</cand_name><cand_name>あたっ</cand_name><cand_name>当たっ</cand_name>
      </kouseiso>
    </pattern>
    <example>画家とし[ても]有名だ</example>
  </naiyou>
  <naiyou bunkei="という">
    <pattern>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <example>彼は毎朝おはよう[という]</example>
  </naiyou>
  <naiyou bunkei="といった">
    <pattern>
      <kouseiso type="after">
        <cand_name>とき</cand_name><cand_name>時</cand_name><cand_name>後</cand_name>
        <cand_name>あと</cand_name><cand_name>途端</cand_name><cand_name>はず</cand_name>
      </kouseiso>
    </pattern>
    <example>嫌だ[といった]時には遅かった</example>
  </naiyou>
  <naiyou bunkei="として">
    <pattern>
      <kouseiso type="after">
        <cand_name>iru</cand_name><cand_name>おる_v</cand_name><cand_name>しまう_v</cand_name>
        <cand_name>おく_v</cand_name><cand_name>みる_v</cand_name><cand_name>くれる_v</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>はっきり</cand_name><cand_name>ぼんやり</cand_name><cand_name>堂々</cand_name>
        <cand_name>平然</cand_name><cand_name>依然</cand_name><cand_name>漠然</cand_name>
        <cand_name>ゆったり</cand_name><cand_name>しっかり</cand_name><cand_name>すっきり</cand_name>
        <cand_name>さっぱり</cand_name><cand_name>のんびり</cand_name><cand_name>ゆっくり</cand_name>
      </kouseiso>
    </pattern>
    <example>平和を目的[として]いる</example>
    <example>逃げよう[として]転んだ</example>
  </naiyou>
  <naiyou bunkei="としては">
    <pattern>
      <kouseiso type="before"><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after"><cand_name>iru</cand_name></kouseiso>
    </pattern>
    <example>逃げよう[としては]捕まった</example>
  </naiyou>
  <naiyou bunkei="について">
    <pattern>
      <kouseiso type="after">
        <cand_name>いく_v</cand_name><cand_name>くる_v</cand_name><cand_name>iru</cand_name>
        <cand_name>まわる_v</cand_name><cand_name>ください</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>席</cand_name><cand_name>位置</cand_name><cand_name>食卓</cand_name>
        <cand_name>床</cand_name><cand_name>帰路</cand_name><cand_name>眠り</cand_name>
      </kouseiso>
    </pattern>
    <example>母[について]いく</example>
    <example>席[について]話を聞いた</example>
  </naiyou>
  <naiyou bunkei="につき">
    <pattern>
      <kouseiso type="after"><cand_name>masu</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>席</cand_name><cand_name>位置</cand_name><cand_name>食卓</cand_name>
        <cand_name>床</cand_name><cand_name>帰路</cand_name><cand_name>眠り</cand_name>
      </kouseiso>
    </pattern>
    <example>席[につき]ます</example>
  </naiyou>
  <naiyou bunkei="によって">
    <pattern>
      <kouseiso type="before">
        <cand_name>そば</cand_name><cand_name>側</cand_name><cand_name>脇</cand_name>
        <cand_name>端</cand_name><cand_name>近く</cand_name><cand_name>店</cand_name>
        <cand_name>コンビニ</cand_name><cand_name>酒</cand_name><cand_name>船</cand_name>
        <cand_name>車</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>doushi</cand_name></kouseiso>
    </pattern>
    <example>コンビニ[によって]帰る</example>
  </naiyou>
  <naiyou bunkei="により">
    <pattern>
      <kouseiso type="after"><cand_name>keiyoushi</cand_name><cand_name>keiyoudoushi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after"><cand_name>masu</cand_name></kouseiso>
    </pattern>
    <example>前[により]ます</example>
  </naiyou>
  <naiyou bunkei="において">
    <pattern>
      <kouseiso type="before">
        <cand_name>机</cand_name><cand_name>棚</cand_name><cand_name>床</cand_name>
        <cand_name>上</cand_name><cand_name>そば</cand_name><cand_name>ここ</cand_name>
        <cand_name>そこ</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>doushi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after">
        <cand_name>aru</cand_name><cand_name>おく_v</cand_name><cand_name>ください</cand_name>
      </kouseiso>
    </pattern>
    <example>机[において]ある</example>
  </naiyou>
  <naiyou bunkei="にとって">
    <pattern>
      <kouseiso type="before"><cand_name>手</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after"><cand_name>おく_v</cand_name></kouseiso>
    </pattern>
    <example>手[にとって]見る</example>
  </naiyou>
  <naiyou bunkei="にわたって">
    <pattern>
      <kouseiso type="before">
        <cand_name>アメリカ</cand_name><cand_name>米国</cand_name><cand_name>日本</cand_name>
        <cand_name>中国</cand_name><cand_name>フランス</cand_name><cand_name>ヨーロッパ</cand_name>
        <cand_name>海外</cand_name><cand_name>島</cand_name><cand_name>向こう</cand_name>
        <cand_name>岸</cand_name><cand_name>手</cand_name>
      </kouseiso>
    </pattern>
    <example>アメリカ[に渡って]勉強した</example>
  </naiyou>
  <naiyou bunkei="にかけて">
    <pattern>
      <kouseiso type="before">
        <cand_name>壁</cand_name><cand_name>気</cand_name><cand_name>鍋</cand_name>
        <cand_name>火</cand_name><cand_name>椅子</cand_name><cand_name>肩</cand_name>
        <cand_name>首</cand_name><cand_name>ハンガー</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after">
        <cand_name>aru</cand_name><cand_name>iru</cand_name><cand_name>おく_v</cand_name>
      </kouseiso>
    </pattern>
    <example>壁[にかけて]飾る</example>
  </naiyou>
  <naiyou bunkei="にあたって">
    <pattern>
      <kouseiso type="before">
        <cand_name>壁</cand_name><cand_name>日</cand_name><cand_name>頭</cand_name>
        <cand_name>顔</cand_name><cand_name>風</cand_name><cand_name>雨</cand_name>
        <cand_name>ボール</cand_name><cand_name>宝くじ</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after"><cand_name>iru</cand_name><cand_name>masu</cand_name></kouseiso>
    </pattern>
    <example>壁[に当たって]止まった</example>
  </naiyou>
  <naiyou bunkei="に応じて">
    <pattern>
      <kouseiso type="before">
        <cand_name>取材</cand_name><cand_name>要求</cand_name><cand_name>質問</cand_name>
        <cand_name>交渉</cand_name><cand_name>募集</cand_name><cand_name>インタビュー</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after">
        <cand_name>iru</cand_name><cand_name>masu</cand_name><cand_name>hitei</cand_name>
        <cand_name>bunmatsu</cand_name>
      </kouseiso>
    </pattern>
    <example>取材[に応じて]話した</example>
  </naiyou>
  <naiyou bunkei="に従って">
    <pattern>
      <kouseiso type="after">
        <cand_name>iru</cand_name><cand_name>masu</cand_name><cand_name>ください</cand_name>
      </kouseiso>
    </pattern>
    <example>指示[に従って]ください</example>
  </naiyou>
  <naiyou bunkei="につれて">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>いく_v</cand_name><cand_name>くる_v</cand_name></kouseiso>
    </pattern>
    <example>公園[に連れて]いく</example>
  </naiyou>
  <naiyou bunkei="に加えて">
    <pattern>
      <kouseiso type="before">
        <cand_name>鍋</cand_name><cand_name>仲間</cand_name><cand_name>メンバー</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after">
        <cand_name>iru</cand_name><cand_name>masu</cand_name><cand_name>ta</cand_name>
        <cand_name>reru</cand_name>
      </kouseiso>
    </pattern>
    <example>鍋[に加えて]混ぜる</example>
  </naiyou>
  <naiyou bunkei="を通して">
    <pattern>
      <kouseiso type="before">
        <cand_name>目</cand_name><cand_name>火</cand_name><cand_name>糸</cand_name>
        <cand_name>袖</cand_name><cand_name>針</cand_name>
      </kouseiso>
    </pattern>
    <example>目[を通して]おく</example>
  </naiyou>
  <naiyou bunkei="をめぐって">
    <pattern>
      <kouseiso type="before">
        <cand_name>寺</cand_name><cand_name>各地</cand_name><cand_name>世界</cand_name>
        <cand_name>島</cand_name><cand_name>名所</cand_name><cand_name>全国</cand_name>
      </kouseiso>
    </pattern>
    <example>寺[を巡って]歩く</example>
  </naiyou>
  <naiyou bunkei="をはじめ">
    <pattern>
      <kouseiso type="after">
        <cand_name>jyodoushi</cand_name><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name>
        <cand_name>doushi</cand_name><cand_name>reru</cand_name>
      </kouseiso>
    </pattern>
    <example>仕事[をはじめ]た</example>
  </naiyou>
  <naiyou bunkei="をもとに">
    <pattern>
      <kouseiso type="after"><cand_name>戻す_v</cand_name></kouseiso>
    </pattern>
    <example>話[を元に]戻す</example>
  </naiyou>
  <naiyou bunkei="をもって">
    <pattern>
      <kouseiso type="after">
        <cand_name>iru</cand_name><cand_name>いく_v</cand_name><cand_name>くる_v</cand_name>
        <cand_name>おる_v</cand_name><cand_name>帰る_v</cand_name>
      </kouseiso>
    </pattern>
    <example>傘[をもって]いく</example>
  </naiyou>
  <naiyou bunkei="のもとで">
    <pattern>
      <kouseiso type="before">
        <cand_name>机</cand_name><cand_name>木</cand_name><cand_name>橋</cand_name>
        <cand_name>椅子</cand_name><cand_name>ベッド</cand_name><cand_name>棚</cand_name>
        <cand_name>床</cand_name><cand_name>屋根</cand_name><cand_name>窓</cand_name>
        <cand_name>目</cand_name><cand_name>足</cand_name>
      </kouseiso>
    </pattern>
    <example>橋[の下で]休む</example>
  </naiyou>
  <naiyou bunkei="はもちろん">
    <pattern>
      <kouseiso type="before">
        <cand_name>私</cand_name><cand_name>僕</cand_name><cand_name>彼</cand_name>
        <cand_name>彼女</cand_name><cand_name>それ</cand_name><cand_name>これ</cand_name>
      </kouseiso>
    </pattern>
    <example>私[はもちろん]行く</example>
  </naiyou>
  <naiyou bunkei="向きの">
    <pattern>
      <kouseiso type="before">
        <cand_name>南</cand_name><cand_name>北</cand_name><cand_name>東</cand_name>
        <cand_name>西</cand_name><cand_name>上</cand_name><cand_name>下</cand_name>
        <cand_name>横</cand_name>
      </kouseiso>
    </pattern>
    <example>南[向きの]部屋だ</example>
  </naiyou>
  <naiyou bunkei="前に">
    <pattern>
      <kouseiso type="before">
        <cand_name>駅</cand_name><cand_name>家</cand_name><cand_name>目</cand_name>
        <cand_name>店</cand_name><cand_name>門</cand_name><cand_name>鏡</cand_name>
        <cand_name>ドア</cand_name><cand_name>人</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>駅の[前に]店がある</example>
  </naiyou>
  <naiyou bunkei="うちに">
    <pattern>
      <kouseiso type="before">
        <cand_name>私</cand_name><cand_name>僕</cand_name><cand_name>彼</cand_name>
        <cand_name>友達</cand_name><cand_name>あなた</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>友達の[うちに]泊まる</example>
  </naiyou>
  <naiyou bunkei="た上で">
    <pattern>
      <kouseiso type="before">
        <cand_name>机</cand_name><cand_name>山</cand_name><cand_name>棚</cand_name>
        <cand_name>ベッド</cand_name><cand_name>屋根</cand_name><cand_name>台</cand_name>
        <cand_name>床</cand_name><cand_name>海</cand_name><cand_name>雲</cand_name>
        <cand_name>橋</cand_name><cand_name>氷</cand_name><cand_name>テーブル</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>机の[上で]書く</example>
  </naiyou>
  <naiyou bunkei="ところだ">
    <pattern>
      <kouseiso type="before">
        <cand_name>住む</cand_name><cand_name>住んでいる</cand_name><cand_name>生まれた</cand_name>
      </kouseiso>
    </pattern>
    <example>ここは私が住む[ところだ]</example>
  </naiyou>
  <naiyou bunkei="ので">
    <pattern>
      <kouseiso type="after"><cand_name>aru</cand_name><cand_name>ござる_v</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after"><cand_name>は</cand_name><cand_name>も</cand_name></kouseiso>
    </pattern>
    <example>大きい[ので]も構わない</example>
  </naiyou>
  <naiyou bunkei="ものだから">
    <pattern>
      <kouseiso type="after">
        <cand_name>aru</cand_name><cand_name>は</cand_name><cand_name>も</cand_name>
      </kouseiso>
    </pattern>
    <example>安い[もので]も構わない</example>
  </naiyou>
  <naiyou bunkei="なら">
    <pattern>
      <kouseiso type="after"><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>今朝はベル[なら]なかった</example>
  </naiyou>
  <naiyou bunkei="としたら">
    <pattern>
      <kouseiso type="before"><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <example>寝よう[としたら]電話が鳴った</example>
  </naiyou>
  <naiyou bunkei="のに">
    <pattern>
      <kouseiso type="after">
        <cand_name>かかる_v</cand_name><cand_name>使う_v</cand_name><cand_name>必要</cand_name>
        <cand_name>便利</cand_name><cand_name>役立つ_v</cand_name>
      </kouseiso>
    </pattern>
    <example>切る[のに]使う</example>
  </naiyou>
  <naiyou bunkei="とはいえ">
    <pattern>
      <kouseiso type="after">
        <cand_name>hitei</cand_name><cand_name>masu</cand_name><cand_name>zu</cand_name>
      </kouseiso>
    </pattern>
    <example>安全だ[とはいえ]ない</example>
  </naiyou>
  <naiyou bunkei="である">
    <pattern>
      <kouseiso type="after">
        <cand_name>日</cand_name><cand_name>程度</cand_name><cand_name>種</cand_name>
      </kouseiso>
    </pattern>
    <example>旅先[である]日、友人に会った</example>
  </naiyou>
  <naiyou bunkei="ものだ">
    <pattern>
      <kouseiso type="before">
        <cand_name>作った</cand_name><cand_name>買った</cand_name><cand_name>もらった</cand_name>
        <cand_name>借りた</cand_name>
      </kouseiso>
    </pattern>
    <example>これは母が作った[ものだ]</example>
  </naiyou>
  <naiyou bunkei="ことがある">
    <pattern>
      <kouseiso type="before">
        <cand_name>いい</cand_name><cand_name>良い</cand_name><cand_name>悪い</cand_name>
        <cand_name>嫌な</cand_name><cand_name>大事な</cand_name><cand_name>たい</cand_name>
      </kouseiso>
    </pattern>
    <example>話したい[ことがある]</example>
  </naiyou>
  <naiyou bunkei="とおりに">
    <pattern>
      <kouseiso type="before">
        <cand_name>広い</cand_name><cand_name>狭い</cand_name><cand_name>大きな</cand_name>
        <cand_name>駅前の</cand_name><cand_name>にぎやかな</cand_name>
      </kouseiso>
    </pattern>
    <example>広い[通りに]出る</example>
  </naiyou>
  <naiyou bunkei="あまり〜ない">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>驚きの[あまり]声が出[ない]</example>
  </naiyou>
</rules>
