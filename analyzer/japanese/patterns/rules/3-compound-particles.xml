<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 3: compound particles. Rules, glosses, levels and examples are model-written. -->
<rules version="1">
  <bunkei name="という" gloss="called; saying that" level="N4" nested="yes">
    <pattern>
      <kouseiso><cand_name>と</cand_name></kouseiso>
      <kouseiso><cand_name>いう</cand_name><cand_name>言う</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>っていう</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>c.tte</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>っちゅう</cand_name><cand_name>っつう</cand_name><cand_name>っつー</cand_name></kouseiso>
    </pattern>
    <example>田中[という]人に会った。</example>
    <example>佐藤[って]人が来た</example>
    <example>無理[っつう]話だ</example>
  </bunkei>
  <bunkei name="といった" gloss="such as" level="N2">
    <pattern>
      <kouseiso><cand_name>といった</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>meishi</cand_name><cand_name>keiyoudoushi</cand_name><cand_name>keiyoushi</cand_name>
        <cand_name>touten</cand_name><cand_name>rentaishi</cand_name>
      </kouseiso>
    </pattern>
    <example>京都や奈良[といった]町が好きだ。</example>
  </bunkei>
  <bunkei name="として" gloss="as; in the role of" level="N3" nested="yes">
    <pattern>
      <kouseiso><cand_name>として</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso><cand_name>としまして</cand_name></kouseiso>
    </pattern>
    <example>留学生[として]日本に来た。</example>
  </bunkei>
  <bunkei name="としては" gloss="as; from the standpoint of" level="N2">
    <pattern>
      <kouseiso><cand_name>としては</cand_name></kouseiso>
    </pattern>
    <example>私[としては]賛成だ。</example>
  </bunkei>
  <bunkei name="としても" gloss="even if" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>futsuukei</cand_name></kouseiso>
      <kouseiso><cand_name>としても</cand_name></kouseiso>
    </pattern>
    <example>行く[としても]来年だ。</example>
  </bunkei>
  <bunkei name="について" gloss="about" level="N4">
    <pattern>
      <kouseiso><cand_name>について</cand_name></kouseiso>
    </pattern>
    <pattern>
      <kouseiso>
        <cand_name>に就いて</cand_name><cand_name>に付いて</cand_name><cand_name>につきまして</cand_name>
      </kouseiso>
    </pattern>
    <example>歴史[について]調べる。</example>
  </bunkei>
  <bunkei name="につき" gloss="per; because of" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>につき</cand_name><cand_name>に付き</cand_name></kouseiso>
    </pattern>
    <example>一人[につき]千円だ。</example>
  </bunkei>
  <bunkei name="に対して" gloss="towards; in contrast to" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>に対して</cand_name><cand_name>に対しまして</cand_name><cand_name>にたいして</cand_name>
        <cand_name>にたいしまして</cand_name>
      </kouseiso>
    </pattern>
    <example>客[に対して]丁寧に話す。</example>
  </bunkei>
  <bunkei name="に対し" gloss="towards; in contrast to (written)" level="N3">
    <pattern>
      <kouseiso><cand_name>に対し</cand_name><cand_name>にたいし</cand_name></kouseiso>
    </pattern>
    <example>政府[に対し]抗議した。</example>
  </bunkei>
  <bunkei name="に対する" gloss="towards (before a noun)" level="N3">
    <pattern>
      <kouseiso><cand_name>に対する</cand_name><cand_name>にたいする</cand_name></kouseiso>
    </pattern>
    <example>政治[に対する]関心が高い。</example>
  </bunkei>
  <bunkei name="に関して" gloss="concerning" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>に関して</cand_name><cand_name>に関しまして</cand_name><cand_name>に関し</cand_name>
        <cand_name>にかんして</cand_name><cand_name>にかんしまして</cand_name><cand_name>にかんし</cand_name>
      </kouseiso>
    </pattern>
    <example>事故[に関して]質問がある。</example>
  </bunkei>
  <bunkei name="に関する" gloss="concerning (before a noun)" level="N3">
    <pattern>
      <kouseiso><cand_name>に関する</cand_name><cand_name>にかんする</cand_name></kouseiso>
    </pattern>
    <example>環境[に関する]本を読む。</example>
  </bunkei>
  <bunkei name="によって" gloss="by; depending on" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>によって</cand_name><cand_name>によりまして</cand_name><cand_name>に依って</cand_name>
        <cand_name>に依りまして</cand_name><cand_name>に因って</cand_name><cand_name>に因りまして</cand_name>
        <cand_name>に拠って</cand_name><cand_name>に拠りまして</cand_name>
      </kouseiso>
    </pattern>
    <example>国[によって]習慣が違う。</example>
  </bunkei>
  <bunkei name="により" gloss="by; owing to" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>により</cand_name><cand_name>に依り</cand_name><cand_name>に因り</cand_name>
        <cand_name>に拠り</cand_name>
      </kouseiso>
    </pattern>
    <example>大雨[により]中止された。</example>
  </bunkei>
  <bunkei name="による" gloss="caused by; depend on" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>による</cand_name><cand_name>に依る</cand_name><cand_name>に因る</cand_name>
        <cand_name>に拠る</cand_name>
      </kouseiso>
    </pattern>
    <example>地震[による]被害が出た。</example>
  </bunkei>
  <bunkei name="によると" gloss="according to" level="N4">
    <pattern>
      <kouseiso><cand_name>によると</cand_name><cand_name>によりますと</cand_name></kouseiso>
    </pattern>
    <example>予報[によると]明日は晴れる。</example>
  </bunkei>
  <bunkei name="によれば" gloss="according to" level="N3">
    <pattern>
      <kouseiso><cand_name>によれば</cand_name></kouseiso>
    </pattern>
    <example>新聞[によれば]物価が上がった。</example>
  </bunkei>
  <bunkei name="によらず" gloss="regardless of" level="N1">
    <pattern>
      <kouseiso><cand_name>によらず</cand_name></kouseiso>
    </pattern>
    <example>見かけ[によらず]力が強い。</example>
  </bunkei>
  <bunkei name="において" gloss="in; at" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>において</cand_name><cand_name>に於いて</cand_name><cand_name>に於て</cand_name>
        <cand_name>におきまして</cand_name>
      </kouseiso>
    </pattern>
    <example>東京[において]会議を開く。</example>
  </bunkei>
  <bunkei name="における" gloss="in; at (before a noun)" level="N3">
    <pattern>
      <kouseiso><cand_name>における</cand_name><cand_name>に於ける</cand_name></kouseiso>
    </pattern>
    <example>現代[における]問題を考える。</example>
  </bunkei>
  <bunkei name="にとって" gloss="for; to" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>にとって</cand_name><cand_name>に取って</cand_name><cand_name>にとりまして</cand_name>
      </kouseiso>
    </pattern>
    <example>私[にとって]大切な本だ。</example>
  </bunkei>
  <bunkei name="にとり" gloss="for; to (written)" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>にとり</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>touten</cand_name><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <example>我が国[にとり]重要だ。</example>
  </bunkei>
  <bunkei name="にわたって" gloss="over; throughout" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>にわたって</cand_name><cand_name>にわたり</cand_name><cand_name>に渡って</cand_name>
        <cand_name>に渡り</cand_name><cand_name>に亘って</cand_name><cand_name>に亘り</cand_name>
      </kouseiso>
    </pattern>
    <example>三年[にわたって]調査した。</example>
  </bunkei>
  <bunkei name="にわたる" gloss="extending over" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>にわたる</cand_name><cand_name>にわたった</cand_name><cand_name>に渡る</cand_name>
        <cand_name>に渡った</cand_name><cand_name>に亘る</cand_name><cand_name>に亘った</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <example>長年[にわたる]研究が終わった。</example>
  </bunkei>
  <bunkei name="にかけて" gloss="through; over to" level="N3">
    <pattern>
      <kouseiso><cand_name>にかけて</cand_name><cand_name>に掛けて</cand_name></kouseiso>
    </pattern>
    <example>夜[にかけて]雨が降る。</example>
  </bunkei>
  <bunkei name="にかけては" gloss="when it comes to" level="N2">
    <pattern>
      <kouseiso><cand_name>にかけては</cand_name></kouseiso>
    </pattern>
    <example>料理[にかけては]誰にも負けない。</example>
  </bunkei>
  <bunkei name="にあたって" gloss="on the occasion of" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>にあたって</cand_name><cand_name>にあたり</cand_name><cand_name>にあたりまして</cand_name>
        <cand_name>に当たって</cand_name><cand_name>に当たり</cand_name><cand_name>に当たりまして</cand_name>
        <cand_name>に当って</cand_name><cand_name>に当り</cand_name><cand_name>に当りまして</cand_name>
      </kouseiso>
    </pattern>
    <example>開会[にあたって]挨拶する。</example>
  </bunkei>
  <bunkei name="に際して" gloss="on the occasion of" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>に際して</cand_name><cand_name>に際しまして</cand_name><cand_name>に際し</cand_name>
      </kouseiso>
    </pattern>
    <example>出発[に際して]注意を受けた。</example>
  </bunkei>
  <bunkei name="に先立って" gloss="prior to" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>に先立って</cand_name><cand_name>に先立ち</cand_name><cand_name>に先立つ</cand_name>
        <cand_name>に先だって</cand_name><cand_name>に先だち</cand_name><cand_name>に先だつ</cand_name>
        <cand_name>にさきだって</cand_name><cand_name>にさきだち</cand_name><cand_name>にさきだつ</cand_name>
      </kouseiso>
    </pattern>
    <example>試合[に先立って]式を行う。</example>
  </bunkei>
  <bunkei name="に応じて" gloss="in accordance with" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>に応じて</cand_name><cand_name>に応じた</cand_name><cand_name>に応じ</cand_name>
      </kouseiso>
    </pattern>
    <example>収入[に応じて]払う。</example>
  </bunkei>
  <bunkei name="に応えて" gloss="in response to" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>に応えて</cand_name><cand_name>に応える</cand_name><cand_name>にこたえて</cand_name>
        <cand_name>にこたえる</cand_name>
      </kouseiso>
    </pattern>
    <example>期待[に応えて]優勝した。</example>
  </bunkei>
  <bunkei name="に基づいて" gloss="based on" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>に基づいて</cand_name><cand_name>に基づき</cand_name><cand_name>にもとづいて</cand_name>
        <cand_name>にもとづき</cand_name><cand_name>に基いて</cand_name><cand_name>に基き</cand_name>
      </kouseiso>
    </pattern>
    <example>事実[に基づいて]書く。</example>
  </bunkei>
  <bunkei name="に基づく" gloss="based on (before a noun)" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>に基づく</cand_name><cand_name>に基づいた</cand_name><cand_name>にもとづく</cand_name>
        <cand_name>にもとづいた</cand_name><cand_name>に基く</cand_name><cand_name>に基いた</cand_name>
      </kouseiso>
    </pattern>
    <example>経験[に基づく]判断だ。</example>
  </bunkei>
  <bunkei name="に沿って" gloss="along; in line with" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>に沿って</cand_name><cand_name>に沿い</cand_name><cand_name>に沿った</cand_name>
        <cand_name>に沿う</cand_name><cand_name>にそって</cand_name><cand_name>にそい</cand_name>
        <cand_name>にそった</cand_name><cand_name>にそう</cand_name>
      </kouseiso>
    </pattern>
    <example>方針[に沿って]進める。</example>
  </bunkei>
  <bunkei name="に即して" gloss="in keeping with" level="N1">
    <pattern>
      <kouseiso>
        <cand_name>に即して</cand_name><cand_name>に即した</cand_name><cand_name>に即って</cand_name>
        <cand_name>に即り</cand_name><cand_name>に則して</cand_name><cand_name>に則した</cand_name>
        <cand_name>に則って</cand_name><cand_name>に則り</cand_name>
      </kouseiso>
    </pattern>
    <example>現実[に即して]考える。</example>
  </bunkei>
  <bunkei name="に従って" gloss="as; following" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>に従って</cand_name><cand_name>に従い</cand_name><cand_name>にしたがって</cand_name>
        <cand_name>にしたがい</cand_name>
      </kouseiso>
    </pattern>
    <example>登る[に従って]寒くなる。</example>
  </bunkei>
  <bunkei name="につれて" gloss="as; in proportion to" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>につれて</cand_name><cand_name>につれ</cand_name><cand_name>に連れて</cand_name>
        <cand_name>に連れ</cand_name>
      </kouseiso>
    </pattern>
    <example>年を取る[につれて]丸くなる。</example>
  </bunkei>
  <bunkei name="に伴って" gloss="along with" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>に伴って</cand_name><cand_name>に伴い</cand_name><cand_name>にともなって</cand_name>
        <cand_name>にともない</cand_name>
      </kouseiso>
    </pattern>
    <example>人口の増加[に伴って]問題も増えた。</example>
  </bunkei>
  <bunkei name="に伴う" gloss="accompanying" level="N2">
    <pattern>
      <kouseiso><cand_name>に伴う</cand_name><cand_name>にともなう</cand_name></kouseiso>
    </pattern>
    <example>工事[に伴う]騒音がひどい。</example>
  </bunkei>
  <bunkei name="に比べて" gloss="compared with" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>に比べて</cand_name><cand_name>に比べると</cand_name><cand_name>に比べれば</cand_name>
        <cand_name>に比べ</cand_name><cand_name>にくらべて</cand_name><cand_name>にくらべると</cand_name>
        <cand_name>にくらべれば</cand_name><cand_name>にくらべ</cand_name><cand_name>と比べて</cand_name>
        <cand_name>と比べると</cand_name><cand_name>と比べれば</cand_name><cand_name>と比べ</cand_name>
        <cand_name>とくらべて</cand_name><cand_name>とくらべると</cand_name><cand_name>とくらべれば</cand_name>
        <cand_name>とくらべ</cand_name>
      </kouseiso>
    </pattern>
    <example>去年[に比べて]暑い。</example>
  </bunkei>
  <bunkei name="に加えて" gloss="in addition to" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>に加えて</cand_name><cand_name>に加え</cand_name><cand_name>にくわえて</cand_name>
        <cand_name>にくわえ</cand_name>
      </kouseiso>
    </pattern>
    <example>雨[に加えて]風も強い。</example>
  </bunkei>
  <bunkei name="に代わって" gloss="in place of" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>に代わって</cand_name><cand_name>に代わり</cand_name><cand_name>にかわって</cand_name>
        <cand_name>にかわり</cand_name><cand_name>に替わって</cand_name><cand_name>に替わり</cand_name>
      </kouseiso>
    </pattern>
    <example>社長[に代わって]話す。</example>
  </bunkei>
  <bunkei name="に反して" gloss="contrary to" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>に反して</cand_name><cand_name>に反し</cand_name><cand_name>に反する</cand_name>
      </kouseiso>
    </pattern>
    <example>予想[に反して]負けた。</example>
  </bunkei>
  <bunkei name="に向けて" gloss="towards; aiming at" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>に向けて</cand_name><cand_name>に向けた</cand_name><cand_name>にむけて</cand_name>
        <cand_name>にむけた</cand_name>
      </kouseiso>
    </pattern>
    <example>試験[に向けて]勉強する。</example>
  </bunkei>
  <bunkei name="に限って" gloss="only; of all" level="N2">
    <pattern>
      <kouseiso><cand_name>に限って</cand_name></kouseiso>
    </pattern>
    <example>急ぐ時[に限って]電車が遅れる。</example>
  </bunkei>
  <bunkei name="に限り" gloss="limited to" level="N2">
    <pattern>
      <kouseiso><cand_name>に限り</cand_name></kouseiso>
    </pattern>
    <example>本日[に限り]半額だ。</example>
  </bunkei>
  <bunkei name="に限らず" gloss="not only" level="N2">
    <pattern>
      <kouseiso><cand_name>に限らず</cand_name><cand_name>にかぎらず</cand_name></kouseiso>
    </pattern>
    <example>若者[に限らず]人気がある。</example>
  </bunkei>
  <bunkei name="にかかわらず" gloss="regardless of" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>にかかわらず</cand_name><cand_name>にかかわりなく</cand_name><cand_name>に関わらず</cand_name>
        <cand_name>に関わりなく</cand_name><cand_name>に拘わらず</cand_name><cand_name>に拘わりなく</cand_name>
        <cand_name>に拘らず</cand_name><cand_name>に拘りなく</cand_name><cand_name>に係わらず</cand_name>
        <cand_name>に係わりなく</cand_name>
      </kouseiso>
    </pattern>
    <example>天気[にかかわらず]行う。</example>
  </bunkei>
  <bunkei name="にもかかわらず" gloss="in spite of" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>にもかかわらず</cand_name><cand_name>にも関わらず</cand_name><cand_name>にも拘わらず</cand_name>
        <cand_name>にも拘らず</cand_name><cand_name>にも係わらず</cand_name><cand_name>にも関らず</cand_name>
      </kouseiso>
    </pattern>
    <example>雨[にもかかわらず]出かけた。</example>
  </bunkei>
  <bunkei name="にかかわる" gloss="affecting" level="N1">
    <pattern>
      <kouseiso>
        <cand_name>にかかわる</cand_name><cand_name>に関わる</cand_name><cand_name>に係わる</cand_name>
        <cand_name>に係る</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <example>命[にかかわる]病気だ。</example>
  </bunkei>
  <bunkei name="にしては" gloss="considering that" level="N3">
    <pattern>
      <kouseiso><cand_name>にしては</cand_name></kouseiso>
    </pattern>
    <example>子供[にしては]よく知っている。</example>
  </bunkei>
  <bunkei name="にしても" gloss="even granting that" level="N3">
    <pattern>
      <kouseiso><cand_name>にしても</cand_name></kouseiso>
    </pattern>
    <example>遅れる[にしても]連絡はほしい。</example>
  </bunkei>
  <bunkei name="にしたら" gloss="from the standpoint of" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso>
        <cand_name>にしたら</cand_name><cand_name>にすれば</cand_name><cand_name>にしてみれば</cand_name>
      </kouseiso>
    </pattern>
    <example>親[にしたら]心配だ。</example>
  </bunkei>
  <bunkei name="にしろ" gloss="even if" level="N2">
    <pattern>
      <kouseiso><cand_name>にしろ</cand_name><cand_name>にせよ</cand_name></kouseiso>
    </pattern>
    <example>冗談[にせよ]ひどい。</example>
  </bunkei>
  <bunkei name="にして" gloss="at; only by being" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>suuryou</cand_name><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>にして</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>初めて</cand_name><cand_name>はじめて</cand_name><cand_name>ようやく</cand_name>
        <cand_name>やっと</cand_name>
      </kouseiso>
    </pattern>
    <example>六十歳[にして]ようやく分かった。</example>
  </bunkei>
  <bunkei name="にあって" gloss="in the situation of" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>にあって</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>touten</cand_name><cand_name>は</cand_name><cand_name>も</cand_name>
      </kouseiso>
    </pattern>
    <example>不況[にあって]も成長した。</example>
  </bunkei>
  <bunkei name="に至って" gloss="when it came to" level="N1">
    <pattern>
      <kouseiso><cand_name>に至って</cand_name><cand_name>にいたって</cand_name></kouseiso>
    </pattern>
    <example>死者が出る[に至って]調査が始まった。</example>
  </bunkei>
  <bunkei name="に至るまで" gloss="as far as" level="N1">
    <pattern>
      <kouseiso><cand_name>に</cand_name></kouseiso>
      <kouseiso><cand_name>itaru</cand_name></kouseiso>
      <kouseiso><cand_name>まで</cand_name></kouseiso>
    </pattern>
    <example>細部[に至るまで]調べた。</example>
  </bunkei>
  <bunkei name="にひきかえ" gloss="in sharp contrast to" level="N1">
    <pattern>
      <kouseiso>
        <cand_name>にひきかえ</cand_name><cand_name>に引き換え</cand_name><cand_name>に引きかえ</cand_name>
      </kouseiso>
    </pattern>
    <example>兄[にひきかえ]弟は静かだ。</example>
  </bunkei>
  <bunkei name="にもまして" gloss="even more than" level="N1">
    <pattern>
      <kouseiso><cand_name>にもまして</cand_name><cand_name>にも増して</cand_name></kouseiso>
    </pattern>
    <example>去年[にもまして]忙しい。</example>
  </bunkei>
  <bunkei name="にとどまらず" gloss="not stopping at" level="N1">
    <pattern>
      <kouseiso>
        <cand_name>にとどまらず</cand_name><cand_name>に留まらず</cand_name><cand_name>に止まらず</cand_name>
      </kouseiso>
    </pattern>
    <example>国内[にとどまらず]海外でも売れた。</example>
  </bunkei>
  <bunkei name="に照らして" gloss="in the light of" level="N1">
    <pattern>
      <kouseiso><cand_name>に照らして</cand_name></kouseiso>
    </pattern>
    <example>法律[に照らして]判断する。</example>
  </bunkei>
  <bunkei name="にかこつけて" gloss="on the pretext of" level="N1">
    <pattern>
      <kouseiso><cand_name>にかこつけて</cand_name></kouseiso>
    </pattern>
    <example>出張[にかこつけて]観光した。</example>
  </bunkei>
  <bunkei name="につけ" gloss="whenever" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>jishokei</cand_name></kouseiso>
      <kouseiso><cand_name>につけて</cand_name><cand_name>につけ</cand_name></kouseiso>
    </pattern>
    <example>写真を見る[につけ]思い出す。</example>
  </bunkei>
  <bunkei name="を通じて" gloss="through; throughout" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>を通じて</cand_name><cand_name>を通じ</cand_name><cand_name>をつうじて</cand_name>
        <cand_name>をつうじ</cand_name>
      </kouseiso>
    </pattern>
    <example>友人[を通じて]知り合った。</example>
  </bunkei>
  <bunkei name="を通して" gloss="through" level="N3">
    <pattern>
      <kouseiso><cand_name>を通して</cand_name><cand_name>をとおして</cand_name></kouseiso>
    </pattern>
    <example>経験[を通して]学ぶ。</example>
  </bunkei>
  <bunkei name="をめぐって" gloss="over; concerning" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>をめぐって</cand_name><cand_name>をめぐり</cand_name><cand_name>を巡って</cand_name>
        <cand_name>を巡り</cand_name>
      </kouseiso>
    </pattern>
    <example>遺産[をめぐって]争う。</example>
  </bunkei>
  <bunkei name="をめぐる" gloss="surrounding" level="N2">
    <pattern>
      <kouseiso><cand_name>をめぐる</cand_name><cand_name>を巡る</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>meishi</cand_name></kouseiso>
    </pattern>
    <example>教育[をめぐる]議論が続く。</example>
  </bunkei>
  <bunkei name="をはじめ" gloss="starting with; including" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>をはじめ</cand_name><cand_name>を始め</cand_name><cand_name>を初め</cand_name>
      </kouseiso>
    </pattern>
    <example>東京[をはじめ]各地で開かれた。</example>
  </bunkei>
  <bunkei name="をはじめとする" gloss="including" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>をはじめとする</cand_name><cand_name>をはじめとした</cand_name><cand_name>をはじめとして</cand_name>
        <cand_name>を始めとする</cand_name><cand_name>を始めとした</cand_name><cand_name>を始めとして</cand_name>
        <cand_name>を初めとする</cand_name><cand_name>を初めとした</cand_name><cand_name>を初めとして</cand_name>
      </kouseiso>
    </pattern>
    <example>米[をはじめとする]穀物を作る。</example>
  </bunkei>
  <bunkei name="をもとに" gloss="on the basis of" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>をもとに</cand_name><cand_name>を基に</cand_name><cand_name>を元に</cand_name>
      </kouseiso>
    </pattern>
    <example>実話[をもとに]書いた。</example>
  </bunkei>
  <bunkei name="を中心に" gloss="centred on" level="N3">
    <pattern>
      <kouseiso>
        <cand_name>を中心に</cand_name><cand_name>を中心として</cand_name><cand_name>を中心とした</cand_name>
        <cand_name>を中心とする</cand_name>
      </kouseiso>
    </pattern>
    <example>駅[を中心に]店が多い。</example>
  </bunkei>
  <bunkei name="をきっかけに" gloss="prompted by" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>をきっかけに</cand_name><cand_name>をきっかけとして</cand_name><cand_name>を切っ掛けに</cand_name>
        <cand_name>を切っ掛けとして</cand_name>
      </kouseiso>
    </pattern>
    <example>留学[をきっかけに]変わった。</example>
  </bunkei>
  <bunkei name="を契機に" gloss="taking as a turning point" level="N2">
    <pattern>
      <kouseiso><cand_name>を契機に</cand_name><cand_name>を契機として</cand_name></kouseiso>
    </pattern>
    <example>事故[を契機に]法が改正された。</example>
  </bunkei>
  <bunkei name="を機に" gloss="taking the opportunity of" level="N1">
    <pattern>
      <kouseiso><cand_name>を機に</cand_name></kouseiso>
    </pattern>
    <example>結婚[を機に]引っ越した。</example>
  </bunkei>
  <bunkei name="を込めて" gloss="filled with" level="N3">
    <pattern>
      <kouseiso><cand_name>を込めて</cand_name><cand_name>をこめて</cand_name></kouseiso>
    </pattern>
    <example>心[を込めて]作る。</example>
  </bunkei>
  <bunkei name="を問わず" gloss="regardless of" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>を問わず</cand_name><cand_name>をとわず</cand_name><cand_name>は問わず</cand_name>
        <cand_name>はとわず</cand_name>
      </kouseiso>
    </pattern>
    <example>年齢[を問わず]参加できる。</example>
  </bunkei>
  <bunkei name="を除いて" gloss="except" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>を除いて</cand_name><cand_name>を除けば</cand_name><cand_name>をのぞいて</cand_name>
        <cand_name>をのぞけば</cand_name>
      </kouseiso>
    </pattern>
    <example>日曜[を除いて]働く。</example>
  </bunkei>
  <bunkei name="をもって" gloss="by means of; as of" level="N1">
    <pattern>
      <kouseiso>
        <cand_name>をもって</cand_name><cand_name>を以て</cand_name><cand_name>を以って</cand_name>
        <cand_name>をもちまして</cand_name>
      </kouseiso>
    </pattern>
    <example>本日[をもって]閉店する。</example>
  </bunkei>
  <bunkei name="をおいて" gloss="except for" level="N1">
    <pattern>
      <kouseiso><cand_name>をおいて</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>ほか</cand_name><cand_name>他</cand_name></kouseiso>
    </pattern>
    <example>彼[をおいて]ほかにいない。</example>
  </bunkei>
  <bunkei name="を皮切りに" gloss="starting with" level="N1">
    <pattern>
      <kouseiso><cand_name>を皮切りに</cand_name><cand_name>を皮切りとして</cand_name></kouseiso>
    </pattern>
    <example>大阪[を皮切りに]全国を回る。</example>
  </bunkei>
  <bunkei name="を限りに" gloss="as of the end of" level="N1">
    <pattern>
      <kouseiso><cand_name>を限りに</cand_name></kouseiso>
    </pattern>
    <example>今日[を限りに]酒をやめる。</example>
  </bunkei>
  <bunkei name="をよそに" gloss="ignoring" level="N1">
    <pattern>
      <kouseiso><cand_name>をよそに</cand_name></kouseiso>
    </pattern>
    <example>親の心配[をよそに]旅に出た。</example>
  </bunkei>
  <bunkei name="をものともせず" gloss="in defiance of" level="N1">
    <pattern>
      <kouseiso><cand_name>をものともせずに</cand_name><cand_name>をものともせず</cand_name></kouseiso>
    </pattern>
    <example>嵐[をものともせず]進んだ。</example>
  </bunkei>
  <bunkei name="を踏まえて" gloss="taking into account" level="N1">
    <pattern>
      <kouseiso>
        <cand_name>を踏まえて</cand_name><cand_name>を踏まえた</cand_name><cand_name>を踏まえ</cand_name>
        <cand_name>をふまえて</cand_name><cand_name>をふまえた</cand_name><cand_name>をふまえ</cand_name>
      </kouseiso>
    </pattern>
    <example>結果[を踏まえて]考える。</example>
  </bunkei>
  <bunkei name="を経て" gloss="by way of" level="N1">
    <pattern>
      <kouseiso><cand_name>を経て</cand_name></kouseiso>
    </pattern>
    <example>審査[を経て]決まる。</example>
  </bunkei>
  <bunkei name="を抜きにして" gloss="leaving out" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>を抜きにして</cand_name><cand_name>を抜きに</cand_name><cand_name>をぬきにして</cand_name>
        <cand_name>をぬきに</cand_name><cand_name>は抜きにして</cand_name><cand_name>は抜きに</cand_name>
        <cand_name>はぬきにして</cand_name><cand_name>はぬきに</cand_name>
      </kouseiso>
    </pattern>
    <example>冗談[は抜きにして]話そう。</example>
  </bunkei>
  <bunkei name="を前提に" gloss="on the premise of" level="N1">
    <pattern>
      <kouseiso><cand_name>を前提に</cand_name><cand_name>を前提として</cand_name></kouseiso>
    </pattern>
    <example>結婚[を前提に]付き合う。</example>
  </bunkei>
  <bunkei name="とともに" gloss="together with; as" level="N3">
    <pattern>
      <kouseiso><cand_name>とともに</cand_name><cand_name>と共に</cand_name></kouseiso>
    </pattern>
    <example>家族[とともに]暮らす。</example>
  </bunkei>
  <bunkei name="と同時に" gloss="at the same time as" level="N3">
    <pattern>
      <kouseiso><cand_name>と同時に</cand_name></kouseiso>
    </pattern>
    <example>卒業[と同時に]就職した。</example>
  </bunkei>
  <bunkei name="と一緒に" gloss="together with" level="N5">
    <pattern>
      <kouseiso><cand_name>と一緒に</cand_name><cand_name>といっしょに</cand_name></kouseiso>
    </pattern>
    <example>母[と一緒に]行く。</example>
  </bunkei>
  <bunkei name="と相まって" gloss="coupled with" level="N1">
    <pattern>
      <kouseiso>
        <cand_name>と相まって</cand_name><cand_name>とあいまって</cand_name><cand_name>と相俟って</cand_name>
      </kouseiso>
    </pattern>
    <example>天気[と相まって]客が増えた。</example>
  </bunkei>
  <bunkei name="のもとで" gloss="under" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>のもとで</cand_name><cand_name>のもとに</cand_name><cand_name>の下で</cand_name>
        <cand_name>の下に</cand_name>
      </kouseiso>
    </pattern>
    <example>先生の指導[のもとで]学ぶ。</example>
  </bunkei>
  <bunkei name="からして" gloss="judging even from" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>からして</cand_name></kouseiso>
    </pattern>
    <example>態度[からして]失礼だ。</example>
  </bunkei>
  <bunkei name="からすると" gloss="judging from" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso>
        <cand_name>からすると</cand_name><cand_name>からすれば</cand_name><cand_name>からしたら</cand_name>
      </kouseiso>
    </pattern>
    <example>話し方[からすると]先生だろう。</example>
  </bunkei>
  <bunkei name="から見ると" gloss="seen from" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>から見ると</cand_name><cand_name>から見れば</cand_name><cand_name>から見て</cand_name>
        <cand_name>から見たら</cand_name><cand_name>からみると</cand_name><cand_name>からみれば</cand_name>
        <cand_name>からみて</cand_name><cand_name>からみたら</cand_name>
      </kouseiso>
    </pattern>
    <example>外国人[から見ると]不思議だ。</example>
  </bunkei>
  <bunkei name="から言うと" gloss="in terms of" level="N2">
    <pattern>
      <kouseiso>
        <cand_name>から言うと</cand_name><cand_name>から言えば</cand_name><cand_name>から言って</cand_name>
        <cand_name>から言ったら</cand_name><cand_name>からいうと</cand_name><cand_name>からいえば</cand_name>
        <cand_name>からいって</cand_name><cand_name>からいったら</cand_name>
      </kouseiso>
      <kouseiso type="after"><cand_name>meishi</cand_name><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <example>経験[から言うと]無理だ。</example>
  </bunkei>
  <bunkei name="はもちろん" gloss="not to mention" level="N3">
    <pattern>
      <kouseiso><cand_name>はもちろん</cand_name><cand_name>は勿論</cand_name></kouseiso>
    </pattern>
    <example>英語[はもちろん]中国語も話す。</example>
  </bunkei>
  <bunkei name="はもとより" gloss="let alone" level="N2">
    <pattern>
      <kouseiso><cand_name>はもとより</cand_name><cand_name>は元より</cand_name></kouseiso>
    </pattern>
    <example>国内[はもとより]海外でも有名だ。</example>
  </bunkei>
  <bunkei name="はともかく" gloss="setting aside" level="N2">
    <pattern>
      <kouseiso><cand_name>はともかくとして</cand_name><cand_name>はともかく</cand_name></kouseiso>
    </pattern>
    <example>値段[はともかく]味はよい。</example>
  </bunkei>
  <bunkei name="はさておき" gloss="leaving aside" level="N1">
    <pattern>
      <kouseiso><cand_name>はさておき</cand_name></kouseiso>
    </pattern>
    <example>冗談[はさておき]本題に入る。</example>
  </bunkei>
  <bunkei name="はおろか" gloss="to say nothing of" level="N1">
    <pattern>
      <kouseiso><cand_name>はおろか</cand_name></kouseiso>
    </pattern>
    <example>漢字[はおろか]仮名も書けない。</example>
  </bunkei>
  <bunkei name="は別として" gloss="apart from" level="N2">
    <pattern>
      <kouseiso><cand_name>は別として</cand_name><cand_name>は別にして</cand_name></kouseiso>
    </pattern>
    <example>結果[は別として]よく頑張った。</example>
  </bunkei>
  <bunkei name="もかまわず" gloss="without minding" level="N2">
    <pattern>
      <kouseiso><cand_name>もかまわず</cand_name><cand_name>も構わず</cand_name></kouseiso>
    </pattern>
    <example>人目[もかまわず]泣いた。</example>
  </bunkei>
  <bunkei name="もさることながら" gloss="not only, but more so" level="N1">
    <pattern>
      <kouseiso><cand_name>もさることながら</cand_name></kouseiso>
    </pattern>
    <example>味[もさることながら]香りがよい。</example>
  </bunkei>
  <bunkei name="ならでは" gloss="unique to" level="N1">
    <pattern>
      <kouseiso><cand_name>ならでは</cand_name></kouseiso>
    </pattern>
    <example>京都[ならでは]の景色だ。</example>
  </bunkei>
  <bunkei name="なしに" gloss="without" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso>
        <cand_name>なしに</cand_name><cand_name>なしでは</cand_name><cand_name>無しに</cand_name>
        <cand_name>無しでは</cand_name>
      </kouseiso>
    </pattern>
    <example>断り[なしに]入るな。</example>
  </bunkei>
  <bunkei name="なくして" gloss="without" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>なくしては</cand_name><cand_name>なくして</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>meishi</cand_name><cand_name>touten</cand_name></kouseiso>
    </pattern>
    <example>努力[なくして]成功はない。</example>
  </bunkei>
  <bunkei name="いかんで" gloss="depending on" level="N1">
    <pattern>
      <kouseiso>
        <cand_name>いかんで</cand_name><cand_name>いかんによって</cand_name><cand_name>如何で</cand_name>
        <cand_name>如何によって</cand_name>
      </kouseiso>
    </pattern>
    <example>結果[いかんで]決める。</example>
  </bunkei>
  <bunkei name="のいかんにかかわらず" gloss="whatever it may be" level="N1">
    <pattern>
      <kouseiso><cand_name>*</cand_name><cand_name>の</cand_name></kouseiso>
      <kouseiso>
        <cand_name>いかんにかかわらず</cand_name><cand_name>いかんによらず</cand_name><cand_name>いかんを問わず</cand_name>
        <cand_name>如何にかかわらず</cand_name><cand_name>如何によらず</cand_name><cand_name>如何を問わず</cand_name>
      </kouseiso>
    </pattern>
    <example>理由[のいかんにかかわらず]認めない。</example>
  </bunkei>
  <bunkei name="次第で" gloss="depending on" level="N2">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>次第で</cand_name></kouseiso>
      <kouseiso type="after">
        <cand_name>meishi</cand_name><cand_name>doushi</cand_name><cand_name>touten</cand_name>
        <cand_name>は</cand_name>
      </kouseiso>
    </pattern>
    <example>努力[次第で]変わる。</example>
  </bunkei>
  <bunkei name="向けの" gloss="intended for" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>向け</cand_name></kouseiso>
      <kouseiso><cand_name>の</cand_name><cand_name>に</cand_name></kouseiso>
    </pattern>
    <example>子供[向けの]本だ。</example>
  </bunkei>
  <bunkei name="向きの" gloss="suitable for" level="N3">
    <pattern>
      <kouseiso type="before"><cand_name>meishi</cand_name></kouseiso>
      <kouseiso><cand_name>向き</cand_name></kouseiso>
      <kouseiso><cand_name>の</cand_name></kouseiso>
    </pattern>
    <example>初心者[向きの]山だ。</example>
  </bunkei>
</rules>
