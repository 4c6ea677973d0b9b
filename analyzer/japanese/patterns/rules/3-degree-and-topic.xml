<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 3: degree, limit, comparison and topic. Rules, glosses, levels and examples are model-written. -->
<rules version="1">
  <bunkei name="だけ" gloss="only" level="N5">
    <pattern>
      <kouseiso type="before">
        <cand_name>futsuukei</cand_name><cand_name>meishi</cand_name><cand_name>jyoshi</cand_name>
      </kouseiso>
      <kouseiso><cand_name>だけ</cand_name></kouseiso>
    </pattern>
    <example>一つ[だけ]買う。</example>
  </bunkei>
  <bunkei name="だけでなく" gloss="not only" level="N3">
    <pattern>
      <kouseiso><cand_name>だけ</cand_name></kouseiso>
      <kouseiso>
        <cand_name>で</cand_name><cand_name>では</cand_name><cand_name>じゃ</cand_name>
      </kouseiso>
      <kouseiso><cand_name>なく</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>て</cand_name></kouseiso>
    </pattern>
    <example>肉[だけでなく]野菜も食べる。</example>
  </bunkei>
  <bunkei name="ばかりでなく" gloss="not only" level="N3">
    <pattern>
      <kouseiso><cand_name>ばかり</cand_name></kouseiso>
      <kouseiso>
        <cand_name>で</cand_name><cand_name>では</cand_name><cand_name>じゃ</cand_name>
      </kouseiso>
      <kouseiso><cand_name>なく</cand_name></kouseiso>
    </pattern>
    <example>英語[ばかりでなく]数学も得意だ。</example>
  </bunkei>
  <bunkei name="ばかりか" gloss="not only" level="N2">
    <pattern>
      <kouseiso><cand_name>ばかりか</cand_name></kouseiso>
    </pattern>
    <example>雨[ばかりか]雷まで鳴った。</example>
  </bunkei>
  <bunkei name="のみならず" gloss="not only" level="N2">
    <pattern>
      <kouseiso><cand_name>のみ</cand_name></kouseiso>
      <kouseiso><cand_name>ならず</cand_name><cand_name>でなく</cand_name></kouseiso>
    </pattern>
    <example>国内[のみならず]海外でも有名だ。</example>
  </bunkei>
  <bunkei name="のみ" gloss="only (written)" level="N2">
    <pattern>
      <kouseiso type="before">
        <cand_name>futsuukei</cand_name><cand_name>meishi</cand_name><cand_name>jyoshi</cand_name>
      </kouseiso>
      <kouseiso><cand_name>のみ</cand_name></kouseiso>
    </pattern>
    <example>会員[のみ]入れる。</example>
  </bunkei>
  <bunkei name="ばかり" gloss="nothing but" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>ばかり</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>ばっかり</cand_name><cand_name>ばっか</cand_name></kouseiso>
    </pattern>
    <example>肉[ばかり]食べる。</example>
    <example>文句[ばっか]言う</example>
  </bunkei>
  <bunkei name="上に" gloss="on top of" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>上に</cand_name><cand_name>うえに</cand_name></kouseiso>
    </pattern>
    <example>安い[上に]おいしい。</example>
  </bunkei>
  <bunkei name="ほど" gloss="to the extent that" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>ほど</cand_name><cand_name>程</cand_name></kouseiso>
    </pattern>
    <example>泣きたい[ほど]痛い。</example>
  </bunkei>
  <bunkei name="くらい" gloss="about; to the extent that" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>くらい</cand_name><cand_name>ぐらい</cand_name></kouseiso>
    </pattern>
    <example>十分[ぐらい]待った。</example>
  </bunkei>
  <bunkei name="くらいなら" gloss="rather than" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>くらいなら</cand_name><cand_name>ぐらいなら</cand_name></kouseiso>
    </pattern>
    <example>謝る[くらいなら]やめる。</example>
  </bunkei>
  <bunkei name="こそ" gloss="precisely; for sure" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>こそ</cand_name></kouseiso>
    </pattern>
    <example>今年[こそ]合格する。</example>
  </bunkei>
  <bunkei name="でも" gloss="even; or something" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>でも</cand_name></kouseiso>
    </pattern>
    <example>子供[でも]分かる。</example>
  </bunkei>
  <bunkei name="さえ" gloss="even" level="N3">
    <pattern>
      <kouseiso><cand_name>sae</cand_name></kouseiso>
    </pattern>
    <example>名前[さえ]知らない。</example>
  </bunkei>
  <bunkei name="すら" gloss="even" level="N1">
    <pattern>
      <kouseiso><cand_name>sura</cand_name></kouseiso>
    </pattern>
    <example>水[すら]飲めない。</example>
  </bunkei>
  <bunkei name="なんか" gloss="things like (belittling)" level="N3">
    <pattern>
      <kouseiso><cand_name>nanka</cand_name><cand_name>nannte</cand_name></kouseiso>
    </pattern>
    <example>お金[なんか]要らない。</example>
  </bunkei>
  <bunkei name="とか" gloss="things like; or so I hear" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>とか</cand_name></kouseiso>
    </pattern>
    <example>映画[とか]見る。</example>
  </bunkei>
  <bunkei name="ずつ" gloss="each; at a time" level="N4">
    <pattern>
      <kouseiso><cand_name>ずつ</cand_name></kouseiso>
    </pattern>
    <example>一つ[ずつ]配る。</example>
  </bunkei>
  <bunkei name="きり" gloss="only" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>suuryou</cand_name></kouseiso>
      <kouseiso><cand_name>きり</cand_name><cand_name>っきり</cand_name></kouseiso>
    </pattern>
    <example>二人[きり]で話す。</example>
  </bunkei>
  <bunkei name="たりとも" gloss="not even" level="N1">
    <pattern>
      <kouseiso><cand_name>たりとも</cand_name></kouseiso>
    </pattern>
    <example>一日[たりとも]休まない。</example>
  </bunkei>
  <bunkei name="なりに" gloss="in one's own way" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>なり</cand_name></kouseiso>
      <kouseiso><cand_name>に</cand_name><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>私[なりに]考えた。</example>
  </bunkei>
  <bunkei name="とおりに" gloss="just as" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>とおり</cand_name><cand_name>通り</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>に</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>どおり</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>に</cand_name></kouseiso>
    </pattern>
    <example>言われた[とおりに]書く。</example>
  </bunkei>
  <bunkei name="というより" gloss="rather than" level="N3">
    <pattern>
      <kouseiso><cand_name>というより</cand_name><cand_name>と言うより</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>は</cand_name><cand_name>も</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>っていうより</cand_name><cand_name>ってより</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>c.tte</cand_name></kouseiso>
      <kouseiso><cand_name>より</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>は</cand_name><cand_name>も</cand_name></kouseiso>
    </pattern>
    <example>倹約[というより]けちだ。</example>
    <example>趣味[っていうより]仕事だ</example>
  </bunkei>
  <bunkei name="というのは" gloss="what is called" level="N3">
    <pattern>
      <kouseiso><cand_name>というのは</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>c.tte</cand_name></kouseiso>
      <kouseiso><cand_name>のは</cand_name></kouseiso>
    </pattern>
    <example>パソコン[というのは]便利だ。</example>
    <example>愛[ってのは]難しい</example>
  </bunkei>
  <bunkei name="とは" gloss="as for (definition); to think that" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>とは</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>touten</cand_name><cand_name>gimonshi</cand_name></kouseiso>
    </pattern>
    <example>愛[とは]何か。</example>
  </bunkei>
  <bunkei name="といえば" gloss="speaking of" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>といえば</cand_name><cand_name>といったら</cand_name><cand_name>と言えば</cand_name>
        <cand_name>と言ったら</cand_name>
      </kouseiso>
    </pattern>
    <example>冬[といえば]鍋だ。</example>
  </bunkei>
  <bunkei name="というと" gloss="speaking of" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>というと</cand_name></kouseiso>
    </pattern>
    <example>京都[というと]寺を思い出す。</example>
  </bunkei>
  <bunkei name="というか" gloss="or rather" level="N2">
    <pattern>
      <kouseiso><cand_name>というか</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso>
        <cand_name>っていうか</cand_name><cand_name>ってか</cand_name><cand_name>っつうか</cand_name>
        <cand_name>っつーか</cand_name><cand_name>つうか</cand_name><cand_name>つーか</cand_name>
        <cand_name>ていうか</cand_name>
      </kouseiso>
    </pattern>
    <example>勇気[というか]無謀だ。</example>
    <example>暑い[っていうか]痛い</example>
  </bunkei>
  <bunkei name="ときたら" gloss="when it comes to (complaint)" level="N1">
    <pattern>
      <kouseiso><cand_name>ときたら</cand_name></kouseiso>
    </pattern>
    <example>うちの息子[ときたら]寝てばかりだ。</example>
  </bunkei>
  <bunkei name="といったらない" gloss="indescribably" level="N1">
    <pattern>
      <kouseiso>
        <cand_name>といったら</cand_name><cand_name>と言ったら</cand_name><cand_name>ったら</cand_name>
      </kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>その美しさ[といったらない]。</example>
  </bunkei>
  <bunkei name="とばかりに" gloss="as if to say" level="N1">
    <pattern>
      <kouseiso><cand_name>とばかりに</cand_name></kouseiso>
    </pattern>
    <example>今だ[とばかりに]走った。</example>
  </bunkei>
  <bunkei name="んばかりに" gloss="as if about to" level="N1">
    <pattern>
      <kouseiso><cand_name>んばかり</cand_name></kouseiso>
      <kouseiso>
        <cand_name>に</cand_name><cand_name>の</cand_name><cand_name>da</cand_name>
      </kouseiso>
    </pattern>
    <example>泣か[んばかりに]頼んだ。</example>
  </bunkei>
  <bunkei name="ともなく" gloss="without meaning to" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>ともなく</cand_name><cand_name>ともなしに</cand_name></kouseiso>
    </pattern>
    <example>見る[ともなく]外を見た。</example>
  </bunkei>
  <bunkei name="との" gloss="saying that (before a noun)" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>との</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <example>延期する[との]連絡があった。</example>
  </bunkei>
  <bunkei name="って" gloss="quotation or topic (spoken)" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>って</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>touten</cand_name><cand_name>doushi</cand_name><cand_name>meishi</cand_name>
        <cand_name>gimonshi</cand_name><cand_name>bunmatsu</cand_name>
      </kouseiso>
    </pattern>
    <example>明日は休む[って]聞いた。</example>
  </bunkei>
  <bunkei name="し" gloss="and what is more" level="N4">
    <pattern>
      <kouseiso><cand_name>shi_setsuzokujyoshi</cand_name></kouseiso>
    </pattern>
    <example>安い[し]おいしい。</example>
  </bunkei>
  <bunkei name="極まりない" gloss="extremely" level="N1">
    <pattern>
      <kouseiso><cand_name>極まり</cand_name><cand_name>きわまり</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>極まりない</cand_name></kouseiso>
    </pattern>
    <example>失礼[極まりない]態度だ。</example>
  </bunkei>
  <bunkei name="の極み" gloss="the height of" level="N1">
    <pattern>
      <kouseiso><cand_name>の極み</cand_name></kouseiso>
    </pattern>
    <example>贅沢[の極み]だ。</example>
  </bunkei>
  <bunkei name="の至り" gloss="the utmost" level="N1">
    <pattern>
      <kouseiso><cand_name>の至り</cand_name></kouseiso>
    </pattern>
    <example>光栄[の至り]です。</example>
  </bunkei>
  <bunkei name="あっての" gloss="which exists thanks to" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>あっての</cand_name></kouseiso>
    </pattern>
    <example>客[あっての]商売だ。</example>
  </bunkei>
  <bunkei name="からある" gloss="as many as" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>suuryou</cand_name></kouseiso>
      <kouseiso><cand_name>から</cand_name></kouseiso>
      <kouseiso><cand_name>ある</cand_name><cand_name>する</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <example>百キロ[からある]荷物を運ぶ。</example>
  </bunkei>
</rules>
