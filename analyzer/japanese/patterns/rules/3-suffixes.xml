<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 3: endings on stems, change of state and honorific frames. Rules, glosses, levels and examples are model-written. -->
<rules version="1">
  <bunkei name="すぎる" gloss="too much" level="N4">
    <pattern>
      <kouseiso type="before">
        <cand_name>renyoukei</cand_name><cand_name>keiyoushi_gokan</cand_name><cand_name>keiyoudoushi</cand_name>
      </kouseiso>
      <kouseiso><cand_name>すぎる_v</cand_name></kouseiso>
    </pattern>
    <example>お酒を飲み[すぎ]た。</example>
  </bunkei>
  <bunkei name="やすい" gloss="easy to" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>やすい_v</cand_name></kouseiso>
    </pattern>
    <example>このペンは書き[やすい]。</example>
  </bunkei>
  <bunkei name="にくい" gloss="hard to" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>にくい_v</cand_name></kouseiso>
    </pattern>
    <example>この靴は歩き[にくい]。</example>
  </bunkei>
  <bunkei name="づらい" gloss="painful to" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>づらい_v</cand_name></kouseiso>
    </pattern>
    <example>言い[づらい]話だ。</example>
  </bunkei>
  <bunkei name="がたい" gloss="hardly possible to" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>がたい_v</cand_name></kouseiso>
    </pattern>
    <example>理解し[がたい]話だ。</example>
  </bunkei>
  <bunkei name="始める" gloss="begin to" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>始める_v</cand_name></kouseiso>
    </pattern>
    <example>本を読み[始める]。</example>
  </bunkei>
  <bunkei name="出す" gloss="burst out doing" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>出す_v</cand_name></kouseiso>
    </pattern>
    <example>急に怒り[出し]た。</example>
  </bunkei>
  <bunkei name="続ける" gloss="keep doing" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>続ける_v</cand_name></kouseiso>
    </pattern>
    <example>雨が降り[続ける]。</example>
  </bunkei>
  <bunkei name="終わる" gloss="finish doing" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>終わる_v</cand_name></kouseiso>
    </pattern>
    <example>昼食を食べ[終わっ]た。</example>
  </bunkei>
  <bunkei name="きる" gloss="do completely" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>きる_v</cand_name></kouseiso>
    </pattern>
    <example>長い小説を読み[きっ]た。</example>
  </bunkei>
  <bunkei name="きれない" gloss="cannot finish doing" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>きれ</cand_name><cand_name>切れ</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>多くて食べ[きれない]。</example>
  </bunkei>
  <bunkei name="ぬく" gloss="do to the end" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>ぬく_v</cand_name></kouseiso>
    </pattern>
    <example>最後まで走り[ぬい]た。</example>
  </bunkei>
  <bunkei name="かける" gloss="be half-way through" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>かける_v</cand_name></kouseiso>
    </pattern>
    <example>消え[かけ]た。</example>
  </bunkei>
  <bunkei name="直す" gloss="do again" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>直す_v</cand_name></kouseiso>
    </pattern>
    <example>最初から調べ[直す]。</example>
  </bunkei>
  <bunkei name="合う" gloss="do to each other" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>合う_v</cand_name></kouseiso>
    </pattern>
    <example>意見を述べ[合う]。</example>
  </bunkei>
  <bunkei name="がる" gloss="show signs of" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>keiyoushi_gokan</cand_name><cand_name>keiyoudoushi</cand_name></kouseiso>
      <kouseiso><cand_name>がる_v</cand_name></kouseiso>
    </pattern>
    <example>子供が寂し[がる]。</example>
  </bunkei>
  <bunkei name="がち" gloss="tend to" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>がち</cand_name></kouseiso>
    </pattern>
    <example>冬は休み[がち]だ。</example>
  </bunkei>
  <bunkei name="気味" gloss="slightly" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>気味</cand_name><cand_name>ぎみ</cand_name></kouseiso>
    </pattern>
    <example>少し疲れ[気味]だ。</example>
  </bunkei>
  <bunkei name="っぽい" gloss="-ish; apt to" level="N3">
    <pattern>
      <kouseiso><cand_name>っぽい_v</cand_name></kouseiso>
    </pattern>
    <example>学生[っぽい]服だ。</example>
  </bunkei>
  <bunkei name="げ" gloss="with an air of" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>keiyoushi_gokan</cand_name></kouseiso>
      <kouseiso><cand_name>げ</cand_name></kouseiso>
    </pattern>
    <example>彼は楽し[げ]に笑った。</example>
  </bunkei>
  <bunkei name="だらけ" gloss="full of" level="N3">
    <pattern>
      <kouseiso><cand_name>だらけ</cand_name></kouseiso>
    </pattern>
    <example>間違い[だらけ]の文だ。</example>
  </bunkei>
  <bunkei name="まみれ" gloss="smeared with" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>まみれ</cand_name></kouseiso>
    </pattern>
    <example>油[まみれ]になる。</example>
  </bunkei>
  <bunkei name="ずくめ" gloss="entirely" level="N1">
    <pattern>
      <kouseiso><cand_name>ずくめ</cand_name></kouseiso>
    </pattern>
    <example>いいこと[ずくめ]だ。</example>
  </bunkei>
  <bunkei name="めく" gloss="take on the air of" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>めく_v</cand_name></kouseiso>
    </pattern>
    <example>皮肉[めい]た言葉だ。</example>
  </bunkei>
  <bunkei name="っぱなし" gloss="left as it is" level="N3">
    <pattern>
      <kouseiso><cand_name>っぱなし</cand_name><cand_name>っ放し</cand_name></kouseiso>
    </pattern>
    <example>電気をつけ[っぱなし]にする。</example>
  </bunkei>
  <bunkei name="方" gloss="way of doing" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>方</cand_name></kouseiso>
    </pattern>
    <example>漢字の覚え[方]を習う。</example>
  </bunkei>
  <bunkei name="かいがある" gloss="be worth the effort" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>かい</cand_name><cand_name>甲斐</cand_name></kouseiso>
      <kouseiso>
        <cand_name>*</cand_name><cand_name>が</cand_name><cand_name>も</cand_name>
      </kouseiso>
      <kouseiso><cand_name>aru</cand_name></kouseiso>
    </pattern>
    <example>練習した[甲斐があっ]た。</example>
  </bunkei>
  <bunkei name="ふりをする" gloss="pretend to" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>ふり</cand_name><cand_name>振り</cand_name></kouseiso>
      <kouseiso><cand_name>を</cand_name></kouseiso>
      <kouseiso><cand_name>suru</cand_name></kouseiso>
    </pattern>
    <example>寝た[ふりをする]。</example>
  </bunkei>
  <bunkei name="くなる" gloss="become (adjective)" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>keiyoushi_ku</cand_name></kouseiso>
      <kouseiso><cand_name>naru</cand_name></kouseiso>
    </pattern>
    <example>外が暗く[なる]。</example>
  </bunkei>
  <bunkei name="になる" gloss="become" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso><cand_name>naru</cand_name></kouseiso>
    </pattern>
    <example>医者[になる]。</example>
  </bunkei>
  <bunkei name="にする" gloss="decide on; make into" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso><cand_name>suru</cand_name></kouseiso>
    </pattern>
    <example>私はコーヒー[にする]。</example>
  </bunkei>
  <bunkei name="がする" gloss="there is (a sound, smell or taste)" level="N4">
    <pattern>
      <kouseiso type="before">
        <cand_name>音</cand_name><cand_name>声</cand_name><cand_name>におい</cand_name>
        <cand_name>匂い</cand_name><cand_name>香り</cand_name><cand_name>味</cand_name>
        <cand_name>感じ</cand_name>
      </kouseiso>
      <kouseiso><cand_name>が</cand_name></kouseiso>
      <kouseiso><cand_name>suru</cand_name></kouseiso>
    </pattern>
    <example>変な音[がする]。</example>
  </bunkei>
  <bunkei name="られる" gloss="passive, potential or honorific" level="N4">
    <pattern>
      <kouseiso><cand_name>reru</cand_name></kouseiso>
    </pattern>
    <example>先生に褒め[られ]た。</example>
  </bunkei>
  <bunkei name="させる" gloss="make or let someone do" level="N4">
    <pattern>
      <kouseiso><cand_name>seru</cand_name></kouseiso>
    </pattern>
    <example>子供に野菜を食べ[させる]。</example>
  </bunkei>
  <bunkei name="させられる" gloss="be made to do" level="N4">
    <pattern>
      <kouseiso><cand_name>seru</cand_name></kouseiso>
      <kouseiso><cand_name>reru</cand_name></kouseiso>
    </pattern>
    <example>嫌いな物を食べ[させられ]た。</example>
  </bunkei>
  <bunkei name="お〜になる" gloss="do (honorific)" level="N4">
    <pattern>
      <kouseiso>
        <cand_name>お</cand_name><cand_name>ご</cand_name><cand_name>御</cand_name>
      </kouseiso>
      <kouseiso type="hirenzoku" max="2"/>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso><cand_name>naru</cand_name></kouseiso>
    </pattern>
    <example>先生が[お]書き[になる]。</example>
  </bunkei>
  <bunkei name="お〜する" gloss="do (humble)" level="N4">
    <pattern>
      <kouseiso>
        <cand_name>お</cand_name><cand_name>ご</cand_name><cand_name>御</cand_name>
      </kouseiso>
      <kouseiso type="hirenzoku" max="1"/>
      <kouseiso><cand_name>suru</cand_name></kouseiso>
    </pattern>
    <example>私が[ご]案内[し]ます。</example>
  </bunkei>
  <bunkei name="お〜ください" gloss="please do (honorific)" level="N4">
    <pattern>
      <kouseiso>
        <cand_name>お</cand_name><cand_name>ご</cand_name><cand_name>御</cand_name>
      </kouseiso>
      <kouseiso type="hirenzoku" max="1"/>
      <kouseiso><cand_name>ください</cand_name><cand_name>下さい</cand_name></kouseiso>
    </pattern>
    <example>[ご]注意[ください]。</example>
  </bunkei>
  <bunkei name="お〜いただく" gloss="have someone kindly do" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>お</cand_name><cand_name>ご</cand_name><cand_name>御</cand_name>
      </kouseiso>
      <kouseiso type="hirenzoku" max="1"/>
      <kouseiso><cand_name>いただく_v</cand_name></kouseiso>
    </pattern>
    <example>[ご]利用[いただけ]ます。</example>
  </bunkei>
</rules>
