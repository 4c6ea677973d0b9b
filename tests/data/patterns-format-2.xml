<!-- Pattern rules of format 2. Never edit this file. -->
<rules version="2">
  <cand name="food"><morpheme category="人工物-食べ物"/></cand>
  <naiyou bunkei="に比べて に対して" written="て">
    <pattern><kouseiso type="before"><cand_name>food</cand_name></kouseiso></pattern>
    <pattern type="unless">
      <kouseiso type="after" max="3"><cand_name>*</cand_name><cand_name>w.phrase</cand_name></kouseiso>
      <kouseiso type="after"><cand_name>keiyoushi</cand_name></kouseiso>
    </pattern>
  </naiyou>
</rules>
