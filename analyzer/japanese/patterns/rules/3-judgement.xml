<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 3: assertion, conjecture and negation. Rules, glosses, levels and examples are model-written. -->
<rules version="1">
  <bunkei name="である" gloss="be (written)" level="N3" nested="yes">
    <pattern>
      <kouseiso><cand_name>で</cand_name></kouseiso>
      <kouseiso><cand_name>aru</cand_name></kouseiso>
    </pattern>
    <example>吾輩は猫[である]。</example>
  </bunkei>
  <bunkei name="でもある" gloss="be also" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>で</cand_name></kouseiso>
      <kouseiso><cand_name>も</cand_name><cand_name>は</cand_name></kouseiso>
      <kouseiso><cand_name>aru</cand_name></kouseiso>
    </pattern>
    <example>彼は医者[でもある]。</example>
  </bunkei>
  <bunkei name="ではない" gloss="is not" level="N5" nested="yes">
    <pattern>
      <kouseiso><cand_name>では</cand_name><cand_name>じゃ</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name><cand_name>jyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>で</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>私は学生[ではない]。</example>
    <example>本当[じゃありません]。</example>
  </bunkei>
  <bunkei name="でもない" gloss="is not either" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>で</cand_name></kouseiso>
      <kouseiso><cand_name>も</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>彼は敵[でもない]。</example>
  </bunkei>
  <bunkei name="でございます" gloss="be (very polite)" level="N4">
    <pattern>
      <kouseiso><cand_name>で</cand_name></kouseiso>
      <kouseiso><cand_name>ござる_v</cand_name></kouseiso>
      <kouseiso><cand_name>masu</cand_name></kouseiso>
    </pattern>
    <example>こちらが会場[でございます]。</example>
  </bunkei>
  <bunkei name="のだ" gloss="it is that (explanation)" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>の</cand_name><cand_name>ん</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>道に迷った[のだ]。</example>
    <example>頭が痛い[んです]。</example>
  </bunkei>
  <bunkei name="のではない" gloss="it is not that" level="N3" nested="yes">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>の</cand_name><cand_name>ん</cand_name></kouseiso>
      <kouseiso><cand_name>では</cand_name><cand_name>じゃ</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>責めている[のではない]。</example>
  </bunkei>
  <bunkei name="のではないか" gloss="is it not that" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>の</cand_name><cand_name>ん</cand_name></kouseiso>
      <kouseiso><cand_name>では</cand_name><cand_name>じゃ</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
      <kouseiso>
        <cand_name>*</cand_name><cand_name>だろう</cand_name><cand_name>でしょう</cand_name>
      </kouseiso>
      <kouseiso><cand_name>か</cand_name></kouseiso>
    </pattern>
    <example>もう遅い[のではないか]。</example>
  </bunkei>
  <bunkei name="ではないか" gloss="is it not" level="N3">
    <pattern>
      <kouseiso><cand_name>では</cand_name><cand_name>じゃ</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
      <kouseiso><cand_name>か</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>じゃん</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>か</cand_name></kouseiso>
    </pattern>
    <example>すごい[じゃないか]。</example>
    <example>できる[じゃん]</example>
  </bunkei>
  <bunkei name="だろう" gloss="probably" level="N4">
    <pattern>
      <kouseiso><cand_name>だろう</cand_name><cand_name>であろう</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>だろ</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <example>明日は晴れる[だろう]。</example>
    <example>分かる[だろ]</example>
  </bunkei>
  <bunkei name="でしょう" gloss="probably (polite)" level="N5">
    <pattern>
      <kouseiso><cand_name>でしょう</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>でしょ</cand_name><cand_name>っしょ</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <example>午後は雨[でしょう]。</example>
    <example>寒い[でしょ]</example>
  </bunkei>
  <bunkei name="かもしれない" gloss="might" level="N4">
    <pattern>
      <kouseiso><cand_name>かも</cand_name></kouseiso>
      <kouseiso><cand_name>しれ</cand_name><cand_name>知れ</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>かも</cand_name></kouseiso>
      <kouseiso><cand_name>しん</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>かも</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <example>雪が降る[かもしれない]。</example>
    <example>本当[かも知れません]。</example>
    <example>雨[かもしんない]</example>
    <example>遅れる[かも]ね</example>
  </bunkei>
  <bunkei name="に違いない" gloss="must be" level="N3">
    <pattern>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso><cand_name>違い</cand_name><cand_name>ちがい</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso><cand_name>違いない</cand_name><cand_name>ちがいない</cand_name></kouseiso>
    </pattern>
    <example>彼が犯人[に違いない]。</example>
  </bunkei>
  <bunkei name="に相違ない" gloss="there is no doubt that" level="N2">
    <pattern>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso><cand_name>相違</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>本物[に相違ない]。</example>
  </bunkei>
  <bunkei name="に決まっている" gloss="is bound to be" level="N3">
    <pattern>
      <kouseiso><cand_name>に決まって</cand_name><cand_name>にきまって</cand_name></kouseiso>
      <kouseiso><cand_name>iru</cand_name></kouseiso>
    </pattern>
    <example>嘘[に決まっている]。</example>
  </bunkei>
  <bunkei name="はずだ" gloss="should be; is expected" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>はず</cand_name><cand_name>筈</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>もう着いた[はずだ]。</example>
  </bunkei>
  <bunkei name="はずがない" gloss="cannot be" level="N4">
    <pattern>
      <kouseiso><cand_name>はず</cand_name><cand_name>筈</cand_name></kouseiso>
      <kouseiso>
        <cand_name>が</cand_name><cand_name>は</cand_name><cand_name>も</cand_name>
      </kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>はず</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>彼が知っている[はずがない]。</example>
    <example>来る[はずない]</example>
  </bunkei>
  <bunkei name="わけだ" gloss="that is why; it means" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>わけ</cand_name><cand_name>訳</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>それで寒い[わけだ]。</example>
  </bunkei>
  <bunkei name="わけがない" gloss="there is no way that" level="N3">
    <pattern>
      <kouseiso><cand_name>わけ</cand_name><cand_name>訳</cand_name></kouseiso>
      <kouseiso><cand_name>が</cand_name><cand_name>は</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>わけ</cand_name><cand_name>訳</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>わけない</cand_name></kouseiso>
    </pattern>
    <example>勝てる[わけがない]。</example>
    <example>勝てる[わけない]</example>
  </bunkei>
  <bunkei name="わけではない" gloss="it is not that" level="N3">
    <pattern>
      <kouseiso><cand_name>わけ</cand_name><cand_name>訳</cand_name></kouseiso>
      <kouseiso>
        <cand_name>では</cand_name><cand_name>じゃ</cand_name><cand_name>でも</cand_name>
      </kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>嫌いな[わけではない]。</example>
  </bunkei>
  <bunkei name="ということだ" gloss="it means; I hear" level="N3">
    <pattern>
      <kouseiso><cand_name>と</cand_name></kouseiso>
      <kouseiso><cand_name>いう</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>c.tte</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>来月帰国する[ということだ]。</example>
    <example>休み[ってことだ]</example>
  </bunkei>
  <bunkei name="とのことだ" gloss="I am told" level="N2">
    <pattern>
      <kouseiso><cand_name>との</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>少し遅れる[とのことだ]。</example>
  </bunkei>
  <bunkei name="というものだ" gloss="that is what one calls" level="N2">
    <pattern>
      <kouseiso><cand_name>という</cand_name></kouseiso>
      <kouseiso><cand_name>もの</cand_name><cand_name>もん</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>それはわがまま[というものだ]。</example>
  </bunkei>
  <bunkei name="というものではない" gloss="it is not always so that" level="N2">
    <pattern>
      <kouseiso><cand_name>という</cand_name></kouseiso>
      <kouseiso><cand_name>もの</cand_name><cand_name>もん</cand_name></kouseiso>
      <kouseiso>
        <cand_name>では</cand_name><cand_name>じゃ</cand_name><cand_name>でも</cand_name>
      </kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>安ければいい[というものではない]。</example>
  </bunkei>
  <bunkei name="といったところだ" gloss="be about; at most" level="N1">
    <pattern>
      <kouseiso><cand_name>といったところ</cand_name><cand_name>というところ</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>時給は千円[といったところだ]。</example>
  </bunkei>
  <bunkei name="ものだ" gloss="it is natural that; used to" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>もの</cand_name><cand_name>もん</cand_name></kouseiso>
      <kouseiso>
        <cand_name>だ</cand_name><cand_name>です</cand_name><cand_name>である</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>もの</cand_name><cand_name>もん</cand_name></kouseiso>
      <kouseiso>
        <cand_name>だっ</cand_name><cand_name>でし</cand_name><cand_name>であっ</cand_name>
      </kouseiso>
    </pattern>
    <example>よく遊んだ[ものだっ]た。</example>
    <example>時間は早く過ぎる[ものだ]。</example>
  </bunkei>
  <bunkei name="ものではない" gloss="one should not" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>もの</cand_name><cand_name>もん</cand_name></kouseiso>
      <kouseiso><cand_name>では</cand_name><cand_name>じゃ</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>悪口を言う[ものではない]。</example>
  </bunkei>
  <bunkei name="ものがある" gloss="there is something about it" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>ものが</cand_name></kouseiso>
      <kouseiso><cand_name>aru</cand_name></kouseiso>
    </pattern>
    <example>彼の歌には心を打つ[ものがある]。</example>
  </bunkei>
  <bunkei name="ものとする" gloss="shall (in rules)" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>ものと</cand_name></kouseiso>
      <kouseiso><cand_name>suru</cand_name></kouseiso>
    </pattern>
    <example>契約は無効となる[ものとする]。</example>
  </bunkei>
  <bunkei name="ことだ" gloss="one should; it is that" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>よく休む[ことだ]。</example>
  </bunkei>
  <bunkei name="ことか" gloss="how very" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>か</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <example>どんなに待った[ことか]。</example>
  </bunkei>
  <bunkei name="ことがある" gloss="sometimes; have done" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso>
        <cand_name>が</cand_name><cand_name>も</cand_name><cand_name>は</cand_name>
      </kouseiso>
      <kouseiso><cand_name>aru</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>aru</cand_name></kouseiso>
    </pattern>
    <example>富士山に登った[ことがある]。</example>
    <example>聞いた[ことある]</example>
  </bunkei>
  <bunkei name="ことがない" gloss="have never" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>が</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>は</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>海を見た[ことがない]。</example>
    <example>見た[ことない]</example>
  </bunkei>
  <bunkei name="ことに" gloss="to one's (feeling)" level="N2">
    <pattern>
      <kouseiso type="before">
        <cand_name>keiyoushi</cand_name><cand_name>ta</cand_name><cand_name>な</cand_name>
      </kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <example>驚いた[ことに]、誰もいなかった。</example>
  </bunkei>
  <bunkei name="そうだ" gloss="I hear that" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>そう</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>明日は雨が降る[そうだ]。</example>
  </bunkei>
  <bunkei name="そうだ（様態）" gloss="look as if" level="N4">
    <pattern>
      <kouseiso type="before">
        <cand_name>renyoukei</cand_name><cand_name>keiyoushi_gokan</cand_name><cand_name>keiyoudoushi</cand_name>
        <cand_name>さ</cand_name>
      </kouseiso>
      <kouseiso><cand_name>sou_youtai</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name><cand_name>に</cand_name></kouseiso>
    </pattern>
    <example>雨が降り[そうだ]。</example>
  </bunkei>
  <bunkei name="そうにない" gloss="be unlikely to" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>そう</cand_name></kouseiso>
      <kouseiso>
        <cand_name>に</cand_name><cand_name>も</cand_name><cand_name>にも</cand_name>
      </kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>終わり[そうにない]。</example>
  </bunkei>
  <bunkei name="ようだ" gloss="seem; be like" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>よう</cand_name><cand_name>様</cand_name></kouseiso>
      <kouseiso>
        <cand_name>だ</cand_name><cand_name>です</cand_name><cand_name>だっ</cand_name>
        <cand_name>でし</cand_name><cand_name>で</cand_name><cand_name>である</cand_name>
      </kouseiso>
    </pattern>
    <example>誰か来た[ようだ]。</example>
  </bunkei>
  <bunkei name="ような" gloss="like; such as" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>ような</cand_name><cand_name>様な</cand_name></kouseiso>
    </pattern>
    <example>夢の[ような]話だ。</example>
  </bunkei>
  <bunkei name="かのようだ" gloss="as if" level="N2">
    <pattern>
      <kouseiso><cand_name>かの</cand_name></kouseiso>
      <kouseiso><cand_name>よう</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name><cand_name>に</cand_name></kouseiso>
    </pattern>
    <example>春が来た[かのようだ]。</example>
  </bunkei>
  <bunkei name="みたいだ" gloss="seem; be like (spoken)" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>みたい</cand_name></kouseiso>
      <kouseiso>
        <cand_name>*</cand_name><cand_name>da</cand_name><cand_name>に</cand_name>
      </kouseiso>
    </pattern>
    <example>まるで子供[みたいだ]。</example>
  </bunkei>
  <bunkei name="らしい" gloss="apparently; typical of" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>らしい_v</cand_name></kouseiso>
    </pattern>
    <example>彼は帰った[らしい]。</example>
  </bunkei>
  <bunkei name="ごとく" gloss="like" level="N1">
    <pattern>
      <kouseiso type="before">
        <cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name><cand_name>が</cand_name>
      </kouseiso>
      <kouseiso>
        <cand_name>ごとく</cand_name><cand_name>如く</cand_name><cand_name>ごとき</cand_name>
        <cand_name>如き</cand_name><cand_name>ごとし</cand_name><cand_name>如し</cand_name>
      </kouseiso>
    </pattern>
    <example>矢の[ごとく]過ぎる。</example>
  </bunkei>
  <bunkei name="と思う" gloss="think that" level="N4">
    <pattern>
      <kouseiso><cand_name>と</cand_name></kouseiso>
      <kouseiso><cand_name>思う_v</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>って</cand_name></kouseiso>
      <kouseiso><cand_name>思う_v</cand_name></kouseiso>
    </pattern>
    <example>正しい[と思う]。</example>
    <example>行ける[って思っ]た</example>
  </bunkei>
  <bunkei name="と言われている" gloss="it is said that" level="N3">
    <pattern>
      <kouseiso><cand_name>と</cand_name></kouseiso>
      <kouseiso><cand_name>言われ</cand_name><cand_name>いわれ</cand_name></kouseiso>
      <kouseiso><cand_name>て</cand_name></kouseiso>
      <kouseiso><cand_name>iru</cand_name></kouseiso>
    </pattern>
    <example>長寿の薬だ[と言われている]。</example>
  </bunkei>
  <bunkei name="とされる" gloss="be regarded as" level="N2">
    <pattern>
      <kouseiso><cand_name>と</cand_name></kouseiso>
      <kouseiso><cand_name>さ</cand_name></kouseiso>
      <kouseiso><cand_name>reru</cand_name></kouseiso>
    </pattern>
    <example>原因は過労[とされる]。</example>
  </bunkei>
  <bunkei name="と考えられる" gloss="it is thought that" level="N2">
    <pattern>
      <kouseiso><cand_name>と</cand_name></kouseiso>
      <kouseiso>
        <cand_name>考え</cand_name><cand_name>見</cand_name><cand_name>み</cand_name>
      </kouseiso>
      <kouseiso><cand_name>reru</cand_name></kouseiso>
    </pattern>
    <example>効果がある[と考えられる]。</example>
  </bunkei>
  <bunkei name="と見える" gloss="it appears that" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>と</cand_name></kouseiso>
      <kouseiso><cand_name>見える_v</cand_name></kouseiso>
    </pattern>
    <example>疲れている[と見える]。</example>
  </bunkei>
  <bunkei name="気がする" gloss="have a feeling that" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>気</cand_name></kouseiso>
      <kouseiso>
        <cand_name>が</cand_name><cand_name>も</cand_name><cand_name>は</cand_name>
      </kouseiso>
      <kouseiso><cand_name>suru</cand_name></kouseiso>
    </pattern>
    <example>誰かいる[気がする]。</example>
  </bunkei>
  <bunkei name="恐れがある" gloss="there is a risk that" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>恐れ</cand_name><cand_name>おそれ</cand_name><cand_name>虞</cand_name>
      </kouseiso>
      <kouseiso><cand_name>が</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso><cand_name>aru</cand_name></kouseiso>
    </pattern>
    <example>倒れる[恐れがある]。</example>
  </bunkei>
  <bunkei name="きらいがある" gloss="have a bad tendency to" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>きらい</cand_name><cand_name>嫌い</cand_name></kouseiso>
      <kouseiso><cand_name>が</cand_name></kouseiso>
      <kouseiso><cand_name>aru</cand_name></kouseiso>
    </pattern>
    <example>考えすぎる[きらいがある]。</example>
  </bunkei>
  <bunkei name="とは限らない" gloss="not necessarily" level="N3">
    <pattern>
      <kouseiso><cand_name>と</cand_name></kouseiso>
      <kouseiso><cand_name>は</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso>
        <cand_name>限ら</cand_name><cand_name>かぎら</cand_name><cand_name>限り</cand_name>
      </kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>高い物がよい[とは限らない]。</example>
  </bunkei>
  <bunkei name="にすぎない" gloss="be no more than" level="N2">
    <pattern>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso><cand_name>すぎ</cand_name><cand_name>過ぎ</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>言い訳[にすぎない]。</example>
  </bunkei>
  <bunkei name="にほかならない" gloss="be nothing but" level="N2">
    <pattern>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso>
        <cand_name>ほかなら</cand_name><cand_name>ほかなり</cand_name><cand_name>他なら</cand_name>
        <cand_name>他なり</cand_name>
      </kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>努力の結果[にほかならない]。</example>
  </bunkei>
  <bunkei name="にはあたらない" gloss="does not merit" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>sahen</cand_name></kouseiso>
      <kouseiso><cand_name>には</cand_name></kouseiso>
      <kouseiso><cand_name>あたら</cand_name><cand_name>当たら</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>驚く[にはあたらない]。</example>
  </bunkei>
  <bunkei name="に難くない" gloss="be easy to (imagine)" level="N1">
    <pattern>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso><cand_name>難く</cand_name><cand_name>かたく</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>想像[に難くない]。</example>
  </bunkei>
  <bunkei name="ないことはない" gloss="it is not that one does not" level="N2">
    <pattern>
      <kouseiso><cand_name>ない</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>は</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>飲め[ないことはない]。</example>
  </bunkei>
  <bunkei name="なくはない" gloss="not entirely un-" level="N2">
    <pattern>
      <kouseiso><cand_name>なく</cand_name></kouseiso>
      <kouseiso><cand_name>は</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>分から[なくはない]。</example>
  </bunkei>
  <bunkei name="ないものでもない" gloss="it is not impossible" level="N1">
    <pattern>
      <kouseiso><cand_name>ない</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>もの</cand_name></kouseiso>
      <kouseiso><cand_name>でも</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>手伝わ[ないものでもない]。</example>
  </bunkei>
  <bunkei name="ないものか" gloss="is there no way to" level="N2">
    <pattern>
      <kouseiso><cand_name>ない</cand_name></kouseiso>
      <kouseiso><cand_name>もの</cand_name></kouseiso>
      <kouseiso>
        <cand_name>*</cand_name><cand_name>だろう</cand_name><cand_name>でしょう</cand_name>
      </kouseiso>
      <kouseiso><cand_name>か</cand_name></kouseiso>
    </pattern>
    <example>何とかなら[ないものか]。</example>
  </bunkei>
  <bunkei name="ではあるまいし" gloss="it is not as if" level="N1">
    <pattern>
      <kouseiso>
        <cand_name>では</cand_name><cand_name>じゃ</cand_name><cand_name>でも</cand_name>
      </kouseiso>
      <kouseiso><cand_name>あるまいし</cand_name></kouseiso>
    </pattern>
    <example>子供[ではあるまいし]泣くな。</example>
  </bunkei>
  <bunkei name="までだ" gloss="will simply; merely" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>まで</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>のこと</cand_name></kouseiso>
      <kouseiso><cand_name>だ</cand_name><cand_name>です</cand_name></kouseiso>
    </pattern>
    <example>だめなら諦める[までだ]。</example>
  </bunkei>
  <bunkei name="ばそれまでだ" gloss="that is the end of it if" level="N1">
    <pattern>
      <kouseiso><cand_name>ba</cand_name><cand_name>tara</cand_name></kouseiso>
      <kouseiso><cand_name>それまで</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>壊れてしまえ[ばそれまでだ]。</example>
  </bunkei>
  <bunkei name="始末だ" gloss="end up (badly)" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>始末</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>ついには泣き出す[始末だ]。</example>
  </bunkei>
  <bunkei name="次第だ" gloss="that is how; depend on" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>次第</cand_name></kouseiso>
      <kouseiso>
        <cand_name>だ</cand_name><cand_name>です</cand_name><cand_name>である</cand_name>
      </kouseiso>
    </pattern>
    <example>すべては君[次第だ]。</example>
  </bunkei>
  <bunkei name="一方だ" gloss="keep on (changing)" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>一方</cand_name></kouseiso>
      <kouseiso>
        <cand_name>だ</cand_name><cand_name>です</cand_name><cand_name>である</cand_name>
        <cand_name>だっ</cand_name><cand_name>でし</cand_name>
      </kouseiso>
    </pattern>
    <example>物価は上がる[一方だ]。</example>
  </bunkei>
  <bunkei name="ばかりだ" gloss="only keep on" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>ばかり</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>悪くなる[ばかりだ]。</example>
  </bunkei>
  <bunkei name="限りだ" gloss="extremely (feeling)" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>keiyoushi</cand_name></kouseiso>
      <kouseiso><cand_name>限り</cand_name><cand_name>かぎり</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>うれしい[限りだ]。</example>
  </bunkei>
  <bunkei name="だけのことはある" gloss="it is no wonder" level="N2">
    <pattern>
      <kouseiso><cand_name>だけのことは</cand_name></kouseiso>
      <kouseiso><cand_name>aru</cand_name></kouseiso>
    </pattern>
    <example>自慢する[だけのことはある]。</example>
  </bunkei>
  <bunkei name="を禁じ得ない" gloss="cannot hold back" level="N1">
    <pattern>
      <kouseiso><cand_name>を禁じ</cand_name></kouseiso>
      <kouseiso><cand_name>得</cand_name><cand_name>え</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>同情[を禁じ得ない]。</example>
  </bunkei>
  <bunkei name="っけ" gloss="was it (recalling)" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>っけ</cand_name></kouseiso>
    </pattern>
    <example>会議は何時だった[っけ]。</example>
  </bunkei>
  <bunkei name="かな" gloss="I wonder" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>か</cand_name></kouseiso>
      <kouseiso>
        <cand_name>な</cand_name><cand_name>なあ</cand_name><cand_name>なぁ</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>かしら</cand_name></kouseiso>
    </pattern>
    <example>明日は晴れる[かな]。</example>
  </bunkei>
  <bunkei name="かどうか" gloss="whether or not" level="N4">
    <pattern>
      <kouseiso><cand_name>かどうか</cand_name><cand_name>か否か</cand_name></kouseiso>
    </pattern>
    <example>行く[かどうか]決める。</example>
  </bunkei>
</rules>
