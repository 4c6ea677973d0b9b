<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 3: conditions and concessions. Rules, glosses, levels and examples are model-written. -->
<rules version="1">
  <bunkei name="ば" gloss="if" level="N4">
    <pattern>
      <kouseiso><cand_name>ba</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>c.ba</cand_name></kouseiso>
    </pattern>
    <example>安けれ[ば]買う。</example>
    <example>[見りゃ]分かる</example>
  </bunkei>
  <bunkei name="たら" gloss="if; when" level="N4">
    <pattern>
      <kouseiso><cand_name>tara</cand_name></kouseiso>
    </pattern>
    <example>着い[たら]電話する。</example>
  </bunkei>
  <bunkei name="と" gloss="whenever; if" level="N4">
    <pattern>
      <kouseiso><cand_name>to_setsuzokujyoshi</cand_name></kouseiso>
    </pattern>
    <example>春になる[と]花が咲く。</example>
  </bunkei>
  <bunkei name="なら" gloss="if it is the case that" level="N4">
    <pattern>
      <kouseiso type="before">
        <cand_name>futsuukei</cand_name><cand_name>meishi</cand_name><cand_name>の</cand_name>
        <cand_name>ん</cand_name>
      </kouseiso>
      <kouseiso><cand_name>なら</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ば</cand_name></kouseiso>
    </pattern>
    <example>行く[なら]早いほうがいい。</example>
  </bunkei>
  <bunkei name="場合" gloss="in case" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>場合</cand_name></kouseiso>
    </pattern>
    <example>火事の[場合]は階段を使う。</example>
  </bunkei>
  <bunkei name="としたら" gloss="supposing that" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>としたら</cand_name><cand_name>とすれば</cand_name><cand_name>とすると</cand_name>
      </kouseiso>
    </pattern>
    <example>生まれ変わる[としたら]鳥がいい。</example>
  </bunkei>
  <bunkei name="となると" gloss="when it comes to" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>となると</cand_name><cand_name>となれば</cand_name><cand_name>となったら</cand_name>
      </kouseiso>
    </pattern>
    <example>留学する[となると]お金が要る。</example>
  </bunkei>
  <bunkei name="ともなると" gloss="once it gets to" level="N1">
    <pattern>
      <kouseiso><cand_name>ともなると</cand_name><cand_name>ともなれば</cand_name></kouseiso>
    </pattern>
    <example>週末[ともなると]混雑する。</example>
  </bunkei>
  <bunkei name="とあれば" gloss="if it is for" level="N1">
    <pattern>
      <kouseiso><cand_name>とあれば</cand_name></kouseiso>
    </pattern>
    <example>子供のため[とあれば]何でもする。</example>
  </bunkei>
  <bunkei name="限り" gloss="as long as" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>の</cand_name></kouseiso>
      <kouseiso><cand_name>限り</cand_name><cand_name>かぎり</cand_name></kouseiso>
    </pattern>
    <example>生きている[限り]学ぶ。</example>
  </bunkei>
  <bunkei name="ない限り" gloss="unless" level="N2">
    <pattern>
      <kouseiso><cand_name>ない</cand_name></kouseiso>
      <kouseiso><cand_name>限り</cand_name><cand_name>かぎり</cand_name></kouseiso>
    </pattern>
    <example>謝ら[ない限り]許さない。</example>
  </bunkei>
  <bunkei name="ないことには" gloss="unless" level="N2">
    <pattern>
      <kouseiso><cand_name>ないことには</cand_name></kouseiso>
    </pattern>
    <example>会ってみ[ないことには]分からない。</example>
  </bunkei>
  <bunkei name="ものなら" gloss="if one could" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>もの</cand_name><cand_name>もん</cand_name></kouseiso>
      <kouseiso><cand_name>なら</cand_name></kouseiso>
    </pattern>
    <example>帰れる[ものなら]帰りたい。</example>
  </bunkei>
  <bunkei name="ようものなら" gloss="if one should ever" level="N1">
    <pattern>
      <kouseiso><cand_name>ishi</cand_name></kouseiso>
      <kouseiso><cand_name>もの</cand_name><cand_name>もん</cand_name></kouseiso>
      <kouseiso><cand_name>なら</cand_name></kouseiso>
    </pattern>
    <example>遅れよ[うものなら]叱られる。</example>
  </bunkei>
  <bunkei name="たが最後" gloss="once one does, that is it" level="N1">
    <pattern>
      <kouseiso><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>が最後</cand_name></kouseiso>
    </pattern>
    <example>走り出し[たが最後]止まらない。</example>
  </bunkei>
  <bunkei name="のに" gloss="although" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>のに</cand_name></kouseiso>
    </pattern>
    <example>勉強した[のに]落ちた。</example>
  </bunkei>
  <bunkei name="けれども" gloss="but" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso>
        <cand_name>けれども</cand_name><cand_name>けれど</cand_name><cand_name>けども</cand_name>
        <cand_name>けど</cand_name>
      </kouseiso>
    </pattern>
    <example>高い[けれども]買う。</example>
  </bunkei>
  <bunkei name="が" gloss="but" level="N5">
    <pattern>
      <kouseiso><cand_name>ga_setsuzokujyoshi</cand_name></kouseiso>
    </pattern>
    <example>読んだ[が]分からない。</example>
  </bunkei>
  <bunkei name="くせに" gloss="despite (reproach)" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>くせに</cand_name><cand_name>癖に</cand_name></kouseiso>
    </pattern>
    <example>知っている[くせに]教えない。</example>
  </bunkei>
  <bunkei name="ものの" gloss="although" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>ものの</cand_name></kouseiso>
    </pattern>
    <example>買った[ものの]使っていない。</example>
  </bunkei>
  <bunkei name="ものを" gloss="if only" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>ものを</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>touten</cand_name><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <example>言えばいい[ものを]、黙っていた。</example>
  </bunkei>
  <bunkei name="とはいえ" gloss="although; that said" level="N1">
    <pattern>
      <kouseiso><cand_name>とはいえ</cand_name><cand_name>とは言え</cand_name></kouseiso>
    </pattern>
    <example>春[とはいえ]まだ寒い。</example>
  </bunkei>
  <bunkei name="とはいうものの" gloss="that said" level="N2">
    <pattern>
      <kouseiso><cand_name>とはいうものの</cand_name><cand_name>とは言うものの</cand_name></kouseiso>
    </pattern>
    <example>春[とはいうものの]寒い。</example>
  </bunkei>
  <bunkei name="といっても" gloss="although one says" level="N3">
    <pattern>
      <kouseiso><cand_name>といっても</cand_name><cand_name>と言っても</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>っていっても</cand_name><cand_name>って言っても</cand_name></kouseiso>
    </pattern>
    <example>料理[といっても]簡単なものだ。</example>
    <example>社長[っていっても]一人だけだ</example>
  </bunkei>
  <bunkei name="といえども" gloss="even though" level="N1">
    <pattern>
      <kouseiso>
        <cand_name>といえども</cand_name><cand_name>と言えども</cand_name><cand_name>と雖ども</cand_name>
      </kouseiso>
    </pattern>
    <example>専門家[といえども]間違える。</example>
  </bunkei>
  <bunkei name="からといって" gloss="just because" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>からといって</cand_name><cand_name>からと言って</cand_name><cand_name>からって</cand_name>
      </kouseiso>
    </pattern>
    <example>安い[からといって]買いすぎるな。</example>
  </bunkei>
  <bunkei name="たところで" gloss="even if" level="N2">
    <pattern>
      <kouseiso><cand_name>ta</cand_name></kouseiso>
      <kouseiso><cand_name>ところで</cand_name></kouseiso>
    </pattern>
    <example>急い[だところで]間に合わない。</example>
  </bunkei>
  <bunkei name="たって" gloss="even if (spoken)" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name><cand_name>keiyoushi</cand_name></kouseiso>
      <kouseiso><cand_name>たって</cand_name><cand_name>だって</cand_name></kouseiso>
    </pattern>
    <example>泣い[たって]無駄だ。</example>
  </bunkei>
  <bunkei name="どころか" gloss="far from" level="N2">
    <pattern>
      <kouseiso><cand_name>どころか</cand_name></kouseiso>
    </pattern>
    <example>貯金[どころか]借金がある。</example>
  </bunkei>
  <bunkei name="わりに" gloss="considering" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>わりに</cand_name><cand_name>割に</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>は</cand_name></kouseiso>
    </pattern>
    <example>値段の[わりに]おいしい。</example>
  </bunkei>
  <bunkei name="であれ" gloss="whatever; even if" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>であれ</cand_name><cand_name>であろうと</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>meishi</cand_name><cand_name>touten</cand_name><cand_name>doushi</cand_name>
        <cand_name>fukushi</cand_name>
      </kouseiso>
    </pattern>
    <example>子供[であれ]責任はある。</example>
  </bunkei>
  <bunkei name="ようが" gloss="no matter whether" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>gimonshi</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>*</cand_name><cand_name>を</cand_name><cand_name>が</cand_name>
        <cand_name>と</cand_name><cand_name>に</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>ishi</cand_name></kouseiso>
      <kouseiso>
        <cand_name>が</cand_name><cand_name>とも</cand_name><cand_name>と</cand_name>
      </kouseiso>
    </pattern>
    <example>何を言お[うが]自由だ。</example>
  </bunkei>
  <bunkei name="と思いきや" gloss="contrary to expectation" level="N1">
    <pattern>
      <kouseiso><cand_name>と思いきや</cand_name></kouseiso>
    </pattern>
    <example>勝った[と思いきや]逆転された。</example>
  </bunkei>
  <bunkei name="ないまでも" gloss="even if not" level="N1">
    <pattern>
      <kouseiso><cand_name>ないまでも</cand_name></kouseiso>
    </pattern>
    <example>毎日とは言わ[ないまでも]運動したい。</example>
  </bunkei>
  <bunkei name="ずとも" gloss="even without" level="N1">
    <pattern>
      <kouseiso><cand_name>zu</cand_name></kouseiso>
      <kouseiso><cand_name>とも</cand_name></kouseiso>
    </pattern>
    <example>言わ[ずとも]分かる。</example>
  </bunkei>
  <bunkei name="ずに" gloss="without doing" level="N3">
    <pattern>
      <kouseiso><cand_name>zu</cand_name></kouseiso>
      <kouseiso><cand_name>に</cand_name></kouseiso>
    </pattern>
    <example>何も言わ[ずに]帰った。</example>
  </bunkei>
  <bunkei name="ことなく" gloss="without doing" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>なく</cand_name><cand_name>無く</cand_name></kouseiso>
    </pattern>
    <example>休む[ことなく]働く。</example>
  </bunkei>
  <bunkei name="ことなしに" gloss="without doing" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>なしに</cand_name></kouseiso>
    </pattern>
    <example>努力する[ことなしに]成功はない。</example>
  </bunkei>
  <bunkei name="反面" gloss="on the other hand" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>反面</cand_name><cand_name>半面</cand_name></kouseiso>
    </pattern>
    <example>便利な[反面]危険だ。</example>
  </bunkei>
  <bunkei name="一方で" gloss="while; on the other hand" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>一方</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>で</cand_name></kouseiso>
    </pattern>
    <example>働く[一方で]大学に通う。</example>
  </bunkei>
  <bunkei name="かわりに" gloss="instead of; in return for" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso>
        <cand_name>かわりに</cand_name><cand_name>代わりに</cand_name><cand_name>代りに</cand_name>
      </kouseiso>
    </pattern>
    <example>肉の[かわりに]豆腐を使う。</example>
  </bunkei>
</rules>
