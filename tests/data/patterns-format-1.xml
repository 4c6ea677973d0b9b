<!-- Pattern rules of format 1. Never edit this file. -->
<rules version="1">
  <shuusei>
    <from surface="其"/><from surface="れ"/>
    <to surface="其れ" pos="名詞,代名詞"/>
  </shuusei>
  <cand name="sokonau"><morpheme lemma="そこなう 損なう" pos="動詞"/></cand>
  <bunkei name="そこなう" gloss="fail to" level="N1">
    <pattern>
      <kouseiso type="before"><cand_name>renyoukei</cand_name></kouseiso>
      <kouseiso><cand_name>sokonau</cand_name></kouseiso>
    </pattern>
    <example>昼食を食べ[損なっ]た。</example>
  </bunkei>
  <naiyou bunkei="について">
    <pattern><kouseiso type="before"><cand_name>先頭</cand_name></kouseiso></pattern>
  </naiyou>
</rules>
