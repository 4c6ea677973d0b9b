<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 3: auxiliaries and other patterns on the te-form. Rules, glosses, levels and examples are model-written. -->
<rules version="1">
  <bunkei name="ている" gloss="be doing; resulting state" level="N5" nested="yes">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>toritate</cand_name></kouseiso>
      <kouseiso><cand_name>iru</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>てる_v</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>c.tewa</cand_name></kouseiso>
      <kouseiso><cand_name>iru</cand_name></kouseiso>
    </pattern>
    <example>本を読ん[でいる]。</example>
    <example>雨が降っ[て]た。</example>
    <example>忘れ[てはい]ない。</example>
    <example>見[てはい]ます。</example>
    <example>知っ[てはいる]が。</example>
    <example>聞い[ちゃい]ない</example>
  </bunkei>
  <bunkei name="ておる" gloss="be doing (humble or written)" level="N3">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>toritate</cand_name></kouseiso>
      <kouseiso><cand_name>おる_v</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>c.toru</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <example>お返事を待っ[ており]ます。</example>
    <example>雨が降っ[とる]</example>
    <example>本を読ん[どっ]た</example>
  </bunkei>
  <bunkei name="ていらっしゃる" gloss="be doing (honorific)" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>いらっしゃる_v</cand_name></kouseiso>
    </pattern>
    <example>先生が待っ[ていらっしゃる]。</example>
  </bunkei>
  <bunkei name="てある" gloss="has been done and stays so" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>toritate</cand_name></kouseiso>
      <kouseiso><cand_name>aru</cand_name></kouseiso>
    </pattern>
    <example>窓が開け[てある]。</example>
  </bunkei>
  <bunkei name="ておく" gloss="do in advance" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>toritate</cand_name></kouseiso>
      <kouseiso><cand_name>おく_v</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>とく_v</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <example>切符を買っ[ておく]。</example>
    <example>先に言っ[とく]。</example>
  </bunkei>
  <bunkei name="てしまう" gloss="do completely or regrettably" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>toritate</cand_name></kouseiso>
      <kouseiso><cand_name>しまう_v</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>ちゃう_v</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <example>財布を忘れ[てしまっ]た。</example>
    <example>全部食べ[ちゃっ]た。</example>
  </bunkei>
  <bunkei name="ていく" gloss="go on doing; do and go" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>は</cand_name></kouseiso>
      <kouseiso><cand_name>いく_v</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>いける_v</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>てく_v</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>c.teku</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <example>人口が減っ[ていく]。</example>
    <example>一人で生き[ていける]。</example>
    <example>傘を持っ[てく]</example>
    <example>鳥が飛ん[でっ]た</example>
    <example>私も連れ[てっ]て</example>
    <example>これを持っ[てけ]</example>
  </bunkei>
  <bunkei name="てくる" gloss="come to; do and come" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>は</cand_name></kouseiso>
      <kouseiso><cand_name>くる_v</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <example>寒くなっ[てき]た。</example>
  </bunkei>
  <bunkei name="てまいる" gloss="come to; go on doing (humble)" level="N3">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>まいる_v</cand_name></kouseiso>
    </pattern>
    <example>努力し[てまいり]ます。</example>
  </bunkei>
  <bunkei name="てみる" gloss="try doing" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>は</cand_name></kouseiso>
      <kouseiso><cand_name>みる_v</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <example>着物を着[てみる]。</example>
    <example>一度聞い[てみよう]。</example>
  </bunkei>
  <bunkei name="てみせる" gloss="show by doing; be sure to do" level="N2">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>みせる_v</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <example>必ず勝っ[てみせる]。</example>
  </bunkei>
  <bunkei name="てあげる" gloss="do for someone" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>toritate</cand_name></kouseiso>
      <kouseiso>
        <cand_name>ageru_doushi_hijiritsu</cand_name><cand_name>ageru_doushi_hijiritsu_kanji</cand_name><cand_name>ageru_doushi_jiritsu</cand_name>
        <cand_name>ageru_doushi_jiritsu_kanji</cand_name>
      </kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>tageru</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>c.tewa</cand_name></kouseiso>
      <kouseiso><cand_name>ageru_doushi_hijiritsu</cand_name><cand_name>ageru_doushi_jiritsu</cand_name></kouseiso>
    </pattern>
    <example>妹に本を読ん[であげる]。</example>
    <example>貸し[たげる]</example>
    <example>絵本を読ん[だげる]</example>
    <example>手をつない[だげよう]</example>
  </bunkei>
  <bunkei name="てさしあげる" gloss="do for someone (humble)" level="N3">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>toritate</cand_name></kouseiso>
      <kouseiso><cand_name>さしあげる_v</cand_name></kouseiso>
    </pattern>
    <example>駅まで送っ[て差し上げ]た。</example>
  </bunkei>
  <bunkei name="てやる" gloss="do for an inferior; do defiantly" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>は</cand_name></kouseiso>
      <kouseiso><cand_name>やる_v</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>たる</cand_name><cand_name>だる</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <example>犬を洗っ[てやる]。</example>
    <example>今度こそ勝っ[たる]ぞ</example>
  </bunkei>
  <bunkei name="てくれる" gloss="do for me" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>toritate</cand_name></kouseiso>
      <kouseiso><cand_name>くれる_v</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>と</cand_name><cand_name>ど</cand_name></kouseiso>
      <kouseiso><cand_name>くれ</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>c.tewa</cand_name></kouseiso>
      <kouseiso><cand_name>くれる_v</cand_name></kouseiso>
    </pattern>
    <example>友達が手伝っ[てくれ]た。</example>
    <example>早く帰っ[とくれ]</example>
    <example>誰も助け[ちゃくれ]ない</example>
  </bunkei>
  <bunkei name="てください" gloss="please do" level="N5">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>ください</cand_name><cand_name>下さい</cand_name></kouseiso>
    </pattern>
    <example>名前を書い[てください]。</example>
  </bunkei>
  <bunkei name="てくださる" gloss="kindly do for me" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>toritate</cand_name></kouseiso>
      <kouseiso><cand_name>くださる_v</cand_name></kouseiso>
    </pattern>
    <example>先生が教え[てくださっ]た。</example>
  </bunkei>
  <bunkei name="てもらう" gloss="have someone do" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>toritate</cand_name></kouseiso>
      <kouseiso><cand_name>もらう_v</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <example>兄に直し[てもらっ]た。</example>
  </bunkei>
  <bunkei name="ていただく" gloss="have someone do (humble)" level="N4" nested="yes">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>toritate</cand_name></kouseiso>
      <kouseiso><cand_name>いただく_v</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>ishi</cand_name></kouseiso>
    </pattern>
    <example>先生に見[ていただい]た。</example>
  </bunkei>
  <bunkei name="てほしい" gloss="want someone to do" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>toritate</cand_name></kouseiso>
      <kouseiso><cand_name>ほしい_v</cand_name></kouseiso>
    </pattern>
    <example>早く来[てほしい]。</example>
  </bunkei>
  <bunkei name="てごらん" gloss="try doing (gentle order)" level="N3">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>ごらん</cand_name><cand_name>ご覧</cand_name></kouseiso>
    </pattern>
    <example>食べ[てごらん]。</example>
  </bunkei>
  <bunkei name="てちょうだい" gloss="please do (familiar)" level="N3">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>ちょうだい</cand_name><cand_name>頂戴</cand_name></kouseiso>
    </pattern>
    <example>窓を開け[てちょうだい]。</example>
  </bunkei>
  <bunkei name="てから" gloss="after doing" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>から</cand_name></kouseiso>
    </pattern>
    <example>手を洗っ[てから]食べる。</example>
  </bunkei>
  <bunkei name="てからでないと" gloss="not until after" level="N2">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>からでないと</cand_name><cand_name>からでなければ</cand_name></kouseiso>
    </pattern>
    <example>確認し[てからでないと]答えられない。</example>
  </bunkei>
  <bunkei name="てからというもの" gloss="ever since" level="N1">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>からというもの</cand_name></kouseiso>
    </pattern>
    <example>犬を飼っ[てからというもの]、毎日が楽しい。</example>
  </bunkei>
  <bunkei name="て以来" gloss="ever since" level="N2">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>以来</cand_name></kouseiso>
    </pattern>
    <example>卒業し[て以来]会っていない。</example>
  </bunkei>
  <bunkei name="てはじめて" gloss="only after" level="N3">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>はじめて</cand_name><cand_name>初めて</cand_name></kouseiso>
    </pattern>
    <example>病気になっ[て初めて]分かった。</example>
  </bunkei>
  <bunkei name="てこそ" gloss="only by doing" level="N2">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>こそ</cand_name></kouseiso>
    </pattern>
    <example>自分でやっ[てこそ]意味がある。</example>
  </bunkei>
  <bunkei name="てばかりいる" gloss="do nothing but" level="N3">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>ばかり</cand_name></kouseiso>
      <kouseiso><cand_name>iru</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>ばっかり</cand_name><cand_name>ばっか</cand_name></kouseiso>
      <kouseiso><cand_name>iru</cand_name></kouseiso>
    </pattern>
    <example>弟は遊ん[でばかりいる]。</example>
    <example>寝[てばっかりいる]</example>
  </bunkei>
  <bunkei name="てばかりはいられない" gloss="cannot just keep doing" level="N2">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>ばかり</cand_name></kouseiso>
      <kouseiso><cand_name>は</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso><cand_name>いられ</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>泣い[てばかりはいられない]。</example>
  </bunkei>
  <bunkei name="てはいられない" gloss="cannot afford to" level="N2">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>は</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso><cand_name>いられ</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>c.tewa</cand_name></kouseiso>
      <kouseiso><cand_name>いられ</cand_name><cand_name>いらん</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>て</cand_name><cand_name>で</cand_name></kouseiso>
      <kouseiso><cand_name>られ</cand_name><cand_name>らん</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>もう待っ[てはいられない]。</example>
    <example>寝[ちゃいられない]</example>
    <example>待っ[てられない]</example>
    <example>やっ[てらんない]</example>
  </bunkei>
  <bunkei name="ても" gloss="even if" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>も</cand_name></kouseiso>
    </pattern>
    <example>雨が降っ[ても]行く。</example>
  </bunkei>
  <bunkei name="てもいい" gloss="may; it is all right to" level="N5">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>も</cand_name></kouseiso>
      <kouseiso><cand_name>ii</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>で</cand_name></kouseiso>
      <kouseiso><cand_name>も</cand_name></kouseiso>
      <kouseiso><cand_name>ii</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name><cand_name>keiyoushi</cand_name></kouseiso>
      <kouseiso><cand_name>たって</cand_name><cand_name>だって</cand_name></kouseiso>
      <kouseiso><cand_name>ii</cand_name></kouseiso>
    </pattern>
    <example>ここに座っ[てもいい]。</example>
    <example>泣い[たっていい]</example>
  </bunkei>
  <bunkei name="てもかまわない" gloss="it does not matter if" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso>
        <cand_name>かまわ</cand_name><cand_name>構わ</cand_name><cand_name>かまい</cand_name>
        <cand_name>構い</cand_name>
      </kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name><cand_name>keiyoushi</cand_name></kouseiso>
      <kouseiso><cand_name>たって</cand_name><cand_name>だって</cand_name></kouseiso>
      <kouseiso>
        <cand_name>かまわ</cand_name><cand_name>構わ</cand_name><cand_name>かまい</cand_name>
        <cand_name>構い</cand_name>
      </kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>鉛筆で書い[てもかまいません]。</example>
    <example>遅れ[たってかまわない]</example>
  </bunkei>
  <bunkei name="てもさしつかえない" gloss="there is no objection to" level="N2">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>も</cand_name></kouseiso>
      <kouseiso>
        <cand_name>差し支え</cand_name><cand_name>さしつかえ</cand_name><cand_name>差支え</cand_name>
      </kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>も</cand_name></kouseiso>
      <kouseiso><cand_name>差し支えない</cand_name></kouseiso>
    </pattern>
    <example>明日出し[ても差し支えない]。</example>
  </bunkei>
  <bunkei name="てもしかたがない" gloss="it is no use doing" level="N3">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>も</cand_name></kouseiso>
      <kouseiso>
        <cand_name>仕方</cand_name><cand_name>しかた</cand_name><cand_name>しょう</cand_name>
        <cand_name>しよう</cand_name>
      </kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>が</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>も</cand_name></kouseiso>
      <kouseiso>
        <cand_name>仕方ない</cand_name><cand_name>しかたない</cand_name><cand_name>しょうがない</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>たって</cand_name><cand_name>だって</cand_name></kouseiso>
      <kouseiso><cand_name>仕方</cand_name><cand_name>しかた</cand_name><cand_name>しょう</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>が</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>たって</cand_name><cand_name>だって</cand_name></kouseiso>
      <kouseiso>
        <cand_name>仕方ない</cand_name><cand_name>しかたない</cand_name><cand_name>しょうがない</cand_name>
      </kouseiso>
    </pattern>
    <example>悩ん[でも仕方がない]。</example>
    <example>悩ん[だってしょうがない]</example>
  </bunkei>
  <bunkei name="てはいけない" gloss="must not" level="N5">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>は</cand_name></kouseiso>
      <kouseiso><cand_name>いけ</cand_name><cand_name>行け</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>ちゃ</cand_name><cand_name>じゃ</cand_name></kouseiso>
      <kouseiso><cand_name>いけ</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name><cand_name>keiyoushi</cand_name></kouseiso>
      <kouseiso><cand_name>c.tewa</cand_name></kouseiso>
      <kouseiso><cand_name>いけ</cand_name><cand_name>行け</cand_name><cand_name>いか</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>c.tewa</cand_name></kouseiso>
      <kouseiso><cand_name>あかん</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>は</cand_name></kouseiso>
      <kouseiso><cand_name>いかん</cand_name><cand_name>あかん</cand_name></kouseiso>
    </pattern>
    <example>ここで泳い[ではいけない]。</example>
    <example>見[ちゃいけない]。</example>
    <example>触っ[ちゃいかん]</example>
  </bunkei>
  <bunkei name="てはならない" gloss="must not" level="N3">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>は</cand_name></kouseiso>
      <kouseiso><cand_name>なら</cand_name><cand_name>なり</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name><cand_name>keiyoushi</cand_name></kouseiso>
      <kouseiso><cand_name>c.tewa</cand_name></kouseiso>
      <kouseiso><cand_name>なら</cand_name><cand_name>なり</cand_name><cand_name>なん</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>事故を忘れ[てはならない]。</example>
    <example>負け[ちゃならない]</example>
    <example>死ん[じゃなんねえ]</example>
  </bunkei>
  <bunkei name="てはだめだ" gloss="must not" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>は</cand_name></kouseiso>
      <kouseiso>
        <cand_name>だめ</cand_name><cand_name>駄目</cand_name><cand_name>ダメ</cand_name>
      </kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>da</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>ちゃ</cand_name><cand_name>じゃ</cand_name></kouseiso>
      <kouseiso>
        <cand_name>だめ</cand_name><cand_name>駄目</cand_name><cand_name>ダメ</cand_name>
      </kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>da</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>keiyoushi</cand_name></kouseiso>
      <kouseiso><cand_name>c.tewa</cand_name></kouseiso>
      <kouseiso><cand_name>だめ</cand_name><cand_name>駄目</cand_name><cand_name>ダメ</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>触っ[てはだめだ]。</example>
    <example>遅く[ちゃだめだ]</example>
  </bunkei>
  <bunkei name="てたまらない" gloss="unbearably" level="N2">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso>
        <cand_name>たまら</cand_name><cand_name>堪ら</cand_name><cand_name>たまり</cand_name>
      </kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>たまらない_v</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>たまん</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>暑く[てたまらない]。</example>
    <example>眠く[てたまんない]</example>
  </bunkei>
  <bunkei name="てならない" gloss="cannot help feeling" level="N2">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>なら</cand_name><cand_name>なり</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>心配に思え[てならない]。</example>
  </bunkei>
  <bunkei name="てしかたがない" gloss="extremely; cannot help it" level="N2">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso>
        <cand_name>仕方</cand_name><cand_name>しかた</cand_name><cand_name>しょう</cand_name>
        <cand_name>しよう</cand_name>
      </kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>が</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso>
        <cand_name>仕方ない</cand_name><cand_name>しかたない</cand_name><cand_name>しょうがない</cand_name>
      </kouseiso>
    </pattern>
    <example>眠く[て仕方がない]。</example>
  </bunkei>
  <bunkei name="てやまない" gloss="never cease to" level="N1">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso>
        <cand_name>やま</cand_name><cand_name>止ま</cand_name><cand_name>やみ</cand_name>
      </kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>成功を願っ[てやまない]。</example>
  </bunkei>
  <bunkei name="てはかなわない" gloss="cannot stand it if" level="N2">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>は</cand_name></kouseiso>
      <kouseiso><cand_name>かなわ</cand_name><cand_name>かない</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>c.tewa</cand_name></kouseiso>
      <kouseiso><cand_name>かなわ</cand_name><cand_name>かない</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>こう暑く[てはかなわない]。</example>
    <example>こう暑く[ちゃかなわない]</example>
  </bunkei>
  <bunkei name="てすむ" gloss="be settled by doing" level="N2">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>すむ_v</cand_name></kouseiso>
    </pattern>
    <example>謝っ[て済む]問題ではない。</example>
  </bunkei>
  <bunkei name="てよかった" gloss="be glad that" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>よかった</cand_name><cand_name>良かった</cand_name></kouseiso>
    </pattern>
    <example>会え[てよかった]。</example>
  </bunkei>
  <bunkei name="てすみません" gloss="be sorry for" level="N4">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso>
        <cand_name>すみません</cand_name><cand_name>すいません</cand_name><cand_name>ごめんなさい</cand_name>
      </kouseiso>
    </pattern>
    <example>遅れ[てすみません]。</example>
  </bunkei>
  <bunkei name="てまで" gloss="going so far as to" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>まで</cand_name></kouseiso>
    </pattern>
    <example>借金し[てまで]買いたくない。</example>
  </bunkei>
  <bunkei name="てでも" gloss="even if it means doing" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>でも</cand_name></kouseiso>
    </pattern>
    <example>徹夜し[てでも]終わらせる。</example>
  </bunkei>
  <bunkei name="て当然だ" gloss="it is only natural that" level="N2">
    <pattern>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>当然</cand_name><cand_name>当たり前</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>怒られ[て当然だ]。</example>
  </bunkei>
  <bunkei name="ないで" gloss="without doing" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>ない</cand_name></kouseiso>
      <kouseiso><cand_name>で</cand_name></kouseiso>
    </pattern>
    <example>朝ご飯を食べ[ないで]出かけた。</example>
  </bunkei>
  <bunkei name="ないでください" gloss="please do not" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>ない</cand_name></kouseiso>
      <kouseiso><cand_name>で</cand_name></kouseiso>
      <kouseiso><cand_name>ください</cand_name><cand_name>下さい</cand_name></kouseiso>
    </pattern>
    <example>写真を撮ら[ないでください]。</example>
  </bunkei>
  <bunkei name="なくてもいい" gloss="need not" level="N5">
    <pattern>
      <kouseiso><cand_name>なく</cand_name></kouseiso>
      <kouseiso><cand_name>て</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso><cand_name>ii</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>なくとも</cand_name></kouseiso>
      <kouseiso><cand_name>ii</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso>
        <cand_name>なくたって</cand_name><cand_name>なくっても</cand_name><cand_name>んでも</cand_name>
      </kouseiso>
      <kouseiso><cand_name>ii</cand_name></kouseiso>
    </pattern>
    <example>明日は来[なくてもいい]。</example>
    <example>来[なくたっていい]</example>
  </bunkei>
  <bunkei name="させていただく" gloss="take the liberty of doing" level="N3">
    <pattern>
      <kouseiso><cand_name>seru</cand_name></kouseiso>
      <kouseiso><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name></kouseiso>
      <kouseiso><cand_name>いただく_v</cand_name></kouseiso>
    </pattern>
    <example>休ま[せていただき]ます。</example>
  </bunkei>
</rules>
