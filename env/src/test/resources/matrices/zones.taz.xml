<tazs>
  <taz id="1" edges="x0y0E x0y0N"/>
  <taz id="2">
    <tazSource id="x1y1E" weight="1"/>
    <tazSource id="x1y1N" weight="0"/>
    <tazSink id="x1y1W" weight="2"/>
    <tazSink id="x1y1S" weight="1"/>
  </taz>
  <taz id="3" shape="350,350 650,350 650,650 350,650"/>
</tazs>
