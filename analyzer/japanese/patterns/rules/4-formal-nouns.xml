<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 4: nouns such as ところ, もの and 前 in their plain sense. Rules and counter-examples are model-written. -->
<rules version="2">
  <!-- Position, after something that has one -->
  <naiyou bunkei="前に">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
        <cand_name>n.person</cand_name><cand_name>n.animal</cand_name><cand_name>n.region</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
      <kouseiso type="after" max="2"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>v.locate</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>n.food</cand_name><cand_name>n.time</cand_name><cand_name>風呂</cand_name>
        <cand_name>お風呂</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>sahen</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>駅の[前に]店がある</example>
  </naiyou>
  <naiyou bunkei="前に">
    <pattern>
      <kouseiso type="before"><cand_name>rentaishi</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>立つ</cand_name><cand_name>立っ</cand_name><cand_name>座る</cand_name><cand_name>座っ</cand_name>
        <cand_name>並ぶ</cand_name><cand_name>並ん</cand_name><cand_name>置く</cand_name><cand_name>置い</cand_name>
        <cand_name>止め</cand_name><cand_name>ある</cand_name><cand_name>あり</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>出る</cand_name><cand_name>進む</cand_name><cand_name>進ん</cand_name><cand_name>倒れ</cand_name>
      </kouseiso>
    </pattern>
    <example>門があり、その[前に]立った</example>
  </naiyou>
  <naiyou bunkei="後で">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.body</cand_name><cand_name>n.vehicle</cand_name><cand_name>n.site</cand_name>
        <cand_name>n.animal</cand_name><cand_name>傷</cand_name><cand_name>タイヤ</cand_name>
        <cand_name>靴</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.person</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>続く</cand_name><cand_name>続い</cand_name><cand_name>続き</cand_name><cand_name>並ぶ</cand_name>
        <cand_name>並ん</cand_name><cand_name>つい</cand_name><cand_name>つく</cand_name><cand_name>付い</cand_name>
        <cand_name>従っ</cand_name><cand_name>従う</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.queue</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>列車の[後に]車が続く</example>
  </naiyou>
  <naiyou bunkei="うちに">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.person</cand_name><cand_name>n.animal</cand_name><cand_name>n.body</cand_name>
        <cand_name>心</cand_name><cand_name>さん</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>大きい</cand_name><cand_name>大きな</cand_name><cand_name>小さな</cand_name>
        <cand_name>広い</cand_name><cand_name>狭い</cand_name><cand_name>古い</cand_name>
        <cand_name>新しい</cand_name><cand_name>隣の</cand_name><cand_name>となりの</cand_name>
      </kouseiso>
      <kouseiso type="after" max="2"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>v.locate</cand_name><cand_name>v.move</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>子供</cand_name><cand_name>子ども</cand_name><cand_name>学生</cand_name>
        <cand_name>若者</cand_name><cand_name>独身</cand_name><cand_name>赤ちゃん</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>友達の[うちに]泊まる</example>
  </naiyou>
  <naiyou bunkei="た上で">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
        <cand_name>n.region</cand_name><cand_name>n.animal</cand_name><cand_name>n.weather</cand_name>
        <cand_name>n.shape</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>sahen</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>机の[上で]書く</example>
  </naiyou>
  <naiyou bunkei="上で 上に">
    <pattern>
      <kouseiso type="before">
        <cand_name>置い</cand_name><cand_name>敷い</cand_name><cand_name>積ん</cand_name><cand_name>重ね</cand_name>
        <cand_name>並べ</cand_name><cand_name>広げ</cand_name><cand_name>塗っ</cand_name><cand_name>貼っ</cand_name>
      </kouseiso>
      <kouseiso type="before">
        <cand_name>*</cand_name><cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>ta</cand_name><cand_name>aru</cand_name></kouseiso>
      <kouseiso type="after" max="5"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>v.locate</cand_name><cand_name>v.rest</cand_name><cand_name>v.handle</cand_name>
      </kouseiso>
    </pattern>
    <example>布を敷いてある[上で]寝る</example>
  </naiyou>
  <naiyou bunkei="のもとで" written="下">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
        <cand_name>n.weather</cand_name><cand_name>n.region</cand_name><cand_name>n.animal</cand_name>
        <cand_name>n.shape</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>法</cand_name><cand_name>名</cand_name><cand_name>旗</cand_name><cand_name>憲法</cand_name>
      </kouseiso>
    </pattern>
    <example>橋[の下で]休む</example>
    <example>街灯[の下に]男が立つ</example>
  </naiyou>
  <naiyou bunkei="のもとで" written="に">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.person</cand_name><cand_name>n.group</cand_name><cand_name>家族</cand_name>
        <cand_name>親元</cand_name>
      </kouseiso>
      <kouseiso type="after" max="2"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>v.move</cand_name><cand_name>帰る_v</cand_name><cand_name>届く</cand_name>
        <cand_name>届い</cand_name><cand_name>届け</cand_name><cand_name>送る</cand_name><cand_name>送っ</cand_name>
        <cand_name>集まる</cand_name><cand_name>集まっ</cand_name><cand_name>駆け寄っ</cand_name>
      </kouseiso>
    </pattern>
    <example>家族[のもとに]帰る</example>
  </naiyou>
  <naiyou bunkei="際に 際 折に かたわら 末に あまり">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>sahen</cand_name><cand_name>n.food</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>n.abstract</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>崖の[際に]立つ</example>
  </naiyou>
  <naiyou bunkei="際に 際">
    <pattern>
      <kouseiso type="before">
        <cand_name>崖</cand_name><cand_name>窓</cand_name><cand_name>壁</cand_name><cand_name>水</cand_name>
        <cand_name>波打ち</cand_name><cand_name>土俵</cand_name><cand_name>生え</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>壁の[際に]置く</example>
  </naiyou>
  <naiyou bunkei="かたわら">
    <pattern>
      <kouseiso type="before"><cand_name>n.person</cand_name><cand_name>n.animal</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>に</cand_name><cand_name>で</cand_name><cand_name>を</cand_name><cand_name>へ</cand_name>
      </kouseiso>
    </pattern>
    <example>母の[かたわら]に座る</example>
  </naiyou>
  <naiyou bunkei="末に">
    <pattern>
      <kouseiso type="before"><cand_name>n.time</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>一月</cand_name><cand_name>二月</cand_name><cand_name>三月</cand_name><cand_name>四月</cand_name>
        <cand_name>五月</cand_name><cand_name>六月</cand_name><cand_name>七月</cand_name><cand_name>八月</cand_name>
        <cand_name>九月</cand_name><cand_name>十月</cand_name><cand_name>十一月</cand_name><cand_name>十二月</cand_name>
        <cand_name>今月</cand_name><cand_name>先月</cand_name><cand_name>来月</cand_name><cand_name>今年</cand_name>
        <cand_name>去年</cand_name><cand_name>昨年</cand_name><cand_name>来年</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>suuryou</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>年</cand_name><cand_name>年間</cand_name><cand_name>時間</cand_name><cand_name>か月</cand_name>
        <cand_name>ヶ月</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>八月の[末に]帰る</example>
  </naiyou>
  <naiyou bunkei="あまり">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>予算</cand_name><cand_name>お金</cand_name>
        <cand_name>時間</cand_name><cand_name>割り算</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>毛糸の[あまり]、もらった</example>
  </naiyou>
  <naiyou bunkei="あまり〜ない">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>驚きの[あまり]声が出[ない]</example>
  </naiyou>
  <naiyou bunkei="間に">
    <pattern>
      <kouseiso type="after" max="2"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>挟む</cand_name><cand_name>挟ん</cand_name><cand_name>挟ま</cand_name>
        <cand_name>はさん</cand_name><cand_name>はさむ</cand_name><cand_name>挟み</cand_name>
        <cand_name>すき間</cand_name><cand_name>隙間</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>並ん</cand_name><cand_name>建っ</cand_name><cand_name>立っ</cand_name>
        <cand_name>重なっ</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>ta</cand_name></kouseiso>
    </pattern>
    <example>重なった[間に]紙を挟む</example>
  </naiyou>
  <naiyou bunkei="手前">
    <pattern>
      <kouseiso type="after">
        <cand_name>で</cand_name><cand_name>に</cand_name><cand_name>の</cand_name><cand_name>を</cand_name>
        <cand_name>まで</cand_name><cand_name>から</cand_name><cand_name>da</cand_name>
      </kouseiso>
    </pattern>
    <example>橋を渡る[手前]で止まる</example>
  </naiyou>
  <naiyou bunkei="そばから">
    <pattern>
      <kouseiso type="after">
        <cand_name>離れ</cand_name><cand_name>離れる</cand_name><cand_name>動か</cand_name>
        <cand_name>去っ</cand_name><cand_name>去る</cand_name>
      </kouseiso>
    </pattern>
    <example>寝ている[そばから]離れない</example>
  </naiyou>
  <naiyou bunkei="とおりに">
    <pattern>
      <kouseiso type="before"><cand_name>w.modifier</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>n.site</cand_name><cand_name>n.region</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>ある</cand_name><cand_name>面した</cand_name><cand_name>並ぶ</cand_name>
        <cand_name>多い</cand_name>
      </kouseiso>
    </pattern>
    <example>広い[通りに]出る</example>
  </naiyou>
  <naiyou bunkei="とおりに" written="通">
    <pattern>
      <kouseiso type="after">
        <cand_name>を</cand_name><cand_name>が</cand_name><cand_name>へ</cand_name><cand_name>沿い</cand_name>
        <cand_name>まで</cand_name><cand_name>から</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>この</cand_name><cand_name>あの</cand_name><cand_name>n.position</cand_name>
        <cand_name>一本</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>の</cand_name></kouseiso>
      <kouseiso type="after" max="4"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>v.locate</cand_name><cand_name>面し</cand_name><cand_name>面する</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>n.queue</cand_name><cand_name>n.position</cand_name><cand_name>駅前</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after">
        <cand_name>入る</cand_name><cand_name>入っ</cand_name><cand_name>入り</cand_name><cand_name>出る</cand_name>
        <cand_name>面し</cand_name><cand_name>面する</cand_name>
      </kouseiso>
    </pattern>
    <example>この[通り]を歩く</example>
    <example>一本裏の[通りに]入る</example>
  </naiyou>
  <naiyou bunkei="たびに">
    <pattern>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>出る</cand_name><cand_name>出</cand_name><cand_name>出かけ</cand_name>
        <cand_name>出かける</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>w.ending</cand_name><cand_name>w.clause_end</cand_name></kouseiso>
    </pattern>
    <example>北国への[たびに]出た</example>
  </naiyou>
  <naiyou bunkei="ために ため">
    <pattern>
      <kouseiso type="after"><cand_name>naru</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after"><cand_name>を</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
    </pattern>
    <example>子供の[ために]なる本だ</example>
  </naiyou>
  <naiyou bunkei="くせに">
    <pattern>
      <kouseiso type="after">
        <cand_name>気づく</cand_name><cand_name>気づい</cand_name><cand_name>気づき</cand_name>
        <cand_name>気付い</cand_name><cand_name>なる</cand_name><cand_name>なっ</cand_name>
        <cand_name>悩む</cand_name><cand_name>悩ん</cand_name><cand_name>困っ</cand_name><cand_name>注意</cand_name>
      </kouseiso>
    </pattern>
    <example>爪をかむ[癖に]気づいた</example>
  </naiyou>
  <naiyou bunkei="かいがある きらいがある">
    <pattern>
      <kouseiso type="before"><cand_name>w.modifier</cand_name></kouseiso>
    </pattern>
    <example>大きい[かいがある]</example>
  </naiyou>
  <naiyou bunkei="ようだ ような">
    <pattern>
      <kouseiso type="before">
        <cand_name>何</cand_name><cand_name>なん</cand_name><cand_name>なに</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>何の[ようです]か</example>
  </naiyou>
  <naiyou bunkei="次第だ 次第で">
    <pattern>
      <kouseiso type="before">
        <cand_name>式</cand_name><cand_name>会</cand_name><cand_name>式典</cand_name>
      </kouseiso>
    </pattern>
    <example>これが式典[次第です]</example>
  </naiyou>
  <naiyou bunkei="たが最後">
    <pattern>
      <kouseiso type="after">
        <cand_name>の</cand_name><cand_name>に</cand_name><cand_name>まで</cand_name><cand_name>は</cand_name>
        <cand_name>da</cand_name>
      </kouseiso>
    </pattern>
    <example>走っ[たが最後]の電車は出た</example>
  </naiyou>
  <!-- ところ as a place or a point -->
  <naiyou bunkei="ところだ ところだった">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.site</cand_name><cand_name>n.region</cand_name><cand_name>n.trait</cand_name>
        <cand_name>n.group</cand_name><cand_name>どこ</cand_name>
      </kouseiso>
      <kouseiso type="before">
        <cand_name>は</cand_name><cand_name>が</cand_name><cand_name>も</cand_name><cand_name>って</cand_name>
      </kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>住む</cand_name><cand_name>住んでいる</cand_name><cand_name>生まれた</cand_name>
        <cand_name>育った</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.tail</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>いい</cand_name><cand_name>良い</cand_name><cand_name>悪い</cand_name><cand_name>好きな</cand_name>
        <cand_name>すごい</cand_name><cand_name>えらい</cand_name><cand_name>ところ</cand_name>
      </kouseiso>
      <kouseiso type="before">
        <cand_name>*</cand_name><cand_name>ところ</cand_name><cand_name>の</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>は</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>w.just_now</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>n.site</cand_name><cand_name>n.region</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>が</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso type="before" max="3">
        <cand_name>*</cand_name><cand_name>doushi</cand_name><cand_name>jyodoushi</cand_name>
        <cand_name>te</cand_name><cand_name>de_setsuzokujyoshi</cand_name>
      </kouseiso>
    </pattern>
    <example>ここは私が住む[ところだ]</example>
  </naiyou>
  <naiyou bunkei="ところに">
    <pattern>
      <kouseiso type="after" max="4"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>v.locate</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>離れ</cand_name><cand_name>行っ</cand_name><cand_name>入っ</cand_name><cand_name>曲がっ</cand_name>
        <cand_name>上がっ</cand_name><cand_name>降り</cand_name><cand_name>下り</cand_name><cand_name>渡っ</cand_name>
        <cand_name>住んで</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>ta</cand_name><cand_name>iru</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>離れ</cand_name><cand_name>行っ</cand_name><cand_name>入っ</cand_name><cand_name>曲がっ</cand_name>
        <cand_name>上がっ</cand_name><cand_name>降り</cand_name><cand_name>下り</cand_name><cand_name>渡っ</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>ta</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>w.just_now</cand_name><cand_name>ishi</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="4"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>が</cand_name></kouseiso>
      <kouseiso type="after" max="2"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>来</cand_name><cand_name>来る</cand_name><cand_name>き</cand_name><cand_name>やってき</cand_name>
        <cand_name>帰っ</cand_name><cand_name>戻っ</cand_name><cand_name>現れ</cand_name><cand_name>入っ</cand_name>
        <cand_name>かかっ</cand_name><cand_name>届い</cand_name><cand_name>通りかかっ</cand_name>
      </kouseiso>
    </pattern>
    <example>坂を上がった[ところに]寺がある</example>
  </naiyou>
  <naiyou bunkei="ところを">
    <pattern>
      <kouseiso type="after"><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="6"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>v.witness</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="6"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>suru</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>reru</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>お</cand_name><cand_name>ご</cand_name><cand_name>御</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>の</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>お忙しい</cand_name><cand_name>忙しい</cand_name><cand_name>危ない</cand_name>
        <cand_name>あぶない</cand_name><cand_name>お休みの</cand_name><cand_name>お疲れの</cand_name>
        <cand_name>お急ぎの</cand_name><cand_name>多忙の</cand_name><cand_name>多忙な</cand_name>
        <cand_name>遠い</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>touten</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>*</cand_name><cand_name>fukushi</cand_name><cand_name>わざわざ</cand_name>
      </kouseiso>
      <kouseiso type="after">
        <cand_name>すみません</cand_name><cand_name>ありがとう</cand_name><cand_name>申し訳</cand_name>
        <cand_name>恐れ入り</cand_name><cand_name>恐縮</cand_name><cand_name>失礼</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>本来</cand_name><cand_name>普通</cand_name><cand_name>普段</cand_name><cand_name>いつも</cand_name>
        <cand_name>通常</cand_name><cand_name>定価</cand_name><cand_name>なら</cand_name>
      </kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>お忙しい</cand_name><cand_name>お休み</cand_name><cand_name>お疲れ</cand_name>
        <cand_name>お急ぎ</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>分からない[ところを]先生に聞く</example>
  </naiyou>
  <naiyou bunkei="ところを">
    <pattern>
      <kouseiso type="before">
        <cand_name>いい</cand_name><cand_name>良い</cand_name><cand_name>よい</cand_name><cand_name>悪い</cand_name>
        <cand_name>好きな</cand_name><cand_name>高い</cand_name><cand_name>低い</cand_name>
        <cand_name>弱い</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="3"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>邪魔</cand_name><cand_name>見せ</cand_name></kouseiso>
    </pattern>
    <example>人の悪い[ところを]見る</example>
  </naiyou>
  <naiyou bunkei="たところで">
    <pattern>
      <kouseiso type="before">
        <cand_name>v.move</cand_name><cand_name>落とし</cand_name><cand_name>離れ</cand_name>
        <cand_name>生まれ</cand_name><cand_name>住ん</cand_name><cand_name>座っ</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after" max="4"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>v.rest</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>hitei</cand_name><cand_name>無駄</cand_name><cand_name>むだ</cand_name>
        <cand_name>無理</cand_name><cand_name>遅い</cand_name><cand_name>同じ</cand_name><cand_name>仕方</cand_name>
        <cand_name>しかた</cand_name><cand_name>しょうがない</cand_name><cand_name>仕方ない</cand_name>
        <cand_name>だろう</cand_name><cand_name>まい</cand_name><cand_name>知れ</cand_name>
        <cand_name>せいぜい</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>いくら</cand_name><cand_name>どんなに</cand_name><cand_name>今さら</cand_name>
        <cand_name>いまさら</cand_name><cand_name>今更</cand_name><cand_name>たとえ</cand_name>
        <cand_name>どう</cand_name>
      </kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <example>橋を渡っ[たところで]会おう</example>
  </naiyou>
  <naiyou bunkei="たところ">
    <pattern>
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>そこ</cand_name><cand_name>あそこ</cand_name></kouseiso>
    </pattern>
    <example>鍵を落とし[たところ]、そこを探す</example>
  </naiyou>
  <!-- もの as a thing -->
  <naiyou bunkei="ものだ">
    <pattern>
      <kouseiso type="before"><cand_name>ta</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>w.reminiscence</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <example>これは母が作った[ものだ]</example>
  </naiyou>
  <naiyou bunkei="ものだ ものではない ものだから ものか">
    <pattern>
      <kouseiso type="before"><cand_name>n.demonstrative</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>は</cand_name><cand_name>が</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>この</cand_name><cand_name>その</cand_name><cand_name>あの</cand_name>
      </kouseiso>
      <kouseiso type="before" max="2"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>は</cand_name><cand_name>が</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>たい</cand_name><cand_name>ほしい</cand_name><cand_name>困った</cand_name>
        <cand_name>驚いた</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>よく</cand_name><cand_name>よくも</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <example>これは字を書く[ものだ]</example>
  </naiyou>
  <naiyou bunkei="ものだ">
    <pattern>
      <kouseiso type="before"><cand_name>n.thing</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>は</cand_name></kouseiso>
      <kouseiso type="before" max="6"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso type="before" max="2">
        <cand_name>*</cand_name><cand_name>ため</cand_name><cand_name>の</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>いつか</cand_name><cand_name>いずれ</cand_name><cand_name>必ず</cand_name>
        <cand_name>やがて</cand_name>
      </kouseiso>
      <kouseiso type="before" max="4"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>壊れる</cand_name><cand_name>なる</cand_name><cand_name>変わる</cand_name><cand_name>たい</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>は</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
    </pattern>
    <example>はさみは紙を切る[ものだ]</example>
  </naiyou>
  <naiyou bunkei="ものだから">
    <pattern>
      <kouseiso type="after">
        <cand_name>aru</cand_name><cand_name>は</cand_name><cand_name>も</cand_name><cand_name>いい</cand_name>
        <cand_name>十分</cand_name><cand_name>結構</cand_name>
      </kouseiso>
    </pattern>
    <example>安い[もので]も構わない</example>
  </naiyou>
  <naiyou bunkei="ものだから" written="ので" not_written="から">
    <pattern>
      <kouseiso type="before">
        <cand_name>keiyoushi</cand_name><cand_name>v.handle</cand_name><cand_name>な</cand_name>
      </kouseiso>
      <kouseiso type="after" max="2"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>v.handle</cand_name><cand_name>作る</cand_name><cand_name>作っ</cand_name>
        <cand_name>拭い</cand_name><cand_name>包ん</cand_name><cand_name>でき</cand_name><cand_name>書い</cand_name>
        <cand_name>たたい</cand_name><cand_name>覆う</cand_name><cand_name>覆っ</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <example>柔らかい[もので]拭く</example>
  </naiyou>
  <naiyou bunkei="ものだから">
    <pattern>
      <kouseiso type="before">
        <cand_name>大切な</cand_name><cand_name>大事な</cand_name><cand_name>高い</cand_name>
        <cand_name>高価な</cand_name><cand_name>貴重な</cand_name><cand_name>危ない</cand_name>
        <cand_name>壊れやすい</cand_name><cand_name>借りた</cand_name><cand_name>もらった</cand_name>
      </kouseiso>
      <kouseiso type="after" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>ください</cand_name><cand_name>ね</cand_name><cand_name>よう</cand_name>
        <cand_name>大切</cand_name><cand_name>大事</cand_name><cand_name>なさい</cand_name>
      </kouseiso>
    </pattern>
    <example>貴重な[ものだから]触らないでください</example>
  </naiyou>
  <naiyou bunkei="ものがある">
    <pattern>
      <kouseiso type="before">
        <cand_name>v.handle</cand_name><cand_name>たい</cand_name><cand_name>ほしい</cand_name>
        <cand_name>欲しい</cand_name><cand_name>使う</cand_name><cand_name>見せる</cand_name>
        <cand_name>書く</cand_name><cand_name>必要な</cand_name><cand_name>いい</cand_name>
        <cand_name>似た</cand_name>
      </kouseiso>
      <kouseiso type="before">
        <cand_name>*</cand_name><cand_name>ta</cand_name><cand_name>te</cand_name>
        <cand_name>de_setsuzokujyoshi</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>iru</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.body</cand_name><cand_name>n.site</cand_name>
        <cand_name>n.position</cand_name><cand_name>n.region</cand_name>
      </kouseiso>
      <kouseiso type="before">
        <cand_name>に</cand_name><cand_name>には</cand_name><cand_name>にも</cand_name>
      </kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>何か</cand_name><cand_name>なにか</cand_name><cand_name>いろいろな</cand_name>
        <cand_name>色々な</cand_name><cand_name>様々な</cand_name>
      </kouseiso>
      <kouseiso type="before" max="3"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>n.abstract</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>には</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <example>棚に飲む[ものがある]</example>
  </naiyou>
  <naiyou bunkei="ものの">
    <pattern>
      <kouseiso type="after" max="2"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>を</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso type="after" max="2"><cand_name>*</cand_name><cand_name>w.ending</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after" max="2"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>を</cand_name><cand_name>は</cand_name><cand_name>が</cand_name><cand_name>に</cand_name>
        <cand_name>で</cand_name><cand_name>の</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>hitei</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>は</cand_name><cand_name>を</cand_name><cand_name>も</cand_name><cand_name>が</cand_name>
        <cand_name>に</cand_name>
      </kouseiso>
      <kouseiso type="before" max="3"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>doushi</cand_name><cand_name>keiyoushi</cand_name><cand_name>keiyoudoushi</cand_name>
      </kouseiso>
      <kouseiso type="before" max="4"><cand_name>*</cand_name><cand_name>w.tail</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>keiyoushi</cand_name></kouseiso>
      <kouseiso type="after" max="2"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>は</cand_name><cand_name>も</cand_name></kouseiso>
    </pattern>
    <example>なくした[ものの]特徴を教えて</example>
  </naiyou>
  <naiyou bunkei="ものなら">
    <pattern>
      <kouseiso type="before">
        <cand_name>v.handle</cand_name><cand_name>使う</cand_name><cand_name>書く</cand_name>
        <cand_name>作る</cand_name><cand_name>売る</cand_name><cand_name>ある</cand_name><cand_name>いる</cand_name>
        <cand_name>要る</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>touten</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>何でも</cand_name><cand_name>なんでも</cand_name><cand_name>どれでも</cand_name>
        <cand_name>何</cand_name><cand_name>どれ</cand_name><cand_name>全部</cand_name><cand_name>すべて</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>iru</cand_name><cand_name>aru</cand_name><cand_name>ta</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after" max="4"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>ii</cand_name><cand_name>aru</cand_name><cand_name>十分</cand_name><cand_name>大丈夫</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>たい</cand_name><cand_name>みろ</cand_name><cand_name>みなさい</cand_name>
        <cand_name>ごらん</cand_name><cand_name>ほしい</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>ほしい_v</cand_name><cand_name>たい_v</cand_name><cand_name>とっくに</cand_name>
        <cand_name>苦労</cand_name>
      </kouseiso>
    </pattern>
    <example>着る[ものなら]押し入れにある</example>
    <example>私にできる[ものなら]何でも作ります</example>
  </naiyou>
  <naiyou bunkei="ものを">
    <pattern>
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>ba</cand_name><cand_name>tara</cand_name><cand_name>c.ba</cand_name><cand_name>なら</cand_name>
        <cand_name>と</cand_name><cand_name>いい</cand_name><cand_name>よい</cand_name>
        <cand_name>よかった</cand_name>
      </kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <example>余った[ものを]、皆で分けた</example>
  </naiyou>
  <naiyou bunkei="ものか">
    <pattern>
      <kouseiso type="before"><cand_name>ta</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>どんな</cand_name><cand_name>どういう</cand_name><cand_name>どのような</cand_name>
        <cand_name>何</cand_name>
      </kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>どう</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>した</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>二度と</cand_name><cand_name>決して</cand_name><cand_name>絶対</cand_name>
      </kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <example>誰が描いた[ものですか]</example>
  </naiyou>
  <!-- こと as a matter -->
  <naiyou bunkei="ことだ">
    <pattern>
      <kouseiso type="before"><cand_name>w.modifier</cand_name><cand_name>ta</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>の</cand_name><cand_name>n.abstract</cand_name><cand_name>n.demonstrative</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>は</cand_name><cand_name>が</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>ba</cand_name><cand_name>tara</cand_name><cand_name>なら</cand_name><cand_name>には</cand_name>
        <cand_name>なんと</cand_name><cand_name>何と</cand_name><cand_name>まったく</cand_name>
      </kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <example>趣味は山に登る[ことだ]</example>
  </naiyou>
  <naiyou bunkei="ことがある ことがない ことはない ことができる">
    <pattern>
      <kouseiso type="before"><cand_name>w.modifier</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>やる</cand_name><cand_name>する</cand_name><cand_name>話す</cand_name><cand_name>言う</cand_name>
        <cand_name>聞く</cand_name><cand_name>頼む</cand_name><cand_name>考える</cand_name><cand_name>学ぶ</cand_name>
        <cand_name>伝える</cand_name><cand_name>思う</cand_name><cand_name>相談する</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>気</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>に</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>なる</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>一つ</cand_name><cand_name>ひとつ</cand_name><cand_name>何か</cand_name><cand_name>なにか</cand_name>
        <cand_name>いろいろ</cand_name><cand_name>たくさん</cand_name>
      </kouseiso>
      <kouseiso type="before" max="3"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>w.occasionally</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>を</cand_name><cand_name>と</cand_name><cand_name>に</cand_name><cand_name>で</cand_name>
        <cand_name>が</cand_name>
      </kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>やる</cand_name><cand_name>する</cand_name><cand_name>話す</cand_name><cand_name>言う</cand_name>
        <cand_name>聞く</cand_name><cand_name>頼む</cand_name><cand_name>考える</cand_name><cand_name>学ぶ</cand_name>
        <cand_name>伝える</cand_name><cand_name>思う</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>sahen</cand_name><cand_name>fukushi</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>する</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>が</cand_name><cand_name>も</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>fukushi</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>keiyoushi</cand_name><cand_name>keiyoudoushi</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>な</cand_name></kouseiso>
    </pattern>
    <example>話したい[ことがある]</example>
    <example>一つ気になる[ことがある]</example>
  </naiyou>
  <naiyou bunkei="ことがある ことがない ことができる">
    <pattern>
      <kouseiso type="before"><cand_name>たい</cand_name><cand_name>べき</cand_name></kouseiso>
    </pattern>
    <example>君に聞きたい[ことがある]</example>
  </naiyou>
  <naiyou bunkei="ことができる" written="ことが 事が">
    <pattern>
      <kouseiso type="before"><cand_name>w.modifier</cand_name></kouseiso>
    </pattern>
    <example>大事な[ことができ]た</example>
  </naiyou>
  <naiyou bunkei="ことになる こととなる ことにする ことから">
    <pattern>
      <kouseiso type="before"><cand_name>w.modifier</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>ない</cand_name><cand_name>なかった</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>が</cand_name><cand_name>は</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>keiyoushi</cand_name><cand_name>keiyoudoushi</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>な</cand_name></kouseiso>
    </pattern>
    <example>面倒な[ことになっ]た</example>
  </naiyou>
  <naiyou bunkei="ことから">
    <pattern>
      <kouseiso type="after">
        <cand_name>始める_v</cand_name><cand_name>始まる</cand_name><cand_name>やる_v</cand_name>
        <cand_name>手</cand_name><cand_name>片付け</cand_name><cand_name>片付ける</cand_name>
        <cand_name>取り組む</cand_name><cand_name>取り組ん</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after">
        <cand_name>逃げ</cand_name><cand_name>逃げる</cand_name><cand_name>目</cand_name>
      </kouseiso>
    </pattern>
    <example>できる[ことから]始める</example>
  </naiyou>
  <!-- わけ as a reason or a translation -->
  <naiyou bunkei="わけだ">
    <pattern>
      <kouseiso type="before"><cand_name>これ</cand_name><cand_name>それ</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>が</cand_name></kouseiso>
      <kouseiso type="before" max="4">
        <cand_name>*</cand_name><cand_name>meishi</cand_name><cand_name>の</cand_name><cand_name>が</cand_name>
        <cand_name>を</cand_name><cand_name>に</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>ta</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>だから</cand_name><cand_name>それで</cand_name><cand_name>つまり</cand_name>
        <cand_name>なるほど</cand_name><cand_name>道理で</cand_name>
      </kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <example>これが辞めた[わけだ]</example>
  </naiyou>
  <naiyou bunkei="わけだ わけではない" written="訳">
    <pattern>
      <kouseiso type="before">
        <cand_name>正しい</cand_name><cand_name>自然な</cand_name><cand_name>下手な</cand_name>
        <cand_name>上手な</cand_name><cand_name>うまい</cand_name><cand_name>新しい</cand_name>
        <cand_name>古い</cand_name><cand_name>付けた</cand_name><cand_name>つけた</cand_name>
        <cand_name>書いた</cand_name><cand_name>直した</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>英語</cand_name><cand_name>日本語</cand_name><cand_name>文</cand_name><cand_name>原文</cand_name>
        <cand_name>辞書</cand_name><cand_name>翻訳</cand_name>
      </kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>w.modifier</cand_name></kouseiso>
    </pattern>
    <example>これは自然な[訳だ]</example>
  </naiyou>
  <naiyou bunkei="わけがない">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>深い</cand_name><cand_name>特別な</cand_name><cand_name>大した</cand_name>
        <cand_name>たいした</cand_name><cand_name>これといった</cand_name><cand_name>別に</cand_name>
        <cand_name>特に</cand_name><cand_name>には</cand_name><cand_name>に</cand_name><cand_name>は</cand_name>
      </kouseiso>
    </pattern>
    <example>この詩には英語の[訳がない]</example>
  </naiyou>
  <!-- の as a pronoun -->
  <naiyou bunkei="ので">
    <pattern>
      <kouseiso type="after">
        <cand_name>aru</cand_name><cand_name>ござる_v</cand_name><cand_name>は</cand_name><cand_name>も</cand_name>
      </kouseiso>
    </pattern>
    <example>大きい[ので]も構わない</example>
  </naiyou>
  <naiyou bunkei="ので のだ" written="ので">
    <pattern>
      <kouseiso type="before">
        <cand_name>keiyoushi</cand_name><cand_name>な</cand_name><cand_name>ta</cand_name>
      </kouseiso>
      <kouseiso type="after">
        <cand_name>いい</cand_name><cand_name>よい</cand_name><cand_name>よろしい</cand_name>
        <cand_name>結構</cand_name><cand_name>十分</cand_name><cand_name>構わ</cand_name>
        <cand_name>かまい</cand_name><cand_name>かまわ</cand_name><cand_name>大丈夫</cand_name>
      </kouseiso>
      <kouseiso type="after" max="2"><cand_name>*</cand_name><cand_name>jyodoushi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>bunmatsu</cand_name></kouseiso>
    </pattern>
    <example>小さい[ので]結構です</example>
  </naiyou>
  <naiyou bunkei="のに">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso type="after" max="4"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>v.serve</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after"><cand_name>は</cand_name><cand_name>も</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after">
        <cand_name>v.notice</cand_name><cand_name>suru</cand_name><cand_name>naru</cand_name>
        <cand_name>気づく</cand_name><cand_name>気づい</cand_name><cand_name>気づき</cand_name>
        <cand_name>気付い</cand_name><cand_name>慣れ</cand_name><cand_name>慣れる</cand_name><cand_name>驚い</cand_name>
        <cand_name>替え</cand_name><cand_name>替える</cand_name><cand_name>換え</cand_name><cand_name>変え</cand_name>
        <cand_name>取り替え</cand_name><cand_name>決め</cand_name><cand_name>いい</cand_name><cand_name>よい</cand_name>
        <cand_name>飽き</cand_name><cand_name>忙しい</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>fukushi</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>ii</cand_name><cand_name>向い</cand_name><cand_name>足りる</cand_name><cand_name>足り</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <example>切る[のに]使う</example>
    <example>誰かが見ている[のに]気がついた</example>
  </naiyou>
  <!-- A place where something is -->
  <naiyou bunkei="ところに たところで">
    <pattern>
      <kouseiso type="after" max="4"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>が</cand_name><cand_name>は</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>fukushi</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>aru</cand_name><cand_name>iru</cand_name><cand_name>建っ</cand_name><cand_name>立っ</cand_name>
        <cand_name>見える</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="2"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>電話</cand_name><cand_name>連絡</cand_name><cand_name>知らせ</cand_name><cand_name>地震</cand_name>
        <cand_name>来客</cand_name><cand_name>話</cand_name><cand_name>誘い</cand_name><cand_name>意味</cand_name>
        <cand_name>価値</cand_name><cand_name>効果</cand_name><cand_name>何</cand_name>
      </kouseiso>
      <kouseiso type="after" max="2"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>aru</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="6"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>aru</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>*</cand_name><cand_name>w.tail</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>hitei</cand_name><cand_name>か</cand_name></kouseiso>
    </pattern>
    <example>少し離れた[ところに]駅がある</example>
  </naiyou>
  <!-- A part or property of the thing -->
  <naiyou bunkei="ものの">
    <pattern>
      <kouseiso type="after"><cand_name>n.attribute</cand_name><cand_name>n.trait</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>を</cand_name><cand_name>が</cand_name><cand_name>に</cand_name><cand_name>で</cand_name>
        <cand_name>から</cand_name><cand_name>の</cand_name><cand_name>da</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after">
        <cand_name>中</cand_name><cand_name>なか</cand_name><cand_name>うち</cand_name><cand_name>一つ</cand_name>
        <cand_name>ひとつ</cand_name><cand_name>一部</cand_name>
      </kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="after">
        <cand_name>多く</cand_name><cand_name>大半</cand_name><cand_name>ほとんど</cand_name><cand_name>半分</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>は</cand_name><cand_name>が</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>は</cand_name></kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>doushi</cand_name><cand_name>keiyoushi</cand_name></kouseiso>
      <kouseiso type="before" max="4"><cand_name>*</cand_name><cand_name>w.tail</cand_name></kouseiso>
    </pattern>
    <example>店で買った[ものの]値段を調べた</example>
  </naiyou>
  <!-- Only a clause on a real noun marks its subject with の -->
  <naiyou bunkei="ものだ ものだから ものがある ものの ものなら ものではない ところに ところを">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>doushi</cand_name><cand_name>keiyoushi</cand_name></kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.tail</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>n.abstract</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>には</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <example>事件と関係のある[ものだ]と述べた</example>
  </naiyou>
  <!-- In written prose the noun stands for the topic, unless that is people in general -->
  <naiyou bunkei="ものだ" written="であ">
    <pattern>
      <kouseiso type="before"><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>n.human</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>は</cand_name><cand_name>も</cand_name><cand_name>とは</cand_name><cand_name>というものは</cand_name>
        <cand_name>というのは</cand_name>
      </kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>w.reminiscence</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>ta</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>たい</cand_name><cand_name>ほしい</cand_name><cand_name>困った</cand_name>
      </kouseiso>
    </pattern>
    <example>この制度は若者の就職を支援する[ものである]</example>
  </naiyou>
  <!-- A definition: the topic is the subject of a verb that has an object -->
  <naiyou bunkei="ものだ ものではない">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.abstract</cand_name><cand_name>n.site</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>は</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>touten</cand_name></kouseiso>
      <kouseiso type="before" max="16"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>を</cand_name><cand_name>に</cand_name><cand_name>で</cand_name><cand_name>から</cand_name>
      </kouseiso>
      <kouseiso type="before" max="3"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.tail</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>たい</cand_name><cand_name>ほしい</cand_name><cand_name>しまう</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>n.human</cand_name><cand_name>n.person</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>は</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>w.reminiscence</cand_name><cand_name>いつか</cand_name><cand_name>いずれ</cand_name>
        <cand_name>必ず</cand_name><cand_name>やがて</cand_name><cand_name>得てして</cand_name>
        <cand_name>とかく</cand_name>
      </kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.abstract</cand_name><cand_name>n.site</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>は</cand_name></kouseiso>
      <kouseiso type="before" max="3"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>*</cand_name><cand_name>に</cand_name><cand_name>で</cand_name><cand_name>から</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>fukushi</cand_name></kouseiso>
      <kouseiso type="before">
        <cand_name>aru</cand_name><cand_name>naru</cand_name><cand_name>くる_v</cand_name>
        <cand_name>出る</cand_name><cand_name>生まれる</cand_name><cand_name>始まる</cand_name>
        <cand_name>ついて</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>*</cand_name><cand_name>w.tail</cand_name></kouseiso>
    </pattern>
    <example>辞書は言葉の意味を説明する[ものだ]</example>
  </naiyou>
  <!-- Without the signs of an excuse, もので continues a description -->
  <naiyou bunkei="ものだから" written="もので" not_written="から">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name><cand_name>ta</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>なかった</cand_name><cand_name>しまった</cand_name><cand_name>いた</cand_name>
        <cand_name>ました</cand_name><cand_name>かった</cand_name><cand_name>だった</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>iru</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>つい</cand_name><cand_name>しまう_v</cand_name><cand_name>ちゃう_v</cand_name>
        <cand_name>すみません</cand_name><cand_name>ごめん</cand_name><cand_name>申し訳</cand_name>
        <cand_name>失礼</cand_name><cand_name>遅れ</cand_name><cand_name>遅く</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>私</cand_name><cand_name>僕</cand_name><cand_name>わたし</cand_name><cand_name>つい</cand_name>
        <cand_name>あまり</cand_name><cand_name>急に</cand_name>
      </kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <example>布を張って開閉できるようにした[もので]、笠とは区別される</example>
  </naiyou>
  <!-- Gives the content of something; the pattern is a judgement, and has no past -->
  <naiyou bunkei="というものだ">
    <pattern>
      <kouseiso type="before">
        <cand_name>」</cand_name><cand_name>』</cand_name><cand_name>doushi</cand_name>
        <cand_name>jyodoushi</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>ta</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before">
        <cand_name>内容</cand_name><cand_name>計画</cand_name><cand_name>案</cand_name><cand_name>話</cand_name>
        <cand_name>提案</cand_name><cand_name>条件</cand_name><cand_name>要求</cand_name><cand_name>主張</cand_name>
        <cand_name>ルール</cand_name><cand_name>仕組み</cand_name><cand_name>答え</cand_name><cand_name>目的</cand_name>
        <cand_name>方法</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>は</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <example>要求は全員を解放する[というものだっ]た</example>
  </naiyou>
  <!-- The noun stands for the topic, or for a tool -->
  <naiyou bunkei="ものだから" written="もので" not_written="から">
    <pattern>
      <kouseiso type="before">
        <cand_name>n.thing</cand_name><cand_name>n.abstract</cand_name><cand_name>n.site</cand_name>
        <cand_name>sahen</cand_name><cand_name>n.demonstrative</cand_name>
      </kouseiso>
      <kouseiso type="before"><cand_name>は</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.tail</cand_name></kouseiso>
      <kouseiso type="after" max="2"><cand_name>*</cand_name><cand_name>w.noun_phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>を</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>w.verb</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="after" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>つい</cand_name><cand_name>しまう_v</cand_name><cand_name>ちゃう_v</cand_name>
        <cand_name>すみません</cand_name><cand_name>ごめん</cand_name><cand_name>申し訳</cand_name>
        <cand_name>失礼</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>なかった</cand_name><cand_name>しまった</cand_name></kouseiso>
    </pattern>
    <example>大会は毎年開かれている[もので]、今年で十回目だ</example>
    <example>とがった[もので]穴をあける</example>
  </naiyou>
  <!-- The topic is a place -->
  <naiyou bunkei="ところだ" not_written="った">
    <pattern>
      <kouseiso type="before">
        <cand_name>ここ</cand_name><cand_name>そこ</cand_name><cand_name>あそこ</cand_name>
      </kouseiso>
      <kouseiso type="before">
        <cand_name>は</cand_name><cand_name>が</cand_name><cand_name>も</cand_name>
      </kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>w.just_now</cand_name></kouseiso>
      <kouseiso type="before" max="24"><cand_name>*</cand_name><cand_name>w.any</cand_name></kouseiso>
    </pattern>
    <example>ここは昔、城があった[ところだ]</example>
  </naiyou>
  <!-- An adjective in ない, or what is not yet done, describes a real matter -->
  <naiyou bunkei="ことがある ことになる こととなる">
    <pattern>
      <kouseiso type="before"><cand_name>keiyoudoushi</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>ない</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>まだ</cand_name></kouseiso>
      <kouseiso type="before" max="3"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>doushi</cand_name></kouseiso>
      <kouseiso type="before" max="2"><cand_name>*</cand_name><cand_name>w.tail</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>ない</cand_name></kouseiso>
    </pattern>
    <example>とんでもない[ことがあっ]た</example>
  </naiyou>
  <!-- Any other noun, where something is or is done -->
  <naiyou bunkei="のもとで" written="下">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="after" max="3"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>v.locate</cand_name><cand_name>v.rest</cand_name><cand_name>v.handle</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before">
        <cand_name>n.abstract</cand_name><cand_name>n.person</cand_name><cand_name>n.group</cand_name>
        <cand_name>sahen</cand_name><cand_name>n.time</cand_name>
      </kouseiso>
    </pattern>
    <example>ミラーボール[の下で]踊る</example>
  </naiyou>
  <!-- On top of any noun that names no act -->
  <naiyou bunkei="た上で">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
      <kouseiso type="after" max="3"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>v.locate</cand_name><cand_name>v.rest</cand_name><cand_name>v.handle</cand_name>
        <cand_name>v.move</cand_name>
      </kouseiso>
    </pattern>
    <pattern type="unless">
      <kouseiso type="before"><cand_name>n.abstract</cand_name><cand_name>sahen</cand_name></kouseiso>
      <kouseiso type="before"><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>トランポリンの[上で]跳ねる</example>
  </naiyou>
</rules>
