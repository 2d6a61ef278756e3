<?xml version="1.0" encoding="UTF-8"?>
<routes>
  <route id="through" edges="west toEast"/>
  <routeDistribution id="either">
    <route refId="through" probability="3"/>
    <route id="left" edges="west Mühlweg" probability="1"/>
  </routeDistribution>
  <vehicle id="early" type="cars" depart="3599" route="through"/>
  <vehicle id="first" type="cars" depart="1:00:10"><route edges="far east toWest"/></vehicle>
  <trip id="same" type="cars" depart="3620" from="side" to="side"/>
  <trip id="bus" type="bus" depart="3630" from="west" to="busway"/>
  <trip id="barred" type="cars" depart="3640" from="west" to="busway"/>
  <trip id="bike" type="DEFAULT_BIKETYPE" depart="3650" from="path" to="path"/>
  <flow id="period" type="cars" begin="3590" end="3700" period="20" route="through"/>
  <flow id="hourly" type="cars" begin="3600" end="400000" vehsPerHour="60" from="side" to="toWest" departsped="max"/>
  <flow id="number" type="cars" begin="3600" end="3700" number="4" from="far" to="toWest" via="east"/>
  <flow id="chance" type="cars" probability="0.1" route="either"/>
</routes>
