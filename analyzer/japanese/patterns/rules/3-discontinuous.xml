<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 3: discontinuous and repeated patterns. Rules, glosses, levels and examples are model-written. -->
<rules version="1">
  <bunkei name="から〜まで" gloss="from … to" level="N5">
    <pattern>
      <kouseiso><cand_name>kara_kakujyoshi</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="8"/>
      <kouseiso><cand_name>made</cand_name></kouseiso>
    </pattern>
    <example>九時[から]五時[まで]働く。</example>
  </bunkei>
  <bunkei name="から〜にかけて" gloss="from … through" level="N3">
    <pattern>
      <kouseiso><cand_name>kara_kakujyoshi</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="8"/>
      <kouseiso><cand_name>にかけて</cand_name></kouseiso>
    </pattern>
    <example>夜[から]朝[にかけて]雪が降った。</example>
  </bunkei>
  <bunkei name="から〜に至るまで" gloss="from … right up to" level="N1">
    <pattern>
      <kouseiso><cand_name>kara_kakujyoshi</cand_name></kouseiso>
      <kouseiso type="hirenzoku"/>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso><cand_name>itaru</cand_name></kouseiso>
      <kouseiso><cand_name>made</cand_name></kouseiso>
    </pattern>
    <example>子供[から]老人[に至るまで]集まった。</example>
  </bunkei>
  <bunkei name="あまり〜ない" gloss="not very" level="N5">
    <pattern>
      <kouseiso>
        <cand_name>あまり</cand_name><cand_name>あんまり</cand_name><cand_name>余り</cand_name>
      </kouseiso>
      <kouseiso type="hirenzoku" max="5"/>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>この本は[あまり]よく[ない]。</example>
    <example>[あまり]よくあり[ません]。</example>
  </bunkei>
  <bunkei name="全然〜ない" gloss="not at all" level="N5">
    <pattern>
      <kouseiso>
        <cand_name>全然</cand_name><cand_name>ぜんぜん</cand_name><cand_name>全く</cand_name>
        <cand_name>まったく</cand_name>
      </kouseiso>
      <kouseiso type="hirenzoku" max="6"/>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>[全然]分から[ない]。</example>
  </bunkei>
  <bunkei name="決して〜ない" gloss="never" level="N3">
    <pattern>
      <kouseiso><cand_name>決して</cand_name><cand_name>けっして</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="10"/>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>[決して]忘れ[ない]。</example>
  </bunkei>
  <bunkei name="めったに〜ない" gloss="seldom" level="N3">
    <pattern>
      <kouseiso><cand_name>めったに</cand_name><cand_name>滅多に</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="8"/>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>[めったに]怒ら[ない]。</example>
  </bunkei>
  <bunkei name="少しも〜ない" gloss="not in the least" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>少しも</cand_name><cand_name>すこしも</cand_name><cand_name>ちっとも</cand_name>
      </kouseiso>
      <kouseiso type="hirenzoku" max="6"/>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>[ちっとも]面白く[ない]。</example>
  </bunkei>
  <bunkei name="なかなか〜ない" gloss="not readily" level="N4">
    <pattern>
      <kouseiso><cand_name>なかなか</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="5"/>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>バスが[なかなか]来[ない]。</example>
  </bunkei>
  <bunkei name="ろくに〜ない" gloss="not properly" level="N2">
    <pattern>
      <kouseiso><cand_name>ろくに</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="6"/>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>[ろくに]寝てい[ない]。</example>
  </bunkei>
  <bunkei name="必ずしも〜ない" gloss="not necessarily" level="N2">
    <pattern>
      <kouseiso><cand_name>必ずしも</cand_name><cand_name>かならずしも</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="12"/>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>[必ずしも]正しく[ない]。</example>
  </bunkei>
  <bunkei name="とても〜ない" gloss="cannot possibly" level="N3">
    <pattern>
      <kouseiso><cand_name>とても</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="2"/>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>[とても]信じられ[ない]。</example>
  </bunkei>
  <bunkei name="まだ〜ていない" gloss="have not yet" level="N5">
    <pattern>
      <kouseiso><cand_name>まだ</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="8"/>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>い</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>[まだ]食べ[ていない]。</example>
  </bunkei>
  <bunkei name="しか〜ない" gloss="only" level="N5">
    <pattern>
      <kouseiso><cand_name>しか</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="5"/>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>百円[しか]持ってい[ない]。</example>
  </bunkei>
  <bunkei name="ほど〜ない" gloss="not as … as" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>ほど</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="3"/>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>今日は昨日[ほど]寒く[ない]。</example>
  </bunkei>
  <bunkei name="ば〜ほど" gloss="the more …, the more" level="N3">
    <pattern>
      <kouseiso><cand_name>ba</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="3"/>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>ほど</cand_name></kouseiso>
    </pattern>
    <example>読め[ば]読む[ほど]面白い。</example>
  </bunkei>
  <bunkei name="さえ〜ば" gloss="if only" level="N3">
    <pattern>
      <kouseiso><cand_name>sae</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="4"/>
      <kouseiso><cand_name>ba</cand_name></kouseiso>
    </pattern>
    <example>お金[さえ]あれ[ば]買える。</example>
  </bunkei>
  <bunkei name="も〜ば〜も" gloss="both … and" level="N2">
    <pattern>
      <kouseiso><cand_name>mo</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="2"/>
      <kouseiso><cand_name>ba</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="3"/>
      <kouseiso><cand_name>mo</cand_name></kouseiso>
    </pattern>
    <example>歌[も]歌え[ば]絵[も]描く。</example>
  </bunkei>
  <bunkei name="より〜ほうが" gloss="… is more so than" level="N5">
    <pattern>
      <kouseiso><cand_name>より</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="6"/>
      <kouseiso><cand_name>ほうが</cand_name><cand_name>方が</cand_name></kouseiso>
    </pattern>
    <example>夏[より]冬の[ほうが]好きだ。</example>
  </bunkei>
  <bunkei name="ほうが〜より" gloss="… is more so than" level="N5">
    <pattern>
      <kouseiso><cand_name>ほうが</cand_name><cand_name>方が</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="5"/>
      <kouseiso><cand_name>より</cand_name></kouseiso>
    </pattern>
    <example>電車の[ほうが]バス[より]速い。</example>
  </bunkei>
  <bunkei name="たとえ〜ても" gloss="even supposing" level="N3">
    <pattern>
      <kouseiso><cand_name>たとえ</cand_name><cand_name>仮に</cand_name></kouseiso>
      <kouseiso type="hirenzoku"/>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>も</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>たとえ</cand_name><cand_name>仮に</cand_name></kouseiso>
      <kouseiso type="hirenzoku"/>
      <kouseiso><cand_name>でも</cand_name><cand_name>とも</cand_name></kouseiso>
    </pattern>
    <example>[たとえ]雨が降っ[ても]行く。</example>
  </bunkei>
  <bunkei name="いくら〜ても" gloss="no matter how much" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>いくら</cand_name><cand_name>どんなに</cand_name><cand_name>どれだけ</cand_name>
      </kouseiso>
      <kouseiso type="hirenzoku" max="10"/>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>も</cand_name></kouseiso>
    </pattern>
    <example>[いくら]呼ん[でも]来ない。</example>
  </bunkei>
  <bunkei name="もし〜たら" gloss="if" level="N4">
    <pattern>
      <kouseiso>
        <cand_name>もし</cand_name><cand_name>もしも</cand_name><cand_name>万一</cand_name>
      </kouseiso>
      <kouseiso type="hirenzoku"/>
      <kouseiso>
        <cand_name>tara</cand_name><cand_name>ba</cand_name><cand_name>なら</cand_name>
      </kouseiso>
    </pattern>
    <example>[もし]雨が降っ[たら]やめる。</example>
  </bunkei>
  <bunkei name="まるで〜ようだ" gloss="just like" level="N3">
    <pattern>
      <kouseiso><cand_name>まるで</cand_name><cand_name>あたかも</cand_name></kouseiso>
      <kouseiso type="hirenzoku"/>
      <kouseiso><cand_name>よう</cand_name><cand_name>みたい</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name><cand_name>に</cand_name></kouseiso>
    </pattern>
    <example>[まるで]夢の[ようだ]。</example>
  </bunkei>
  <bunkei name="どうやら〜らしい" gloss="it would seem" level="N2">
    <pattern>
      <kouseiso><cand_name>どうやら</cand_name></kouseiso>
      <kouseiso type="hirenzoku"/>
      <kouseiso>
        <cand_name>らしい</cand_name><cand_name>よう</cand_name><cand_name>みたい</cand_name>
      </kouseiso>
    </pattern>
    <example>[どうやら]留守[らしい]。</example>
  </bunkei>
  <bunkei name="おそらく〜だろう" gloss="probably" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>おそらく</cand_name><cand_name>恐らく</cand_name><cand_name>たぶん</cand_name>
        <cand_name>多分</cand_name><cand_name>きっと</cand_name>
      </kouseiso>
      <kouseiso type="hirenzoku"/>
      <kouseiso>
        <cand_name>だろう</cand_name><cand_name>でしょう</cand_name><cand_name>であろう</cand_name>
      </kouseiso>
    </pattern>
    <example>[おそらく]来ない[だろう]。</example>
  </bunkei>
  <bunkei name="もしかしたら〜かもしれない" gloss="perhaps" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>もしかしたら</cand_name><cand_name>もしかすると</cand_name><cand_name>もしかして</cand_name>
        <cand_name>ひょっとしたら</cand_name><cand_name>ひょっとすると</cand_name><cand_name>ひょっとして</cand_name>
      </kouseiso>
      <kouseiso type="hirenzoku"/>
      <kouseiso><cand_name>かも</cand_name></kouseiso>
      <kouseiso><cand_name>しれ</cand_name><cand_name>知れ</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>[もしかしたら]会える[かもしれない]。</example>
  </bunkei>
  <bunkei name="せっかく〜のに" gloss="despite the trouble taken" level="N3">
    <pattern>
      <kouseiso><cand_name>せっかく</cand_name><cand_name>折角</cand_name></kouseiso>
      <kouseiso type="hirenzoku"/>
      <kouseiso><cand_name>のに</cand_name></kouseiso>
    </pattern>
    <example>[せっかく]作った[のに]食べない。</example>
  </bunkei>
  <bunkei name="なぜなら〜からだ" gloss="the reason is that" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>なぜなら</cand_name><cand_name>なぜならば</cand_name><cand_name>なぜかというと</cand_name>
        <cand_name>何故なら</cand_name><cand_name>何故ならば</cand_name><cand_name>何故かというと</cand_name>
      </kouseiso>
      <kouseiso type="hirenzoku"/>
      <kouseiso><cand_name>から</cand_name><cand_name>ため</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>[なぜなら]時間がない[からだ]。</example>
  </bunkei>
  <bunkei name="のは〜からだ" gloss="it is because" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>のは</cand_name></kouseiso>
      <kouseiso type="hirenzoku"/>
      <kouseiso><cand_name>から</cand_name><cand_name>ため</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>遅れた[のは]寝坊した[からだ]。</example>
  </bunkei>
  <bunkei name="というのは〜ことだ" gloss="… means" level="N3">
    <pattern>
      <kouseiso><cand_name>というのは</cand_name><cand_name>とは</cand_name></kouseiso>
      <kouseiso type="hirenzoku"/>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>週刊誌[というのは]毎週出る雑誌の[ことだ]。</example>
  </bunkei>
  <bunkei name="を〜として" gloss="with … as" level="N2">
    <pattern>
      <kouseiso><cand_name>を</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="3"/>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>と</cand_name></kouseiso>
      <kouseiso>
        <cand_name>して</cand_name><cand_name>した</cand_name><cand_name>する</cand_name>
      </kouseiso>
    </pattern>
    <example>平和[を]目的[として]活動する。</example>
  </bunkei>
  <bunkei name="だけでなく〜も" gloss="not only … but also" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>だけでなく</cand_name><cand_name>だけではなく</cand_name><cand_name>だけじゃなく</cand_name>
        <cand_name>ばかりでなく</cand_name><cand_name>ばかりではなく</cand_name><cand_name>ばかりじゃなく</cand_name>
      </kouseiso>
      <kouseiso type="hirenzoku" max="8"/>
      <kouseiso><cand_name>mo</cand_name></kouseiso>
    </pattern>
    <example>肉[だけでなく]魚[も]食べる。</example>
  </bunkei>
  <bunkei name="か〜ないかのうちに" gloss="hardly … when" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>か</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="3"/>
      <kouseiso><cand_name>ないかのうちに</cand_name></kouseiso>
    </pattern>
    <example>座る[か]座ら[ないかのうちに]電車が動いた。</example>
  </bunkei>
  <bunkei name="ようが〜まいが" gloss="whether or not" level="N1">
    <pattern>
      <kouseiso><cand_name>ishi</cand_name></kouseiso>
      <kouseiso><cand_name>が</cand_name><cand_name>と</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="4"/>
      <kouseiso><cand_name>まい</cand_name></kouseiso>
      <kouseiso><cand_name>が</cand_name><cand_name>と</cand_name></kouseiso>
    </pattern>
    <example>行こ[うが]行く[まいが]自由だ。</example>
  </bunkei>
  <bunkei name="ようか〜まいか" gloss="whether to or not" level="N2">
    <pattern>
      <kouseiso><cand_name>ishi</cand_name></kouseiso>
      <kouseiso><cand_name>か</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="4"/>
      <kouseiso><cand_name>まい</cand_name></kouseiso>
      <kouseiso><cand_name>か</cand_name></kouseiso>
    </pattern>
    <example>行こ[うか]行く[まいか]迷う。</example>
  </bunkei>
  <bunkei name="ようにも〜ない" gloss="cannot even if one tries" level="N1">
    <pattern>
      <kouseiso><cand_name>ishi</cand_name></kouseiso>
      <kouseiso><cand_name>にも</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="6"/>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>帰ろ[うにも]帰れ[ない]。</example>
  </bunkei>
  <bunkei name="や〜など" gloss="… and … among others" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>や</cand_name></kouseiso>
      <kouseiso type="hirenzoku" max="8"/>
      <kouseiso><cand_name>nado</cand_name></kouseiso>
    </pattern>
    <example>本[や]ノート[など]を買う。</example>
  </bunkei>
  <bunkei name="たり〜たり" gloss="do things such as" level="N5">
    <pattern type="repeat">
      <kouseiso type="before">
        <cand_name>doushi</cand_name><cand_name>keiyoushi</cand_name><cand_name>jyodoushi</cand_name>
      </kouseiso>
      <kouseiso><cand_name>たり</cand_name><cand_name>だり</cand_name></kouseiso>
    </pattern>
    <example>読ん[だり]書い[たり]する。</example>
  </bunkei>
  <bunkei name="やら〜やら" gloss="what with … and" level="N2">
    <pattern type="repeat">
      <kouseiso><cand_name>やら</cand_name></kouseiso>
    </pattern>
    <example>うれしい[やら]悲しい[やら]複雑だ。</example>
  </bunkei>
  <bunkei name="であれ〜であれ" gloss="whether … or" level="N1">
    <pattern type="repeat">
      <kouseiso><cand_name>であれ</cand_name><cand_name>であろうと</cand_name></kouseiso>
    </pattern>
    <example>男[であれ]女[であれ]同じだ。</example>
  </bunkei>
  <bunkei name="といわず〜といわず" gloss="all over; … and … alike" level="N1">
    <pattern type="repeat">
      <kouseiso><cand_name>と</cand_name></kouseiso>
      <kouseiso><cand_name>iwa</cand_name></kouseiso>
      <kouseiso><cand_name>zu</cand_name></kouseiso>
    </pattern>
    <example>手[といわず]足[といわず]泥がついた。</example>
  </bunkei>
  <bunkei name="といい〜といい" gloss="both … and" level="N1">
    <pattern type="repeat">
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>といい</cand_name></kouseiso>
    </pattern>
    <example>色[といい]形[といい]見事だ。</example>
  </bunkei>
  <bunkei name="にしろ〜にしろ" gloss="whether … or" level="N2">
    <pattern type="repeat">
      <kouseiso>
        <cand_name>にしろ</cand_name><cand_name>にせよ</cand_name><cand_name>にしても</cand_name>
      </kouseiso>
    </pattern>
    <example>行く[にしろ]行かない[にしろ]連絡する。</example>
  </bunkei>
  <bunkei name="なり〜なり" gloss="… or … or something" level="N1">
    <pattern type="repeat">
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>なり</cand_name></kouseiso>
    </pattern>
    <example>電話する[なり]手紙を書く[なり]しなさい。</example>
  </bunkei>
  <bunkei name="だの〜だの" gloss="… and … and so on" level="N1">
    <pattern type="repeat">
      <kouseiso><cand_name>だの</cand_name></kouseiso>
    </pattern>
    <example>暑い[だの]寒い[だの]うるさい。</example>
  </bunkei>
  <bunkei name="とか〜とか" gloss="such as … and" level="N4">
    <pattern type="repeat">
      <kouseiso><cand_name>とか</cand_name></kouseiso>
    </pattern>
    <example>犬[とか]猫[とか]が好きだ。</example>
  </bunkei>
  <bunkei name="につけ〜につけ" gloss="whether … or" level="N1">
    <pattern type="repeat">
      <kouseiso><cand_name>につけ</cand_name></kouseiso>
    </pattern>
    <example>良い[につけ]悪い[につけ]話題になる。</example>
  </bunkei>
  <bunkei name="でも〜でも" gloss="be it … or" level="N3">
    <pattern type="repeat">
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>でも</cand_name></kouseiso>
    </pattern>
    <example>肉[でも]魚[でも]食べる。</example>
  </bunkei>
</rules>
