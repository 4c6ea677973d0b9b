<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 2: labels for word classes and function words, in the tags of ipadic. -->
<rules version="1">
  <!-- Word classes -->
  <cand name="doushi"><morpheme pos="動詞"/></cand>
  <cand name="jishokei"><morpheme pos="動詞" form="基本形"/></cand>
  <cand name="renyoukei"><morpheme pos="動詞" form="連用形"/></cand>
  <cand name="mizenkei"><morpheme pos="動詞" form="未然"/></cand>
  <cand name="meireikei"><morpheme pos="動詞 形容詞" form="命令"/></cand>
  <cand name="futsuukei"><morpheme pos="動詞 形容詞 助動詞" form="基本形 体言接続"/></cand>
  <cand name="keiyoushi"><morpheme pos="形容詞"/></cand>
  <cand name="keiyoushi_gokan"><morpheme pos="形容詞" form="ガル接続"/></cand>
  <cand name="keiyoushi_ku"><morpheme pos="形容詞" form="連用テ接続"/></cand>
  <cand name="keiyoudoushi"><morpheme pos="名詞,形容動詞語幹 名詞,ナイ形容詞語幹 名詞,接尾,形容動詞語幹"/></cand>
  <cand name="jyodoushi"><morpheme pos="助動詞"/></cand>
  <cand name="jyoshi"><morpheme pos="助詞"/></cand>
  <cand name="fukushi"><morpheme pos="副詞"/></cand>
  <cand name="rentaishi"><morpheme pos="連体詞"/></cand>
  <cand name="meishi">
    <morpheme pos="名詞"/>
    <morpheme pos="記号,括弧閉 記号,アルファベット"/>
  </cand>
  <cand name="sahen"><morpheme pos="名詞,サ変接続"/></cand>
  <cand name="suuryou">
    <morpheme pos="名詞,数 名詞,接尾,助数詞"/>
    <morpheme surface="一つ ひとつ 一人 一言 一度 一日 一瞬 少し"/>
  </cand>
  <cand name="gimonshi"><morpheme surface="何 なに なん 誰 だれ どこ いつ どれ どちら どっち どう どんな どの なぜ いくら いくつ いかに"/></cand>
  <cand name="basho"><morpheme surface="席 位置 職 仕事 任務 床 帰路 眠り 食卓 王位 身 手 服 壁 顔 目 鼻 耳 後 あと"/></cand>

  <!-- Boundaries -->
  <cand name="buntou"><morpheme pos="BOS 記号,括弧開"/></cand>
  <cand name="bunmatsu">
    <morpheme pos="EOS 記号,句点 記号,括弧閉 助詞,終助詞 助詞,副助詞／並立助詞／終助詞"/>
    <morpheme surface="！ ？ ! ? . …"/>
  </cand>
  <cand name="touten">
    <morpheme pos="記号,読点"/>
    <morpheme surface=","/>
  </cand>

  <!-- Particles -->
  <cand name="te"><morpheme surface="て" pos="助詞,接続助詞"/></cand>
  <cand name="de_setsuzokujyoshi"><morpheme surface="で" pos="助詞,接続助詞"/></cand>
  <cand name="ha"><morpheme surface="は" pos="助詞"/></cand>
  <cand name="mo"><morpheme surface="も" pos="助詞"/></cand>
  <cand name="sae"><morpheme surface="さえ" pos="助詞"/></cand>
  <cand name="sura"><morpheme surface="すら" pos="助詞"/></cand>
  <cand name="nado"><morpheme surface="など" pos="助詞"/></cand>
  <cand name="nanka"><morpheme surface="なんか" pos="助詞"/></cand>
  <cand name="nannte"><morpheme surface="なんて" pos="助詞"/></cand>
  <cand name="made"><morpheme surface="まで 迄" pos="助詞"/></cand>
  <cand name="toritate"><morpheme surface="は も さえ すら など なんか なんて" pos="助詞"/></cand>
  <cand name="ba"><morpheme surface="ば" pos="助詞"/></cand>
  <cand name="no_rentai">
    <morpheme surface="の" pos="助詞"/>
    <morpheme surface="この その あの" pos="連体詞"/>
  </cand>
  <cand name="ni_kakujyoshi"><morpheme surface="に" pos="助詞,格助詞"/></cand>
  <cand name="kara_kakujyoshi"><morpheme surface="から" pos="助詞,格助詞"/></cand>
  <cand name="kara_setsuzokujyoshi"><morpheme surface="から" pos="助詞,接続助詞"/></cand>
  <cand name="ga_setsuzokujyoshi"><morpheme surface="が" pos="助詞,接続助詞"/></cand>
  <cand name="shi_setsuzokujyoshi"><morpheme surface="し" pos="助詞,接続助詞"/></cand>
  <cand name="to_setsuzokujyoshi"><morpheme surface="と" pos="助詞,接続助詞"/></cand>
  <cand name="to_kakujyoshi_inyou"><morpheme surface="と" pos="助詞,格助詞,引用"/></cand>
  <cand name="to_heiritsujyoshi"><morpheme surface="と" pos="助詞,並立助詞"/></cand>

  <!-- Auxiliaries -->
  <cand name="ta"><morpheme surface="た だ" pos="助動詞,*,*,*,特殊・タ"/></cand>
  <cand name="tara"><morpheme surface="たら だら" pos="助動詞 助詞"/></cand>
  <cand name="da">
    <morpheme pos="助動詞,*,*,*,特殊・ダ 助動詞,*,*,*,特殊・デス"/>
    <text>である</text>
    <text>であっ</text>
    <text>であり</text>
    <text>であろ</text>
    <text>であれ</text>
  </cand>
  <cand name="hitei">
    <morpheme lemma="ない ぬ ん" pos="助動詞"/>
    <morpheme lemma="ない 無い" pos="形容詞"/>
    <text>ません</text>
  </cand>
  <cand name="nai">
    <morpheme lemma="ない 無い" pos="助動詞 形容詞"/>
    <text>ありません</text>
    <text>有りません</text>
    <text>ございません</text>
  </cand>
  <cand name="nakereba">
    <text>なければ</text>
    <text>なけりゃ</text>
    <text>なきゃ</text>
    <text>ねば</text>
  </cand>
  <cand name="zu"><morpheme surface="ず" pos="助動詞"/></cand>
  <cand name="ishi"><morpheme surface="う" pos="助動詞"/></cand>
  <cand name="masu"><morpheme lemma="ます" pos="助動詞"/></cand>
  <cand name="masu_jyodoushi"><morpheme surface="ます" pos="助動詞"/></cand>
  <cand name="mashi_jyodoushi"><morpheme surface="まし" pos="助動詞"/></cand>
  <cand name="masure_jyodoushi"><morpheme surface="ますれ" pos="助動詞"/></cand>
  <cand name="reru"><morpheme lemma="れる られる" pos="動詞,接尾"/></cand>
  <cand name="seru"><morpheme lemma="せる させる" pos="動詞,接尾"/></cand>
  <cand name="sou_youtai"><morpheme surface="そう" pos="名詞,接尾 名詞,特殊 副詞"/></cand>

  <!-- Formal nouns and light verbs -->
  <cand name="koto"><morpheme surface="こと 事"/></cand>
  <cand name="aru"><morpheme lemma="ある 有る 在る" pos="動詞 助動詞"/></cand>
  <cand name="iru"><morpheme lemma="いる 居る" pos="動詞"/></cand>
  <cand name="suru"><morpheme lemma="する いたす 致す" pos="動詞"/></cand>
  <cand name="naru"><morpheme lemma="なる 成る" pos="動詞"/></cand>
  <cand name="ii">
    <morpheme lemma="いい よい 良い よろしい 宜しい" pos="形容詞"/>
    <morpheme surface="いい"/>
  </cand>
  <cand name="iwa"><morpheme surface="いわ 言わ" pos="動詞"/></cand>
  <cand name="itaru"><morpheme lemma="至る いたる 到る" pos="動詞"/></cand>
  <cand name="ageru_doushi_hijiritsu"><morpheme lemma="あげる" pos="動詞,非自立"/></cand>
  <cand name="ageru_doushi_hijiritsu_kanji"><morpheme lemma="上げる" pos="動詞,非自立"/></cand>
  <cand name="ageru_doushi_jiritsu"><morpheme lemma="あげる" pos="動詞,自立"/></cand>
  <cand name="ageru_doushi_jiritsu_kanji"><morpheme lemma="上げる" pos="動詞,自立"/></cand>
  <cand name="tageru"><morpheme lemma="たげる" pos="動詞"/></cand>
</rules>
