<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 3: time and sequence. Rules, glosses, levels and examples are model-written. -->
<rules version="1">
  <bunkei name="前に" gloss="before" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>前に</cand_name><cand_name>まえに</cand_name></kouseiso>
    </pattern>
    <example>寝る[前に]歯を磨く。</example>
  </bunkei>
  <bunkei name="後で" gloss="after" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>ta</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso>
        <cand_name>後で</cand_name><cand_name>後に</cand_name><cand_name>あとで</cand_name>
        <cand_name>あとに</cand_name>
      </kouseiso>
    </pattern>
    <example>食べた[後で]散歩する。</example>
  </bunkei>
  <bunkei name="ときに" gloss="when" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>ときに</cand_name><cand_name>時に</cand_name></kouseiso>
    </pattern>
    <example>困った[ときに]電話する。</example>
  </bunkei>
  <bunkei name="間に" gloss="while; before it ends" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>間に</cand_name><cand_name>あいだに</cand_name></kouseiso>
    </pattern>
    <example>寝ている[間に]雪が降った。</example>
  </bunkei>
  <bunkei name="うちに" gloss="while; before it changes" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>うちに</cand_name><cand_name>内に</cand_name></kouseiso>
    </pattern>
    <example>若い[うちに]旅をする。</example>
  </bunkei>
  <bunkei name="ないうちに" gloss="before" level="N3">
    <pattern>
      <kouseiso><cand_name>ない</cand_name></kouseiso>
      <kouseiso><cand_name>うちに</cand_name><cand_name>内に</cand_name></kouseiso>
    </pattern>
    <example>暗くなら[ないうちに]帰る。</example>
  </bunkei>
  <bunkei name="までに" gloss="by the time" level="N4">
    <pattern>
      <kouseiso><cand_name>までに</cand_name><cand_name>迄に</cand_name></kouseiso>
    </pattern>
    <example>五時[までに]帰る。</example>
  </bunkei>
  <bunkei name="ながら" gloss="while doing" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>ながら</cand_name></kouseiso>
    </pattern>
    <example>歩き[ながら]話す。</example>
  </bunkei>
  <bunkei name="ながらも" gloss="although" level="N2">
    <pattern>
      <kouseiso><cand_name>ながらも</cand_name></kouseiso>
    </pattern>
    <example>狭い[ながらも]楽しい家だ。</example>
  </bunkei>
  <bunkei name="ながらに" gloss="while remaining; from" level="N1">
    <pattern>
      <kouseiso><cand_name>ながらにして</cand_name><cand_name>ながらに</cand_name></kouseiso>
    </pattern>
    <example>涙[ながらに]語った。</example>
  </bunkei>
  <bunkei name="つつ" gloss="while; although" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>つつ</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>も</cand_name></kouseiso>
    </pattern>
    <example>悪いと知り[つつ]嘘をついた。</example>
  </bunkei>
  <bunkei name="つつある" gloss="be in the process of" level="N2">
    <pattern>
      <kouseiso><cand_name>つつ</cand_name></kouseiso>
      <kouseiso><cand_name>aru</cand_name></kouseiso>
    </pattern>
    <example>景気は回復し[つつある]。</example>
  </bunkei>
  <bunkei name="際に" gloss="on the occasion of" level="N3">
    <pattern>
      <kouseiso type="before">
        <cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name><cand_name>sahen</cand_name>
      </kouseiso>
      <kouseiso><cand_name>際に</cand_name><cand_name>さいに</cand_name></kouseiso>
    </pattern>
    <example>帰国の[際に]連絡する。</example>
  </bunkei>
  <bunkei name="際" gloss="when" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>際</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>touten</cand_name><cand_name>は</cand_name><cand_name>の</cand_name>
        <cand_name>も</cand_name>
      </kouseiso>
    </pattern>
    <example>訪れた[際]、話を聞いた。</example>
  </bunkei>
  <bunkei name="最中に" gloss="in the middle of" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>最中</cand_name></kouseiso>
      <kouseiso><cand_name>に</cand_name><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>食事の[最中に]電話が鳴った。</example>
  </bunkei>
  <bunkei name="たびに" gloss="every time" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>の</cand_name></kouseiso>
      <kouseiso><cand_name>たびに</cand_name><cand_name>度に</cand_name></kouseiso>
    </pattern>
    <example>会う[たびに]大きくなる。</example>
  </bunkei>
  <bunkei name="ごとに" gloss="every; each" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>ごとに</cand_name><cand_name>毎に</cand_name></kouseiso>
    </pattern>
    <example>一年[ごとに]更新する。</example>
  </bunkei>
  <bunkei name="おきに" gloss="at intervals of" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>suuryou</cand_name></kouseiso>
      <kouseiso><cand_name>おきに</cand_name><cand_name>置きに</cand_name></kouseiso>
    </pattern>
    <example>三日[おきに]バスが来る。</example>
  </bunkei>
  <bunkei name="たとたん" gloss="just as" level="N3">
    <pattern>
      <kouseiso><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>とたん</cand_name><cand_name>途端</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>に</cand_name></kouseiso>
    </pattern>
    <example>立っ[たとたん]倒れた。</example>
  </bunkei>
  <bunkei name="次第" gloss="as soon as" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>次第</cand_name></kouseiso>
    </pattern>
    <example>決まり[次第]連絡する。</example>
  </bunkei>
  <bunkei name="かと思うと" gloss="no sooner than" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>かと思うと</cand_name><cand_name>かと思ったら</cand_name><cand_name>かと思えば</cand_name>
        <cand_name>かとおもうと</cand_name><cand_name>かとおもったら</cand_name><cand_name>かとおもえば</cand_name>
      </kouseiso>
    </pattern>
    <example>晴れた[かと思うと]また降った。</example>
  </bunkei>
  <bunkei name="や否や" gloss="as soon as" level="N1">
    <pattern>
      <kouseiso><cand_name>や否や</cand_name><cand_name>やいなや</cand_name></kouseiso>
    </pattern>
    <example>着く[や否や]走り出した。</example>
  </bunkei>
  <bunkei name="が早いか" gloss="the moment that" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>が早いか</cand_name></kouseiso>
    </pattern>
    <example>聞く[が早いか]飛び出した。</example>
  </bunkei>
  <bunkei name="なり" gloss="as soon as" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>なり</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>meishi</cand_name><cand_name>touten</cand_name><cand_name>doushi</cand_name>
      </kouseiso>
    </pattern>
    <example>帰る[なり]寝てしまった。</example>
  </bunkei>
  <bunkei name="そばから" gloss="as fast as" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>そばから</cand_name></kouseiso>
    </pattern>
    <example>覚える[そばから]忘れる。</example>
  </bunkei>
  <bunkei name="た上で" gloss="after; upon" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>ta</cand_name><cand_name>の</cand_name></kouseiso>
      <kouseiso><cand_name>上で</cand_name><cand_name>うえで</cand_name></kouseiso>
    </pattern>
    <example>相談した[上で]決める。</example>
  </bunkei>
  <bunkei name="上で" gloss="in doing" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>上で</cand_name><cand_name>うえで</cand_name></kouseiso>
    </pattern>
    <example>働く[上で]大切なことだ。</example>
  </bunkei>
  <bunkei name="末に" gloss="at the end of" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>ta</cand_name><cand_name>の</cand_name></kouseiso>
      <kouseiso><cand_name>末に</cand_name><cand_name>すえに</cand_name></kouseiso>
    </pattern>
    <example>悩んだ[末に]決めた。</example>
  </bunkei>
  <bunkei name="あげく" gloss="after all that" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>ta</cand_name><cand_name>の</cand_name></kouseiso>
      <kouseiso>
        <cand_name>あげく</cand_name><cand_name>挙句</cand_name><cand_name>挙げ句</cand_name>
      </kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>に</cand_name></kouseiso>
    </pattern>
    <example>迷った[あげく]やめた。</example>
  </bunkei>
  <bunkei name="たところ" gloss="when I did, I found" level="N3">
    <pattern>
      <kouseiso><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>ところ</cand_name><cand_name>所</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <example>聞いてみ[たところ]、休みだった。</example>
  </bunkei>
  <bunkei name="ところだ" gloss="be about to; have just" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>ところ</cand_name><cand_name>所</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>とこ</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>今から出かける[ところだ]。</example>
    <example>今着いた[とこだ]</example>
  </bunkei>
  <bunkei name="ところだった" gloss="almost did" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>ところ</cand_name><cand_name>所</cand_name></kouseiso>
      <kouseiso><cand_name>だった</cand_name><cand_name>でした</cand_name></kouseiso>
    </pattern>
    <example>遅刻する[ところだった]。</example>
  </bunkei>
  <bunkei name="ところに" gloss="just when" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>ta</cand_name><cand_name>iru</cand_name></kouseiso>
      <kouseiso><cand_name>ところ</cand_name></kouseiso>
      <kouseiso><cand_name>に</cand_name><cand_name>へ</cand_name></kouseiso>
    </pattern>
    <example>寝ようとした[ところに]客が来た。</example>
  </bunkei>
  <bunkei name="ところを" gloss="at a time when" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>の</cand_name></kouseiso>
      <kouseiso><cand_name>ところを</cand_name></kouseiso>
    </pattern>
    <example>逃げる[ところを]見られた。</example>
  </bunkei>
  <bunkei name="たばかりだ" gloss="have just done" level="N4">
    <pattern>
      <kouseiso><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>ばかり</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name><cand_name>の</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>ばっかり</cand_name><cand_name>ばっか</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>日本に来[たばかりだ]。</example>
    <example>さっき起き[たばっかりだ]</example>
  </bunkei>
  <bunkei name="たきり" gloss="did, and nothing since" level="N2">
    <pattern>
      <kouseiso><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>きり</cand_name><cand_name>っきり</cand_name></kouseiso>
    </pattern>
    <example>出かけ[たきり]戻らない。</example>
  </bunkei>
  <bunkei name="まま" gloss="as it is" level="N4">
    <pattern>
      <kouseiso type="before">
        <cand_name>ta</cand_name><cand_name>hitei</cand_name><cand_name>の</cand_name>
      </kouseiso>
      <kouseiso><cand_name>まま</cand_name></kouseiso>
      <kouseiso>
        <cand_name>*</cand_name><cand_name>で</cand_name><cand_name>に</cand_name>
      </kouseiso>
    </pattern>
    <example>靴を履いた[まま]入った。</example>
  </bunkei>
  <bunkei name="折に" gloss="on the occasion of" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>折に</cand_name><cand_name>おりに</cand_name></kouseiso>
    </pattern>
    <example>上京した[折に]訪ねた。</example>
  </bunkei>
  <bunkei name="矢先に" gloss="just when about to" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>矢先</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>に</cand_name></kouseiso>
    </pattern>
    <example>出かけようとした[矢先に]雨が降った。</example>
  </bunkei>
  <bunkei name="かたわら" gloss="while also" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>の</cand_name></kouseiso>
      <kouseiso><cand_name>かたわら</cand_name><cand_name>傍ら</cand_name></kouseiso>
    </pattern>
    <example>働く[かたわら]小説を書く。</example>
  </bunkei>
  <bunkei name="がてら" gloss="while at it" level="N1">
    <pattern>
      <kouseiso><cand_name>がてら</cand_name></kouseiso>
    </pattern>
    <example>散歩[がてら]買い物をする。</example>
  </bunkei>
  <bunkei name="かたがた" gloss="also in order to" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>かたがた</cand_name></kouseiso>
    </pattern>
    <example>お礼[かたがた]伺います。</example>
  </bunkei>
  <bunkei name="ついでに" gloss="while one is at it" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>ついでに</cand_name></kouseiso>
    </pattern>
    <example>買い物の[ついでに]寄る。</example>
  </bunkei>
  <bunkei name="ぶりに" gloss="for the first time in" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>suuryou</cand_name></kouseiso>
      <kouseiso><cand_name>ぶり</cand_name><cand_name>振り</cand_name></kouseiso>
      <kouseiso><cand_name>に</cand_name><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>三年[ぶりに]会った。</example>
  </bunkei>
</rules>
