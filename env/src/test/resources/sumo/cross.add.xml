<?xml version="1.0" encoding="UTF-8"?>
<additional>
  <vTypeDistribution id="cars">
    <vType id="short" length="4" minGap="2" sigma="0" probability="1"/>
    <vType id="long" length="6" minGap="2" sigma="0" probability="1"/>
  </vTypeDistribution>
  <vType id="bus" vClass="bus" length="5" minGap="2" sigma="0" accel="2.6" decel="4.5"/>
  <parkingArea id="market" lane="west_1" startPos="40" endPos="80" roadsideCapacity="5"><space x="0" y="9"/></parkingArea>
  <parkingArea id="annex" lane="west_1" startPos="90" endPos="99" roadsideCapacity="2"/>
  <busStop id="stop" lane="far_0" startPos="10" endPos="30"/>
</additional>
