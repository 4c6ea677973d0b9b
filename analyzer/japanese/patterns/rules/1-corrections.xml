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

  <!-- Contractions that ipadic reads as particles -->
  <shuusei>
    <from surface="て" pos="助詞,接続助詞"/>
    <from surface="って" pos="助詞"/>
    <to surface="て" pos="助詞,接続助詞"/>
    <to surface="っ" pos="動詞,非自立" lemma="く" form="連用タ接続"/>
    <to surface="て" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="て" pos="助詞,接続助詞"/>
    <from surface="け" pos="助詞"/>
    <to surface="て" pos="助詞,接続助詞"/>
    <to surface="け" pos="動詞,非自立" lemma="く" form="命令ｅ"/>
  </shuusei>
  <shuusei>
    <from surface="て" pos="助詞,接続助詞"/>
    <from surface="ん" pos="名詞"/>
    <to surface="てん" pos="動詞,非自立" lemma="てる" form="体言接続特殊"/>
  </shuusei>
  <shuusei>
    <from surface="て" pos="助詞,接続助詞"/>
    <from surface="て" pos="動詞"/>
    <to surface="て" pos="動詞,非自立" lemma="てる" form="連用形"/>
    <to surface="て" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="て" pos="助詞,接続助詞"/>
    <from surface="らし" pos="助動詞"/>
    <to surface="て" pos="助詞,接続助詞"/>
    <to surface="らし" pos="動詞,非自立" lemma="らっしゃる" form="連用形"/>
  </shuusei>
  <shuusei>
    <from surface="で" pos="助詞,接続助詞"/>
    <from surface="って" pos="助詞"/>
    <to surface="で" pos="助詞,接続助詞"/>
    <to surface="っ" pos="動詞,非自立" lemma="く" form="連用タ接続"/>
    <to surface="て" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="で" pos="助詞,接続助詞"/>
    <from surface="け" pos="助詞"/>
    <to surface="で" pos="助詞,接続助詞"/>
    <to surface="け" pos="動詞,非自立" lemma="く" form="命令ｅ"/>
  </shuusei>
  <shuusei>
    <from surface="で" pos="助詞,接続助詞"/>
    <from surface="ん" pos="名詞"/>
    <to surface="でん" pos="動詞,非自立" lemma="でる" form="体言接続特殊"/>
  </shuusei>
  <shuusei>
    <from surface="で" pos="助詞,接続助詞"/>
    <from surface="て" pos="動詞"/>
    <to surface="で" pos="動詞,非自立" lemma="でる" form="連用形"/>
    <to surface="て" pos="助詞,接続助詞"/>
  </shuusei>
  <shuusei>
    <from surface="で" pos="助詞,接続助詞"/>
    <from surface="らし" pos="助動詞"/>
    <to surface="で" pos="助詞,接続助詞"/>
    <to surface="らし" pos="動詞,非自立" lemma="らっしゃる" form="連用形"/>
  </shuusei>
  <shuusei>
    <from surface="ほっとい" pos="動詞"/>
    <to surface="ほっ" pos="動詞,自立" lemma="ほうる" form="連用タ接続"/>
    <to surface="とい" pos="動詞,非自立" lemma="とく" form="連用タ接続"/>
  </shuusei>
  <shuusei>
    <from surface="ほっとく" pos="動詞"/>
    <to surface="ほっ" pos="動詞,自立" lemma="ほうる" form="連用タ接続"/>
    <to surface="とく" pos="動詞,非自立" lemma="とく" form="基本形"/>
  </shuusei>
  <shuusei>
    <from surface="ほっとけ" pos="動詞"/>
    <to surface="ほっ" pos="動詞,自立" lemma="ほうる" form="連用タ接続"/>
    <to surface="とけ" pos="動詞,非自立" lemma="とく" form="命令ｅ"/>
  </shuusei>
  <shuusei>
    <from surface="ほっとき" pos="動詞"/>
    <to surface="ほっ" pos="動詞,自立" lemma="ほうる" form="連用タ接続"/>
    <to surface="とき" pos="動詞,非自立" lemma="とく" form="連用形"/>
  </shuusei>
  <shuusei>
    <from surface="ほっとこ" pos="動詞"/>
    <to surface="ほっ" pos="動詞,自立" lemma="ほうる" form="連用タ接続"/>
    <to surface="とこ" pos="動詞,非自立" lemma="とく" form="未然ウ接続"/>
  </shuusei>
  <shuusei>
    <from surface="ほっとか" pos="動詞"/>
    <to surface="ほっ" pos="動詞,自立" lemma="ほうる" form="連用タ接続"/>
    <to surface="とか" pos="動詞,非自立" lemma="とく" form="未然形"/>
  </shuusei>
  <shuusei>
    <from surface="て" pos="助詞,接続助詞"/>
    <from surface="ます" pos="助動詞"/>
    <to surface="て" pos="動詞,非自立" lemma="てる" form="連用形"/>
    <to surface="ます" pos="助動詞" lemma="ます" form="基本形"/>
  </shuusei>
  <shuusei>
    <from surface="て" pos="助詞,接続助詞"/>
    <from surface="まし" pos="助動詞"/>
    <to surface="て" pos="動詞,非自立" lemma="てる" form="連用形"/>
    <to surface="まし" pos="助動詞" lemma="ます" form="連用形"/>
  </shuusei>
  <shuusei>
    <from surface="て" pos="助詞,接続助詞"/>
    <from surface="ませ" pos="助動詞"/>
    <to surface="て" pos="動詞,非自立" lemma="てる" form="連用形"/>
    <to surface="ませ" pos="助動詞" lemma="ます" form="未然形"/>
  </shuusei>
  <shuusei>
    <from surface="で" pos="助詞,接続助詞"/>
    <from surface="ます" pos="助動詞"/>
    <to surface="で" pos="動詞,非自立" lemma="でる" form="連用形"/>
    <to surface="ます" pos="助動詞" lemma="ます" form="基本形"/>
  </shuusei>
  <shuusei>
    <from surface="で" pos="助詞,接続助詞"/>
    <from surface="まし" pos="助動詞"/>
    <to surface="で" pos="動詞,非自立" lemma="でる" form="連用形"/>
    <to surface="まし" pos="助動詞" lemma="ます" form="連用形"/>
  </shuusei>
  <shuusei>
    <from surface="で" pos="助詞,接続助詞"/>
    <from surface="ませ" pos="助動詞"/>
    <to surface="で" pos="動詞,非自立" lemma="でる" form="連用形"/>
    <to surface="ませ" pos="助動詞" lemma="ます" form="未然形"/>
  </shuusei>
  <shuusei>
    <from surface="て" pos="助詞,接続助詞"/>
    <from surface="た" pos="助動詞"/>
    <to surface="て" pos="動詞,非自立" lemma="てる" form="連用形"/>
    <to surface="た" pos="助動詞,*,*,*,特殊・タ" lemma="た" form="基本形"/>
  </shuusei>
  <shuusei>
    <from surface="て" pos="助詞,接続助詞"/>
    <from surface="たら" pos="助動詞"/>
    <to surface="て" pos="動詞,非自立" lemma="てる" form="連用形"/>
    <to surface="たら" pos="助動詞,*,*,*,特殊・タ" lemma="た" form="仮定形"/>
  </shuusei>
  <shuusei>
    <from surface="で" pos="助詞,接続助詞"/>
    <from surface="た" pos="助動詞"/>
    <to surface="で" pos="動詞,非自立" lemma="でる" form="連用形"/>
    <to surface="た" pos="助動詞,*,*,*,特殊・タ" lemma="た" form="基本形"/>
  </shuusei>
  <shuusei>
    <from surface="で" pos="助詞,接続助詞"/>
    <from surface="たら" pos="助動詞"/>
    <to surface="で" pos="動詞,非自立" lemma="でる" form="連用形"/>
    <to surface="たら" pos="助動詞,*,*,*,特殊・タ" lemma="た" form="仮定形"/>
  </shuusei>
  <shuusei>
    <from surface="ちゃ" pos="助詞"/>
    <from surface="い" pos="動詞"/>
    <from surface="そう"/>
    <to surface="ちゃい" pos="動詞,非自立" lemma="ちゃう" form="連用形"/>
    <to surface="そう" pos="名詞,接尾,助動詞語幹"/>
  </shuusei>
  <shuusei>
    <from surface="じゃ" pos="助詞"/>
    <from surface="い" pos="動詞"/>
    <from surface="そう"/>
    <to surface="じゃい" pos="動詞,非自立" lemma="じゃう" form="連用形"/>
    <to surface="そう" pos="名詞,接尾,助動詞語幹"/>
  </shuusei>
  <shuusei>
    <from surface="ちゃ" pos="助詞,接続助詞"/>
    <from surface="う"/>
    <to surface="ちゃう" pos="動詞,非自立" lemma="ちゃう" form="基本形"/>
  </shuusei>
  <shuusei>
    <from surface="じゃ" pos="助詞,接続助詞"/>
    <from surface="う"/>
    <to surface="じゃう" pos="動詞,非自立" lemma="じゃう" form="基本形"/>
  </shuusei>
  <shuusei>
    <from surface="て" pos="助詞,接続助詞"/>
    <from surface="たん"/>
    <to surface="て" pos="動詞,非自立" lemma="てる" form="連用形"/>
    <to surface="た" pos="助動詞,*,*,*,特殊・タ" lemma="た" form="基本形"/>
    <to surface="ん" pos="名詞,非自立,一般"/>
  </shuusei>
  <shuusei>
    <from surface="で" pos="助詞,接続助詞"/>
    <from surface="たん"/>
    <to surface="で" pos="動詞,非自立" lemma="でる" form="連用形"/>
    <to surface="た" pos="助動詞,*,*,*,特殊・タ" lemma="た" form="基本形"/>
    <to surface="ん" pos="名詞,非自立,一般"/>
  </shuusei>
  <shuusei>
    <from surface="しとる" pos="動詞"/>
    <to surface="し" pos="動詞,自立" lemma="する" form="連用形"/>
    <to surface="とる" pos="動詞,非自立" lemma="とる" form="基本形"/>
  </shuusei>
  <shuusei>
    <from surface="しとっ" pos="動詞"/>
    <to surface="し" pos="動詞,自立" lemma="する" form="連用形"/>
    <to surface="とっ" pos="動詞,非自立" lemma="とる" form="連用タ接続"/>
  </shuusei>
  <shuusei>
    <from surface="しとら" pos="動詞"/>
    <to surface="し" pos="動詞,自立" lemma="する" form="連用形"/>
    <to surface="とら" pos="動詞,非自立" lemma="とる" form="未然形"/>
  </shuusei>
  <shuusei>
    <from surface="しとり" pos="動詞"/>
    <to surface="し" pos="動詞,自立" lemma="する" form="連用形"/>
    <to surface="とり" pos="動詞,非自立" lemma="とる" form="連用形"/>
  </shuusei>
</rules>
