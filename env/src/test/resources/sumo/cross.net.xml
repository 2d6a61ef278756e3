<?xml version="1.0" encoding="UTF-8"?>
<!-- A signal at X with a permitted left turn, a priority junction at P, and a bus-only edge. -->
<net version="1.9">
  <location netOffset="-500000.00,0.00" projParameter="+proj=utm +zone=31 +ellps=WGS84 +datum=WGS84 +units=m +no_defs"/>
  <edge id=":X_0" function="internal"><lane id=":X_0_0" index="0" speed="10" length="20"/></edge>
  <edge id="west" from="W" to="X">
    <lane id="west_0" index="0" allow="pedestrian" speed="2" length="200"/>
    <lane id="west_1" index="1" speed="10" length="200"/>
    <lane id="west_2" index="2" speed="10" length="200"/>
  </edge>
  <edge id="east" from="P" to="X"><lane id="east_0" index="0" speed="10" length="0.1"/></edge>
  <edge id="toEast" from="X" to="P"><lane id="toEast_0" index="0" speed="10" length="100"/></edge>
  <edge id="toWest" from="X" to="W"><lane id="toWest_0" index="0" speed="10" length="200"/></edge>
  <edge id="Mühlweg" from="X" to="N"><lane id="Mühlweg_0" index="0" speed="10" length="150"/></edge>
  <edge id="far" from="E" to="P"><lane id="far_0" index="0" speed="10" length="300"/></edge>
  <edge id="side" from="S" to="P"><lane id="side_0" index="0" speed="10" length="120"/></edge>
  <edge id="busway" from="P" to="S"><lane id="busway_0" index="0" allow="bus" speed="10" length="120"/></edge>
  <edge id="path" from="N" to="W"><lane id="path_0" index="0" allow="bicycle" speed="5" length="250"/></edge>
  <tlLogic id="light" type="static" programID="0" offset="5">
    <phase duration="30" state="GgG"/>
    <phase duration="3" state="ygy"/>
    <phase duration="10" state="rGr"/>
    <phase duration="3" state="ryr"/>
    <phase duration="4" state="rrr"/>
  </tlLogic>
  <junction id="W" type="dead_end" x="-200" y="0" incLanes="toWest_0"/>
  <junction id="N" type="dead_end" x="0" y="150" incLanes="Mühlweg_0"/>
  <junction id="E" type="dead_end" x="400" y="0" incLanes=""/>
  <junction id="S" type="dead_end" x="100" y="-120" incLanes="busway_0"/>
  <junction id="X" type="traffic_light" x="0" y="0" incLanes="west_0 west_1 west_2 east_0">
    <request index="0" response="000" foes="000"/>
    <request index="1" response="100" foes="100"/>
    <request index="2" response="010" foes="010"/>
  </junction>
  <junction id="P" type="priority" x="100" y="0" incLanes="far_0 side_0 toEast_0">
    <request index="0" response="000" foes="010"/>
    <request index="1" response="001" foes="001"/>
    <request index="2" response="000" foes="000"/>
  </junction>
  <connection from="west" to="toEast" fromLane="1" toLane="0" via=":X_0_0" tl="light" linkIndex="0" dir="s" state="O"/>
  <connection from="west" to="Mühlweg" fromLane="2" toLane="0" tl="light" linkIndex="1" dir="l" state="o"/>
  <connection from="east" to="toWest" fromLane="0" toLane="0" tl="light" linkIndex="2" dir="s" state="O"/>
  <connection from="far" to="east" fromLane="0" toLane="0" dir="s" state="M"/>
  <connection from="side" to="east" fromLane="0" toLane="0" dir="l" state="m"/>
  <connection from="toEast" to="busway" fromLane="0" toLane="0" dir="r" state="M"/>
  <connection from=":X_0" to="toEast" fromLane="0" toLane="0" dir="s" state="M"/>
</net>
