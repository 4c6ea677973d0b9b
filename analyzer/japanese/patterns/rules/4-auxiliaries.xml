<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 4: auxiliaries that are main verbs, and strings that belong to another word. Rules and counter-examples are model-written. -->
<rules version="2">
  <naiyou bunkei="てある">
    <pattern>
      <kouseiso type="before">
        <cand_name>につい</cand_name><cand_name>にとっ</cand_name><cand_name>によっ</cand_name>
        <cand_name>とし</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>v.move</cand_name><cand_name>v.rest</cand_name></kouseiso>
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
        <cand_name>つい</cand_name><cand_name>とっ</cand_name><cand_name>おい</cand_name><cand_name>よっ</cand_name>
        <cand_name>あたっ</cand_name><cand_name>当たっ</cand_name>
      </kouseiso>
    </pattern>
    <example>画家とし[ても]有名だ</example>
  </naiyou>
  <!-- An auxiliary is usually written in kana -->
  <naiyou bunkei="てみる" written="見">
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>v.try</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>を</cand_name></kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>開け</cand_name><cand_name>あけ</cand_name><cand_name>覗い</cand_name><cand_name>のぞい</cand_name>
        <cand_name>触っ</cand_name><cand_name>押し</cand_name><cand_name>叩い</cand_name><cand_name>比べ</cand_name>
        <cand_name>確かめ</cand_name>
      </kouseiso>
    </pattern>
    <example>手に取っ[て見る]</example>
  </naiyou>
  <naiyou bunkei="てみせる" written="見">
    <pattern>
      <kouseiso type="before">
        <cand_name>v.arrange</cand_name><cand_name>出し</cand_name><cand_name>開い</cand_name>
        <cand_name>開け</cand_name><cand_name>描い</cand_name><cand_name>書い</cand_name><cand_name>めくっ</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>持っ</cand_name></kouseiso>
    </pattern>
    <example>地図を広げ[て見せる]</example>
  </naiyou>
  <naiyou bunkei="ておく" written="置">
    <pattern>
      <kouseiso type="before">
        <cand_name>v.arrange</cand_name><cand_name>抜い</cand_name><cand_name>運ん</cand_name>
        <cand_name>下ろし</cand_name><cand_name>持ってき</cand_name>
      </kouseiso>
    </pattern>
    <example>靴をそろえ[て置く]</example>
  </naiyou>
  <naiyou bunkei="てあげる" written="上">
    <pattern>
      <kouseiso type="before"><cand_name>v.arrange</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>n.body</cand_name><cand_name>旗</cand_name><cand_name>幕</cand_name><cand_name>顔</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>を</cand_name></kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>持っ</cand_name></kouseiso>
    </pattern>
    <example>腕を伸ばし[て上げる]</example>
  </naiyou>
  <naiyou bunkei="ていく てくる" written="行 来">
    <pattern>
      <kouseiso type="before">
        <cand_name>歩い</cand_name><cand_name>乗っ</cand_name><cand_name>急い</cand_name><cand_name>使っ</cand_name>
        <cand_name>乗り換え</cand_name><cand_name>運転し</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>まで</cand_name><cand_name>へ</cand_name></kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>走っ</cand_name><cand_name>泳い</cand_name></kouseiso>
    </pattern>
    <example>バスに乗っ[て行く]</example>
  </naiyou>
  <naiyou bunkei="てやる">
    <pattern>
      <kouseiso type="before">
        <cand_name>帰っ</cand_name><cand_name>戻っ</cand_name><cand_name>急い</cand_name>
        <cand_name>頑張っ</cand_name><cand_name>がんばっ</cand_name><cand_name>落ち着い</cand_name>
        <cand_name>残っ</cand_name><cand_name>集まっ</cand_name><cand_name>座っ</cand_name>
        <cand_name>分かれ</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>集中</cand_name><cand_name>協力</cand_name><cand_name>分担</cand_name>
        <cand_name>手分け</cand_name><cand_name>工夫</cand_name><cand_name>徹夜</cand_name>
        <cand_name>我慢</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>し</cand_name></kouseiso>
    </pattern>
    <example>二人で協力し[てやる]</example>
  </naiyou>
  <naiyou bunkei="てしまう">
    <pattern>
      <kouseiso type="before">
        <cand_name>たたん</cand_name><cand_name>畳ん</cand_name><cand_name>丸め</cand_name>
        <cand_name>そろえ</cand_name><cand_name>揃え</cand_name><cand_name>重ね</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>たんす</cand_name><cand_name>タンス</cand_name><cand_name>引き出し</cand_name>
        <cand_name>押し入れ</cand_name><cand_name>棚</cand_name><cand_name>箱</cand_name><cand_name>倉庫</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>に</cand_name></kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>v.arrange</cand_name><cand_name>まとめ</cand_name><cand_name>入れ</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>ta</cand_name></kouseiso>
    </pattern>
    <example>布団をたたん[でしまう]</example>
  </naiyou>
  <naiyou bunkei="てすむ" written="す">
    <pattern>
      <kouseiso type="before">
        <cand_name>借り</cand_name><cand_name>建て</cand_name><cand_name>引っ越し</cand_name>
        <cand_name>移っ</cand_name><cand_name>離れ</cand_name><cand_name>並ん</cand_name>
        <cand_name>集まっ</cand_name>
      </kouseiso>
    </pattern>
    <example>家を建て[てすむ]</example>
  </naiyou>
  <naiyou bunkei="てやまない てならない">
    <pattern>
      <kouseiso type="before">
        <cand_name>降っ</cand_name><cand_name>吹い</cand_name><cand_name>鳴っ</cand_name><cand_name>壊れ</cand_name>
      </kouseiso>
    </pattern>
    <example>雪が降っ[てやまない]</example>
  </naiyou>
  <naiyou bunkei="てはじめて">
    <pattern>
      <kouseiso type="after"><cand_name>w.auxiliary</cand_name></kouseiso>
    </pattern>
    <example>道具をそろえ[てはじめて]ください</example>
  </naiyou>
  <naiyou bunkei="ていく" written="てっ でっ">
    <pattern>
      <kouseiso type="after"><cand_name>て</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>言う</cand_name><cand_name>言っ</cand_name><cand_name>言わ</cand_name><cand_name>いう</cand_name>
        <cand_name>いっ</cand_name><cand_name>頼ん</cand_name><cand_name>頼ま</cand_name><cand_name>ば</cand_name>
      </kouseiso>
    </pattern>
    <example>待っ[てっ]て言った</example>
  </naiyou>
  <naiyou bunkei="である">
    <pattern>
      <kouseiso type="after"><cand_name>日</cand_name><cand_name>程度</cand_name><cand_name>種</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.site</cand_name><cand_name>n.region</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>男</cand_name><cand_name>女</cand_name><cand_name>人</cand_name><cand_name>男性</cand_name>
        <cand_name>女性</cand_name><cand_name>人物</cand_name><cand_name>少年</cand_name><cand_name>少女</cand_name>
        <cand_name>老人</cand_name><cand_name>事件</cand_name><cand_name>朝</cand_name><cand_name>晩</cand_name>
        <cand_name>夜</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>会議</cand_name><cand_name>試合</cand_name><cand_name>授業</cand_name><cand_name>試験</cand_name>
        <cand_name>式</cand_name><cand_name>祭り</cand_name><cand_name>パーティー</cand_name>
        <cand_name>コンサート</cand_name><cand_name>会</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>が</cand_name></kouseiso>
      <kouseiso type="before" max="4">
        <cand_name>*</cand_name><cand_name>meishi</cand_name><cand_name>の</cand_name><cand_name>に</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>n.site</cand_name><cand_name>n.region</cand_name></kouseiso>
    </pattern>
    <example>旅先[である]日、友人に会った</example>
  </naiyou>
  <naiyou bunkei="お〜ください お〜する お〜になる お〜いただく" part="1">
    <pattern>
      <kouseiso type="after">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
        <cand_name>金</cand_name><cand_name>茶</cand_name><cand_name>酒</cand_name><cand_name>菓子</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>sahen</cand_name><cand_name>renyoukei</cand_name></kouseiso>
    </pattern>
    <example>[お]皿[ください]</example>
  </naiyou>
  <!-- A verb's stem that is spelled like a particle -->
  <naiyou bunkei="のみ ため 限り とおりに あまり きり だらけ つもりだ">
    <pattern>
      <kouseiso type="after">
        <cand_name>masu</cand_name><cand_name>te</cand_name><cand_name>reru</cand_name><cand_name>ながら</cand_name>
        <cand_name>たい</cand_name>
      </kouseiso>
    </pattern>
    <example>毎晩お酒[のみ]ます</example>
  </naiyou>
  <naiyou bunkei="やら〜やら" part="1">
    <pattern>
      <kouseiso type="after">
        <cand_name>hitei</cand_name><cand_name>reru</cand_name><cand_name>seru</cand_name><cand_name>zu</cand_name>
      </kouseiso>
    </pattern>
    <example>宿題も[やら]ず、掃除も[やら]ない</example>
  </naiyou>
  <!-- With nothing to follow, it is the obligation なきゃ -->
  <naiyou bunkei="ば" written="なきゃ なけりゃ">
    <pattern>
      <kouseiso type="after">
        <cand_name>bunmatsu</cand_name><cand_name>と</cand_name><cand_name>って</cand_name>
        <cand_name>da</cand_name>
      </kouseiso>
    </pattern>
    <example>もう帰ら[なきゃ]</example>
  </naiyou>
  <!-- A place, and ある as "a certain" -->
  <naiyou bunkei="である">
    <pattern>
      <kouseiso type="before"><cand_name>n.place_name</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>n.group</cand_name><cand_name>n.site</cand_name><cand_name>n.person</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>が</cand_name><cand_name>の</cand_name></kouseiso>
      <kouseiso type="before" max="3"><cand_name>*</cand_name><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <example>彼は東京[である]会社に勤めた</example>
  </naiyou>
  <!-- After a common noun, って marks the topic -->
  <naiyou bunkei="という" written="って" not_written="いう">
    <pattern>
      <kouseiso type="before"><cand_name>n.common</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>n.label</cand_name></kouseiso>
    </pattern>
    <example>個室[って]隔たりがある</example>
  </naiyou>
</rules>
