<data>
  <interval id="car" begin="7:0:0" end="8:30:00">
    <tazRelation from="1" to="2" count="3"/>
    <tazRelation from="1" to="3" count="25"/>
    <tazRelation from="2" to="1" count="200"/>
  </interval>
</data>
