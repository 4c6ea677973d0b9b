<?xml version="1.0" encoding="UTF-8"?>
<!-- Stage 2: classes of words by meaning and by role. The lists are model-written. -->
<rules version="2">
  <!-- Nouns -->
  <cand name="n.thing">
    <morpheme category="人工物-その他 人工物-衣類 人工物-乗り物 人工物-食べ物 自然物 植物 植物-部位"/>
    <morpheme surface="スマホ スマートフォン タブレット リモコン ペットボトル ボウル ハンガー たき火 焚き火 火"/>
    <morpheme surface="氷 炭火"/>
    <morpheme surface="機 器 箱 袋 紙 板 瓶 券 帳 皿" pos="名詞,接尾"/>
    <morpheme surface="車 船 品 具 服 器具 灯 水 液 剤 酒 汁 粉" pos="名詞,接尾"/>
    <morpheme surface="街灯 電灯 明かり"/>
  </cand>
  <cand name="n.food">
    <morpheme category="人工物-食べ物"/>
  </cand>
  <cand name="n.vehicle">
    <morpheme category="人工物-乗り物"/>
    <morpheme surface="車 船 便" pos="名詞,接尾"/>
  </cand>
  <cand name="n.body">
    <morpheme category="動物-部位"/>
  </cand>
  <cand name="n.site">
    <morpheme category="場所-施設 場所-施設部位 場所-自然"/>
    <morpheme surface="ここ そこ あそこ 屋上 駅前 窓辺 窓際 地面 水面 道端 岸 対岸"/>
    <morpheme surface="コンビニ スーパー カフェ デパート ジム オフィス 実家 自宅 近所 枕元 足元 手元 軒下"/>
    <morpheme surface="縁側 床の間 店先 庭先 売店 窓口 受付 現地 目的地 山頂 頂上 終点"/>
    <morpheme surface="館 店 屋 場 室 園 所 署 局 院 駅 港 寺 口 棚 台" pos="名詞,接尾"/>
    <morpheme surface="図書館 美術館 博物館 公民館 体育館 映画館"/>
    <morpheme surface="宅 邸 前 先 内 塔 橋 山 川 湖 池 島 道 校 堂 庫 席" pos="名詞,接尾"/>
  </cand>
  <cand name="n.fixture">
    <morpheme category="場所-施設部位"/>
    <morpheme surface="机 棚 台 テーブル 椅子 いす ベッド ソファ ソファー 箱 皿 床 壁"/>
  </cand>
  <cand name="n.region">
    <morpheme category="場所-その他"/>
    <morpheme pos="名詞,固有名詞,地域 名詞,接尾,地域"/>
  </cand>
  <cand name="n.position">
    <morpheme category="場所-機能"/>
    <morpheme surface="側 上 下 中 奥 際 沿い" pos="名詞,接尾"/>
  </cand>
  <cand name="n.person">
    <morpheme category="人"/>
    <morpheme pos="名詞,固有名詞,人名 名詞,接尾,人名"/>
    <morpheme surface="私 わたし 僕 ぼく 俺 あなた 君 彼 彼女 彼ら 我々 たち 達 みんな 皆 誰"/>
    <morpheme surface="家 者 員 人 手 師 士 係 長 生 客 民 官 役 主 ら 方" pos="名詞,接尾,一般"/>
    <morpheme surface="人 名" pos="名詞,接尾,助数詞"/>
  </cand>
  <cand name="n.animal">
    <morpheme category="動物"/>
  </cand>
  <cand name="n.time">
    <morpheme category="時間"/>
    <morpheme surface="時 分 秒 日 週 月 年 時間 週間 年間 日間 か月 ヶ月 カ月 世紀 年代 年度 頃 ころ"/>
    <morpheme surface="ごろ 半 末 期"/>
  </cand>
  <cand name="n.abstract">
    <morpheme category="抽象物"/>
  </cand>
  <cand name="n.shape">
    <morpheme category="形・模様"/>
    <morpheme surface="線 点 軸 溝 縁 輪郭 折り目 点線"/>
  </cand>
  <cand name="n.colour">
    <morpheme category="色"/>
  </cand>
  <cand name="n.weather">
    <morpheme surface="雨 雪 風 日 光 日光 日差し 夜風 潮風 霜 雷 波 みぞれ 太陽 空 青空 星空 炎天"/>
  </cand>
  <cand name="n.extent">
    <morpheme surface="全国 全域 全土 全体 全般 全身 全面 全線 範囲 広域 一帯 各地 方面 分野 領域 世界中"/>
    <morpheme surface="区間 流域 地域 全"/>
  </cand>
  <cand name="n.manner">
    <morpheme surface="丁寧 ていねい 静か 慎重 きれい 簡単 実際 一緒 交互 順番 順 適当 ついで 一気 乱暴"/>
    <morpheme surface="大切 大事 無造作 正確"/>
  </cand>
  <cand name="n.demonstrative">
    <morpheme surface="これ それ あれ こちら そちら あちら これら どれ"/>
  </cand>
  <cand name="n.request">
    <morpheme surface="誘い 招き 招待 呼びかけ 呼び出し 取材 質問 交渉 募集 インタビュー 説得 挑発"/>
    <morpheme surface="取り調べ 話し合い 相談 アンケート 握手"/>
  </cand>
  <cand name="n.attribute">
    <morpheme surface="中 なか うち 一つ ひとつ 一部 多く 大半 ほとんど 半分 ほう 方 数 量 値段 代金"/>
    <morpheme surface="名前 名 種類 色 形 味 重さ 大きさ 価値 リスト 一覧 持ち主 場所 写真 上 下 中身"/>
  </cand>
  <cand name="n.group">
    <morpheme category="組織・団体"/>
  </cand>
  <cand name="n.queue">
    <morpheme surface="列 行列 最後尾 先頭 後ろ 隣 となり 横 そば 脇 奥 隅 端 裏 表"/>
  </cand>
  <cand name="n.human">
    <morpheme surface="人 人間 ひと 人生 世の中 世間 歴史 子供 子ども 親 若者 男 女 誰 だれ 誰しも 物事"/>
  </cand>
  <cand name="n.trait">
    <morpheme surface="長所 短所 欠点 弱点 魅力 特徴 特長 利点 難点 強み 弱み 取り柄 よさ 良さ 違い 共通点"/>
    <morpheme surface="見どころ ポイント 問題"/>
  </cand>
  <cand name="n.situation">
    <morpheme surface="下 中 なか 内 時代 状況 状態 情勢 環境 立場 地位 位置 社会 世 世界 業界 現代 今日"/>
    <morpheme surface="不況 逆境 苦境 危機 渦中 病床 非常時 職 身 段階 過程 局面"/>
  </cand>
  <cand name="n.place_name">
    <morpheme pos="名詞,固有名詞,地域"/>
  </cand>
  <cand name="n.someone">
    <morpheme surface="私 わたし 僕 ぼく 俺 あなた 君 彼 彼女 彼ら 父 母 兄 姉 弟 妹 夫 妻"/>
    <morpheme pos="名詞,固有名詞,人名 名詞,接尾,人名"/>
  </cand>
  <cand name="n.common">
    <morpheme pos="名詞,一般 名詞,サ変接続 名詞,代名詞 名詞,副詞可能"/>
  </cand>
  <cand name="n.label">
    <morpheme surface="人 ひと やつ 奴 もの もん の こと 言葉 単語 名前 名 意味 字 漢字 話 感じ 店 本"/>
    <morpheme surface="映画 曲"/>
  </cand>

  <!-- Predicates, with the nouns that stand for them -->
  <cand name="v.talk">
    <morpheme lemma="話す 話し合う 話せる 語る 述べる 言う いう 言える 聞く きく 尋ねる たずねる 伺う"/>
    <morpheme lemma="問う 問い合わせる 答える 考える 思う 調べる 知る 分かる わかる 学ぶ 習う 教える"/>
    <morpheme lemma="書く 記す 論じる 伝える 触れる まとめる 決める 悩む 詳しい 扱う 取り上げる 示す"/>
    <morpheme lemma="定める 認める"/>
    <morpheme surface="説明 質問 相談 議論 検討 調査 研究 発表 報告 紹介 解説 勉強 確認 協議 言及 記述"/>
    <morpheme surface="記載 評価 理解 意見 話 お話 記事 情報 知識 作文 レポート 論文 感想 コメント 苦情"/>
    <morpheme surface="文句"/>
  </cand>
  <cand name="v.move">
    <morpheme lemma="行く いく 来る くる 歩く 走る 帰る 戻る 戻す 出る 入る 出かける 出掛ける 登る" pos="動詞"/>
    <morpheme lemma="上る 上がる 下る 降りる 進む 渡る 回る まわる 向かう 曲がる 泳ぐ 飛ぶ 逃げる 通る" pos="動詞"/>
    <morpheme lemma="越える 抜ける 着く 寄る 移る 離れる 去る 急ぐ 乗る 運ぶ 追う 転がる" pos="動詞"/>
    <morpheme surface="散歩 旅 旅行 移動 出発 到着 帰宅 外出 観光 見学"/>
    <morpheme lemma="持ち帰る 立ち寄る 駆ける 駆け込む 乗り換える 引き返す 横切る 通う 訪れる" pos="動詞"/>
    <morpheme surface="一周 巡回 往復 上京 入場 避難"/>
  </cand>
  <cand name="v.rest">
    <morpheme lemma="座る 立つ 休む 寝る 眠る 待つ 泊まる 住む 暮らす 遊ぶ 会う 並ぶ 止まる 倒れる" pos="動詞"/>
    <morpheme lemma="驚く 気づく 眺める" pos="動詞"/>
    <morpheme surface="休憩 一息 一休み 食事 ほっと"/>
    <morpheme lemma="寝転ぶ 寝そべる しゃがむ 腰掛ける 腰かける くつろぐ 涼む 眠れる 立ち止まる 待ち合わせる" pos="動詞"/>
    <morpheme lemma="歌う 泣く 笑う" pos="動詞"/>
    <morpheme surface="昼寝 雨宿り 一服 一泊 休息"/>
  </cand>
  <cand name="v.handle">
    <morpheme lemma="食べる 飲む 切る 混ぜる 焼く 煮る 炒める 練る 洗う 結ぶ 縫う 引く 押す 割る" pos="動詞"/>
    <morpheme lemma="割れる 壊れる 落ちる 落とす 取る 取れる 拭く 塗る 貼る 干す 乾かす 温める 冷やす" pos="動詞"/>
    <morpheme lemma="開ける 閉める 投げる 振る 撮る 飾る 配る 渡す 入れる 出す 捨てる 拾う 買う 借りる" pos="動詞"/>
    <morpheme lemma="着る 読む 包む 運ぶ 置く 並べる 留める 吊るす 注ぐ 泡立てる 刻む 跳ね返る" pos="動詞"/>
    <morpheme lemma="切れる 折る 折れる 曲げる 破る 破れる 裂く ちぎる 削る 砕く つぶす 潰す むく 剥く" pos="動詞"/>
    <morpheme lemma="絞る しぼる こす こねる かき混ぜる まぜる 和える 揚げる 蒸す ゆでる 茹でる 沸かす" pos="動詞"/>
    <morpheme lemma="溶かす 溶ける 冷ます 浸す 漬ける 盛る まぶす 煮込む 流す こぼす こぼれる 汚す 汚れる" pos="動詞"/>
    <morpheme lemma="濡れる ぬれる 濡らす 乾く 磨く こする なでる 叩く たたく 打つ 蹴る 握る つまむ 抱く" pos="動詞"/>
    <morpheme lemma="抱える 担ぐ 背負う 引っ張る 抜く 剥がす はがす はがれる 外れる 巻く 縛る 締める 閉じる" pos="動詞"/>
    <morpheme lemma="掛ける 吊る 敷く 掘る 埋める 詰める めくる かぶる 履く はく かじる なめる 嗅ぐ かぐ" pos="動詞"/>
    <morpheme lemma="味わう 燃やす 燃える 消える 暖まる 温まる 転ぶ 滑る すべる 跳ねる 跳ぶ 踊る 片付ける" pos="動詞"/>
    <morpheme lemma="片づける 忘れる のばす なじませる" pos="動詞"/>
    <morpheme lemma="あける 燃え広がる 染みる くっつく 固まる" pos="動詞"/>
  </cand>
  <cand name="v.locate">
    <morpheme lemma="ある 有る いる 居る 置く おく 住む 立つ 立てる 座る 止める 止まる 停める 並ぶ" pos="動詞"/>
    <morpheme lemma="並べる 集まる 着く 建つ 建てる 隠す 隠れる しまう 貼る 塗る 植える 咲く 生える" pos="動詞"/>
    <morpheme lemma="泊まる 寝かせる 移す 移る 引っ越す 戻す 戻る 帰る 行く 連れる 届ける 挟む はさむ" pos="動詞"/>
    <morpheme lemma="挟まる 載せる のせる 乗せる 重ねる 積む 入れる 書く つける 付ける 出る 見える" pos="動詞"/>
    <morpheme surface="保管 保存 設置 位置 駐車 移動 案内 集合"/>
  </cand>
  <cand name="v.arrange">
    <morpheme lemma="重ねる 並べる そろえる 揃える 立てる 伏せる たたむ 畳む 広げる 分ける 離す 向ける" pos="動詞"/>
    <morpheme lemma="寝かせる 外す 脱ぐ 丸める 伸ばす 持つ つかむ 取り出す 積む" pos="動詞"/>
  </cand>
  <cand name="v.try">
    <morpheme lemma="考える やる する 試す 食べる 飲む 聞く 言う 着る 使う 行く 来る 調べる 書く 読む" pos="動詞"/>
    <morpheme lemma="作る 話す 会う 思う なる 探す 頼む" pos="動詞"/>
  </cand>
  <cand name="v.differ">
    <morpheme lemma="違う ちがう 異なる 変わる かわる 変える 決まる 分かれる"/>
    <morpheme surface="さまざま 様々 まちまち 差 違い"/>
  </cand>
  <cand name="v.dispute">
    <morpheme lemma="争う 争える 争い もめる 揉める 戦う 競う 割れる 分かれる 起きる 起こる 生じる"/>
    <morpheme lemma="訴える"/>
    <morpheme surface="対立 議論 論争 紛争 問題 裁判 訴訟 交渉 協議 意見 戦い 戦争 攻防 情勢 状況 環境"/>
    <morpheme surface="トラブル 事件 けんか 喧嘩 疑惑 動き 賛否 競争 衝突 うわさ 噂 緊張"/>
  </cand>
  <cand name="v.witness">
    <morpheme lemma="見る みる 見かける 見つける 見つかる 助ける 救う 捕まる 捕まえる 捕らえる 襲う"/>
    <morpheme lemma="撮る 起こす 呼び止める 止める 押さえる 狙う 見せる 撃つ はねる 刺す"/>
    <morpheme surface="目撃 逮捕 発見 邪魔 保護 救助 撮影 注意"/>
  </cand>
  <cand name="v.serve">
    <morpheme lemma="かかる 掛かる 要る 使う 使える 用いる 役立つ 適す 適する 向く 費やす 要する"/>
    <morpheme lemma="足りる"/>
    <morpheme surface="必要 便利 不便 十分 最適 苦労 役 ぴったり 有効 夢中 精一杯 一生懸命 成功"/>
  </cand>
  <cand name="v.notice">
    <morpheme lemma="気づく 気付く 気がつく 気が付く 驚く 慣れる なれる 飽きる あきれる 疲れる 耐える"/>
    <morpheme lemma="間に合う 反対 賛成 感心 感動 びっくり"/>
  </cand>
  <cand name="v.state">
    <morpheme lemma="する なる ある いる おる できる 思う 思える 見える 言える いえる 感じる 違う 異なる" pos="動詞"/>
    <morpheme lemma="変わる 役立つ 欠く 欠ける 欠かす かかせる 欠かせる 要る 持つ もつ 占める 果たす 与える" pos="動詞"/>
    <morpheme lemma="もたらす 生じる 起こる 起きる 優れる すぐれる 劣る 勝る 行う 行なう 忘れる 困る" pos="動詞"/>
  </cand>

  <!-- Roles in a sentence -->
  <cand name="w.any">
    <morpheme pos="名詞 動詞 形容詞 副詞 助詞 助動詞 連体詞 接続詞 接頭詞 感動詞 記号 フィラー"/>
  </cand>
  <cand name="w.phrase">
    <morpheme pos="名詞 副詞 連体詞 接頭詞 形容詞 記号,読点 記号,括弧開 記号,括弧閉"/>
    <morpheme pos="助詞,格助詞 助詞,係助詞 助詞,副助詞 助詞,連体化 助詞,副詞化 助詞,並立助詞"/>
    <morpheme surface="な" pos="助動詞"/>
  </cand>
  <cand name="w.modifier">
    <morpheme pos="形容詞"/>
    <morpheme surface="な たい べき" pos="助動詞"/>
    <morpheme surface="大きな 小さな こんな そんな あんな どんな いろんな"/>
  </cand>
  <cand name="w.ending">
    <morpheme lemma="ます たい まい" pos="助動詞"/>
    <morpheme pos="助動詞,*,*,*,特殊・タ 動詞,接尾"/>
    <morpheme surface="て ながら つつ たり ば ちゃ" pos="助詞,接続助詞 助詞,並立助詞"/>
    <morpheme surface="なさい"/>
  </cand>
  <cand name="w.auxiliary">
    <morpheme lemma="いる おる ある おく しまう くれる くださる 下さる もらう いただく あげる ほしい 欲しい ごらん" pos="動詞 形容詞 名詞,動詞非自立的"/>
    <morpheme surface="から" pos="助詞"/>
    <morpheme lemma="てる とく ちゃう く" pos="動詞,非自立"/>
  </cand>
  <cand name="w.clause_end">
    <morpheme pos="EOS 記号,句点 助詞,終助詞 助詞,接続助詞"/>
  </cand>
  <cand name="w.reminiscence">
    <morpheme surface="よく 昔 むかし 頃 ころ 時 とき 時代 当時 以前 かつて いつも たびたび しばしば"/>
    <morpheme surface="毎日 毎晩 毎朝 毎年 毎週 度 たび たり だり ずいぶん 随分 よくも なんと 何と"/>
    <morpheme surface="まったく 全く 本当に 実に 困っ 驚い あきれ 大した たいした 若い"/>
  </cand>
  <cand name="w.just_now">
    <morpheme surface="今 いま ちょうど 丁度 たった今 これから さっき 先ほど 先程 ただいま ただ今"/>
    <morpheme surface="今しがた まさに やっと ようやく 危うく あやうく 少し"/>
  </cand>
  <cand name="w.occasionally">
    <morpheme surface="たまに 時々 ときどき 時に ときに 時には まれ 稀 よく しばしば 時折 たびたび"/>
  </cand>
  <cand name="w.listing">
    <morpheme surface="など 等 多く 多数 多い 数々 様々 さまざま いろいろ 各 各地 各国 各種 全 全員 全国"/>
    <morpheme surface="や も たち ら 皆 みんな 皆様 たくさん 中 一同"/>
  </cand>
  <cand name="w.tail">
    <morpheme pos="助動詞 動詞,接尾 動詞,非自立"/>
    <morpheme surface="て で" pos="助詞,接続助詞"/>
  </cand>
  <cand name="w.noun_phrase">
    <morpheme pos="名詞 連体詞 接頭詞 形容詞 副詞 助詞,連体化 助詞,副詞化"/>
    <morpheme surface="な" pos="助動詞"/>
  </cand>
  <cand name="w.verb">
    <morpheme pos="動詞,自立"/>
  </cand>

  <!-- Contractions -->
  <cand name="c.tewa">
    <morpheme surface="ちゃ じゃ" pos="助詞"/>
    <text>ちゃあ</text><text>じゃあ</text>
  </cand>
  <cand name="c.ba">
    <morpheme form="仮定縮約" pos="動詞 形容詞 助動詞"/>
  </cand>
  <cand name="c.nakereba">
    <text>なければ</text><text>なけりゃ</text><text>なきゃ</text><text>なきゃあ</text><text>ねば</text>
    <text>にゃ</text><text>んきゃ</text>
  </cand>
  <cand name="c.nakutewa">
    <text>なくては</text><text>なくちゃ</text><text>なくっちゃ</text><text>なくちゃあ</text>
  </cand>
  <cand name="c.ikenai">
    <text>いけない</text><text>いけません</text><text>いけなかっ</text><text>いかん</text><text>あかん</text>
  </cand>
  <cand name="c.tte">
    <morpheme lemma="っていう ていう って て ちゅう" pos="助詞,格助詞"/>
  </cand>
  <cand name="c.teku">
    <morpheme lemma="く" pos="動詞,非自立"/>
  </cand>
  <cand name="c.toru">
    <morpheme lemma="とる どる" pos="動詞,非自立"/>
  </cand>
</rules>
