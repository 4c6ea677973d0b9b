<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 4: compound particles whose verb or noun keeps its own meaning. Rules and counter-examples are model-written. -->
<rules version="2">
  <!-- A particle takes no auxiliary and no verb ending -->
  <naiyou bunkei="について につき に対して に対し に関して によって により において にとって にとり にわたって
      にかけて から〜にかけて にあたって に際して に先立って に応じて に応えて に基づいて に沿って
      に即して に従って につれて に伴って に比べて に加えて に代わって に反して に向けて に限って
      に限り にあって に至って にひきかえ に照らして につけ を通じて を通して をめぐって をはじめ
      を込めて を除いて をもって を踏まえて を経て を抜きにして は別として からして から見ると として
      にして">
    <pattern>
      <kouseiso type="after"><cand_name>w.auxiliary</cand_name><cand_name>w.ending</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after"><cand_name>は</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>iru</cand_name><cand_name>おる_v</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>aru</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>w.auxiliary</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>reru</cand_name></kouseiso>
    </pattern>
    <example>名札が胸[について]いる</example>
  </naiyou>
  <naiyou bunkei="について において にとって にかけて にあたって によって として からして">
    <pattern>
      <kouseiso type="after"><cand_name>ある</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>n.thing</cand_name><cand_name>n.site</cand_name><cand_name>の</cand_name>
        <cand_name>こと</cand_name><cand_name>もの</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after"><cand_name>ある</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>w.clause_end</cand_name></kouseiso>
    </pattern>
    <example>値札が裏[について]ある。</example>
  </naiyou>
  <naiyou bunkei="とはいえ に応じて につれて に比べて に加えて に向けて に反して を通じて をはじめ を踏まえて なら">
    <pattern>
      <kouseiso type="after"><cand_name>hitei</cand_name><cand_name>zu</cand_name></kouseiso>
    </pattern>
    <example>安全だ[とはいえ]ない</example>
  </naiyou>
  <naiyou bunkei="に応じて に応えて に沿って に向けて を踏まえて に反して にかかわる に先立って" written="た る う つ">
    <pattern>
      <kouseiso type="after"><cand_name>w.clause_end</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <example>彼は最後には説得[に応じた]</example>
  </naiyou>
  <naiyou bunkei="に沿って に向けて に応じて に応えて に従って を込めて を通して にかけて をめぐって に加えて
      に比べて にあたって にわたって において にとって をもって を除いて によって">
    <pattern>
      <kouseiso type="after"><cand_name>みる_v</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>w.clause_end</cand_name><cand_name>w.ending</cand_name><cand_name>と</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after">
        <cand_name>見る</cand_name><cand_name>見</cand_name><cand_name>見れ</cand_name>
      </kouseiso>
    </pattern>
    <example>流れ[に沿って]みた</example>
  </naiyou>
  <naiyou bunkei="に比べて に加えて に向けて にかけて において にとって について にしては にしても にしたら">
    <pattern>
      <kouseiso type="before"><cand_name>n.manner</cand_name></kouseiso>
    </pattern>
    <example>二枚を丁寧[に比べて]選ぶ</example>
  </naiyou>
  <!-- 付く, 着く and 就く: a place, a surface or a leader, where nothing is said or thought -->
  <naiyou bunkei="について につき">
    <pattern>
      <kouseiso type="after">
        <cand_name>いく_v</cand_name><cand_name>くる_v</cand_name><cand_name>まわる_v</cand_name>
        <cand_name>いける_v</cand_name><cand_name>歩く</cand_name><cand_name>歩い</cand_name>
        <cand_name>歩き</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>席</cand_name><cand_name>位置</cand_name><cand_name>食卓</cand_name><cand_name>床</cand_name>
        <cand_name>帰路</cand_name><cand_name>眠り</cand_name><cand_name>後</cand_name><cand_name>あと</cand_name>
        <cand_name>後ろ</cand_name><cand_name>先頭</cand_name><cand_name>配置</cand_name>
      </kouseiso>
      <kouseiso type="after">
        <cand_name>touten</cand_name><cand_name>doushi</cand_name><cand_name>話</cand_name>
      </kouseiso>
    </pattern>
    <example>母[について]いく</example>
    <example>席[について]話を聞いた</example>
  </naiyou>
  <naiyou bunkei="について につき">
    <pattern>
      <kouseiso type="before">
        <cand_name>職</cand_name><cand_name>要職</cand_name><cand_name>定職</cand_name><cand_name>任務</cand_name>
        <cand_name>王位</cand_name><cand_name>座</cand_name><cand_name>味方</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.site</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>touten</cand_name><cand_name>すぐ</cand_name><cand_name>初めて</cand_name>
        <cand_name>はじめて</cand_name><cand_name>みたら</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>n.site</cand_name><cand_name>n.body</cand_name><cand_name>n.position</cand_name>
        <cand_name>仕事</cand_name><cand_name>ドア</cand_name>
      </kouseiso>
      <kouseiso type="after" max="8"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>v.handle</cand_name><cand_name>v.move</cand_name><cand_name>v.rest</cand_name>
        <cand_name>suuryou</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>やっと</cand_name><cand_name>ようやく</cand_name><cand_name>無事</cand_name>
        <cand_name>無事に</cand_name><cand_name>時に</cand_name>
      </kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>n.site</cand_name><cand_name>n.region</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>n.region</cand_name><cand_name>n.thing</cand_name><cand_name>n.person</cand_name>
        <cand_name>n.animal</cand_name>
      </kouseiso>
      <kouseiso type="after" max="6"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>v.handle</cand_name><cand_name>v.move</cand_name><cand_name>v.rest</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.region</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>すぐ</cand_name><cand_name>間もなく</cand_name><cand_name>まもなく</cand_name>
        <cand_name>最初</cand_name><cand_name>まず</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.person</cand_name></kouseiso>
      <kouseiso type="after" max="3"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>習う</cand_name><cand_name>習っ</cand_name><cand_name>習い</cand_name><cand_name>学ぶ</cand_name>
        <cand_name>学ん</cand_name><cand_name>修行</cand_name><cand_name>修業</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
        <cand_name>電気</cand_name><cand_name>火</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>が</cand_name></kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after">
        <cand_name>の</cand_name><cand_name>は</cand_name><cand_name>も</cand_name><cand_name>da</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="8"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>v.talk</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>v.talk</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>suru</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>w.ending</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>と</cand_name><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>suuryou</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>sahen</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>中</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="8"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>n.abstract</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>が</cand_name><cand_name>も</cand_name><cand_name>は</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>fukushi</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>aru</cand_name><cand_name>出</cand_name><cand_name>出る</cand_name><cand_name>あがっ</cand_name>
        <cand_name>上がっ</cand_name><cand_name>寄せ</cand_name><cand_name>分かれ</cand_name>
      </kouseiso>
    </pattern>
    <example>泥が靴[について]落ちない</example>
    <example>駅[について]、電話をかけた</example>
  </naiyou>
  <naiyou bunkei="について" written="付 就">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
        <cand_name>n.region</cand_name><cand_name>n.person</cand_name><cand_name>n.animal</cand_name>
        <cand_name>職</cand_name><cand_name>仕事</cand_name><cand_name>任務</cand_name>
      </kouseiso>
    </pattern>
    <example>汚れが袖[に付いて]困った</example>
  </naiyou>
  <!-- 取る, 撮る and 置く -->
  <naiyou bunkei="にとって にとり">
    <pattern>
      <kouseiso type="before">
        <cand_name>手</cand_name><cand_name>写真</cand_name><cand_name>ビデオ</cand_name><cand_name>動画</cand_name>
        <cand_name>メモ</cand_name><cand_name>ノート</cand_name><cand_name>記録</cand_name><cand_name>例</cand_name>
        <cand_name>人質</cand_name><cand_name>担保</cand_name><cand_name>皿</cand_name><cand_name>小皿</cand_name>
        <cand_name>器</cand_name><cand_name>ボウル</cand_name><cand_name>手のひら</cand_name>
        <cand_name>冷水</cand_name><cand_name>水</cand_name><cand_name>ざる</cand_name><cand_name>ザル</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>touten</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>doushi</cand_name><cand_name>n.thing</cand_name><cand_name>fukushi</cand_name>
        <cand_name>sahen</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
        <cand_name>n.position</cand_name>
      </kouseiso>
      <kouseiso type="after" max="4"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>v.handle</cand_name><cand_name>v.move</cand_name><cand_name>v.rest</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>を</cand_name></kouseiso>
      <kouseiso type="before" max="4">
        <cand_name>*</cand_name><cand_name>meishi</cand_name><cand_name>の</cand_name>
        <cand_name>rentaishi</cand_name><cand_name>fukushi</cand_name>
      </kouseiso>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
        <cand_name>n.position</cand_name><cand_name>例</cand_name><cand_name>メモ</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>の</cand_name><cand_name>は</cand_name><cand_name>も</cand_name></kouseiso>
    </pattern>
    <example>手[にとって]見る</example>
    <example>薬を指先[にとって]のばす</example>
  </naiyou>
  <naiyou bunkei="において における">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>を</cand_name><cand_name>は</cand_name></kouseiso>
      <kouseiso type="before" max="5">
        <cand_name>*</cand_name><cand_name>meishi</cand_name><cand_name>の</cand_name>
        <cand_name>rentaishi</cand_name>
      </kouseiso>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
        <cand_name>n.position</cand_name><cand_name>n.region</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.person</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>を</cand_name></kouseiso>
      <kouseiso type="before" max="3">
        <cand_name>*</cand_name><cand_name>meishi</cand_name><cand_name>の</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>n.site</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.fixture</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>念頭</cand_name><cand_name>第一</cand_name><cand_name>主眼</cand_name><cand_name>視野</cand_name>
        <cand_name>重点</cand_name><cand_name>頭</cand_name><cand_name>そば</cand_name><cand_name>手元</cand_name>
        <cand_name>脇</cand_name><cand_name>横</cand_name><cand_name>隅</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="8"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>行う</cand_name><cand_name>行わ</cand_name><cand_name>行い</cand_name><cand_name>行っ</cand_name>
        <cand_name>開催</cand_name><cand_name>実施</cand_name><cand_name>展示</cand_name><cand_name>販売</cand_name>
        <cand_name>発表</cand_name>
      </kouseiso>
    </pattern>
    <example>鍵を机[において]出た</example>
  </naiyou>
  <naiyou bunkei="において">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.site</cand_name><cand_name>n.position</cand_name>
      </kouseiso>
      <kouseiso type="after" max="4"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>v.move</cand_name><cand_name>v.rest</cand_name><cand_name>v.handle</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>の</cand_name><cand_name>は</cand_name><cand_name>も</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="8"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>reru</cand_name></kouseiso>
    </pattern>
    <example>玄関[において]帰った</example>
  </naiyou>
  <!-- 寄る and 酔う -->
  <naiyou bunkei="によって により">
    <pattern>
      <kouseiso type="before"><cand_name>n.site</cand_name><cand_name>n.position</cand_name></kouseiso>
      <kouseiso type="after" max="5"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>v.handle</cand_name><cand_name>v.move</cand_name><cand_name>v.rest</cand_name>
        <cand_name>あけ</cand_name><cand_name>空け</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>酒</cand_name><cand_name>ビール</cand_name><cand_name>ワイン</cand_name>
        <cand_name>n.vehicle</cand_name>
      </kouseiso>
      <kouseiso type="after" max="3"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>v.rest</cand_name><cand_name>吐い</cand_name><cand_name>吐く</cand_name>
        <cand_name>気分</cand_name><cand_name>気持ち</cand_name><cand_name>暴れ</cand_name>
        <cand_name>騒い</cand_name><cand_name>帰っ</cand_name><cand_name>帰る</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="8"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>v.differ</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="8"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>reru</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>の</cand_name><cand_name>は</cand_name><cand_name>も</cand_name></kouseiso>
    </pattern>
    <example>コンビニ[によって]帰る</example>
  </naiyou>
  <naiyou bunkei="によって により による によると">
    <pattern>
      <kouseiso type="before">
        <cand_name>帰り</cand_name><cand_name>途中</cand_name><cand_name>ついで</cand_name>
        <cand_name>帰りがけ</cand_name><cand_name>帰り道</cand_name>
      </kouseiso>
      <kouseiso type="before" max="4"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>n.site</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>そば</cand_name><cand_name>端</cand_name><cand_name>はし</cand_name><cand_name>右</cand_name>
        <cand_name>左</cand_name><cand_name>脇</cand_name><cand_name>近く</cand_name><cand_name>隅</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.site</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>いい</cand_name><cand_name>も</cand_name><cand_name>よい</cand_name><cand_name>ください</cand_name>
        <cand_name>ほしい</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>ちょっと</cand_name><cand_name>少し</cand_name><cand_name>もう少し</cand_name>
        <cand_name>もっと</cand_name>
      </kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>n.site</cand_name><cand_name>n.position</cand_name><cand_name>n.queue</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="8"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>v.differ</cand_name></kouseiso>
    </pattern>
    <example>帰りに銀行[によって]用を済ませた</example>
    <example>ちょっと売店[によって]いい？</example>
  </naiyou>
  <naiyou bunkei="により">
    <pattern>
      <kouseiso type="after"><cand_name>keiyoushi</cand_name><cand_name>keiyoudoushi</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>sahen</cand_name></kouseiso>
    </pattern>
    <example>体[により]よい食事だ</example>
  </naiyou>
  <!-- 掛ける: the particle ends a range, or follows a time or what one swears by -->
  <naiyou bunkei="にかけて">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>から</cand_name></kouseiso>
      <kouseiso type="before" max="8"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>n.time</cand_name><cand_name>suuryou</cand_name><cand_name>名誉</cand_name>
        <cand_name>命</cand_name><cand_name>神</cand_name><cand_name>威信</cand_name><cand_name>面目</cand_name>
        <cand_name>誇り</cand_name><cand_name>名</cand_name><cand_name>意地</cand_name><cand_name>メンツ</cand_name>
        <cand_name>面子</cand_name><cand_name>プライド</cand_name><cand_name>後半</cand_name><cand_name>前半</cand_name>
        <cand_name>終盤</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after">
        <cand_name>の</cand_name><cand_name>は</cand_name><cand_name>も</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>週末</cand_name><cand_name>週明け</cand_name><cand_name>明け方</cand_name><cand_name>夜間</cand_name>
        <cand_name>未明</cand_name><cand_name>夕方</cand_name><cand_name>連休</cand_name><cand_name>中旬</cand_name>
        <cand_name>下旬</cand_name><cand_name>上旬</cand_name><cand_name>年明け</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="8"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>負け</cand_name><cand_name>劣ら</cand_name><cand_name>劣り</cand_name><cand_name>右</cand_name>
        <cand_name>一番</cand_name><cand_name>一流</cand_name><cand_name>自信</cand_name><cand_name>かなう</cand_name>
        <cand_name>並ぶ</cand_name><cand_name>天才</cand_name><cand_name>随一</cand_name>
      </kouseiso>
    </pattern>
    <example>壁[にかけて]飾る</example>
  </naiyou>
  <naiyou bunkei="から〜にかけて" part="2">
    <pattern>
      <kouseiso type="before"><cand_name>を</cand_name></kouseiso>
      <kouseiso type="before" max="4">
        <cand_name>*</cand_name><cand_name>meishi</cand_name><cand_name>の</cand_name>
      </kouseiso>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
      </kouseiso>
    </pattern>
    <example>箱[から]出した絵を壁[にかけて]飾る</example>
  </naiyou>
  <naiyou bunkei="にかけては">
    <pattern>
      <kouseiso type="after">
        <cand_name>いけ</cand_name><cand_name>なら</cand_name><cand_name>だめ</cand_name><cand_name>iru</cand_name>
      </kouseiso>
    </pattern>
    <example>水を花[にかけては]いけない</example>
  </naiyou>
  <!-- 当たる: the particle follows a verb or an undertaking -->
  <naiyou bunkei="にあたって">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
        <cand_name>n.person</cand_name><cand_name>n.animal</cand_name><cand_name>n.weather</cand_name>
        <cand_name>n.position</cand_name><cand_name>くじ</cand_name><cand_name>宝くじ</cand_name>
        <cand_name>抽選</cand_name><cand_name>懸賞</cand_name><cand_name>賞</cand_name><cand_name>等</cand_name>
        <cand_name>任務</cand_name><cand_name>警備</cand_name><cand_name>警戒</cand_name><cand_name>救助</cand_name>
        <cand_name>看護</cand_name><cand_name>対応</cand_name><cand_name>事</cand_name><cand_name>辞書</cand_name>
        <cand_name>原典</cand_name><cand_name>毒</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>が</cand_name></kouseiso>
      <kouseiso type="before" max="3"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>予想</cand_name><cand_name>予報</cand_name><cand_name>勘</cand_name><cand_name>占い</cand_name>
        <cand_name>予感</cand_name><cand_name>読み</cand_name><cand_name>企画</cand_name><cand_name>くじ</cand_name>
        <cand_name>宝くじ</cand_name><cand_name>弾</cand_name><cand_name>矢</cand_name><cand_name>球</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>が</cand_name></kouseiso>
      <kouseiso type="before" max="3"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>n.manner</cand_name><cand_name>見事</cand_name><cand_name>まとも</cand_name>
        <cand_name>もろ</cand_name><cand_name>偶然</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.time</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>は</cand_name><cand_name>が</cand_name></kouseiso>
      <kouseiso type="before" max="3"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>n.time</cand_name><cand_name>suuryou</cand_name><cand_name>目</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>の</cand_name><cand_name>は</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>建設</cand_name><cand_name>出版</cand_name><cand_name>出発</cand_name><cand_name>開業</cand_name>
        <cand_name>開店</cand_name><cand_name>卒業</cand_name><cand_name>入学</cand_name>
      </kouseiso>
    </pattern>
    <example>壁[に当たって]止まった</example>
    <example>勘が見事[にあたって]驚いた</example>
  </naiyou>
  <!-- 渡る: the particle follows an extent -->
  <naiyou bunkei="にわたって にわたる">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.site</cand_name><cand_name>n.region</cand_name><cand_name>n.position</cand_name>
        <cand_name>n.person</cand_name><cand_name>n.animal</cand_name><cand_name>手</cand_name>
        <cand_name>人手</cand_name><cand_name>向こう</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>n.extent</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>suuryou</cand_name></kouseiso>
      <kouseiso type="before" max="2">
        <cand_name>*</cand_name><cand_name>の</cand_name><cand_name>meishi</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>から</cand_name><cand_name>や</cand_name><cand_name>と</cand_name></kouseiso>
      <kouseiso type="before" max="4">
        <cand_name>*</cand_name><cand_name>meishi</cand_name><cand_name>の</cand_name>
      </kouseiso>
    </pattern>
    <example>アメリカ[に渡って]勉強した</example>
  </naiyou>
  <naiyou bunkei="に従って">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.person</cand_name><cand_name>n.animal</cand_name><cand_name>後</cand_name>
        <cand_name>あと</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>係</cand_name><cand_name>員</cand_name><cand_name>者</cand_name><cand_name>人</cand_name>
        <cand_name>役</cand_name>
      </kouseiso>
    </pattern>
    <example>隊長[に従って]山へ入る</example>
  </naiyou>
  <naiyou bunkei="につれて">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>いく_v</cand_name><cand_name>くる_v</cand_name><cand_name>いける_v</cand_name>
        <cand_name>帰る_v</cand_name><cand_name>戻る</cand_name><cand_name>戻っ</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>n.site</cand_name><cand_name>n.region</cand_name><cand_name>ここ</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.person</cand_name><cand_name>n.animal</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>を</cand_name></kouseiso>
      <kouseiso type="before" max="4"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
    </pattern>
    <example>公園[に連れて]いく</example>
  </naiyou>
  <naiyou bunkei="につれて" written="連">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>doushi</cand_name></kouseiso>
    </pattern>
    <example>買い物[に連れて]出る</example>
  </naiyou>
  <naiyou bunkei="に加えて">
    <pattern>
      <kouseiso type="before"><cand_name>を</cand_name></kouseiso>
      <kouseiso type="before" max="5">
        <cand_name>*</cand_name><cand_name>meishi</cand_name><cand_name>の</cand_name>
        <cand_name>rentaishi</cand_name><cand_name>fukushi</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>鍋</cand_name><cand_name>仲間</cand_name><cand_name>メンバー</cand_name>
        <cand_name>フライパン</cand_name><cand_name>ボウル</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.food</cand_name></kouseiso>
      <kouseiso type="after" max="2">
        <cand_name>*</cand_name><cand_name>touten</cand_name><cand_name>fukushi</cand_name>
        <cand_name>keiyoushi</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>v.handle</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.food</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>を</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <example>鍋[に加えて]混ぜる</example>
  </naiyou>
  <naiyou bunkei="に向けて">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>を</cand_name></kouseiso>
      <kouseiso type="before" max="5">
        <cand_name>*</cand_name><cand_name>meishi</cand_name><cand_name>の</cand_name>
        <cand_name>rentaishi</cand_name><cand_name>fukushi</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>n.position</cand_name><cand_name>n.body</cand_name><cand_name>n.fixture</cand_name>
        <cand_name>n.weather</cand_name><cand_name>カメラ</cand_name>
      </kouseiso>
    </pattern>
    <example>顔を窓[に向けて]座る</example>
  </naiyou>
  <naiyou bunkei="に応じて">
    <pattern>
      <kouseiso type="before"><cand_name>n.request</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="6"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>v.differ</cand_name></kouseiso>
    </pattern>
    <example>取材[に応じて]話した</example>
  </naiyou>
  <naiyou bunkei="に応えて" written="こた">
    <pattern>
      <kouseiso type="before">
        <cand_name>質問</cand_name><cand_name>問い</cand_name><cand_name>電話</cand_name><cand_name>問題</cand_name>
        <cand_name>アンケート</cand_name><cand_name>インタビュー</cand_name>
      </kouseiso>
    </pattern>
    <example>問い[にこたえて]座った</example>
  </naiyou>
  <naiyou bunkei="に代わって" written="かわ 替">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.colour</cand_name><cand_name>n.weather</cand_name><cand_name>n.time</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.abstract</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>が</cand_name></kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>n.person</cand_name></kouseiso>
    </pattern>
    <example>雨が雪[にかわって]冷えた</example>
  </naiyou>
  <naiyou bunkei="に照らして">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.weather</cand_name><cand_name>n.thing</cand_name><cand_name>明かり</cand_name>
        <cand_name>灯り</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>n.abstract</cand_name></kouseiso>
    </pattern>
    <example>電灯[に照らして]読む</example>
  </naiyou>
  <naiyou bunkei="にあって とあって とあれば">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.person</cand_name><cand_name>n.animal</cand_name><cand_name>事故</cand_name>
        <cand_name>被害</cand_name><cand_name>災難</cand_name><cand_name>目</cand_name>
        <cand_name>n.weather</cand_name>
      </kouseiso>
    </pattern>
    <example>先輩[にあって]、礼を言った</example>
  </naiyou>
  <naiyou bunkei="に至って">
    <pattern>
      <kouseiso type="before"><cand_name>n.site</cand_name></kouseiso>
    </pattern>
    <example>川は海[に至って]終わる</example>
  </naiyou>
  <naiyou bunkei="にとどまらず">
    <pattern>
      <kouseiso type="before"><cand_name>n.site</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>も</cand_name><cand_name>まで</cand_name><cand_name>全国</cand_name><cand_name>世界</cand_name>
        <cand_name>海外</cand_name>
      </kouseiso>
    </pattern>
    <example>宿[にとどまらず]、先へ進んだ</example>
  </naiyou>
  <naiyou bunkei="に限る">
    <pattern>
      <kouseiso type="before">
        <cand_name>参加</cand_name><cand_name>応募</cand_name><cand_name>対象</cand_name><cand_name>利用</cand_name>
        <cand_name>入場</cand_name><cand_name>資格</cand_name><cand_name>使用</cand_name>
        <cand_name>申し込み</cand_name><cand_name>受付</cand_name><cand_name>販売</cand_name>
        <cand_name>出場</cand_name><cand_name>持ち込み</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>は</cand_name><cand_name>を</cand_name></kouseiso>
      <kouseiso type="before" max="6"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>suuryou</cand_name><cand_name>場合</cand_name><cand_name>者</cand_name><cand_name>方</cand_name>
        <cand_name>のみ</cand_name>
      </kouseiso>
    </pattern>
    <example>応募は学生[に限る]</example>
  </naiyou>
  <naiyou bunkei="に決まっている">
    <pattern>
      <kouseiso type="before"><cand_name>n.time</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>から</cand_name></kouseiso>
    </pattern>
    <example>集合は朝[に決まっている]</example>
  </naiyou>
  <!-- 通す, 巡る, 持つ and other verbs with an object -->
  <naiyou bunkei="を通して">
    <pattern>
      <kouseiso type="before">
        <cand_name>目</cand_name><cand_name>火</cand_name><cand_name>糸</cand_name><cand_name>袖</cand_name>
        <cand_name>針</cand_name><cand_name>ひも</cand_name><cand_name>紐</cand_name><cand_name>風</cand_name>
        <cand_name>水</cand_name><cand_name>湯</cand_name><cand_name>光</cand_name><cand_name>空気</cand_name>
        <cand_name>電気</cand_name><cand_name>熱</cand_name><cand_name>串</cand_name><cand_name>管</cand_name>
        <cand_name>腕</cand_name><cand_name>ロープ</cand_name><cand_name>コード</cand_name>
        <cand_name>ケーブル</cand_name><cand_name>筋</cand_name><cand_name>意地</cand_name>
        <cand_name>わがまま</cand_name><cand_name>法案</cand_name><cand_name>予算</cand_name>
        <cand_name>客</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>に</cand_name><cand_name>へ</cand_name></kouseiso>
      <kouseiso type="before" max="3">
        <cand_name>*</cand_name><cand_name>meishi</cand_name><cand_name>の</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>n.thing</cand_name><cand_name>n.body</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.vehicle</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>目</cand_name></kouseiso>
    </pattern>
    <example>書類に目[を通して]返す</example>
  </naiyou>
  <naiyou bunkei="をめぐって をめぐる">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.site</cand_name><cand_name>n.region</cand_name><cand_name>n.body</cand_name>
        <cand_name>n.extent</cand_name><cand_name>名所</cand_name><cand_name>血管</cand_name>
        <cand_name>体内</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>v.dispute</cand_name></kouseiso>
    </pattern>
    <example>寺[を巡って]歩く</example>
  </naiyou>
  <naiyou bunkei="をもって">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
        <cand_name>自信</cand_name><cand_name>興味</cand_name><cand_name>関心</cand_name><cand_name>夢</cand_name>
        <cand_name>希望</cand_name><cand_name>目的</cand_name><cand_name>余裕</cand_name><cand_name>勇気</cand_name>
        <cand_name>誇り</cand_name><cand_name>疑問</cand_name><cand_name>責任</cand_name><cand_name>金</cand_name>
        <cand_name>お金</cand_name><cand_name>荷物</cand_name><cand_name>これ</cand_name><cand_name>それ</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>touten</cand_name></kouseiso>
      <kouseiso type="after" max="6"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>v.handle</cand_name><cand_name>v.move</cand_name><cand_name>v.rest</cand_name>
        <cand_name>sahen</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>自信</cand_name><cand_name>興味</cand_name>
        <cand_name>関心</cand_name><cand_name>夢</cand_name><cand_name>希望</cand_name><cand_name>余裕</cand_name>
        <cand_name>疑問</cand_name><cand_name>お金</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after">
        <cand_name>いく_v</cand_name><cand_name>くる_v</cand_name><cand_name>帰る_v</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>書面</cand_name><cand_name>文書</cand_name><cand_name>書状</cand_name><cand_name>身</cand_name>
        <cand_name>拍手</cand_name><cand_name>本状</cand_name><cand_name>本書</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>これ</cand_name></kouseiso>
      <kouseiso type="after" max="6"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>終了</cand_name><cand_name>閉会</cand_name><cand_name>終わり</cand_name>
        <cand_name>終わる</cand_name><cand_name>終わら</cand_name><cand_name>解散</cand_name>
        <cand_name>完了</cand_name>
      </kouseiso>
    </pattern>
    <example>傘[をもって]いく</example>
  </naiyou>
  <naiyou bunkei="をはじめ">
    <pattern>
      <kouseiso type="after"><cand_name>doushi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.time</cand_name><cand_name>から</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>*</cand_name><cand_name>に</cand_name><cand_name>は</cand_name><cand_name>touten</cand_name>
      </kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>去年</cand_name><cand_name>昨年</cand_name><cand_name>先月</cand_name><cand_name>先週</cand_name>
        <cand_name>今年</cand_name><cand_name>最近</cand_name><cand_name>春</cand_name><cand_name>夏</cand_name>
        <cand_name>秋</cand_name><cand_name>冬</cand_name><cand_name>後</cand_name>
      </kouseiso>
      <kouseiso type="before" max="2">
        <cand_name>*</cand_name><cand_name>に</cand_name><cand_name>から</cand_name><cand_name>touten</cand_name>
      </kouseiso>
      <kouseiso type="before" max="2"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>w.listing</cand_name></kouseiso>
    </pattern>
    <example>仕事[をはじめ]られる</example>
    <example>春から水泳[をはじめ]、体が軽い</example>
  </naiyou>
  <naiyou bunkei="を込めて">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>弾</cand_name><cand_name>弾丸</cand_name>
        <cand_name>実弾</cand_name>
      </kouseiso>
    </pattern>
    <example>火薬[を込めて]撃つ</example>
  </naiyou>
  <naiyou bunkei="を除いて" written="のぞ">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.site</cand_name><cand_name>n.region</cand_name><cand_name>n.position</cand_name>
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>様子</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>touten</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>doushi</cand_name><cand_name>fukushi</cand_name><cand_name>sahen</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>n.site</cand_name><cand_name>n.region</cand_name><cand_name>n.position</cand_name>
        <cand_name>穴</cand_name><cand_name>鏡</cand_name><cand_name>顔</cand_name><cand_name>望遠鏡</cand_name>
        <cand_name>顕微鏡</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>は</cand_name></kouseiso>
    </pattern>
    <example>部屋[をのぞいて]驚いた</example>
  </naiyou>
  <naiyou bunkei="を除いて">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>水分</cand_name>
        <cand_name>水気</cand_name><cand_name>あく</cand_name><cand_name>アク</cand_name><cand_name>汚れ</cand_name>
      </kouseiso>
      <kouseiso type="after" max="3"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>v.handle</cand_name><cand_name>薄切り</cand_name><cand_name>みじん切り</cand_name>
        <cand_name>千切り</cand_name><cand_name>乱切り</cand_name><cand_name>輪切り</cand_name>
        <cand_name>一口</cand_name><cand_name>半分</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after">
        <cand_name>は</cand_name><cand_name>すべて</cand_name><cand_name>全部</cand_name><cand_name>全て</cand_name>
      </kouseiso>
    </pattern>
    <example>種[を除いて]刻む</example>
  </naiyou>
  <naiyou bunkei="を経て">
    <pattern>
      <kouseiso type="before"><cand_name>n.site</cand_name><cand_name>n.region</cand_name></kouseiso>
      <kouseiso type="after" max="6"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>v.move</cand_name><cand_name>至る</cand_name><cand_name>至っ</cand_name>
        <cand_name>注ぐ</cand_name>
      </kouseiso>
    </pattern>
    <example>名古屋[を経て]東京へ行く</example>
  </naiyou>
  <naiyou bunkei="をもとに">
    <pattern>
      <kouseiso type="after">
        <cand_name>戻す_v</cand_name><cand_name>もどす</cand_name><cand_name>もどし</cand_name>
        <cand_name>返す</cand_name><cand_name>返し</cand_name><cand_name>戻せ</cand_name><cand_name>戻る</cand_name>
        <cand_name>戻っ</cand_name>
      </kouseiso>
    </pattern>
    <example>話[を元に]戻す</example>
  </naiyou>
  <naiyou bunkei="を中心に">
    <pattern>
      <kouseiso type="after">
        <cand_name>置く</cand_name><cand_name>置い</cand_name><cand_name>置き</cand_name><cand_name>据え</cand_name>
        <cand_name>据える</cand_name><cand_name>すえ</cand_name>
      </kouseiso>
    </pattern>
    <example>花瓶[を中心に]置く</example>
  </naiyou>
  <naiyou bunkei="をよそに">
    <pattern>
      <kouseiso type="after">
        <cand_name>向け</cand_name><cand_name>向ける</cand_name><cand_name>やる</cand_name>
        <cand_name>やっ</cand_name><cand_name>移す</cand_name><cand_name>移し</cand_name><cand_name>預け</cand_name>
        <cand_name>預ける</cand_name>
      </kouseiso>
    </pattern>
    <example>店[をよそに]移す</example>
  </naiyou>
  <naiyou bunkei="は別として" written="にして">
    <pattern>
      <kouseiso type="before"><cand_name>n.thing</cand_name></kouseiso>
      <kouseiso type="after" max="3"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>v.handle</cand_name></kouseiso>
    </pattern>
    <example>白い服[は別にして]洗う</example>
  </naiyou>
  <naiyou bunkei="から見ると">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.site</cand_name><cand_name>n.vehicle</cand_name><cand_name>上</cand_name>
        <cand_name>下</cand_name><cand_name>横</cand_name><cand_name>正面</cand_name><cand_name>後ろ</cand_name>
        <cand_name>遠く</cand_name><cand_name>近く</cand_name><cand_name>空</cand_name><cand_name>上空</cand_name>
        <cand_name>真上</cand_name><cand_name>裏</cand_name><cand_name>斜め</cand_name>
      </kouseiso>
    </pattern>
    <example>橋[から見ると]川は細い</example>
  </naiyou>
  <naiyou bunkei="からして">
    <pattern>
      <kouseiso type="before">
        <cand_name>音</cand_name><cand_name>声</cand_name><cand_name>におい</cand_name><cand_name>匂い</cand_name>
        <cand_name>香り</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>が</cand_name></kouseiso>
      <kouseiso type="before" max="4"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
    </pattern>
    <example>甘い匂いが台所[からして]、目が覚めた</example>
  </naiyou>
  <naiyou bunkei="からある">
    <pattern>
      <kouseiso type="before"><cand_name>n.time</cand_name></kouseiso>
    </pattern>
    <example>九時[からある]授業に出る</example>
  </naiyou>
  <naiyou bunkei="なくして">
    <pattern>
      <kouseiso type="before"><cand_name>n.thing</cand_name><cand_name>お金</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <example>鍵[なくして]、困った</example>
  </naiyou>
  <!-- する and 言う -->
  <naiyou bunkei="として">
    <pattern>
      <kouseiso type="after"><cand_name>おく_v</cand_name><cand_name>みる_v</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>ishi</cand_name><cand_name>fukushi</cand_name><cand_name>お</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>堂々</cand_name><cand_name>平然</cand_name><cand_name>依然</cand_name><cand_name>漠然</cand_name>
        <cand_name>呆然</cand_name><cand_name>茫然</cand_name><cand_name>毅然</cand_name><cand_name>整然</cand_name>
        <cand_name>騒然</cand_name><cand_name>愕然</cand_name><cand_name>唖然</cand_name><cand_name>悠然</cand_name>
        <cand_name>雑然</cand_name><cand_name>閑散</cand_name><cand_name>黙々</cand_name><cand_name>淡々</cand_name>
        <cand_name>広々</cand_name><cand_name>生き生き</cand_name><cand_name>じっ</cand_name>
        <cand_name>ぼうっ</cand_name><cand_name>ぼーっ</cand_name><cand_name>ほっ</cand_name><cand_name>ぞっ</cand_name>
        <cand_name>はっ</cand_name><cand_name>むっ</cand_name><cand_name>かっ</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>ぼんやり</cand_name><cand_name>しっかり</cand_name><cand_name>はっきり</cand_name>
        <cand_name>ゆったり</cand_name><cand_name>のんびり</cand_name><cand_name>ぐったり</cand_name>
        <cand_name>がらん</cand_name><cand_name>しん</cand_name><cand_name>きちん</cand_name>
        <cand_name>ちゃん</cand_name><cand_name>うっとり</cand_name><cand_name>きょとん</cand_name>
        <cand_name>ひっそり</cand_name><cand_name>どっしり</cand_name><cand_name>さっぱり</cand_name>
        <cand_name>すっきり</cand_name><cand_name>ほっそり</cand_name><cand_name>凛</cand_name>
        <cand_name>憮然</cand_name><cand_name>超然</cand_name><cand_name>判然</cand_name><cand_name>釈然</cand_name>
        <cand_name>歴然</cand_name><cand_name>混沌</cand_name><cand_name>朦朧</cand_name><cand_name>悶々</cand_name>
        <cand_name>鬱々</cand_name><cand_name>延々</cand_name><cand_name>殺伐</cand_name>
      </kouseiso>
    </pattern>
    <example>逃げよう[として]転んだ</example>
    <example>ぼんやり[として]返事もしない</example>
  </naiyou>
  <naiyou bunkei="としては としても としたら">
    <pattern>
      <kouseiso type="before"><cand_name>ishi</cand_name><cand_name>fukushi</cand_name></kouseiso>
    </pattern>
    <example>逃げよう[としては]捕まった</example>
  </naiyou>
  <naiyou bunkei="としては">
    <pattern>
      <kouseiso type="after"><cand_name>iru</cand_name></kouseiso>
    </pattern>
    <example>目標[としては]いる</example>
  </naiyou>
  <naiyou bunkei="にしては にしても にしたら にしろ">
    <pattern>
      <kouseiso type="before"><cand_name>を</cand_name></kouseiso>
      <kouseiso type="before" max="4">
        <cand_name>*</cand_name><cand_name>meishi</cand_name><cand_name>の</cand_name>
        <cand_name>rentaishi</cand_name><cand_name>keiyoushi</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>まま</cand_name><cand_name>よう</cand_name><cand_name>気</cand_name><cand_name>楽しみ</cand_name>
        <cand_name>口</cand_name><cand_name>耳</cand_name><cand_name>手</cand_name><cand_name>目</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after">
        <cand_name>いけ</cand_name><cand_name>なら</cand_name><cand_name>だめ</cand_name><cand_name>駄目</cand_name>
        <cand_name>いい</cand_name><cand_name>よい</cand_name><cand_name>どう</cand_name>
        <cand_name>いかが</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>ta</cand_name></kouseiso>
    </pattern>
    <example>話を無駄[にしては]困る</example>
  </naiyou>
  <naiyou bunkei="にしても にしたら にしろ">
    <pattern>
      <kouseiso type="before"><cand_name>keiyoudoushi</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>いくら</cand_name><cand_name>たとえ</cand_name><cand_name>どんなに</cand_name>
      </kouseiso>
      <kouseiso type="before" max="3"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
    </pattern>
    <example>部屋を静か[にしても]眠れない</example>
  </naiyou>
  <naiyou bunkei="という">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name><cand_name>meireikei</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>w.occasionally</cand_name><cand_name>いつも</cand_name><cand_name>すぐ</cand_name>
        <cand_name>必ず</cand_name><cand_name>毎朝</cand_name><cand_name>毎日</cand_name>
      </kouseiso>
      <kouseiso type="before" max="8"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>ta</cand_name><cand_name>iru</cand_name><cand_name>aru</cand_name>
        <cand_name>reru</cand_name>
      </kouseiso>
    </pattern>
    <example>彼は毎朝おはよう[という]</example>
    <example>関西ではハマチ[という]。</example>
  </naiyou>
  <naiyou bunkei="という" written="言">
    <pattern>
      <kouseiso type="after">
        <cand_name>w.clause_end</cand_name><cand_name>と</cand_name><cand_name>ので</cand_name>
        <cand_name>のに</cand_name><cand_name>なら</cand_name><cand_name>な</cand_name>
      </kouseiso>
    </pattern>
    <example>帰る[と言う]ので送った</example>
  </naiyou>
  <naiyou bunkei="といった">
    <pattern>
      <kouseiso type="after">
        <cand_name>とき</cand_name><cand_name>時</cand_name><cand_name>後</cand_name><cand_name>あと</cand_name>
        <cand_name>途端</cand_name><cand_name>はず</cand_name><cand_name>まま</cand_name><cand_name>きり</cand_name>
        <cand_name>の</cand_name><cand_name>ん</cand_name><cand_name>わけ</cand_name><cand_name>覚え</cand_name>
        <cand_name>せい</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>meireikei</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>n.person</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.person</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>n.site</cand_name><cand_name>n.region</cand_name></kouseiso>
    </pattern>
    <example>嫌だ[といった]時には遅かった</example>
  </naiyou>
  <naiyou bunkei="とは">
    <pattern>
      <kouseiso type="before"><cand_name>n.someone</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>何</cand_name><cand_name>誰</cand_name><cand_name>こと</cand_name><cand_name>者</cand_name>
        <cand_name>人</cand_name><cand_name>もの</cand_name><cand_name>存在</cand_name><cand_name>驚い</cand_name>
      </kouseiso>
    </pattern>
    <example>兄[とは]、よく遊んだ</example>
  </naiyou>
  <naiyou bunkei="はもちろん">
    <pattern>
      <kouseiso type="before">
        <cand_name>私</cand_name><cand_name>僕</cand_name><cand_name>彼</cand_name><cand_name>彼女</cand_name>
        <cand_name>それ</cand_name><cand_name>これ</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after">
        <cand_name>doushi</cand_name><cand_name>keiyoushi</cand_name><cand_name>keiyoudoushi</cand_name>
        <cand_name>sahen</cand_name><cand_name>meishi</cand_name><cand_name>da</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>mo</cand_name><cand_name>made</cand_name><cand_name>sae</cand_name><cand_name>sura</cand_name>
      </kouseiso>
    </pattern>
    <example>私[はもちろん]行く</example>
  </naiyou>
  <naiyou bunkei="はおろか">
    <pattern>
      <kouseiso type="after"><cand_name>な</cand_name><cand_name>da</cand_name><cand_name>に</cand_name></kouseiso>
    </pattern>
    <example>その考え[はおろか]だ</example>
  </naiyou>
  <naiyou bunkei="向きの">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.position</cand_name><cand_name>南</cand_name><cand_name>北</cand_name><cand_name>東</cand_name>
        <cand_name>西</cand_name><cand_name>上</cand_name><cand_name>下</cand_name><cand_name>横</cand_name>
        <cand_name>逆</cand_name><cand_name>反対</cand_name>
      </kouseiso>
    </pattern>
    <example>南[向きの]部屋だ</example>
  </naiyou>
  <!-- The pattern leads to a judgement; the verb has an object, or leads to an action -->
  <naiyou bunkei="にとって にとり">
    <pattern>
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>fukushi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>w.verb</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>を</cand_name></kouseiso>
      <kouseiso type="before" max="5"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>fukushi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>v.state</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after">
        <cand_name>の</cand_name><cand_name>は</cand_name><cand_name>も</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>n.person</cand_name><cand_name>n.group</cand_name><cand_name>n.animal</cand_name>
        <cand_name>n.region</cand_name><cand_name>自分</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="2"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso type="after" max="3"><cand_name>*</cand_name><cand_name>w.tail</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>da</cand_name></kouseiso>
    </pattern>
    <example>冗談を悪い意味[にとって]怒る</example>
  </naiyou>
  <!-- An object and a place, with no formal predicate to take them -->
  <naiyou bunkei="において">
    <pattern>
      <kouseiso type="before"><cand_name>を</cand_name></kouseiso>
      <kouseiso type="before" max="5"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.site</cand_name><cand_name>n.position</cand_name>
        <cand_name>n.queue</cand_name><cand_name>n.region</cand_name><cand_name>n.body</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after">
        <cand_name>の</cand_name><cand_name>は</cand_name><cand_name>も</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="8"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>suru</cand_name><cand_name>行う</cand_name><cand_name>行わ</cand_name><cand_name>行い</cand_name>
        <cand_name>行っ</cand_name><cand_name>開く</cand_name><cand_name>開い</cand_name><cand_name>開き</cand_name>
        <cand_name>reru</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="8"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>reru</cand_name></kouseiso>
    </pattern>
    <example>充電器を枕元[において]本を読む</example>
  </naiyou>
  <!-- What is learned is the object, so the person is the teacher -->
  <naiyou bunkei="について">
    <pattern>
      <kouseiso type="before"><cand_name>n.person</cand_name></kouseiso>
      <kouseiso type="after" max="2"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>を</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>習う</cand_name><cand_name>習っ</cand_name><cand_name>習い</cand_name><cand_name>学ぶ</cand_name>
        <cand_name>学ん</cand_name><cand_name>学び</cand_name><cand_name>教わっ</cand_name><cand_name>教わる</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="2"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>こと</cand_name><cand_name>多く</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>を</cand_name></kouseiso>
    </pattern>
    <example>画家[について]油絵を学んだ</example>
  </naiyou>
  <!-- A place is no agent or means of an action in the active voice -->
  <naiyou bunkei="によって により">
    <pattern>
      <kouseiso type="before"><cand_name>n.site</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>touten</cand_name></kouseiso>
      <kouseiso type="after" max="3"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>*</cand_name><cand_name>を</cand_name><cand_name>で</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>fukushi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>w.verb</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="8"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>v.state</cand_name><cand_name>v.differ</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="8"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>reru</cand_name></kouseiso>
    </pattern>
    <example>実家[によって]野菜をもらった</example>
  </naiyou>
  <!-- Dropping in, as a plan or as advice -->
  <naiyou bunkei="による によると">
    <pattern>
      <kouseiso type="before"><cand_name>n.site</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>と</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>ii</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.site</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>つもり</cand_name><cand_name>予定</cand_name><cand_name>暇</cand_name><cand_name>ひま</cand_name>
        <cand_name>前</cand_name>
      </kouseiso>
    </pattern>
    <example>帰りは店[による]つもりだ</example>
  </naiyou>
  <!-- The pattern needs a time, a society or a state of affairs -->
  <naiyou bunkei="にあって">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>n.situation</cand_name><cand_name>n.time</cand_name><cand_name>n.region</cand_name>
        <cand_name>n.group</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
      <kouseiso type="after" max="4"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>なお</cand_name><cand_name>唯一</cand_name><cand_name>ひとり</cand_name><cand_name>一人</cand_name>
      </kouseiso>
    </pattern>
    <example>旅先で盗難[にあって]、途方に暮れた</example>
  </naiyou>
  <!-- Where something stands -->
  <naiyou bunkei="にあって">
    <pattern>
      <kouseiso type="before"><cand_name>n.site</cand_name><cand_name>n.thing</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>n.position</cand_name><cand_name>中</cand_name><cand_name>なか</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.region</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>n.position</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>は</cand_name></kouseiso>
      <kouseiso type="before" max="3"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>n.region</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
      <kouseiso type="after" max="4"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>なお</cand_name><cand_name>唯一</cand_name></kouseiso>
    </pattern>
    <example>店は駅の中[にあって]、便利だ</example>
  </naiyou>
  <!-- The time at which an activity began -->
  <naiyou bunkei="をはじめ">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.time</cand_name><cand_name>歳</cand_name><cand_name>才</cand_name>
      </kouseiso>
      <kouseiso type="before">
        <cand_name>から</cand_name><cand_name>で</cand_name><cand_name>に</cand_name><cand_name>より</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>touten</cand_name></kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>sahen</cand_name><cand_name>n.abstract</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>ため</cand_name><cand_name>きっかけ</cand_name><cand_name>機</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>に</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>touten</cand_name></kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
      <kouseiso type="after" max="3"><cand_name>suuryou</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>*</cand_name><cand_name>meishi</cand_name><cand_name>で</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>w.verb</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="12"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>など</cand_name><cand_name>等</cand_name><cand_name>多く</cand_name><cand_name>多数</cand_name>
        <cand_name>数々</cand_name><cand_name>様々</cand_name><cand_name>さまざま</cand_name><cand_name>各</cand_name>
        <cand_name>各種</cand_name><cand_name>各地</cand_name>
      </kouseiso>
    </pattern>
    <example>十歳で囲碁[を始め]、十五歳でプロになった</example>
  </naiyou>
</rules>
