<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 1: corrections to the morphemes of ipadic. -->
<rules version="1">
  <!-- Compounds that ipadic keeps whole, although their parts serve in other patterns -->
  <shuusei>
    <from surface="さもなければ"/>
    <to surface="さも" pos="副詞"/>
    <to surface="なけれ" pos="形容詞,自立" lemma="ない" form="仮定形"/>
    <to surface="ば" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="と共に"/>
    <to surface="と" pos="助詞,格助詞,一般"/>
    <to surface="共" pos="名詞,一般"/>
    <to surface="に" pos="助詞,格助詞,一般"/>
  </shuusei>
  <shuusei>
    <from surface="とともに"/>
    <to surface="と" pos="助詞,格助詞,一般"/>
    <to surface="とも" pos="名詞,一般"/>
    <to surface="に" pos="助詞,格助詞,一般"/>
  </shuusei>
  <shuusei>
    <from surface="という" pos="助詞"/>
    <to surface="と" pos="助詞,格助詞,引用"/>
    <to surface="いう" pos="動詞,自立" lemma="いう" form="基本形"/>
  </shuusei>
  <shuusei>
    <from surface="として" pos="助詞"/>
    <to surface="と" pos="助詞,格助詞,一般"/>
    <to surface="し" pos="動詞,自立" lemma="する" form="連用形"/>
    <to surface="て" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="について" pos="助詞"/>
    <to surface="に" pos="助詞,格助詞,一般"/>
    <to surface="つい" pos="動詞,自立" lemma="つく" form="連用タ接続"/>
    <to surface="て" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="にとって" pos="助詞"/>
    <to surface="に" pos="助詞,格助詞,一般"/>
    <to surface="とっ" pos="動詞,自立" lemma="とる" form="連用タ接続"/>
    <to surface="て" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="において" pos="助詞"/>
    <to surface="に" pos="助詞,格助詞,一般"/>
    <to surface="おい" pos="動詞,自立" lemma="おく" form="連用タ接続"/>
    <to surface="て" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="にかけて" pos="助詞"/>
    <to surface="に" pos="助詞,格助詞,一般"/>
    <to surface="かけ" pos="動詞,自立" lemma="かける" form="連用形"/>
    <to surface="て" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="によって" pos="助詞"/>
    <to surface="に" pos="助詞,格助詞,一般"/>
    <to surface="よっ" pos="動詞,自立" lemma="よる" form="連用タ接続"/>
    <to surface="て" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="にあたって" pos="助詞"/>
    <to surface="に" pos="助詞,格助詞,一般"/>
    <to surface="あたっ" pos="動詞,自立" lemma="あたる" form="連用タ接続"/>
    <to surface="て" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="に当たって" pos="助詞"/>
    <to surface="に" pos="助詞,格助詞,一般"/>
    <to surface="当たっ" pos="動詞,自立" lemma="当たる" form="連用タ接続"/>
    <to surface="て" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="に従って" pos="助詞"/>
    <to surface="に" pos="助詞,格助詞,一般"/>
    <to surface="従っ" pos="動詞,自立" lemma="従う" form="連用タ接続"/>
    <to surface="て" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="にわたって" pos="助詞"/>
    <to surface="に" pos="助詞,格助詞,一般"/>
    <to surface="わたっ" pos="動詞,自立" lemma="わたる" form="連用タ接続"/>
    <to surface="て" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="をもって" pos="助詞"/>
    <to surface="を" pos="助詞,格助詞,一般"/>
    <to surface="もっ" pos="動詞,自立" lemma="もつ" form="連用タ接続"/>
    <to surface="て" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="でも" pos="助詞,副助詞"/>
    <to surface="で" pos="助詞,格助詞,一般"/>
    <to surface="も" pos="助詞,係助詞"/>
  </shuusei>
  <shuusei>
    <from surface="言うまでもない"/>
    <to surface="言う" pos="動詞,自立" lemma="言う" form="基本形"/>
    <to surface="まで" pos="助詞,副助詞"/>
    <to surface="も" pos="助詞,係助詞"/>
    <to surface="ない" pos="形容詞,自立" lemma="ない" form="基本形"/>
  </shuusei>
  <shuusei>
    <from surface="言うまでもなく"/>
    <to surface="言う" pos="動詞,自立" lemma="言う" form="基本形"/>
    <to surface="まで" pos="助詞,副助詞"/>
    <to surface="も" pos="助詞,係助詞"/>
    <to surface="なく" pos="形容詞,自立" lemma="ない" form="連用テ接続"/>
  </shuusei>
  <shuusei>
    <from surface="お待ち"/>
    <to surface="お" pos="接頭詞,名詞接続"/>
    <to surface="待ち" pos="動詞,自立" lemma="待つ" form="連用形"/>
  </shuusei>

  <!-- Wrong analyses -->
  <shuusei>
    <from surface="其"/>
    <from surface="れ"/>
    <to surface="其れ" pos="名詞,代名詞,一般"/>
  </shuusei>
  <shuusei>
    <from surface="此"/>
    <from surface="れ"/>
    <to surface="此れ" pos="名詞,代名詞,一般"/>
  </shuusei>
  <shuusei>
    <from surface="て" pos="助詞"/>
    <from surface="はい" pos="動詞"/>
    <to surface="て" pos="助詞,接続助詞"/>
    <to surface="は" pos="助詞,係助詞"/>
    <to surface="い" pos="動詞,非自立" lemma="いる" form="連用形"/>
  </shuusei>
  <shuusei>
    <from surface="て" pos="助詞"/>
    <from surface="はいる" pos="動詞"/>
    <to surface="て" pos="助詞,接続助詞"/>
    <to surface="は" pos="助詞,係助詞"/>
    <to surface="いる" pos="動詞,非自立" lemma="いる" form="基本形"/>
  </shuusei>
</rules>
