<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 3: obligation, advice, will and ability. Rules, glosses, levels and examples are model-written. -->
<rules version="1">
  <bunkei name="なければならない" gloss="must" level="N4">
    <pattern>
      <kouseiso><cand_name>nakereba</cand_name></kouseiso>
      <kouseiso>
        <cand_name>なら</cand_name><cand_name>なり</cand_name><cand_name>成ら</cand_name>
      </kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>c.nakereba</cand_name></kouseiso>
      <kouseiso><cand_name>なら</cand_name><cand_name>なり</cand_name><cand_name>なん</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>薬を飲ま[なければならない]。</example>
    <example>行か[なければなりません]。</example>
    <example>せ[ねばならぬ]。</example>
    <example>働か[なきゃなんない]</example>
    <example>帰ら[にゃならん]</example>
  </bunkei>
  <bunkei name="なければいけない" gloss="must" level="N4">
    <pattern>
      <kouseiso><cand_name>nakereba</cand_name></kouseiso>
      <kouseiso><cand_name>いけ</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>c.nakereba</cand_name></kouseiso>
      <kouseiso><cand_name>いけ</cand_name><cand_name>いか</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>c.nakereba</cand_name></kouseiso>
      <kouseiso><cand_name>あかん</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>c.nakereba</cand_name></kouseiso>
      <kouseiso><cand_name>だめ</cand_name><cand_name>駄目</cand_name><cand_name>ダメ</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>早く起き[なければいけない]。</example>
    <example>急が[なきゃいかん]</example>
    <example>食べ[なきゃだめだ]</example>
  </bunkei>
  <bunkei name="なくてはならない" gloss="must" level="N4">
    <pattern>
      <kouseiso><cand_name>なくては</cand_name><cand_name>なくちゃ</cand_name></kouseiso>
      <kouseiso><cand_name>なら</cand_name><cand_name>なり</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>c.nakutewa</cand_name></kouseiso>
      <kouseiso><cand_name>なら</cand_name><cand_name>なり</cand_name><cand_name>なん</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>働か[なくてはならない]。</example>
    <example>待た[なくっちゃならない]</example>
  </bunkei>
  <bunkei name="なくてはいけない" gloss="must" level="N4">
    <pattern>
      <kouseiso><cand_name>なくては</cand_name><cand_name>なくちゃ</cand_name></kouseiso>
      <kouseiso><cand_name>いけ</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>c.nakutewa</cand_name></kouseiso>
      <kouseiso><cand_name>いけ</cand_name><cand_name>いか</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>c.nakutewa</cand_name></kouseiso>
      <kouseiso><cand_name>だめ</cand_name><cand_name>駄目</cand_name><cand_name>ダメ</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>宿題をし[なくてはいけない]。</example>
    <example>急が[なくっちゃいけない]</example>
    <example>寝[なくちゃだめ]</example>
  </bunkei>
  <bunkei name="ないといけない" gloss="must" level="N4">
    <pattern>
      <kouseiso><cand_name>ないと</cand_name></kouseiso>
      <kouseiso><cand_name>いけ</cand_name><cand_name>なら</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>ないと</cand_name><cand_name>んと</cand_name></kouseiso>
      <kouseiso><cand_name>いけ</cand_name><cand_name>いか</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>ないと</cand_name><cand_name>んと</cand_name></kouseiso>
      <kouseiso>
        <cand_name>あかん</cand_name><cand_name>だめ</cand_name><cand_name>駄目</cand_name>
        <cand_name>ダメ</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>ないと</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <example>もう帰ら[ないといけない]。</example>
    <example>帰ら[んといけない]</example>
    <example>そろそろ寝[ないと]</example>
  </bunkei>
  <bunkei name="なきゃ" gloss="have to (spoken)" level="N3">
    <pattern>
      <kouseiso><cand_name>なきゃ</cand_name><cand_name>なくちゃ</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso>
        <cand_name>なくっちゃ</cand_name><cand_name>なきゃあ</cand_name><cand_name>なけりゃ</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso>
        <cand_name>なきゃ</cand_name><cand_name>なくちゃ</cand_name><cand_name>なくっちゃ</cand_name>
      </kouseiso>
      <kouseiso type="after">
        <cand_name>touten</cand_name><cand_name>と</cand_name><cand_name>って</cand_name><cand_name>da</cand_name>
      </kouseiso>
    </pattern>
    <example>もう行か[なきゃ]。</example>
    <example>急が[なくっちゃ]</example>
    <example>帰ら[なきゃ]と思った</example>
  </bunkei>
  <bunkei name="ざるを得ない" gloss="have no choice but to" level="N2">
    <pattern>
      <kouseiso><cand_name>ざるを</cand_name></kouseiso>
      <kouseiso><cand_name>得</cand_name><cand_name>え</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>認め[ざるを得ない]。</example>
  </bunkei>
  <bunkei name="ずにはいられない" gloss="cannot help doing" level="N2">
    <pattern>
      <kouseiso><cand_name>ずには</cand_name><cand_name>ないでは</cand_name></kouseiso>
      <kouseiso><cand_name>いられ</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>笑わ[ずにはいられない]。</example>
  </bunkei>
  <bunkei name="ずにはおかない" gloss="be bound to" level="N1">
    <pattern>
      <kouseiso><cand_name>ずには</cand_name><cand_name>ないでは</cand_name></kouseiso>
      <kouseiso><cand_name>おか</cand_name><cand_name>おき</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>感動させ[ずにはおかない]。</example>
  </bunkei>
  <bunkei name="ずにはすまない" gloss="cannot get by without" level="N1">
    <pattern>
      <kouseiso><cand_name>ずには</cand_name><cand_name>ないでは</cand_name></kouseiso>
      <kouseiso>
        <cand_name>すま</cand_name><cand_name>済ま</cand_name><cand_name>済み</cand_name>
      </kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>謝ら[ずにはすまない]。</example>
  </bunkei>
  <bunkei name="ずにすむ" gloss="get by without" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>ずに</cand_name><cand_name>ないで</cand_name><cand_name>なくて</cand_name>
      </kouseiso>
      <kouseiso><cand_name>すむ_v</cand_name></kouseiso>
    </pattern>
    <example>並ば[ずに済ん]だ。</example>
  </bunkei>
  <bunkei name="を余儀なくされる" gloss="be forced to" level="N1">
    <pattern>
      <kouseiso><cand_name>を</cand_name></kouseiso>
      <kouseiso><cand_name>余儀なく</cand_name></kouseiso>
      <kouseiso><cand_name>さ</cand_name></kouseiso>
      <kouseiso><cand_name>reru</cand_name></kouseiso>
    </pattern>
    <example>中止[を余儀なくされ]た。</example>
  </bunkei>
  <bunkei name="べきだ" gloss="should" level="N3">
    <pattern>
      <kouseiso><cand_name>べき</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>約束は守る[べきだ]。</example>
  </bunkei>
  <bunkei name="べきではない" gloss="should not" level="N3">
    <pattern>
      <kouseiso><cand_name>べき</cand_name></kouseiso>
      <kouseiso>
        <cand_name>では</cand_name><cand_name>じゃ</cand_name><cand_name>で</cand_name>
      </kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>嘘をつく[べきではない]。</example>
  </bunkei>
  <bunkei name="べからず" gloss="must not" level="N1">
    <pattern>
      <kouseiso><cand_name>べから</cand_name></kouseiso>
      <kouseiso><cand_name>ず</cand_name><cand_name>ざる</cand_name></kouseiso>
    </pattern>
    <example>入る[べからず]。</example>
  </bunkei>
  <bunkei name="まじき" gloss="unworthy of" level="N1">
    <pattern>
      <kouseiso><cand_name>まじき</cand_name><cand_name>あるまじき</cand_name></kouseiso>
    </pattern>
    <example>教師に[あるまじき]行為だ。</example>
  </bunkei>
  <bunkei name="ほうがいい" gloss="had better" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>ほうが</cand_name><cand_name>方が</cand_name></kouseiso>
      <kouseiso><cand_name>ii</cand_name></kouseiso>
    </pattern>
    <example>休んだ[ほうがいい]。</example>
  </bunkei>
  <bunkei name="ばいい" gloss="need only; should" level="N4">
    <pattern>
      <kouseiso><cand_name>ba</cand_name></kouseiso>
      <kouseiso><cand_name>ii</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>c.ba</cand_name></kouseiso>
      <kouseiso><cand_name>ii</cand_name></kouseiso>
    </pattern>
    <example>先生に聞け[ばいい]。</example>
    <example>[聞きゃいい]</example>
  </bunkei>
  <bunkei name="ばよかった" gloss="wish one had" level="N3">
    <pattern>
      <kouseiso><cand_name>ba</cand_name></kouseiso>
      <kouseiso><cand_name>よかった</cand_name><cand_name>良かった</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>c.ba</cand_name></kouseiso>
      <kouseiso><cand_name>よかった</cand_name><cand_name>良かった</cand_name></kouseiso>
    </pattern>
    <example>傘を持ってくれ[ばよかった]。</example>
    <example>[やめりゃよかった]</example>
  </bunkei>
  <bunkei name="たらいい" gloss="should; I hope" level="N4">
    <pattern>
      <kouseiso><cand_name>tara</cand_name></kouseiso>
      <kouseiso><cand_name>ii</cand_name></kouseiso>
    </pattern>
    <example>どうし[たらいい]ですか。</example>
  </bunkei>
  <bunkei name="といい" gloss="I hope; it is good to" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>と</cand_name></kouseiso>
      <kouseiso><cand_name>ii</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>bunmatsu</cand_name><cand_name>da</cand_name><cand_name>の</cand_name>
        <cand_name>ん</cand_name><cand_name>が</cand_name><cand_name>けど</cand_name>
      </kouseiso>
    </pattern>
    <example>晴れる[といい]ですね。</example>
  </bunkei>
  <bunkei name="たらどう" gloss="why not do" level="N4">
    <pattern>
      <kouseiso><cand_name>tara</cand_name></kouseiso>
      <kouseiso><cand_name>どう</cand_name><cand_name>いかが</cand_name></kouseiso>
    </pattern>
    <example>少し休ん[だらどう]ですか。</example>
  </bunkei>
  <bunkei name="ことはない" gloss="there is no need to; never" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>は</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>心配する[ことはない]。</example>
  </bunkei>
  <bunkei name="必要がある" gloss="need to" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>必要</cand_name></kouseiso>
      <kouseiso><cand_name>が</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso><cand_name>aru</cand_name></kouseiso>
    </pattern>
    <example>確かめる[必要がある]。</example>
  </bunkei>
  <bunkei name="必要はない" gloss="need not" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>必要</cand_name></kouseiso>
      <kouseiso>
        <cand_name>は</cand_name><cand_name>が</cand_name><cand_name>も</cand_name>
      </kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>急ぐ[必要はない]。</example>
  </bunkei>
  <bunkei name="までもない" gloss="there is no need to" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>まで</cand_name></kouseiso>
      <kouseiso><cand_name>も</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>言う[までもない]。</example>
  </bunkei>
  <bunkei name="には及ばない" gloss="there is no need to" level="N1">
    <pattern>
      <kouseiso><cand_name>には</cand_name></kouseiso>
      <kouseiso>
        <cand_name>及ば</cand_name><cand_name>およば</cand_name><cand_name>及び</cand_name>
      </kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>心配[には及ばない]。</example>
  </bunkei>
  <bunkei name="に越したことはない" gloss="nothing is better than" level="N2">
    <pattern>
      <kouseiso><cand_name>に越したことは</cand_name><cand_name>にこしたことは</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>早い[に越したことはない]。</example>
  </bunkei>
  <bunkei name="に限る" gloss="is the best" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>に限る</cand_name><cand_name>に限ります</cand_name><cand_name>にかぎる</cand_name>
        <cand_name>にかぎります</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <example>夏はビール[に限る]。</example>
  </bunkei>
  <bunkei name="しかない" gloss="have no choice but to" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>しか</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>歩く[しかない]。</example>
  </bunkei>
  <bunkei name="ほかない" gloss="have no choice but to" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>より</cand_name></kouseiso>
      <kouseiso><cand_name>ほか</cand_name><cand_name>他</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>に</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>は</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>待つ[ほかない]。</example>
    <example>車で行く[よりほかにはない]。</example>
  </bunkei>
  <bunkei name="わけにはいかない" gloss="cannot very well" level="N3">
    <pattern>
      <kouseiso><cand_name>わけ</cand_name><cand_name>訳</cand_name></kouseiso>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso><cand_name>は</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso>
        <cand_name>いか</cand_name><cand_name>いき</cand_name><cand_name>行か</cand_name>
        <cand_name>ゆか</cand_name>
      </kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>休む[わけにはいかない]。</example>
  </bunkei>
  <bunkei name="なさい" gloss="do (order)" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>なさい</cand_name></kouseiso>
    </pattern>
    <example>早く寝[なさい]。</example>
  </bunkei>
  <bunkei name="ましょう" gloss="let us" level="N5">
    <pattern>
      <kouseiso><cand_name>ましょう</cand_name></kouseiso>
    </pattern>
    <example>一緒に帰り[ましょう]。</example>
  </bunkei>
  <bunkei name="ましょうか" gloss="shall I; shall we" level="N5">
    <pattern>
      <kouseiso><cand_name>ましょうか</cand_name></kouseiso>
    </pattern>
    <example>手伝い[ましょうか]。</example>
  </bunkei>
  <bunkei name="ませんか" gloss="would you like to" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>ませんか</cand_name></kouseiso>
    </pattern>
    <example>お茶を飲み[ませんか]。</example>
  </bunkei>
  <bunkei name="たい" gloss="want to" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>たい_v</cand_name></kouseiso>
    </pattern>
    <example>水が飲み[たい]。</example>
  </bunkei>
  <bunkei name="たがる" gloss="show a wish to" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>た</cand_name></kouseiso>
      <kouseiso><cand_name>がる_v</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>たがる_v</cand_name></kouseiso>
    </pattern>
    <example>子供が外で遊び[たがる]。</example>
  </bunkei>
  <bunkei name="がほしい" gloss="want something" level="N5">
    <pattern>
      <kouseiso><cand_name>が</cand_name></kouseiso>
      <kouseiso><cand_name>ほしい_v</cand_name></kouseiso>
    </pattern>
    <example>新しい靴[がほしい]。</example>
  </bunkei>
  <bunkei name="つもりだ" gloss="intend to" level="N5">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>no_rentai</cand_name></kouseiso>
      <kouseiso><cand_name>つもり</cand_name><cand_name>積もり</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>来年留学する[つもりだ]。</example>
  </bunkei>
  <bunkei name="予定だ" gloss="be scheduled to" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>の</cand_name></kouseiso>
      <kouseiso><cand_name>予定</cand_name></kouseiso>
      <kouseiso><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>三時に着く[予定だ]。</example>
  </bunkei>
  <bunkei name="ようと思う" gloss="think of doing" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>ishi</cand_name></kouseiso>
      <kouseiso><cand_name>と</cand_name></kouseiso>
      <kouseiso><cand_name>思う_v</cand_name></kouseiso>
    </pattern>
    <example>早く寝よ[うと思う]。</example>
  </bunkei>
  <bunkei name="ようとする" gloss="try to; be about to" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso><cand_name>ishi</cand_name></kouseiso>
      <kouseiso><cand_name>と</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>toritate</cand_name></kouseiso>
      <kouseiso><cand_name>suru</cand_name></kouseiso>
    </pattern>
    <example>電車に乗ろ[うとし]た。</example>
  </bunkei>
  <bunkei name="ようではないか" gloss="let us (appeal)" level="N2">
    <pattern>
      <kouseiso><cand_name>ishi</cand_name></kouseiso>
      <kouseiso><cand_name>では</cand_name><cand_name>じゃ</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
      <kouseiso><cand_name>か</cand_name></kouseiso>
    </pattern>
    <example>共に戦お[うではないか]。</example>
  </bunkei>
  <bunkei name="まい" gloss="will not; probably not" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name><cand_name>jyodoushi</cand_name></kouseiso>
      <kouseiso><cand_name>まい_v</cand_name></kouseiso>
    </pattern>
    <example>二度と行く[まい]。</example>
  </bunkei>
  <bunkei name="ものか" gloss="certainly not" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>もの</cand_name><cand_name>もん</cand_name></kouseiso>
      <kouseiso><cand_name>か</cand_name><cand_name>ですか</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <example>負ける[ものか]。</example>
  </bunkei>
  <bunkei name="ことにする" gloss="decide to" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>に</cand_name><cand_name>と</cand_name></kouseiso>
      <kouseiso><cand_name>suru</cand_name></kouseiso>
    </pattern>
    <example>毎日走る[ことにし]た。</example>
  </bunkei>
  <bunkei name="ことになる" gloss="be decided; turn out that" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>toritate</cand_name></kouseiso>
      <kouseiso><cand_name>naru</cand_name></kouseiso>
    </pattern>
    <example>転勤する[ことになっ]た。</example>
  </bunkei>
  <bunkei name="こととなる" gloss="be decided; turn out that (written)" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso><cand_name>と</cand_name></kouseiso>
      <kouseiso><cand_name>naru</cand_name></kouseiso>
    </pattern>
    <example>延期する[こととなっ]た。</example>
  </bunkei>
  <bunkei name="ようにする" gloss="make sure to" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>ように</cand_name><cand_name>様に</cand_name></kouseiso>
      <kouseiso><cand_name>suru</cand_name></kouseiso>
    </pattern>
    <example>野菜を食べる[ようにする]。</example>
  </bunkei>
  <bunkei name="ようになる" gloss="come to" level="N4">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>ように</cand_name><cand_name>様に</cand_name></kouseiso>
      <kouseiso><cand_name>*</cand_name><cand_name>toritate</cand_name></kouseiso>
      <kouseiso><cand_name>naru</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>ようと</cand_name></kouseiso>
      <kouseiso><cand_name>naru</cand_name></kouseiso>
    </pattern>
    <example>泳げる[ようになっ]た。</example>
  </bunkei>
  <bunkei name="ことができる" gloss="can" level="N5">
    <pattern>
      <kouseiso><cand_name>koto</cand_name></kouseiso>
      <kouseiso>
        <cand_name>が</cand_name><cand_name>は</cand_name><cand_name>も</cand_name>
        <cand_name>の</cand_name><cand_name>さえ</cand_name><cand_name>すら</cand_name>
      </kouseiso>
      <kouseiso><cand_name>できる_v</cand_name></kouseiso>
    </pattern>
    <example>漢字を読む[ことができる]。</example>
    <example>泳ぐ[事も出来]ない。</example>
  </bunkei>
  <bunkei name="得る" gloss="be possible" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>得る_v</cand_name></kouseiso>
    </pattern>
    <example>誰にでも起こり[得る]。</example>
  </bunkei>
  <bunkei name="かねる" gloss="be unable to" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>かねる_v</cand_name></kouseiso>
    </pattern>
    <example>お答えし[かねる]。</example>
  </bunkei>
  <bunkei name="かねない" gloss="might well (something bad)" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>かね</cand_name><cand_name>兼ね</cand_name></kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>事故を起こし[かねない]。</example>
  </bunkei>
  <bunkei name="ようがない" gloss="there is no way to" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>よう</cand_name></kouseiso>
      <kouseiso><cand_name>が</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>確かめ[ようがない]。</example>
  </bunkei>
  <bunkei name="っこない" gloss="there is no chance that" level="N2">
    <pattern>
      <kouseiso><cand_name>っこ</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>っこない</cand_name></kouseiso>
    </pattern>
    <example>そんなこと分かり[っこない]。</example>
  </bunkei>
  <bunkei name="べくもない" gloss="cannot possibly" level="N1">
    <pattern>
      <kouseiso><cand_name>べくも</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>望む[べくもない]。</example>
  </bunkei>
  <bunkei name="どころではない" gloss="be in no position to" level="N2">
    <pattern>
      <kouseiso><cand_name>どころ</cand_name></kouseiso>
      <kouseiso><cand_name>では</cand_name><cand_name>じゃ</cand_name></kouseiso>
      <kouseiso><cand_name>nai</cand_name></kouseiso>
    </pattern>
    <example>花見[どころではない]。</example>
  </bunkei>
  <bunkei name="に堪えない" gloss="cannot bear to" level="N1">
    <pattern>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso>
        <cand_name>堪え</cand_name><cand_name>たえ</cand_name><cand_name>耐え</cand_name>
      </kouseiso>
      <kouseiso><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>聞く[に堪えない]話だ。</example>
  </bunkei>
  <bunkei name="に足る" gloss="be worthy of" level="N1">
    <pattern>
      <kouseiso><cand_name>に足る</cand_name></kouseiso>
    </pattern>
    <example>信頼する[に足る]人だ。</example>
  </bunkei>
  <bunkei name="に値する" gloss="deserve" level="N1">
    <pattern>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso><cand_name>値する_v</cand_name></kouseiso>
    </pattern>
    <example>尊敬[に値する]。</example>
  </bunkei>
</rules>
