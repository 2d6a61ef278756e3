<?xml version="1.0" encoding="UTF-8"?>


<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="-199428.92,-22105.95" convBoundary="0.00,0.00,1015.17,886.20" origBoundary="0.299834,0.199777,0.308946,0.207786" projParameter="+proj=utm +zone=31 +ellps=WGS84 +datum=WGS84 +units=m +no_defs"/>

    <type id="highway.primary" priority="12" numLanes="2" speed="27.78" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" oneway="0"/>
    <type id="highway.secondary" priority="11" numLanes="1" speed="27.78" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" oneway="0"/>
    <type id="highway.tertiary" priority="10" numLanes="1" speed="22.22" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" oneway="0"/>

    <edge id=":101_0" function="internal">
        <lane id=":101_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.51" length="8.80" shape="36.19,215.73 33.82,216.10 32.11,217.14 31.06,218.84 30.67,221.21"/>
    </edge>
    <edge id=":101_1" function="internal">
        <lane id=":101_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.24" length="13.71" shape="36.19,215.73 32.46,215.28 29.64,213.81 27.73,211.33 26.73,207.82"/>
    </edge>
    <edge id=":101_2" function="internal">
        <lane id=":101_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="36.19,215.73 34.97,214.95 34.56,214.15 34.95,213.35 36.14,212.53"/>
    </edge>
    <edge id=":101_3" function="internal">
        <lane id=":101_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.79" length="9.00" shape="29.90,207.39 30.56,209.67 31.82,211.28 33.68,212.24 36.14,212.53"/>
    </edge>
    <edge id=":101_4" function="internal">
        <lane id=":101_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="13.86" shape="29.90,207.39 30.32,210.93 30.58,214.28 30.69,217.64 30.67,221.21"/>
    </edge>
    <edge id=":101_5" function="internal">
        <lane id=":101_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="29.90,207.39 29.27,208.68"/>
    </edge>
    <edge id=":101_9" function="internal">
        <lane id=":101_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="29.27,208.68 28.53,209.19 27.68,208.90 26.73,207.82"/>
    </edge>
    <edge id=":101_6" function="internal">
        <lane id=":101_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="13.35" shape="27.47,221.14 27.49,217.64 27.39,214.46 27.14,211.29 26.73,207.82"/>
    </edge>
    <edge id=":101_7" function="internal">
        <lane id=":101_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.01" length="3.77" shape="27.47,221.14 28.08,217.42"/>
    </edge>
    <edge id=":101_8" function="internal">
        <lane id=":101_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="27.47,221.14 28.29,219.95"/>
    </edge>
    <edge id=":101_10" function="internal">
        <lane id=":101_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.01" length="10.05" shape="28.08,217.42 29.73,214.74 32.42,213.11 36.14,212.53"/>
    </edge>
    <edge id=":101_11" function="internal">
        <lane id=":101_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="28.29,219.95 29.10,219.57 29.89,219.99 30.67,221.21"/>
    </edge>
    <edge id=":102_0" function="internal">
        <lane id=":102_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="23.01" shape="26.72,451.71 25.44,446.87 24.16,440.48 23.21,434.05 22.87,429.07"/>
    </edge>
    <edge id=":102_1" function="internal">
        <lane id=":102_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.17" length="19.93" shape="26.72,451.71 25.44,445.50 26.40,441.31 29.59,439.14 35.02,438.99"/>
    </edge>
    <edge id=":102_2" function="internal">
        <lane id=":102_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="26.72,451.71 27.10,450.32 27.73,449.68 28.62,449.81 29.75,450.70"/>
    </edge>
    <edge id=":102_3" function="internal">
        <lane id=":102_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="5.75" length="9.17" shape="34.19,445.33 31.47,445.35 29.83,446.25 29.26,448.03 29.75,450.70"/>
    </edge>
    <edge id=":102_4" function="internal">
        <lane id=":102_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="10.26" length="22.03" shape="34.19,445.33 29.12,443.74 25.54,440.50 23.46,435.61 22.87,429.07"/>
    </edge>
    <edge id=":102_5" function="internal">
        <lane id=":102_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="34.60,442.16 33.52,441.21 33.22,440.36 33.72,439.62 35.02,438.99"/>
    </edge>
    <edge id=":102_6" function="internal">
        <lane id=":102_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.88" length="12.61" shape="26.07,429.14 26.61,431.59 28.35,433.52 31.29,434.93 35.43,435.81"/>
    </edge>
    <edge id=":102_7" function="internal">
        <lane id=":102_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="21.93" shape="26.07,429.14 26.38,433.95 27.28,440.01 28.50,446.03 29.75,450.70"/>
    </edge>
    <edge id=":102_8" function="internal">
        <lane id=":102_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="26.07,429.14 25.25,430.32 24.44,430.70 23.65,430.28 22.87,429.07"/>
    </edge>
    <edge id=":103_0" function="internal">
        <lane id=":103_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="13.12" shape="100.64,680.72 100.43,677.27 100.04,674.19 99.41,671.15 98.43,667.84"/>
    </edge>
    <edge id=":103_1" function="internal">
        <lane id=":103_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.92" length="3.96" shape="100.64,680.72 101.04,676.78"/>
    </edge>
    <edge id=":103_2" function="internal">
        <lane id=":103_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="100.64,680.72 101.39,679.49"/>
    </edge>
    <edge id=":103_9" function="internal">
        <lane id=":103_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.92" length="10.40" shape="101.04,676.78 102.61,673.97 105.35,672.29 109.27,671.73"/>
    </edge>
    <edge id=":103_10" function="internal">
        <lane id=":103_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="101.39,679.49 102.17,679.06 102.99,679.42 103.84,680.59"/>
    </edge>
    <edge id=":103_3" function="internal">
        <lane id=":103_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.41" length="9.04" shape="109.27,674.93 106.80,675.28 105.08,676.34 104.09,678.11 103.84,680.59"/>
    </edge>
    <edge id=":103_4" function="internal">
        <lane id=":103_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.06" length="13.94" shape="109.27,674.93 105.41,674.48 102.31,673.15 99.98,670.94 98.43,667.84"/>
    </edge>
    <edge id=":103_5" function="internal">
        <lane id=":103_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="109.27,674.93 108.07,674.13 107.67,673.33 108.07,672.53 109.27,671.73"/>
    </edge>
    <edge id=":103_6" function="internal">
        <lane id=":103_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.72" length="9.91" shape="101.46,666.83 102.56,668.97 104.23,670.50 106.47,671.42 109.27,671.73"/>
    </edge>
    <edge id=":103_7" function="internal">
        <lane id=":103_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.01" shape="101.46,666.83 102.47,670.28 103.16,673.62 103.60,677.00 103.84,680.59"/>
    </edge>
    <edge id=":103_8" function="internal">
        <lane id=":103_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="101.46,666.83 101.08,668.22"/>
    </edge>
    <edge id=":103_11" function="internal">
        <lane id=":103_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="101.08,668.22 100.45,668.85 99.56,668.73 98.43,667.84"/>
    </edge>
    <edge id=":110_0" function="internal">
        <lane id=":110_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.38" length="9.04" shape="258.42,13.67 255.92,13.79 254.11,14.68 252.98,16.36 252.53,18.81"/>
    </edge>
    <edge id=":110_1" function="internal">
        <lane id=":110_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.49" shape="258.42,13.67 243.96,12.66"/>
    </edge>
    <edge id=":110_2" function="internal">
        <lane id=":110_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="258.42,13.67 257.30,12.76"/>
    </edge>
    <edge id=":110_9" function="internal">
        <lane id=":110_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="257.30,12.76 256.98,11.93 257.46,11.17 258.73,10.49"/>
    </edge>
    <edge id=":110_3" function="internal">
        <lane id=":110_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.67" shape="244.09,9.47 258.73,10.49"/>
    </edge>
    <edge id=":110_4" function="internal">
        <lane id=":110_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.05" length="4.25" shape="244.09,9.47 247.91,10.19 248.22,10.39"/>
    </edge>
    <edge id=":110_5" function="internal">
        <lane id=":110_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="244.09,9.47 245.26,10.31"/>
    </edge>
    <edge id=":110_10" function="internal">
        <lane id=":110_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.05" length="10.10" shape="248.22,10.39 250.59,11.98 252.13,14.86 252.53,18.81"/>
    </edge>
    <edge id=":110_11" function="internal">
        <lane id=":110_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="245.26,10.31 245.63,11.13 245.20,11.91 243.96,12.66"/>
    </edge>
    <edge id=":110_6" function="internal">
        <lane id=":110_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.57" length="9.20" shape="249.34,18.70 249.08,16.14 248.10,14.29 246.39,13.13 243.96,12.66"/>
    </edge>
    <edge id=":110_7" function="internal">
        <lane id=":110_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.90" length="14.43" shape="249.34,18.70 250.05,14.77 251.85,12.10 254.75,10.67 258.73,10.49"/>
    </edge>
    <edge id=":110_8" function="internal">
        <lane id=":110_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="249.34,18.70 250.18,17.53 250.99,17.16 251.78,17.59 252.53,18.81"/>
    </edge>
    <edge id=":111_0" function="internal">
        <lane id=":111_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.97" length="9.99" shape="242.84,219.41 242.26,216.53 241.05,214.49 239.22,213.28 236.76,212.90"/>
    </edge>
    <edge id=":111_1" function="internal">
        <lane id=":111_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="15.31" shape="242.84,219.41 242.58,215.62 242.42,211.76 242.37,207.90 242.44,204.11"/>
    </edge>
    <edge id=":111_2" function="internal">
        <lane id=":111_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.63" length="4.45" shape="242.84,219.41 243.11,215.08 243.17,214.98"/>
    </edge>
    <edge id=":111_12" function="internal">
        <lane id=":111_12_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.63" length="10.77" shape="243.17,214.98 244.73,212.23 247.71,210.86 252.04,210.96"/>
    </edge>
    <edge id=":111_3" function="internal">
        <lane id=":111_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.04" length="9.07" shape="251.51,214.11 248.93,214.05 247.15,214.87 246.19,216.57 246.03,219.15"/>
    </edge>
    <edge id=":111_4" function="internal">
        <lane id=":111_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="14.81" shape="251.51,214.11 247.83,213.57 244.16,213.17 240.48,212.94 236.76,212.90"/>
    </edge>
    <edge id=":111_5" function="internal">
        <lane id=":111_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="4.26" shape="251.51,214.11 247.42,212.90"/>
    </edge>
    <edge id=":111_13" function="internal">
        <lane id=":111_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="10.73" shape="247.42,212.90 244.55,210.83 242.89,207.90 242.44,204.11"/>
    </edge>
    <edge id=":111_6" function="internal">
        <lane id=":111_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.24" length="10.30" shape="245.64,204.22 245.96,206.76 247.13,208.72 249.16,210.12 252.04,210.96"/>
    </edge>
    <edge id=":111_7" function="internal">
        <lane id=":111_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="14.94" shape="245.64,204.22 245.57,207.96 245.61,211.69 245.77,215.42 246.03,219.15"/>
    </edge>
    <edge id=":111_8" function="internal">
        <lane id=":111_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.10" length="3.81" shape="245.64,204.22 244.97,207.97"/>
    </edge>
    <edge id=":111_14" function="internal">
        <lane id=":111_14_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.10" length="10.19" shape="244.97,207.97 243.26,210.67 240.53,212.31 236.76,212.90"/>
    </edge>
    <edge id=":111_9" function="internal">
        <lane id=":111_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.62" length="9.03" shape="236.72,209.70 239.15,209.32 240.91,208.26 242.01,206.52 242.44,204.11"/>
    </edge>
    <edge id=":111_10" function="internal">
        <lane id=":111_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="15.39" shape="236.72,209.70 240.53,209.75 244.40,209.99 248.27,210.40 252.04,210.96"/>
    </edge>
    <edge id=":111_11" function="internal">
        <lane id=":111_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="4.08" shape="236.72,209.70 240.50,210.24 240.72,210.38"/>
    </edge>
    <edge id=":111_15" function="internal">
        <lane id=":111_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="10.82" shape="240.72,210.38 243.31,212.00 245.16,214.97 246.03,219.15"/>
    </edge>
    <edge id=":112_0" function="internal">
        <lane id=":112_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.45" length="13.69" shape="266.34,481.48 264.99,478.79 262.75,476.70 259.60,475.21 255.57,474.32"/>
    </edge>
    <edge id=":112_1" function="internal">
        <lane id=":112_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="22.26" shape="266.34,481.48 265.15,476.75 263.91,470.62 262.87,464.46 262.26,459.62"/>
    </edge>
    <edge id=":112_2" function="internal">
        <lane id=":112_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.49" length="6.35" shape="266.34,481.48 265.35,476.10 265.49,475.23"/>
    </edge>
    <edge id=":112_14" function="internal">
        <lane id=":112_14_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.49" length="11.15" shape="265.49,475.23 266.01,472.00 268.32,469.20 272.28,467.68"/>
    </edge>
    <edge id=":112_3" function="internal">
        <lane id=":112_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.28" length="9.04" shape="273.43,473.98 271.04,474.78 269.58,476.14 269.03,478.07 269.40,480.56"/>
    </edge>
    <edge id=":112_4" function="internal">
        <lane id=":112_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="17.50" shape="273.43,473.98 268.18,474.87 264.53,475.18 260.86,474.98 255.57,474.32"/>
        <lane id=":112_4_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="17.50" shape="272.86,470.83 267.90,471.67 264.44,471.97 260.98,471.77 255.98,471.14"/>
    </edge>
    <edge id=":112_6" function="internal">
        <lane id=":112_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.61" length="4.00" shape="272.86,470.83 268.85,470.78"/>
    </edge>
    <edge id=":112_15" function="internal">
        <lane id=":112_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.61" length="13.88" shape="268.85,470.78 268.61,470.78 265.43,468.90 263.32,465.17 262.26,459.62"/>
    </edge>
    <edge id=":112_7" function="internal">
        <lane id=":112_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.44" length="9.48" shape="265.45,459.36 266.03,462.02 267.27,463.76 269.16,464.60 271.71,464.53"/>
    </edge>
    <edge id=":112_8" function="internal">
        <lane id=":112_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="21.59" shape="265.45,459.36 266.04,464.10 267.04,470.03 268.24,475.93 269.40,480.56"/>
    </edge>
    <edge id=":112_9" function="internal">
        <lane id=":112_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.36" length="4.50" shape="265.45,459.36 265.30,463.85"/>
    </edge>
    <edge id=":112_16" function="internal">
        <lane id=":112_16_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.36" length="13.62" shape="265.30,463.85 265.26,465.03 263.62,468.89 260.52,470.92 255.98,471.14"/>
    </edge>
    <edge id=":112_10" function="internal">
        <lane id=":112_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.10" length="9.06" shape="256.81,464.80 259.38,464.77 261.14,463.89 262.10,462.17 262.26,459.62"/>
    </edge>
    <edge id=":112_11" function="internal">
        <lane id=":112_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.51" shape="256.81,464.80 261.23,465.35 264.28,465.53 267.33,465.27 271.71,464.53"/>
        <lane id=":112_11_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.51" shape="256.40,467.97 261.10,468.56 264.36,468.75 267.61,468.47 272.28,467.68"/>
    </edge>
    <edge id=":112_13" function="internal">
        <lane id=":112_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="4.59" shape="256.40,467.97 260.81,469.23"/>
    </edge>
    <edge id=":112_17" function="internal">
        <lane id=":112_17_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="14.62" shape="260.81,469.23 264.45,471.75 267.31,475.52 269.40,480.56"/>
    </edge>
    <edge id=":113_0" function="internal">
        <lane id=":113_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.23" length="10.58" shape="324.93,681.11 324.26,678.53 322.80,676.68 320.56,675.57 317.53,675.20"/>
    </edge>
    <edge id=":113_1" function="internal">
        <lane id=":113_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="15.32" shape="324.93,681.11 324.46,677.34 323.79,673.54 322.93,669.78 321.91,666.11"/>
    </edge>
    <edge id=":113_2" function="internal">
        <lane id=":113_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.91" length="3.98" shape="324.93,681.11 325.13,677.13"/>
    </edge>
    <edge id=":113_12" function="internal">
        <lane id=":113_12_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.91" length="10.43" shape="325.13,677.13 326.57,674.25 329.24,672.45 333.15,671.73"/>
    </edge>
    <edge id=":113_3" function="internal">
        <lane id=":113_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.39" length="9.04" shape="333.28,674.93 330.82,675.38 329.14,676.51 328.24,678.32 328.11,680.81"/>
    </edge>
    <edge id=":113_4" function="internal">
        <lane id=":113_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="15.75" shape="333.28,674.93 317.53,675.20"/>
    </edge>
    <edge id=":113_5" function="internal">
        <lane id=":113_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="4.30" shape="333.28,674.93 329.34,674.50 329.04,674.35"/>
    </edge>
    <edge id=":113_13" function="internal">
        <lane id=":113_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="11.33" shape="329.04,674.35 326.13,672.89 323.65,670.09 321.91,666.11"/>
    </edge>
    <edge id=":113_6" function="internal">
        <lane id=":113_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.98" length="11.38" shape="324.98,665.19 326.25,668.14 328.04,670.21 330.34,671.41 333.15,671.73"/>
    </edge>
    <edge id=":113_7" function="internal">
        <lane id=":113_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="15.95" shape="324.98,665.19 326.01,668.95 326.91,672.93 327.63,676.94 328.11,680.81"/>
    </edge>
    <edge id=":113_8" function="internal">
        <lane id=":113_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.58" length="4.63" shape="324.98,665.19 325.64,669.57 325.58,669.76"/>
    </edge>
    <edge id=":113_14" function="internal">
        <lane id=":113_14_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.58" length="10.82" shape="325.58,669.76 324.62,672.70 321.92,674.58 317.53,675.20"/>
    </edge>
    <edge id=":113_9" function="internal">
        <lane id=":113_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="5.97" length="9.09" shape="317.53,672.00 320.11,671.63 321.70,670.53 322.30,668.69 321.91,666.11"/>
    </edge>
    <edge id=":113_10" function="internal">
        <lane id=":113_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="15.63" shape="317.53,672.00 333.15,671.73"/>
    </edge>
    <edge id=":113_11" function="internal">
        <lane id=":113_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="4.36" shape="317.53,672.00 321.86,672.55"/>
    </edge>
    <edge id=":113_15" function="internal">
        <lane id=":113_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="11.03" shape="321.86,672.55 325.06,674.21 327.15,676.96 328.11,680.81"/>
    </edge>
    <edge id=":114_0" function="internal">
        <lane id=":114_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.41" shape="348.85,848.46 334.44,848.55"/>
    </edge>
    <edge id=":114_1" function="internal">
        <lane id=":114_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.30" length="3.92" shape="348.85,848.46 345.12,847.92 344.99,847.84"/>
    </edge>
    <edge id=":114_2" function="internal">
        <lane id=":114_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="348.85,848.46 347.64,847.66"/>
    </edge>
    <edge id=":114_9" function="internal">
        <lane id=":114_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.30" length="10.40" shape="344.99,847.84 342.34,846.26 340.51,843.48 339.63,839.59"/>
    </edge>
    <edge id=":114_10" function="internal">
        <lane id=":114_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="347.64,847.66 347.24,846.87 347.64,846.06 348.83,845.26"/>
    </edge>
    <edge id=":114_3" function="internal">
        <lane id=":114_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.87" length="9.49" shape="342.81,839.29 343.40,841.91 344.60,843.78 346.41,844.90 348.83,845.26"/>
    </edge>
    <edge id=":114_4" function="internal">
        <lane id=":114_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.86" length="14.52" shape="342.81,839.29 342.61,843.31 341.14,846.20 338.42,847.94 334.44,848.55"/>
    </edge>
    <edge id=":114_5" function="internal">
        <lane id=":114_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="342.81,839.29 342.13,840.56 341.37,841.03 340.53,840.71 339.63,839.59"/>
    </edge>
    <edge id=":114_6" function="internal">
        <lane id=":114_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.33" length="9.04" shape="334.41,845.35 336.89,844.97 338.59,843.89 339.50,842.09 339.63,839.59"/>
    </edge>
    <edge id=":114_7" function="internal">
        <lane id=":114_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.42" shape="334.41,845.35 348.83,845.26"/>
    </edge>
    <edge id=":114_8" function="internal">
        <lane id=":114_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="334.41,845.35 335.62,846.14"/>
    </edge>
    <edge id=":114_11" function="internal">
        <lane id=":114_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="335.62,846.14 336.03,846.94 335.63,847.74 334.44,848.55"/>
    </edge>
    <edge id=":120_0" function="internal">
        <lane id=":120_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.09" length="11.11" shape="462.45,40.88 461.44,37.62 459.98,35.22 458.08,33.68 455.73,33.00"/>
    </edge>
    <edge id=":120_1" function="internal">
        <lane id=":120_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.55" length="17.29" shape="465.58,40.21 465.49,36.08 467.18,32.89 470.65,30.64 475.90,29.35"/>
    </edge>
    <edge id=":120_2" function="internal">
        <lane id=":120_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="465.58,40.21 466.11,38.87 466.81,38.32 467.67,38.54 468.71,39.55"/>
    </edge>
    <edge id=":120_3" function="internal">
        <lane id=":120_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.35" length="9.04" shape="476.32,32.52 473.91,33.20 472.36,34.49 471.67,36.38 471.84,38.88"/>
    </edge>
    <edge id=":120_4" function="internal">
        <lane id=":120_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="20.62" shape="476.32,32.52 471.71,32.94 466.03,33.19 460.35,33.22 455.73,33.00"/>
    </edge>
    <edge id=":120_5" function="internal">
        <lane id=":120_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="476.32,32.52 475.03,31.89 474.52,31.15 474.81,30.30 475.90,29.35"/>
    </edge>
    <edge id=":120_6" function="internal">
        <lane id=":120_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="19.89" shape="456.04,29.81 460.55,30.04 465.98,30.01 471.40,29.77 475.90,29.35"/>
    </edge>
    <edge id=":120_7" function="internal">
        <lane id=":120_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.94" length="17.20" shape="456.04,29.81 460.89,30.82 464.62,32.78 467.22,35.69 468.71,39.55"/>
    </edge>
    <edge id=":120_8" function="internal">
        <lane id=":120_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="456.04,29.81 457.16,30.73 457.48,31.56 457.00,32.32 455.73,33.00"/>
    </edge>
    <edge id=":121_0" function="internal">
        <lane id=":121_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.15" length="14.00" shape="509.84,265.26 508.75,261.58 506.89,258.77 504.28,256.83 500.90,255.77"/>
    </edge>
    <edge id=":121_1" function="internal">
        <lane id=":121_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="18.21" shape="509.84,265.26 506.37,247.45"/>
        <lane id=":121_1_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="18.21" shape="512.99,264.72 509.50,246.78"/>
    </edge>
    <edge id=":121_3" function="internal">
        <lane id=":121_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.41" length="3.58" shape="512.99,264.72 513.03,261.13"/>
    </edge>
    <edge id=":121_14" function="internal">
        <lane id=":121_14_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.41" length="14.30" shape="513.03,261.13 513.04,260.29 514.92,257.13 518.64,255.24 524.21,254.62"/>
    </edge>
    <edge id=":121_4" function="internal">
        <lane id=":121_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.16" length="9.05" shape="524.20,257.82 521.68,258.18 520.02,259.26 519.23,261.08 519.30,263.62"/>
    </edge>
    <edge id=":121_5" function="internal">
        <lane id=":121_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="23.39" shape="524.20,257.82 519.14,257.61 512.53,257.10 505.92,256.43 500.90,255.77"/>
    </edge>
    <edge id=":121_6" function="internal">
        <lane id=":121_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="10.26" length="6.13" shape="524.20,257.82 518.65,257.12 518.17,256.89"/>
    </edge>
    <edge id=":121_15" function="internal">
        <lane id=":121_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="10.26" length="13.98" shape="518.17,256.89 514.35,255.04 511.30,251.60 509.50,246.78"/>
    </edge>
    <edge id=":121_7" function="internal">
        <lane id=":121_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.51" length="13.56" shape="515.76,245.45 517.02,249.46 518.85,252.32 521.24,254.04 524.21,254.62"/>
    </edge>
    <edge id=":121_8" function="internal">
        <lane id=":121_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="18.45" shape="515.76,245.45 519.30,263.62"/>
        <lane id=":121_8_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="18.45" shape="512.63,246.12 516.15,264.17"/>
    </edge>
    <edge id=":121_10" function="internal">
        <lane id=":121_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.21" length="4.81" shape="512.63,246.12 512.85,250.92"/>
    </edge>
    <edge id=":121_16" function="internal">
        <lane id=":121_16_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.21" length="14.48" shape="512.85,250.92 512.86,251.23 510.98,254.55 507.00,256.06 500.90,255.77"/>
    </edge>
    <edge id=":121_11" function="internal">
        <lane id=":121_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="5.85" length="9.12" shape="501.43,252.61 504.09,252.68 505.80,251.84 506.56,250.10 506.37,247.45"/>
    </edge>
    <edge id=":121_12" function="internal">
        <lane id=":121_12_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="22.87" shape="501.43,252.61 506.37,253.27 512.79,253.92 519.23,254.42 524.21,254.62"/>
    </edge>
    <edge id=":121_13" function="internal">
        <lane id=":121_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="10.85" length="5.48" shape="501.43,252.61 506.73,254.01"/>
    </edge>
    <edge id=":121_17" function="internal">
        <lane id=":121_17_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="10.85" length="14.54" shape="506.73,254.01 507.26,254.15 511.66,256.59 514.62,259.93 516.15,264.17"/>
    </edge>
    <edge id=":122_0" function="internal">
        <lane id=":122_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.62" length="9.79" shape="552.04,425.64 549.55,425.90 547.77,427.03 546.69,429.04 546.32,431.91"/>
    </edge>
    <edge id=":122_1" function="internal">
        <lane id=":122_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="21.63" shape="552.04,425.64 545.91,425.34 541.43,425.42 536.97,425.95 530.92,427.00"/>
        <lane id=":122_1_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="21.63" shape="552.24,422.44 545.99,422.15 541.24,422.24 536.51,422.79 530.35,423.86"/>
    </edge>
    <edge id=":122_3" function="internal">
        <lane id=":122_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="10.39" length="4.87" shape="552.24,422.44 547.46,421.52"/>
    </edge>
    <edge id=":122_16" function="internal">
        <lane id=":122_16_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="10.39" length="15.38" shape="547.46,421.52 546.85,421.40 542.73,419.03 539.85,415.31 538.24,410.26"/>
    </edge>
    <edge id=":122_4" function="internal">
        <lane id=":122_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.98" length="11.59" shape="544.54,409.17 545.47,412.02 547.12,414.12 549.51,415.46 552.63,416.05"/>
    </edge>
    <edge id=":122_5" function="internal">
        <lane id=":122_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="22.58" shape="544.54,409.17 545.55,415.47 546.09,420.49 546.31,425.53 546.32,431.91"/>
        <lane id=":122_5_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="22.58" shape="541.39,409.71 542.39,415.93 542.91,420.75 543.11,425.60 543.12,431.90"/>
    </edge>
    <edge id=":122_7" function="internal">
        <lane id=":122_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.52" length="4.87" shape="541.39,409.71 541.46,414.58"/>
    </edge>
    <edge id=":122_17" function="internal">
        <lane id=":122_17_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.52" length="15.54" shape="541.46,414.58 541.46,415.01 539.65,419.13 535.94,422.08 530.35,423.86"/>
    </edge>
    <edge id=":122_8" function="internal">
        <lane id=":122_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.88" length="10.16" shape="529.20,417.56 532.13,416.67 534.09,415.25 535.07,413.29 535.08,410.81"/>
    </edge>
    <edge id=":122_9" function="internal">
        <lane id=":122_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="23.18" shape="529.20,417.56 535.61,416.48 540.86,415.90 546.14,415.78 552.63,416.05"/>
        <lane id=":122_9_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="23.18" shape="529.77,420.71 536.06,419.64 541.05,419.07 546.07,418.96 552.43,419.25"/>
    </edge>
    <edge id=":122_11" function="internal">
        <lane id=":122_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.01" length="5.31" shape="529.77,420.71 535.08,420.51"/>
    </edge>
    <edge id=":122_18" function="internal">
        <lane id=":122_18_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.01" length="15.53" shape="535.08,420.51 535.64,420.49 539.82,422.28 542.31,426.08 543.12,431.90"/>
    </edge>
    <edge id=":122_12" function="internal">
        <lane id=":122_12_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.14" length="9.06" shape="536.72,431.87 536.37,429.34 535.29,427.69 533.47,426.91 530.92,427.00"/>
    </edge>
    <edge id=":122_13" function="internal">
        <lane id=":122_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="21.45" shape="536.72,431.87 536.73,425.74 536.56,421.28 536.07,416.85 535.08,410.81"/>
        <lane id=":122_13_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="21.45" shape="539.92,431.88 539.92,425.67 539.74,421.02 539.23,416.39 538.24,410.26"/>
    </edge>
    <edge id=":122_15" function="internal">
        <lane id=":122_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.33" length="5.10" shape="539.92,431.88 540.62,426.83"/>
    </edge>
    <edge id=":122_19" function="internal">
        <lane id=":122_19_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.33" length="15.44" shape="540.62,426.83 540.73,426.07 543.08,422.02 546.98,419.75 552.43,419.25"/>
    </edge>
    <edge id=":123_0" function="internal">
        <lane id=":123_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.66" length="9.35" shape="536.05,673.22 535.55,670.63 534.39,668.82 532.59,667.77 530.13,667.49"/>
    </edge>
    <edge id=":123_1" function="internal">
        <lane id=":123_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.03" shape="536.05,673.22 535.63,658.09"/>
        <lane id=":123_1_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.03" shape="539.25,673.02 538.83,658.11"/>
    </edge>
    <edge id=":123_3" function="internal">
        <lane id=":123_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.61" length="4.03" shape="539.25,673.02 539.77,669.03"/>
    </edge>
    <edge id=":123_14" function="internal">
        <lane id=":123_14_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.61" length="13.04" shape="539.77,669.03 541.88,666.14 545.58,664.34 550.87,663.65"/>
    </edge>
    <edge id=":123_4" function="internal">
        <lane id=":123_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.43" length="9.03" shape="550.95,666.85 548.49,667.26 546.79,668.36 545.84,670.15 545.64,672.63"/>
    </edge>
    <edge id=":123_5" function="internal">
        <lane id=":123_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="20.83" shape="550.95,666.85 530.13,667.49"/>
    </edge>
    <edge id=":123_6" function="internal">
        <lane id=":123_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.63" length="5.48" shape="550.95,666.85 545.63,666.41 545.49,666.35"/>
    </edge>
    <edge id=":123_15" function="internal">
        <lane id=":123_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.63" length="11.55" shape="545.49,666.35 541.83,664.81 539.57,662.04 538.83,658.11"/>
    </edge>
    <edge id=":123_7" function="internal">
        <lane id=":123_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.45" length="9.06" shape="545.23,658.14 545.57,660.60 546.62,662.34 548.39,663.36 550.87,663.65"/>
    </edge>
    <edge id=":123_8" function="internal">
        <lane id=":123_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.61" shape="545.23,658.14 545.64,672.63"/>
        <lane id=":123_8_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.61" shape="542.03,658.12 542.44,672.83"/>
    </edge>
    <edge id=":123_10" function="internal">
        <lane id=":123_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.85" length="3.31" shape="542.03,658.12 541.40,661.37"/>
    </edge>
    <edge id=":123_16" function="internal">
        <lane id=":123_16_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.85" length="13.70" shape="541.40,661.37 541.27,662.05 539.03,664.92 535.32,666.74 530.13,667.49"/>
    </edge>
    <edge id=":123_11" function="internal">
        <lane id=":123_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.74" length="9.45" shape="530.01,664.29 532.46,663.82 534.21,662.64 535.26,660.72 535.63,658.09"/>
    </edge>
    <edge id=":123_12" function="internal">
        <lane id=":123_12_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="20.87" shape="530.01,664.29 550.87,663.65"/>
    </edge>
    <edge id=":123_13" function="internal">
        <lane id=":123_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.79" length="5.58" shape="530.01,664.29 535.24,664.66 535.55,664.78"/>
    </edge>
    <edge id=":123_17" function="internal">
        <lane id=":123_17_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.79" length="11.44" shape="535.55,664.78 539.06,666.20 541.46,668.93 542.44,672.83"/>
    </edge>
    <edge id=":124_0" function="internal">
        <lane id=":124_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="20.13" shape="560.93,849.08 556.42,848.52 550.92,848.05 545.41,847.73 540.86,847.62"/>
    </edge>
    <edge id=":124_1" function="internal">
        <lane id=":124_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.51" length="17.07" shape="560.93,849.08 556.09,847.77 552.55,845.57 550.31,842.49 549.39,838.51"/>
    </edge>
    <edge id=":124_2" function="internal">
        <lane id=":124_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="560.93,849.08 559.87,848.10 559.60,847.25 560.12,846.52 561.43,845.91"/>
    </edge>
    <edge id=":124_3" function="internal">
        <lane id=":124_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.57" length="10.49" shape="555.78,838.12 556.29,841.22 557.40,843.56 559.12,845.12 561.43,845.91"/>
    </edge>
    <edge id=":124_4" function="internal">
        <lane id=":124_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.58" length="17.17" shape="552.58,838.32 552.06,842.37 549.94,845.26 546.20,847.02 540.86,847.62"/>
    </edge>
    <edge id=":124_5" function="internal">
        <lane id=":124_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="552.58,838.32 551.86,839.56 551.08,840.01 550.26,839.66 549.39,838.51"/>
    </edge>
    <edge id=":124_6" function="internal">
        <lane id=":124_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.39" length="9.04" shape="540.85,844.42 543.32,844.05 545.03,842.98 545.99,841.20 546.20,838.71"/>
    </edge>
    <edge id=":124_7" function="internal">
        <lane id=":124_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="20.64" shape="540.85,844.42 545.48,844.53 551.16,844.87 556.83,845.35 561.43,845.91"/>
    </edge>
    <edge id=":124_8" function="internal">
        <lane id=":124_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="540.85,844.42 542.05,845.21 542.46,846.01 542.06,846.81 540.86,847.62"/>
    </edge>
    <edge id=":130_0" function="internal">
        <lane id=":130_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.97" length="10.05" shape="707.17,8.39 706.27,5.55 704.84,3.62 702.89,2.61 700.42,2.52"/>
    </edge>
    <edge id=":130_1" function="internal">
        <lane id=":130_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.60" length="15.37" shape="707.17,8.39 706.95,4.00 708.26,0.98 711.11,-0.65 715.50,-0.91"/>
    </edge>
    <edge id=":130_2" function="internal">
        <lane id=":130_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="707.17,8.39 707.73,7.06 708.43,6.51 709.30,6.75 710.31,7.77"/>
    </edge>
    <edge id=":130_3" function="internal">
        <lane id=":130_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="5.99" length="9.08" shape="715.23,2.28 712.64,2.43 710.96,3.40 710.18,5.18 710.31,7.77"/>
    </edge>
    <edge id=":130_4" function="internal">
        <lane id=":130_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.84" shape="715.23,2.28 711.51,2.05 707.82,1.99 704.13,2.14 700.42,2.52"/>
    </edge>
    <edge id=":130_5" function="internal">
        <lane id=":130_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="715.23,2.28 714.10,1.38"/>
    </edge>
    <edge id=":130_9" function="internal">
        <lane id=":130_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="714.10,1.38 713.77,0.55 714.24,-0.21 715.50,-0.91"/>
    </edge>
    <edge id=":130_6" function="internal">
        <lane id=":130_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.53" shape="700.00,-0.66 703.81,-1.03 707.74,-1.19 711.67,-1.14 715.50,-0.91"/>
    </edge>
    <edge id=":130_7" function="internal">
        <lane id=":130_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.39" length="4.09" shape="700.00,-0.66 703.81,-0.55 704.05,-0.43"/>
    </edge>
    <edge id=":130_8" function="internal">
        <lane id=":130_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="700.00,-0.66 701.29,-0.02"/>
    </edge>
    <edge id=":130_10" function="internal">
        <lane id=":130_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.39" length="10.89" shape="704.05,-0.43 706.80,0.89 708.97,3.66 710.31,7.77"/>
    </edge>
    <edge id=":130_11" function="internal">
        <lane id=":130_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="701.29,-0.02 701.80,0.72 701.50,1.56 700.42,2.52"/>
    </edge>
    <edge id=":131_0" function="internal">
        <lane id=":131_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.23" length="9.86" shape="764.58,257.53 762.10,258.22 760.29,259.56 759.15,261.58 758.66,264.25"/>
    </edge>
    <edge id=":131_1" function="internal">
        <lane id=":131_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="15.07" shape="764.58,257.53 760.84,257.93 757.07,258.20 753.30,258.36 749.54,258.40"/>
    </edge>
    <edge id=":131_2" function="internal">
        <lane id=":131_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="4.03" shape="764.58,257.53 760.78,257.42 760.57,257.32"/>
    </edge>
    <edge id=":131_12" function="internal">
        <lane id=":131_12_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="10.66" shape="760.57,257.32 757.81,256.02 755.67,253.34 754.35,249.38"/>
    </edge>
    <edge id=":131_3" function="internal">
        <lane id=":131_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.91" length="9.78" shape="757.49,248.76 758.37,251.47 759.78,253.30 761.71,254.26 764.17,254.35"/>
    </edge>
    <edge id=":131_4" function="internal">
        <lane id=":131_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="15.57" shape="757.49,248.76 758.12,252.55 758.53,256.47 758.72,260.41 758.66,264.25"/>
    </edge>
    <edge id=":131_5" function="internal">
        <lane id=":131_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.69" length="4.53" shape="757.49,248.76 757.71,252.99 757.59,253.26"/>
    </edge>
    <edge id=":131_13" function="internal">
        <lane id=":131_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.69" length="10.47" shape="757.59,253.26 756.45,256.00 753.73,257.81 749.54,258.40"/>
    </edge>
    <edge id=":131_6" function="internal">
        <lane id=":131_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.12" length="9.06" shape="749.55,255.20 752.08,254.84 753.72,253.75 754.48,251.93 754.35,249.38"/>
    </edge>
    <edge id=":131_7" function="internal">
        <lane id=":131_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="14.66" shape="749.55,255.20 753.24,255.16 756.88,255.02 760.50,254.75 764.17,254.35"/>
    </edge>
    <edge id=":131_8" function="internal">
        <lane id=":131_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.03" length="4.20" shape="749.55,255.20 753.71,255.77"/>
    </edge>
    <edge id=":131_14" function="internal">
        <lane id=":131_14_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.03" length="10.61" shape="753.71,255.77 756.61,257.47 758.27,260.30 758.66,264.25"/>
    </edge>
    <edge id=":131_9" function="internal">
        <lane id=":131_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.54" length="9.47" shape="755.47,264.09 755.21,261.61 754.13,259.83 752.24,258.76 749.54,258.40"/>
    </edge>
    <edge id=":131_10" function="internal">
        <lane id=":131_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="14.79" shape="755.47,264.09 755.54,260.37 755.37,256.70 754.97,253.04 754.35,249.38"/>
    </edge>
    <edge id=":131_11" function="internal">
        <lane id=":131_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="3.93" shape="755.47,264.09 756.18,260.22"/>
    </edge>
    <edge id=":131_15" function="internal">
        <lane id=":131_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="10.45" shape="756.18,260.22 757.87,257.31 760.53,255.36 764.17,254.35"/>
    </edge>
    <edge id=":132_0" function="internal">
        <lane id=":132_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.03" length="11.55" shape="748.97,444.22 748.00,441.36 746.33,439.26 743.97,437.91 740.90,437.32"/>
    </edge>
    <edge id=":132_1" function="internal">
        <lane id=":132_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="21.95" shape="748.97,444.22 748.29,439.43 747.73,433.31 747.40,427.18 747.39,422.35"/>
    </edge>
    <edge id=":132_2" function="internal">
        <lane id=":132_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.39" length="6.42" shape="748.97,444.22 748.55,438.60 748.77,437.85"/>
    </edge>
    <edge id=":132_14" function="internal">
        <lane id=":132_14_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.39" length="11.57" shape="748.77,437.85 749.74,434.59 752.54,432.19 756.95,431.39"/>
    </edge>
    <edge id=":132_3" function="internal">
        <lane id=":132_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.13" length="9.06" shape="756.94,437.79 754.41,438.15 752.76,439.24 752.00,441.07 752.12,443.62"/>
    </edge>
    <edge id=":132_4" function="internal">
        <lane id=":132_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.95" shape="756.94,437.79 740.90,437.32"/>
        <lane id=":132_4_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.95" shape="756.94,434.59 741.10,434.13"/>
    </edge>
    <edge id=":132_6" function="internal">
        <lane id=":132_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.76" length="4.48" shape="756.94,434.59 752.53,433.82"/>
    </edge>
    <edge id=":132_15" function="internal">
        <lane id=":132_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.76" length="13.38" shape="752.53,433.82 749.47,431.52 747.75,427.70 747.39,422.35"/>
    </edge>
    <edge id=":132_7" function="internal">
        <lane id=":132_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.65" length="9.82" shape="750.59,422.51 750.88,424.99 752.03,426.77 754.06,427.83 756.95,428.19"/>
    </edge>
    <edge id=":132_8" function="internal">
        <lane id=":132_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="21.19" shape="750.59,422.51 750.59,427.22 750.90,433.09 751.44,438.95 752.12,443.62"/>
    </edge>
    <edge id=":132_9" function="internal">
        <lane id=":132_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.68" length="4.53" shape="750.59,422.51 749.89,426.99"/>
    </edge>
    <edge id=":132_16" function="internal">
        <lane id=":132_16_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.68" length="12.49" shape="749.89,426.99 749.76,427.80 747.90,431.50 745.02,433.61 741.10,434.13"/>
    </edge>
    <edge id=":132_10" function="internal">
        <lane id=":132_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.52" length="9.14" shape="741.49,427.74 743.96,427.53 745.77,426.57 746.91,424.84 747.39,422.35"/>
    </edge>
    <edge id=":132_11" function="internal">
        <lane id=":132_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.56" shape="741.49,427.74 756.95,428.19"/>
        <lane id=":132_11_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.56" shape="741.29,430.93 756.95,431.39"/>
    </edge>
    <edge id=":132_13" function="internal">
        <lane id=":132_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.91" length="3.28" shape="741.29,430.93 744.47,431.75"/>
    </edge>
    <edge id=":132_17" function="internal">
        <lane id=":132_17_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.91" length="14.76" shape="744.47,431.75 745.16,431.92 748.25,434.37 750.57,438.26 752.12,443.62"/>
    </edge>
    <edge id=":133_0" function="internal">
        <lane id=":133_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.81" length="9.63" shape="790.73,666.63 790.16,664.23 788.87,662.53 786.84,661.54 784.08,661.27"/>
    </edge>
    <edge id=":133_1" function="internal">
        <lane id=":133_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="14.62" shape="790.73,666.63 790.41,662.95 789.98,659.36 789.44,655.78 788.79,652.14"/>
    </edge>
    <edge id=":133_2" function="internal">
        <lane id=":133_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.17" length="3.92" shape="790.73,666.63 790.99,662.82 791.03,662.73"/>
    </edge>
    <edge id=":133_12" function="internal">
        <lane id=":133_12_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.17" length="10.12" shape="791.03,662.73 792.38,659.94 794.91,657.96 798.57,656.90"/>
    </edge>
    <edge id=":133_3" function="internal">
        <lane id=":133_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.71" length="9.14" shape="799.03,660.07 796.64,660.76 795.00,662.04 794.09,663.92 793.92,666.40"/>
    </edge>
    <edge id=":133_4" function="internal">
        <lane id=":133_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="15.00" shape="799.03,660.07 795.31,660.54 791.57,660.89 787.83,661.13 784.08,661.27"/>
    </edge>
    <edge id=":133_5" function="internal">
        <lane id=":133_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.25" length="4.05" shape="799.03,660.07 795.20,660.03 795.00,659.94"/>
    </edge>
    <edge id=":133_13" function="internal">
        <lane id=":133_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.25" length="10.56" shape="795.00,659.94 792.22,658.69 790.08,656.06 788.79,652.14"/>
    </edge>
    <edge id=":133_6" function="internal">
        <lane id=":133_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.81" length="9.63" shape="791.93,651.54 792.79,654.18 794.18,655.95 796.11,656.86 798.57,656.90"/>
    </edge>
    <edge id=":133_7" function="internal">
        <lane id=":133_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="15.00" shape="791.93,651.54 792.59,655.23 793.14,658.94 793.59,662.66 793.92,666.40"/>
    </edge>
    <edge id=":133_8" function="internal">
        <lane id=":133_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.74" length="4.34" shape="791.93,651.54 792.12,655.71 792.06,655.86"/>
    </edge>
    <edge id=":133_14" function="internal">
        <lane id=":133_14_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.74" length="10.52" shape="792.06,655.86 790.88,658.72 788.20,660.57 784.08,661.27"/>
    </edge>
    <edge id=":133_9" function="internal">
        <lane id=":133_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.18" length="9.05" shape="784.01,658.07 786.51,657.64 788.14,656.51 788.90,654.68 788.79,652.14"/>
    </edge>
    <edge id=":133_10" function="internal">
        <lane id=":133_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="14.62" shape="784.01,658.07 787.70,657.93 791.31,657.70 794.91,657.36 798.57,656.90"/>
    </edge>
    <edge id=":133_11" function="internal">
        <lane id=":133_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.25" length="4.24" shape="784.01,658.07 788.11,658.50 788.21,658.55"/>
    </edge>
    <edge id=":133_15" function="internal">
        <lane id=":133_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.25" length="10.37" shape="788.21,658.55 791.13,660.04 793.07,662.67 793.92,666.40"/>
    </edge>
    <edge id=":134_0" function="internal">
        <lane id=":134_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.54" shape="815.33,887.23 811.50,887.40 807.57,887.32 803.64,887.03 799.84,886.54"/>
    </edge>
    <edge id=":134_1" function="internal">
        <lane id=":134_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.16" length="4.21" shape="815.33,887.23 811.44,886.93 811.17,886.79"/>
    </edge>
    <edge id=":134_2" function="internal">
        <lane id=":134_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="815.33,887.23 814.08,886.53"/>
    </edge>
    <edge id=":134_9" function="internal">
        <lane id=":134_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.16" length="10.66" shape="811.17,886.79 808.56,885.35 806.69,882.47 805.84,878.31"/>
    </edge>
    <edge id=":134_10" function="internal">
        <lane id=":134_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="814.08,886.53 813.61,885.76 813.95,884.93 815.08,884.04"/>
    </edge>
    <edge id=":134_3" function="internal">
        <lane id=":134_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.70" length="9.69" shape="809.03,878.08 809.58,880.85 810.78,882.77 812.61,883.83 815.08,884.04"/>
    </edge>
    <edge id=":134_4" function="internal">
        <lane id=":134_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.65" length="15.13" shape="809.03,878.08 808.73,882.37 807.09,885.20 804.13,886.59 799.84,886.54"/>
    </edge>
    <edge id=":134_5" function="internal">
        <lane id=":134_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="809.03,878.08 808.32,879.34 807.55,879.79 806.73,879.45 805.84,878.31"/>
    </edge>
    <edge id=":134_6" function="internal">
        <lane id=":134_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.07" length="9.07" shape="800.33,883.38 802.90,883.41 804.68,882.58 805.66,880.88 805.84,878.31"/>
    </edge>
    <edge id=":134_7" function="internal">
        <lane id=":134_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.80" shape="800.33,883.38 804.02,883.86 807.69,884.15 811.37,884.21 815.08,884.04"/>
    </edge>
    <edge id=":134_8" function="internal">
        <lane id=":134_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="800.33,883.38 801.39,884.35"/>
    </edge>
    <edge id=":134_11" function="internal">
        <lane id=":134_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="801.39,884.35 801.66,885.21 801.15,885.93 799.84,886.54"/>
    </edge>
    <edge id=":141_0" function="internal">
        <lane id=":141_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.27" shape="964.85,223.37 965.19,227.15 965.35,230.99 965.35,234.83 965.19,238.62"/>
    </edge>
    <edge id=":141_1" function="internal">
        <lane id=":141_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.17" length="4.14" shape="964.85,223.37 964.70,227.25 964.58,227.48"/>
    </edge>
    <edge id=":141_2" function="internal">
        <lane id=":141_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="964.85,223.37 964.19,224.65"/>
    </edge>
    <edge id=":141_9" function="internal">
        <lane id=":141_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.17" length="10.58" shape="964.58,227.48 963.26,230.18 960.52,232.18 956.48,233.24"/>
    </edge>
    <edge id=":141_10" function="internal">
        <lane id=":141_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="964.19,224.65 963.44,225.14 962.60,224.84 961.67,223.74"/>
    </edge>
    <edge id=":141_3" function="internal">
        <lane id=":141_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.72" length="9.60" shape="956.08,230.07 958.76,229.38 960.59,228.09 961.56,226.21 961.67,223.74"/>
    </edge>
    <edge id=":141_4" function="internal">
        <lane id=":141_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.70" length="14.96" shape="956.08,230.07 960.29,230.14 963.21,231.59 964.85,234.42 965.19,238.62"/>
    </edge>
    <edge id=":141_5" function="internal">
        <lane id=":141_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="956.08,230.07 957.37,230.71 957.86,231.46 957.57,232.30 956.48,233.24"/>
    </edge>
    <edge id=":141_6" function="internal">
        <lane id=":141_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.14" length="9.06" shape="962.00,238.42 961.79,235.88 960.80,234.17 959.03,233.29 956.48,233.24"/>
    </edge>
    <edge id=":141_7" function="internal">
        <lane id=":141_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.71" shape="962.00,238.42 962.16,234.72 962.16,231.07 962.01,227.42 961.67,223.74"/>
    </edge>
    <edge id=":141_8" function="internal">
        <lane id=":141_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="962.00,238.42 962.87,237.27"/>
    </edge>
    <edge id=":141_11" function="internal">
        <lane id=":141_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="962.87,237.27 963.69,236.92 964.47,237.37 965.19,238.62"/>
    </edge>
    <edge id=":142_0" function="internal">
        <lane id=":142_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.73" length="9.97" shape="952.95,442.76 951.87,440.71 950.18,439.25 947.87,438.37 944.94,438.07"/>
    </edge>
    <edge id=":142_1" function="internal">
        <lane id=":142_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="19.76" shape="952.95,442.76 951.87,438.40 951.05,433.08 950.58,427.71 950.55,423.22"/>
    </edge>
    <edge id=":142_2" function="internal">
        <lane id=":142_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="952.95,442.76 953.34,441.37 953.97,440.74 954.86,440.87 955.99,441.76"/>
    </edge>
    <edge id=":142_3" function="internal">
        <lane id=":142_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="18.56" shape="953.74,423.41 953.75,427.72 954.17,432.68 954.94,437.59 955.99,441.76"/>
    </edge>
    <edge id=":142_4" function="internal">
        <lane id=":142_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.69" length="16.14" shape="953.74,423.41 952.93,428.43 951.19,432.01 948.53,434.16 944.94,434.87"/>
    </edge>
    <edge id=":142_5" function="internal">
        <lane id=":142_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="953.74,423.41 952.87,424.56 952.05,424.91 951.27,424.46 950.55,423.22"/>
    </edge>
    <edge id=":142_6" function="internal">
        <lane id=":142_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.52" length="8.64" shape="944.95,428.47 947.28,428.14 948.99,427.16 950.08,425.52 950.55,423.22"/>
    </edge>
    <edge id=":142_7" function="internal">
        <lane id=":142_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="10.29" length="18.30" shape="944.95,428.47 948.15,429.30 951.06,431.80 953.67,435.95 955.99,441.76"/>
    </edge>
    <edge id=":142_8" function="internal">
        <lane id=":142_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="944.95,431.67 946.15,432.47 946.55,433.27 946.14,434.07 944.94,434.87"/>
    </edge>
    <edge id=":143_0" function="internal">
        <lane id=":143_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="16.51" shape="1014.26,619.75 1015.22,623.62 1015.76,627.85 1015.88,632.13 1015.56,636.10"/>
    </edge>
    <edge id=":143_1" function="internal">
        <lane id=":143_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.81" length="4.78" shape="1014.26,619.75 1014.95,623.89 1014.78,624.45"/>
    </edge>
    <edge id=":143_2" function="internal">
        <lane id=":143_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="1014.26,619.75 1013.87,621.14"/>
    </edge>
    <edge id=":143_9" function="internal">
        <lane id=":143_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.81" length="10.48" shape="1014.78,624.45 1014.01,627.04 1011.42,629.22 1007.20,630.43"/>
    </edge>
    <edge id=":143_10" function="internal">
        <lane id=":143_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="1013.87,621.14 1013.24,621.77 1012.35,621.64 1011.22,620.75"/>
    </edge>
    <edge id=":143_3" function="internal">
        <lane id=":143_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.27" length="9.41" shape="1006.75,627.26 1009.40,626.52 1011.02,625.19 1011.63,623.26 1011.22,620.75"/>
    </edge>
    <edge id=":143_4" function="internal">
        <lane id=":143_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.59" length="15.41" shape="1006.75,627.26 1011.17,627.26 1014.11,628.74 1015.57,631.68 1015.56,636.10"/>
    </edge>
    <edge id=":143_5" function="internal">
        <lane id=":143_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="4.67" shape="1006.75,627.26 1008.05,627.89 1008.56,628.62 1008.28,629.47 1007.20,630.43"/>
    </edge>
    <edge id=":143_6" function="internal">
        <lane id=":143_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="5.98" length="9.08" shape="1012.40,635.64 1012.40,633.04 1011.54,631.30 1009.81,630.43 1007.20,630.43"/>
    </edge>
    <edge id=":143_7" function="internal">
        <lane id=":143_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.06" shape="1012.40,635.64 1012.73,631.89 1012.66,628.12 1012.16,624.39 1011.22,620.75"/>
    </edge>
    <edge id=":143_8" function="internal">
        <lane id=":143_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="1.44" shape="1012.40,635.64 1013.36,634.57"/>
    </edge>
    <edge id=":143_11" function="internal">
        <lane id=":143_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="3.65" length="3.23" shape="1013.36,634.57 1014.21,634.29 1014.94,634.80 1015.56,636.10"/>
    </edge>

    <edge id="-1#0" from="110" to="101" priority="11" type="highway.secondary" shape="251.21,11.36 0.00,1.00 29.22,214.23">
        <lane id="-1#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="448.95" shape="243.96,12.66 1.84,2.68 29.90,207.39"/>
    </edge>
    <edge id="-1#1" from="120" to="110" priority="11" type="highway.secondary">
        <lane id="-1#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="198.26" shape="455.73,33.00 258.42,13.67"/>
    </edge>
    <edge id="-1#2" from="130" to="120" priority="11" type="highway.secondary">
        <lane id="-1#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="226.10" shape="700.42,2.52 476.32,32.52"/>
    </edge>
    <edge id="-10#0" from="141" to="130" priority="11" type="highway.secondary" shape="964.08,230.67 939.76,19.44 707.16,0.00">
        <lane id="-10#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="428.02" shape="961.67,223.74 938.32,20.93 715.23,2.28"/>
    </edge>
    <edge id="-10#1" from="142" to="141" priority="11" type="highway.secondary">
        <lane id="-10#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="185.15" shape="950.55,423.22 962.00,238.42"/>
    </edge>
    <edge id="-10#2" from="143" to="142" priority="11" type="highway.secondary">
        <lane id="-10#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="187.29" shape="1011.22,620.75 952.95,442.76"/>
    </edge>
    <edge id="-2#0" from="111" to="101" priority="10" type="highway.tertiary">
        <lane id="-2#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="200.60" shape="236.76,212.90 36.19,215.73"/>
    </edge>
    <edge id="-2#1" from="121" to="111" priority="10" type="highway.tertiary">
        <lane id="-2#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="252.85" shape="500.90,255.77 251.51,214.11"/>
    </edge>
    <edge id="-2#2" from="131" to="121" priority="10" type="highway.tertiary">
        <lane id="-2#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="225.34" shape="749.54,258.40 524.20,257.82"/>
    </edge>
    <edge id="-2#3" from="141" to="131" priority="10" type="highway.tertiary">
        <lane id="-2#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="193.43" shape="956.48,233.24 764.58,257.53"/>
    </edge>
    <edge id="-3#0" from="112" to="102" priority="12" type="highway.primary">
        <lane id="-3#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="223.27" shape="255.57,474.32 34.19,445.33"/>
        <lane id="-3#0_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="223.27" shape="255.98,471.14 34.60,442.16"/>
    </edge>
    <edge id="-3#1" from="122" to="112" priority="12" type="highway.primary">
        <lane id="-3#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="261.74" shape="530.92,427.00 273.43,473.98"/>
        <lane id="-3#1_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="261.74" shape="530.35,423.86 272.86,470.83"/>
    </edge>
    <edge id="-3#2" from="132" to="122" priority="12" type="highway.primary">
        <lane id="-3#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="189.22" shape="740.90,437.32 552.04,425.64"/>
        <lane id="-3#2_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="189.22" shape="741.10,434.13 552.24,422.44"/>
    </edge>
    <edge id="-3#3" from="142" to="132" priority="12" type="highway.primary">
        <lane id="-3#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="188.00" shape="944.94,438.07 756.94,437.79"/>
        <lane id="-3#3_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="188.00" shape="944.94,434.87 756.94,434.59"/>
    </edge>
    <edge id="-4#0" from="113" to="103" priority="10" type="highway.tertiary">
        <lane id="-4#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="208.26" shape="317.53,675.20 109.27,674.93"/>
    </edge>
    <edge id="-4#1" from="123" to="113" priority="10" type="highway.tertiary">
        <lane id="-4#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="197.00" shape="530.13,667.49 333.28,674.93"/>
    </edge>
    <edge id="-4#2" from="133" to="123" priority="10" type="highway.tertiary">
        <lane id="-4#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="233.20" shape="784.08,661.27 550.95,666.85"/>
    </edge>
    <edge id="-4#3" from="143" to="133" priority="10" type="highway.tertiary">
        <lane id="-4#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="210.28" shape="1007.20,630.43 799.03,660.07"/>
    </edge>
    <edge id="-5#0" from="114" to="103" priority="11" type="highway.secondary" shape="341.91,846.89 109.31,848.70 101.93,673.32">
        <lane id="-5#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="396.41" shape="334.44,848.55 107.78,850.31 100.64,680.72"/>
    </edge>
    <edge id="-5#1" from="124" to="114" priority="11" type="highway.secondary">
        <lane id="-5#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="192.02" shape="540.86,847.62 348.85,848.46"/>
    </edge>
    <edge id="-5#2" from="134" to="124" priority="11" type="highway.secondary">
        <lane id="-5#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="241.82" shape="799.84,886.54 560.93,849.08"/>
    </edge>
    <edge id="-6#0" from="101" to="110" priority="11" type="highway.secondary" shape="29.22,214.23 0.00,1.00 251.21,11.36">
        <lane id="-6#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="456.59" shape="26.73,207.82 -1.84,-0.68 244.09,9.47"/>
    </edge>
    <edge id="-6#1" from="102" to="101" priority="11" type="highway.secondary">
        <lane id="-6#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="207.98" shape="22.87,429.07 27.47,221.14"/>
    </edge>
    <edge id="-6#2" from="103" to="102" priority="11" type="highway.secondary">
        <lane id="-6#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="227.72" shape="98.43,667.84 26.72,451.71"/>
    </edge>
    <edge id="-7#0" from="111" to="110" priority="10" type="highway.tertiary">
        <lane id="-7#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="185.54" shape="242.44,204.11 249.34,18.70"/>
    </edge>
    <edge id="-7#1" from="112" to="111" priority="10" type="highway.tertiary">
        <lane id="-7#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="240.99" shape="262.26,459.62 242.84,219.41"/>
    </edge>
    <edge id="-7#2" from="113" to="112" priority="10" type="highway.tertiary">
        <lane id="-7#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="192.81" shape="321.91,666.11 266.34,481.48"/>
    </edge>
    <edge id="-7#3" from="114" to="113" priority="10" type="highway.tertiary">
        <lane id="-7#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="159.16" shape="339.63,839.59 324.93,681.11"/>
    </edge>
    <edge id="-8#0" from="121" to="120" priority="12" type="highway.primary">
        <lane id="-8#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="211.19" shape="506.37,247.45 462.45,40.88"/>
        <lane id="-8#0_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="211.19" shape="509.50,246.78 465.58,40.21"/>
    </edge>
    <edge id="-8#1" from="122" to="121" priority="12" type="highway.primary">
        <lane id="-8#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="147.72" shape="535.08,410.81 509.84,265.26"/>
        <lane id="-8#1_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="147.72" shape="538.24,410.26 512.99,264.72"/>
    </edge>
    <edge id="-8#2" from="123" to="122" priority="12" type="highway.primary">
        <lane id="-8#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="226.23" shape="535.63,658.09 536.72,431.87"/>
        <lane id="-8#2_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="226.23" shape="538.83,658.11 539.92,431.88"/>
    </edge>
    <edge id="-8#3" from="124" to="123" priority="12" type="highway.primary">
        <lane id="-8#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="165.80" shape="546.20,838.71 536.05,673.22"/>
        <lane id="-8#3_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="165.80" shape="549.39,838.51 539.25,673.02"/>
    </edge>
    <edge id="-9#0" from="131" to="130" priority="10" type="highway.tertiary">
        <lane id="-9#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="245.56" shape="754.35,249.38 707.17,8.39"/>
    </edge>
    <edge id="-9#1" from="132" to="131" priority="10" type="highway.tertiary">
        <lane id="-9#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="158.46" shape="747.39,422.35 755.47,264.09"/>
    </edge>
    <edge id="-9#2" from="133" to="132" priority="10" type="highway.tertiary">
        <lane id="-9#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="211.70" shape="788.79,652.14 748.97,444.22"/>
    </edge>
    <edge id="-9#3" from="134" to="133" priority="10" type="highway.tertiary">
        <lane id="-9#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="212.22" shape="805.84,878.31 790.73,666.63"/>
    </edge>
    <edge id="1#1" from="110" to="120" priority="11" type="highway.secondary">
        <lane id="1#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="198.26" shape="258.73,10.49 456.04,29.81"/>
    </edge>
    <edge id="1#2" from="120" to="130" priority="11" type="highway.secondary">
        <lane id="1#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="226.10" shape="475.90,29.35 700.00,-0.66"/>
    </edge>
    <edge id="1#3" from="130" to="141" priority="11" type="highway.secondary" shape="707.16,0.00 939.76,19.44 964.08,230.67">
        <lane id="1#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="433.26" shape="715.50,-0.91 941.20,17.95 964.85,223.37"/>
    </edge>
    <edge id="10#1" from="141" to="142" priority="11" type="highway.secondary">
        <lane id="10#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="185.15" shape="965.19,238.62 953.74,423.41"/>
    </edge>
    <edge id="10#2" from="142" to="143" priority="11" type="highway.secondary">
        <lane id="10#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="187.29" shape="955.99,441.76 1014.26,619.75"/>
    </edge>
    <edge id="10#3" from="143" to="134" priority="11" type="highway.secondary" shape="1015.17,627.68 979.56,872.79 808.01,886.20">
        <lane id="10#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="406.82" shape="1015.56,636.10 980.96,874.29 815.33,887.23"/>
    </edge>
    <edge id="2#0" from="101" to="111" priority="10" type="highway.tertiary">
        <lane id="2#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="200.60" shape="36.14,212.53 236.72,209.70"/>
    </edge>
    <edge id="2#1" from="111" to="121" priority="10" type="highway.tertiary">
        <lane id="2#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="252.85" shape="252.04,210.96 501.43,252.61"/>
    </edge>
    <edge id="2#2" from="121" to="131" priority="10" type="highway.tertiary">
        <lane id="2#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="225.34" shape="524.21,254.62 749.55,255.20"/>
    </edge>
    <edge id="2#3" from="131" to="141" priority="10" type="highway.tertiary">
        <lane id="2#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="193.43" shape="764.17,254.35 956.08,230.07"/>
    </edge>
    <edge id="3#0" from="102" to="112" priority="12" type="highway.primary">
        <lane id="3#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="223.27" shape="35.43,435.81 256.81,464.80"/>
        <lane id="3#0_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="223.27" shape="35.02,438.99 256.40,467.97"/>
    </edge>
    <edge id="3#1" from="112" to="122" priority="12" type="highway.primary">
        <lane id="3#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="261.74" shape="271.71,464.53 529.20,417.56"/>
        <lane id="3#1_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="261.74" shape="272.28,467.68 529.77,420.71"/>
    </edge>
    <edge id="3#2" from="122" to="132" priority="12" type="highway.primary">
        <lane id="3#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="189.22" shape="552.63,416.05 741.49,427.74"/>
        <lane id="3#2_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="189.22" shape="552.43,419.25 741.29,430.93"/>
    </edge>
    <edge id="3#3" from="132" to="142" priority="12" type="highway.primary">
        <lane id="3#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="188.00" shape="756.95,428.19 944.95,428.47"/>
        <lane id="3#3_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="188.00" shape="756.95,431.39 944.95,431.67"/>
    </edge>
    <edge id="4#0" from="103" to="113" priority="10" type="highway.tertiary">
        <lane id="4#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="208.26" shape="109.27,671.73 317.53,672.00"/>
    </edge>
    <edge id="4#1" from="113" to="123" priority="10" type="highway.tertiary">
        <lane id="4#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="197.00" shape="333.15,671.73 530.01,664.29"/>
    </edge>
    <edge id="4#2" from="123" to="133" priority="10" type="highway.tertiary">
        <lane id="4#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="233.20" shape="550.87,663.65 784.01,658.07"/>
    </edge>
    <edge id="4#3" from="133" to="143" priority="10" type="highway.tertiary">
        <lane id="4#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="210.28" shape="798.57,656.90 1006.75,627.26"/>
    </edge>
    <edge id="5#1" from="114" to="124" priority="11" type="highway.secondary">
        <lane id="5#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="192.02" shape="348.83,845.26 540.85,844.42"/>
    </edge>
    <edge id="5#2" from="124" to="134" priority="11" type="highway.secondary">
        <lane id="5#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="241.82" shape="561.43,845.91 800.33,883.38"/>
    </edge>
    <edge id="5#3" from="134" to="143" priority="11" type="highway.secondary" shape="808.01,886.20 979.56,872.79 1015.17,627.68">
        <lane id="5#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="401.70" shape="815.08,884.04 978.16,871.29 1012.40,635.64"/>
    </edge>
    <edge id="6#1" from="101" to="102" priority="11" type="highway.secondary">
        <lane id="6#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="207.98" shape="30.67,221.21 26.07,429.14"/>
    </edge>
    <edge id="6#2" from="102" to="103" priority="11" type="highway.secondary">
        <lane id="6#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="227.72" shape="29.75,450.70 101.46,666.83"/>
    </edge>
    <edge id="6#3" from="103" to="114" priority="11" type="highway.secondary" shape="101.93,673.32 109.31,848.70 341.91,846.89">
        <lane id="6#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="390.23" shape="103.84,680.59 110.84,847.09 334.41,845.35"/>
    </edge>
    <edge id="7#0" from="110" to="111" priority="10" type="highway.tertiary">
        <lane id="7#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="185.54" shape="252.53,18.81 245.64,204.22"/>
    </edge>
    <edge id="7#1" from="111" to="112" priority="10" type="highway.tertiary">
        <lane id="7#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="240.99" shape="246.03,219.15 265.45,459.36"/>
    </edge>
    <edge id="7#2" from="112" to="113" priority="10" type="highway.tertiary">
        <lane id="7#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="192.81" shape="269.40,480.56 324.98,665.19"/>
    </edge>
    <edge id="7#3" from="113" to="114" priority="10" type="highway.tertiary">
        <lane id="7#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="159.16" shape="328.11,680.81 342.81,839.29"/>
    </edge>
    <edge id="8#0" from="120" to="121" priority="12" type="highway.primary">
        <lane id="8#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="211.19" shape="471.84,38.88 515.76,245.45"/>
        <lane id="8#0_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="211.19" shape="468.71,39.55 512.63,246.12"/>
    </edge>
    <edge id="8#1" from="121" to="122" priority="12" type="highway.primary">
        <lane id="8#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="147.72" shape="519.30,263.62 544.54,409.17"/>
        <lane id="8#1_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="147.72" shape="516.15,264.17 541.39,409.71"/>
    </edge>
    <edge id="8#2" from="122" to="123" priority="12" type="highway.primary">
        <lane id="8#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="226.23" shape="546.32,431.91 545.23,658.14"/>
        <lane id="8#2_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="226.23" shape="543.12,431.90 542.03,658.12"/>
    </edge>
    <edge id="8#3" from="123" to="124" priority="12" type="highway.primary">
        <lane id="8#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="165.80" shape="545.64,672.63 555.78,838.12"/>
        <lane id="8#3_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="165.80" shape="542.44,672.83 552.58,838.32"/>
    </edge>
    <edge id="9#0" from="130" to="131" priority="10" type="highway.tertiary">
        <lane id="9#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="245.56" shape="710.31,7.77 757.49,248.76"/>
    </edge>
    <edge id="9#1" from="131" to="132" priority="10" type="highway.tertiary">
        <lane id="9#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="158.46" shape="758.66,264.25 750.59,422.51"/>
    </edge>
    <edge id="9#2" from="132" to="133" priority="10" type="highway.tertiary">
        <lane id="9#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="211.70" shape="752.12,443.62 791.93,651.54"/>
    </edge>
    <edge id="9#3" from="133" to="134" priority="10" type="highway.tertiary">
        <lane id="9#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.33" length="212.22" shape="793.92,666.40 809.03,878.08"/>
    </edge>

    <tlLogic id="111" type="static" programID="0" offset="0">
        <phase duration="42" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="42" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="112" type="static" programID="0" offset="0">
        <phase duration="42" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="42" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
    </tlLogic>
    <tlLogic id="113" type="static" programID="0" offset="0">
        <phase duration="42" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
        <phase duration="42" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
    </tlLogic>
    <tlLogic id="121" type="static" programID="0" offset="0">
        <phase duration="42" state="GGGgrrrGGGgrrr"/>
        <phase duration="3"  state="yyyyrrryyyyrrr"/>
        <phase duration="42" state="rrrrGGgrrrrGGg"/>
        <phase duration="3"  state="rrrryyyrrrryyy"/>
    </tlLogic>
    <tlLogic id="122" type="static" programID="0" offset="0">
        <phase duration="42" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
        <phase duration="42" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
    </tlLogic>
    <tlLogic id="123" type="static" programID="0" offset="0">
        <phase duration="42" state="GGGgrrrGGGgrrr"/>
        <phase duration="3"  state="yyyyrrryyyyrrr"/>
        <phase duration="42" state="rrrrGGgrrrrGGg"/>
        <phase duration="3"  state="rrrryyyrrrryyy"/>
    </tlLogic>
    <tlLogic id="131" type="static" programID="0" offset="0">
        <phase duration="42" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="42" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="132" type="static" programID="0" offset="0">
        <phase duration="42" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="42" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
    </tlLogic>
    <tlLogic id="133" type="static" programID="0" offset="0">
        <phase duration="42" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
        <phase duration="42" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
    </tlLogic>

    <junction id="101" type="priority" x="29.22" y="214.23" incLanes="-2#0_0 -1#0_0 -6#1_0" intLanes=":101_0_0 :101_1_0 :101_2_0 :101_3_0 :101_4_0 :101_9_0 :101_6_0 :101_10_0 :101_11_0" shape="36.21,217.33 36.12,210.93 33.78,210.54 32.90,210.02 32.23,209.29 31.76,208.33 31.48,207.17 25.14,208.04 25.51,210.80 25.76,212.85 25.89,214.55 25.94,216.25 25.93,218.31 25.87,221.10 32.27,221.24 32.74,219.09 33.29,218.34 34.06,217.79 35.03,217.46">
        <request index="0" response="000010000" foes="100010000" cont="0"/>
        <request index="1" response="011010000" foes="011110000" cont="0"/>
        <request index="2" response="010001000" foes="010001000" cont="0"/>
        <request index="3" response="000000000" foes="010000100" cont="0"/>
        <request index="4" response="000000000" foes="110000011" cont="0"/>
        <request index="5" response="001000010" foes="001000010" cont="1"/>
        <request index="6" response="000000000" foes="000100010" cont="0"/>
        <request index="7" response="000011000" foes="000011110" cont="1"/>
        <request index="8" response="000010001" foes="000010001" cont="1"/>
    </junction>
    <junction id="102" type="priority" x="24.25" y="439.19" incLanes="-6#2_0 -3#0_0 -3#0_1 6#1_0" intLanes=":102_0_0 :102_1_0 :102_2_0 :102_3_0 :102_4_0 :102_5_0 :102_6_0 :102_7_0 :102_8_0" shape="25.20,452.21 31.27,450.20 31.01,448.14 31.32,447.48 31.92,447.05 32.80,446.87 33.98,446.92 35.64,434.23 33.18,433.79 31.17,433.20 29.62,432.44 28.52,431.51 27.87,430.42 27.67,429.17 21.27,429.03 21.22,434.05 21.35,437.78 21.75,440.84 22.48,443.85 23.60,447.44">
        <request index="0" response="000010000" foes="100010000" cont="0"/>
        <request index="1" response="010010000" foes="010110000" cont="0"/>
        <request index="2" response="010001000" foes="010001000" cont="0"/>
        <request index="3" response="000000000" foes="010000100" cont="0"/>
        <request index="4" response="000000000" foes="110000011" cont="0"/>
        <request index="5" response="000000010" foes="000000010" cont="0"/>
        <request index="6" response="000000000" foes="000000000" cont="0"/>
        <request index="7" response="000011000" foes="000011110" cont="0"/>
        <request index="8" response="000010001" foes="000010001" cont="0"/>
    </junction>
    <junction id="103" type="priority" x="101.93" y="673.32" incLanes="-5#0_0 -4#0_0 6#2_0" intLanes=":103_0_0 :103_9_0 :103_10_0 :103_3_0 :103_4_0 :103_5_0 :103_6_0 :103_7_0 :103_11_0" shape="99.04,680.79 105.44,680.52 105.79,678.30 106.31,677.52 107.06,676.97 108.05,676.64 109.27,676.53 109.28,670.13 106.34,669.70 105.18,669.18 104.24,668.44 103.51,667.49 102.98,666.33 96.91,668.34 97.74,670.91 98.29,672.83 98.62,674.45 98.81,676.09 98.93,678.09">
        <request index="0" response="000000000" foes="100010000" cont="0"/>
        <request index="1" response="011000000" foes="011110000" cont="1"/>
        <request index="2" response="010001000" foes="010001000" cont="1"/>
        <request index="3" response="010000000" foes="010000100" cont="0"/>
        <request index="4" response="010000011" foes="110000011" cont="0"/>
        <request index="5" response="001000010" foes="001000010" cont="0"/>
        <request index="6" response="000000000" foes="000100010" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000010001" foes="000010001" cont="1"/>
    </junction>
    <junction id="110" type="priority" x="251.21" y="11.36" incLanes="-1#1_0 -6#0_0 -7#0_0" intLanes=":110_0_0 :110_1_0 :110_9_0 :110_3_0 :110_10_0 :110_11_0 :110_6_0 :110_7_0 :110_8_0" shape="258.26,15.27 258.89,8.90 244.16,7.87 243.90,14.26 246.10,14.82 246.86,15.44 247.38,16.28 247.67,17.34 247.74,18.64 254.13,18.87 254.66,16.70 255.24,15.97 256.03,15.49 257.04,15.26">
        <request index="0" response="000000000" foes="100010000" cont="0"/>
        <request index="1" response="000000000" foes="011110000" cont="0"/>
        <request index="2" response="010001000" foes="010001000" cont="1"/>
        <request index="3" response="000000000" foes="010000100" cont="0"/>
        <request index="4" response="000000011" foes="110000011" cont="1"/>
        <request index="5" response="001000010" foes="001000010" cont="1"/>
        <request index="6" response="000000010" foes="000100010" cont="0"/>
        <request index="7" response="000011010" foes="000011110" cont="0"/>
        <request index="8" response="000010001" foes="000010001" cont="0"/>
    </junction>
    <junction id="111" type="traffic_light" x="243.78" y="211.20" incLanes="-7#1_0 -2#1_0 7#0_0 2#0_0" intLanes=":111_0_0 :111_1_0 :111_12_0 :111_3_0 :111_4_0 :111_13_0 :111_6_0 :111_7_0 :111_14_0 :111_9_0 :111_10_0 :111_15_0" shape="241.24,219.54 247.62,219.02 247.88,216.88 248.37,216.19 249.09,215.77 250.05,215.60 251.25,215.69 252.30,209.38 249.42,208.43 248.43,207.67 247.73,206.73 247.34,205.60 247.24,204.28 240.84,204.05 240.32,206.27 239.73,207.06 238.93,207.62 237.92,207.97 236.70,208.10 236.79,214.50 239.08,215.03 239.92,215.73 240.57,216.71 241.01,217.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100111100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="111110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100011" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="112" type="traffic_light" x="264.76" y="470.68" incLanes="-7#2_0 -3#1_0 -3#1_1 7#1_0 3#0_0 3#0_1" intLanes=":112_0_0 :112_1_0 :112_14_0 :112_3_0 :112_4_0 :112_4_1 :112_15_0 :112_7_0 :112_8_0 :112_16_0 :112_10_0 :112_11_0 :112_11_1 :112_17_0" shape="264.81,481.94 270.94,480.10 270.73,477.89 271.06,477.05 271.66,476.38 272.55,475.88 273.72,475.55 271.42,462.96 269.15,462.87 268.32,462.39 267.69,461.63 267.27,460.57 267.04,459.23 260.67,459.74 260.40,461.90 259.92,462.60 259.19,463.06 258.22,463.26 257.02,463.21 255.36,475.90 257.83,476.36 259.94,477.04 261.69,477.93 263.09,479.05 264.13,480.39">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5"  response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="113" type="traffic_light" x="325.84" y="673.61" incLanes="-7#3_0 -4#1_0 7#2_0 4#0_0" intLanes=":113_0_0 :113_1_0 :113_12_0 :113_3_0 :113_4_0 :113_13_0 :113_6_0 :113_7_0 :113_14_0 :113_9_0 :113_10_0 :113_15_0" shape="323.34,681.25 329.71,680.66 329.95,678.43 330.43,677.64 331.16,677.06 332.12,676.69 333.34,676.53 333.09,670.13 330.18,669.62 329.00,668.88 327.99,667.81 327.16,666.43 326.51,664.73 320.38,666.57 320.58,668.70 320.25,669.45 319.63,669.98 318.72,670.29 317.53,670.40 317.53,676.80 320.57,677.30 321.68,677.92 322.51,678.78 323.06,679.89">
        <request index="0"  response="000000010000" foes="000100010000" cont="0"/>
        <request index="1"  response="111000110000" foes="111100110000" cont="0"/>
        <request index="2"  response="110111110000" foes="110111110000" cont="1"/>
        <request index="3"  response="000000000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000100000100" foes="100110000111" cont="0"/>
        <request index="5"  response="111100000100" foes="111110000110" cont="1"/>
        <request index="6"  response="010000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="110000111000" foes="110000111100" cont="0"/>
        <request index="8"  response="110000110011" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000000" foes="000000100010" cont="0"/>
        <request index="10" response="000100000100" foes="000111100110" cont="0"/>
        <request index="11" response="000100011100" foes="000110111110" cont="1"/>
    </junction>
    <junction id="114" type="priority" x="341.91" y="846.89" incLanes="-5#1_0 7#3_0 6#3_0" intLanes=":114_0_0 :114_9_0 :114_10_0 :114_3_0 :114_4_0 :114_5_0 :114_6_0 :114_7_0 :114_11_0" shape="348.85,850.06 348.83,843.66 346.56,843.17 345.72,842.54 345.08,841.66 344.64,840.53 344.41,839.14 338.03,839.73 337.79,841.95 337.31,842.73 336.58,843.29 335.61,843.63 334.40,843.75 334.45,850.15">
        <request index="0" response="000000000" foes="100010000" cont="0"/>
        <request index="1" response="011000000" foes="011110000" cont="1"/>
        <request index="2" response="010001000" foes="010001000" cont="1"/>
        <request index="3" response="010000000" foes="010000100" cont="0"/>
        <request index="4" response="010000011" foes="110000011" cont="0"/>
        <request index="5" response="001000010" foes="001000010" cont="0"/>
        <request index="6" response="000000000" foes="000100010" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000010001" foes="000010001" cont="1"/>
    </junction>
    <junction id="120" type="priority" x="465.54" y="32.35" incLanes="-8#0_0 -8#0_1 -1#2_0 1#1_0" intLanes=":120_0_0 :120_1_0 :120_2_0 :120_3_0 :120_4_0 :120_5_0 :120_6_0 :120_7_0 :120_8_0" shape="460.88,41.21 473.40,38.55 473.38,36.32 473.77,35.48 474.42,34.84 475.35,34.38 476.53,34.11 475.68,27.76 471.56,28.31 468.50,28.67 465.96,28.83 463.42,28.81 460.34,28.61 456.20,28.22 455.58,34.59 457.93,35.50 458.89,36.44 459.70,37.71 460.37,39.30">
        <request index="0" response="000000000" foes="100010000" cont="0"/>
        <request index="1" response="000000000" foes="011110000" cont="0"/>
        <request index="2" response="010000000" foes="010000000" cont="0"/>
        <request index="3" response="000000000" foes="000000000" cont="0"/>
        <request index="4" response="000000011" foes="110000011" cont="0"/>
        <request index="5" response="001000010" foes="001000010" cont="0"/>
        <request index="6" response="000000010" foes="000100010" cont="0"/>
        <request index="7" response="000010010" foes="000010110" cont="0"/>
        <request index="8" response="000010001" foes="000010001" cont="0"/>
    </junction>
    <junction id="121" type="traffic_light" x="513.14" y="256.19" incLanes="-8#1_0 -8#1_1 -2#2_0 8#0_0 8#0_1 2#1_0" intLanes=":121_0_0 :121_1_0 :121_1_1 :121_14_0 :121_4_0 :121_5_0 :121_15_0 :121_7_0 :121_8_0 :121_8_1 :121_16_0 :121_11_0 :121_12_0 :121_17_0" shape="508.27,265.54 520.88,263.35 520.94,261.16 521.36,260.40 522.05,259.85 522.99,259.52 524.19,259.42 524.21,253.02 521.13,252.13 519.89,251.04 518.84,249.50 517.99,247.53 517.33,245.12 504.81,247.78 504.83,249.88 504.45,250.55 503.79,250.97 502.88,251.13 501.70,251.03 500.64,257.35 502.63,257.87 504.33,258.73 505.74,259.93 506.87,261.46 507.71,263.33">
        <request index="0"  response="00000000000000" foes="00010000100000" cont="0"/>
        <request index="1"  response="10000000000000" foes="11110001100000" cont="0"/>
        <request index="2"  response="10000001000000" foes="11110001100000" cont="0"/>
        <request index="3"  response="10001111000000" foes="11001111100000" cont="1"/>
        <request index="4"  response="00001100000000" foes="00001100000000" cont="0"/>
        <request index="5"  response="00011100001111" foes="10011100001111" cont="0"/>
        <request index="6"  response="01011100001110" foes="01011100001110" cont="1"/>
        <request index="7"  response="00000000000000" foes="01000000001000" cont="0"/>
        <request index="8"  response="00000001000000" foes="11000001111000" cont="0"/>
        <request index="9"  response="10000001000000" foes="11000001111000" cont="0"/>
        <request index="10" response="10000001000111" foes="11000001100111" cont="1"/>
        <request index="11" response="00000000000110" foes="00000000000110" cont="0"/>
        <request index="12" response="00011110001110" foes="00011111001110" cont="0"/>
        <request index="13" response="00011100101110" foes="00011100101110" cont="1"/>
    </junction>
    <junction id="122" type="traffic_light" x="541.58" y="420.18" incLanes="-3#2_0 -3#2_1 8#1_0 8#1_1 3#1_0 3#1_1 -8#2_0 -8#2_1" intLanes=":122_0_0 :122_1_0 :122_1_1 :122_16_0 :122_4_0 :122_5_0 :122_5_1 :122_17_0 :122_8_0 :122_9_0 :122_9_1 :122_18_0 :122_12_0 :122_13_0 :122_13_1 :122_19_0" shape="551.94,427.23 552.73,414.46 549.46,413.68 548.22,412.89 547.25,411.83 546.55,410.50 546.12,408.89 533.51,411.08 533.30,413.38 532.70,414.28 531.77,415.01 530.50,415.58 528.91,415.99 531.21,428.58 533.39,428.62 534.15,429.04 534.70,429.72 535.02,430.66 535.12,431.86 547.92,431.92 548.38,429.21 548.94,428.28 549.72,427.64 550.72,427.29">
        <request index="0"  response="0000000001100000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1111000011100000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1111000011100000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1110011011100000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000000000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000000000001000" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000100000001000" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110100000001000" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0110000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="1110000011110000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1110000011110000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1110000011100110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000000" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000100000000000" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000100000001000" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000100001101000" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="123" type="traffic_light" x="540.39" y="665.50" incLanes="-8#3_0 -8#3_1 -4#2_0 8#2_0 8#2_1 4#1_0" intLanes=":123_0_0 :123_1_0 :123_1_1 :123_14_0 :123_4_0 :123_5_0 :123_15_0 :123_7_0 :123_8_0 :123_8_1 :123_16_0 :123_11_0 :123_12_0 :123_17_0" shape="534.46,673.32 547.23,672.54 547.54,670.31 548.05,669.52 548.79,668.94 549.77,668.59 550.99,668.45 550.83,662.05 548.60,661.66 547.82,661.12 547.26,660.36 546.93,659.37 546.83,658.15 534.03,658.08 533.56,660.58 533.00,661.46 532.20,662.11 531.19,662.52 529.95,662.69 530.19,669.09 532.44,669.49 533.26,670.07 533.86,670.90 534.26,671.98">
        <request index="0"  response="00000000000000" foes="00010000100000" cont="0"/>
        <request index="1"  response="10000000000000" foes="11110001100000" cont="0"/>
        <request index="2"  response="10000001000000" foes="11110001100000" cont="0"/>
        <request index="3"  response="10001111000000" foes="11001111100000" cont="1"/>
        <request index="4"  response="00001100000000" foes="00001100000000" cont="0"/>
        <request index="5"  response="00011100001111" foes="10011100001111" cont="0"/>
        <request index="6"  response="01011100001110" foes="01011100001110" cont="1"/>
        <request index="7"  response="00000000000000" foes="01000000001000" cont="0"/>
        <request index="8"  response="00000001000000" foes="11000001111000" cont="0"/>
        <request index="9"  response="10000001000000" foes="11000001111000" cont="0"/>
        <request index="10" response="10000001000111" foes="11000001100111" cont="1"/>
        <request index="11" response="00000000000110" foes="00000000000110" cont="0"/>
        <request index="12" response="00011110001110" foes="00011111001110" cont="0"/>
        <request index="13" response="00011100101110" foes="00011100101110" cont="1"/>
    </junction>
    <junction id="124" type="priority" x="551.45" y="845.97" incLanes="-5#2_0 8#3_0 8#3_1 5#1_0" intLanes=":124_0_0 :124_1_0 :124_2_0 :124_3_0 :124_4_0 :124_5_0 :124_6_0 :124_7_0 :124_8_0" shape="560.68,850.66 561.68,844.33 559.44,843.36 558.62,842.45 558.01,841.25 557.59,839.78 557.38,838.02 544.60,838.81 544.29,841.03 543.78,841.81 543.04,842.36 542.06,842.70 540.84,842.82 540.87,849.22 545.11,849.20 548.24,849.23 550.82,849.34 553.39,849.59 556.50,850.01">
        <request index="0" response="000010000" foes="100010000" cont="0"/>
        <request index="1" response="010010000" foes="010110000" cont="0"/>
        <request index="2" response="010001000" foes="010001000" cont="0"/>
        <request index="3" response="000000000" foes="010000100" cont="0"/>
        <request index="4" response="000000000" foes="110000011" cont="0"/>
        <request index="5" response="000000010" foes="000000010" cont="0"/>
        <request index="6" response="000000000" foes="000000000" cont="0"/>
        <request index="7" response="000011000" foes="000011110" cont="0"/>
        <request index="8" response="000010001" foes="000010001" cont="0"/>
    </junction>
    <junction id="130" type="priority" x="707.16" y="0.00" incLanes="-9#0_0 -10#0_0 1#2_0" intLanes=":130_0_0 :130_1_0 :130_2_0 :130_3_0 :130_4_0 :130_9_0 :130_6_0 :130_10_0 :130_11_0" shape="705.60,8.70 711.88,7.47 711.90,5.32 712.30,4.61 712.97,4.13 713.90,3.88 715.10,3.87 715.63,-2.50 712.26,-2.79 709.76,-2.96 707.69,-3.01 705.63,-2.92 703.14,-2.67 699.78,-2.24 700.63,4.10 702.95,4.38 703.86,4.99 704.60,5.91 705.19,7.15">
        <request index="0" response="000010000" foes="100010000" cont="0"/>
        <request index="1" response="011010000" foes="011110000" cont="0"/>
        <request index="2" response="010001000" foes="010001000" cont="0"/>
        <request index="3" response="000000000" foes="010000100" cont="0"/>
        <request index="4" response="000000000" foes="110000011" cont="0"/>
        <request index="5" response="001000010" foes="001000010" cont="1"/>
        <request index="6" response="000000000" foes="000100010" cont="0"/>
        <request index="7" response="000011000" foes="000011110" cont="1"/>
        <request index="8" response="000010001" foes="000010001" cont="1"/>
    </junction>
    <junction id="131" type="traffic_light" x="757.44" y="256.82" incLanes="-2#3_0 9#0_0 2#2_0 -9#1_0" intLanes=":131_0_0 :131_1_0 :131_12_0 :131_3_0 :131_4_0 :131_13_0 :131_6_0 :131_7_0 :131_14_0 :131_9_0 :131_10_0 :131_15_0" shape="764.78,259.12 763.97,252.77 761.66,252.51 760.76,251.94 760.03,251.07 759.46,249.91 759.06,248.45 752.78,249.68 752.76,251.86 752.36,252.63 751.69,253.17 750.75,253.49 749.55,253.60 749.53,260.00 752.03,260.45 752.89,261.01 753.48,261.79 753.81,262.79 753.87,264.01 760.26,264.33 760.87,261.68 761.51,260.69 762.37,259.94 763.46,259.41">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100111100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100011" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="132" type="traffic_light" x="748.45" y="432.98" incLanes="-9#2_0 -3#3_0 -3#3_1 9#1_0 3#2_0 3#2_1" intLanes=":132_0_0 :132_1_0 :132_14_0 :132_3_0 :132_4_0 :132_4_1 :132_15_0 :132_7_0 :132_8_0 :132_16_0 :132_10_0 :132_11_0 :132_11_1 :132_17_0" shape="747.40,444.52 753.69,443.32 753.71,441.13 754.12,440.37 754.80,439.83 755.73,439.50 756.93,439.39 756.95,426.59 754.21,426.14 753.27,425.59 752.62,424.81 752.26,423.81 752.18,422.59 745.79,422.26 745.23,424.53 744.64,425.30 743.83,425.82 742.82,426.10 741.59,426.14 740.80,438.92 744.02,439.69 745.25,440.49 746.22,441.56 746.94,442.90">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5"  response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="133" type="traffic_light" x="791.82" y="659.48" incLanes="-9#3_0 -4#3_0 9#2_0 4#2_0" intLanes=":133_0_0 :133_1_0 :133_12_0 :133_3_0 :133_4_0 :133_13_0 :133_6_0 :133_7_0 :133_14_0 :133_9_0 :133_10_0 :133_15_0" shape="789.13,666.74 795.51,666.29 795.80,663.97 796.30,663.10 797.05,662.42 798.03,661.94 799.25,661.65 798.35,655.32 796.05,655.12 795.16,654.58 794.43,653.76 793.88,652.64 793.50,651.24 787.21,652.44 787.19,654.64 786.78,655.41 786.11,655.98 785.17,656.33 783.97,656.47 784.12,662.87 786.78,663.25 787.74,663.78 788.45,664.54 788.91,665.53">
        <request index="0"  response="000000010000" foes="000100010000" cont="0"/>
        <request index="1"  response="111000110000" foes="111100110000" cont="0"/>
        <request index="2"  response="110111110000" foes="110111110000" cont="1"/>
        <request index="3"  response="000000000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000100000100" foes="100110000111" cont="0"/>
        <request index="5"  response="111100000100" foes="111110000110" cont="1"/>
        <request index="6"  response="010000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="110000111000" foes="110000111100" cont="0"/>
        <request index="8"  response="110000110011" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000000" foes="000000100010" cont="0"/>
        <request index="10" response="000100000100" foes="000111100110" cont="0"/>
        <request index="11" response="000100011100" foes="000110111110" cont="1"/>
    </junction>
    <junction id="134" type="priority" x="808.01" y="886.20" incLanes="10#3_0 9#3_0 5#2_0" intLanes=":134_0_0 :134_9_0 :134_10_0 :134_3_0 :134_4_0 :134_5_0 :134_6_0 :134_7_0 :134_11_0" shape="815.46,888.83 814.96,882.45 812.71,882.09 811.88,881.48 811.26,880.60 810.85,879.42 810.63,877.97 804.25,878.43 803.97,880.57 803.47,881.26 802.74,881.70 801.78,881.87 800.58,881.80 799.59,888.12 802.94,888.64 805.43,888.99 807.50,889.17 809.57,889.19 812.08,889.08">
        <request index="0" response="000000000" foes="100010000" cont="0"/>
        <request index="1" response="011000000" foes="011110000" cont="1"/>
        <request index="2" response="010001000" foes="010001000" cont="1"/>
        <request index="3" response="010000000" foes="010000100" cont="0"/>
        <request index="4" response="010000011" foes="110000011" cont="0"/>
        <request index="5" response="001000010" foes="001000010" cont="0"/>
        <request index="6" response="000000000" foes="000100010" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000010001" foes="000010001" cont="1"/>
    </junction>
    <junction id="141" type="priority" x="964.08" y="230.67" incLanes="1#3_0 2#3_0 -10#1_0" intLanes=":141_0_0 :141_9_0 :141_10_0 :141_3_0 :141_4_0 :141_5_0 :141_6_0 :141_7_0 :141_11_0" shape="966.44,223.19 960.08,223.92 959.82,226.19 959.26,227.05 958.42,227.71 957.29,228.19 955.88,228.48 956.68,234.83 958.86,235.00 959.59,235.45 960.10,236.16 960.37,237.12 960.40,238.32 966.79,238.72 966.99,235.41 967.11,232.96 967.13,230.94 967.03,228.92 966.81,226.48">
        <request index="0" response="000000000" foes="100010000" cont="0"/>
        <request index="1" response="011000000" foes="011110000" cont="1"/>
        <request index="2" response="010001000" foes="010001000" cont="1"/>
        <request index="3" response="010000000" foes="010000100" cont="0"/>
        <request index="4" response="010000011" foes="110000011" cont="0"/>
        <request index="5" response="001000010" foes="001000010" cont="0"/>
        <request index="6" response="000000000" foes="000100010" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000010001" foes="000010001" cont="1"/>
    </junction>
    <junction id="142" type="priority" x="951.53" y="433.28" incLanes="-10#2_0 10#1_0 3#3_0 3#3_1" intLanes=":142_0_0 :142_1_0 :142_2_0 :142_3_0 :142_4_0 :142_5_0 :142_6_0 :142_7_0 :142_8_0" shape="951.43,443.26 957.51,441.27 956.35,437.62 955.59,434.87 955.18,432.55 955.04,430.19 955.12,427.34 955.34,423.51 948.95,423.12 948.41,425.20 947.84,425.93 947.07,426.46 946.11,426.77 944.96,426.87 944.94,439.67 948.02,440.07 949.22,440.57 950.19,441.27 950.92,442.16">
        <request index="0" response="000000000" foes="000000000" cont="0"/>
        <request index="1" response="011000000" foes="011110000" cont="0"/>
        <request index="2" response="010001000" foes="010001000" cont="0"/>
        <request index="3" response="010000000" foes="010000100" cont="0"/>
        <request index="4" response="010000010" foes="110000010" cont="0"/>
        <request index="5" response="001000010" foes="001000010" cont="0"/>
        <request index="6" response="000000000" foes="000100010" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000010000" foes="000010000" cont="0"/>
    </junction>
    <junction id="143" type="priority" x="1015.17" y="627.68" incLanes="10#2_0 4#3_0 5#3_0" intLanes=":143_0_0 :143_9_0 :143_10_0 :143_3_0 :143_4_0 :143_5_0 :143_6_0 :143_7_0 :143_11_0" shape="1015.78,619.26 1009.70,621.25 1009.90,623.43 1009.53,624.26 1008.84,624.91 1007.84,625.38 1006.53,625.68 1007.43,632.01 1009.56,632.14 1010.25,632.58 1010.69,633.27 1010.88,634.22 1010.81,635.41 1017.15,636.33 1017.66,632.69 1017.93,629.95 1017.92,627.67 1017.59,625.42 1016.89,622.76">
        <request index="0" response="000000000" foes="100010000" cont="0"/>
        <request index="1" response="011000000" foes="011110000" cont="1"/>
        <request index="2" response="010001000" foes="010001000" cont="1"/>
        <request index="3" response="010000000" foes="010000100" cont="0"/>
        <request index="4" response="010000011" foes="110000011" cont="0"/>
        <request index="5" response="001000010" foes="001000010" cont="0"/>
        <request index="6" response="000000000" foes="000100010" cont="0"/>
        <request index="7" response="000000000" foes="000011110" cont="0"/>
        <request index="8" response="000010001" foes="000010001" cont="1"/>
    </junction>

    <junction id=":101_9_0" type="internal" x="29.27" y="208.68" incLanes=":101_5_0 -2#0_0 -6#1_0" intLanes=":101_1_0 :101_6_0"/>
    <junction id=":101_10_0" type="internal" x="28.08" y="217.42" incLanes=":101_7_0 -1#0_0" intLanes=":101_1_0 :101_2_0 :101_3_0 :101_4_0"/>
    <junction id=":101_11_0" type="internal" x="28.29" y="219.95" incLanes=":101_8_0 -1#0_0 -2#0_0" intLanes=":101_0_0 :101_4_0"/>
    <junction id=":103_9_0" type="internal" x="101.04" y="676.78" incLanes=":103_1_0 6#2_0" intLanes=":103_4_0 :103_5_0 :103_6_0 :103_7_0"/>
    <junction id=":103_10_0" type="internal" x="101.39" y="679.49" incLanes=":103_2_0 -4#0_0 6#2_0" intLanes=":103_3_0 :103_7_0"/>
    <junction id=":103_11_0" type="internal" x="101.08" y="668.22" incLanes=":103_8_0 -4#0_0 -5#0_0" intLanes=":103_0_0 :103_4_0"/>
    <junction id=":110_9_0" type="internal" x="257.30" y="12.76" incLanes=":110_2_0 -6#0_0 -7#0_0" intLanes=":110_3_0 :110_7_0"/>
    <junction id=":110_10_0" type="internal" x="248.22" y="10.39" incLanes=":110_4_0 -1#1_0" intLanes=":110_0_0 :110_1_0 :110_7_0 :110_8_0"/>
    <junction id=":110_11_0" type="internal" x="245.26" y="10.31" incLanes=":110_5_0 -1#1_0 -7#0_0" intLanes=":110_1_0 :110_6_0"/>
    <junction id=":111_12_0" type="internal" x="243.17" y="214.98" incLanes=":111_2_0 7#0_0" intLanes=":111_4_0 :111_5_0 :111_6_0 :111_7_0 :111_10_0 :111_11_0"/>
    <junction id=":111_13_0" type="internal" x="247.42" y="212.90" incLanes=":111_5_0 2#0_0" intLanes=":111_1_0 :111_2_0 :111_7_0 :111_8_0 :111_9_0 :111_10_0"/>
    <junction id=":111_14_0" type="internal" x="244.97" y="207.97" incLanes=":111_8_0 -7#1_0" intLanes=":111_0_0 :111_1_0 :111_4_0 :111_5_0 :111_10_0 :111_11_0"/>
    <junction id=":111_15_0" type="internal" x="240.72" y="210.38" incLanes=":111_11_0 -2#1_0" intLanes=":111_1_0 :111_2_0 :111_3_0 :111_4_0 :111_7_0 :111_8_0"/>
    <junction id=":112_14_0" type="internal" x="265.49" y="475.23" incLanes=":112_2_0 7#1_0" intLanes=":112_4_0 :112_4_1 :112_6_0 :112_7_0 :112_8_0 :112_11_0 :112_11_1 :112_13_0"/>
    <junction id=":112_15_0" type="internal" x="268.85" y="470.78" incLanes=":112_6_0 3#0_0 3#0_1" intLanes=":112_1_0 :112_2_0 :112_8_0 :112_9_0 :112_10_0 :112_11_0 :112_11_1"/>
    <junction id=":112_16_0" type="internal" x="265.30" y="463.85" incLanes=":112_9_0 -7#2_0" intLanes=":112_0_0 :112_1_0 :112_4_0 :112_4_1 :112_6_0 :112_11_0 :112_11_1 :112_13_0"/>
    <junction id=":112_17_0" type="internal" x="260.81" y="469.23" incLanes=":112_13_0 -3#1_0 -3#1_1" intLanes=":112_1_0 :112_2_0 :112_3_0 :112_4_0 :112_4_1 :112_8_0 :112_9_0"/>
    <junction id=":113_12_0" type="internal" x="325.13" y="677.13" incLanes=":113_2_0 7#2_0" intLanes=":113_4_0 :113_5_0 :113_6_0 :113_7_0 :113_10_0 :113_11_0"/>
    <junction id=":113_13_0" type="internal" x="329.04" y="674.35" incLanes=":113_5_0 4#0_0" intLanes=":113_1_0 :113_2_0 :113_7_0 :113_8_0 :113_9_0 :113_10_0"/>
    <junction id=":113_14_0" type="internal" x="325.58" y="669.76" incLanes=":113_8_0 -7#3_0" intLanes=":113_0_0 :113_1_0 :113_4_0 :113_5_0 :113_10_0 :113_11_0"/>
    <junction id=":113_15_0" type="internal" x="321.86" y="672.55" incLanes=":113_11_0 -4#1_0" intLanes=":113_1_0 :113_2_0 :113_3_0 :113_4_0 :113_7_0 :113_8_0"/>
    <junction id=":114_9_0" type="internal" x="344.99" y="847.84" incLanes=":114_1_0 6#3_0" intLanes=":114_4_0 :114_5_0 :114_6_0 :114_7_0"/>
    <junction id=":114_10_0" type="internal" x="347.64" y="847.66" incLanes=":114_2_0 6#3_0 7#3_0" intLanes=":114_3_0 :114_7_0"/>
    <junction id=":114_11_0" type="internal" x="335.62" y="846.14" incLanes=":114_8_0 -5#1_0 7#3_0" intLanes=":114_0_0 :114_4_0"/>
    <junction id=":121_14_0" type="internal" x="513.03" y="261.13" incLanes=":121_3_0 8#0_0 8#0_1" intLanes=":121_5_0 :121_6_0 :121_7_0 :121_8_0 :121_8_1 :121_12_0 :121_13_0"/>
    <junction id=":121_15_0" type="internal" x="518.17" y="256.89" incLanes=":121_6_0 2#1_0" intLanes=":121_1_0 :121_1_1 :121_3_0 :121_8_0 :121_8_1 :121_10_0 :121_11_0 :121_12_0"/>
    <junction id=":121_16_0" type="internal" x="512.85" y="250.92" incLanes=":121_10_0 -8#1_0 -8#1_1" intLanes=":121_0_0 :121_1_0 :121_1_1 :121_5_0 :121_6_0 :121_12_0 :121_13_0"/>
    <junction id=":121_17_0" type="internal" x="506.73" y="254.01" incLanes=":121_13_0 -2#2_0" intLanes=":121_1_0 :121_1_1 :121_3_0 :121_4_0 :121_5_0 :121_8_0 :121_8_1 :121_10_0"/>
    <junction id=":122_16_0" type="internal" x="547.46" y="421.52" incLanes=":122_3_0 3#1_0 3#1_1" intLanes=":122_5_0 :122_5_1 :122_7_0 :122_8_0 :122_9_0 :122_9_1 :122_13_0 :122_13_1 :122_15_0"/>
    <junction id=":122_17_0" type="internal" x="541.46" y="414.58" incLanes=":122_7_0 -8#2_0 -8#2_1" intLanes=":122_1_0 :122_1_1 :122_3_0 :122_9_0 :122_9_1 :122_11_0 :122_12_0 :122_13_0 :122_13_1"/>
    <junction id=":122_18_0" type="internal" x="535.08" y="420.51" incLanes=":122_11_0 -3#2_0 -3#2_1" intLanes=":122_0_0 :122_1_0 :122_1_1 :122_5_0 :122_5_1 :122_7_0 :122_13_0 :122_13_1 :122_15_0"/>
    <junction id=":122_19_0" type="internal" x="540.62" y="426.83" incLanes=":122_15_0 8#1_0 8#1_1" intLanes=":122_1_0 :122_1_1 :122_3_0 :122_4_0 :122_5_0 :122_5_1 :122_9_0 :122_9_1 :122_11_0"/>
    <junction id=":123_14_0" type="internal" x="539.77" y="669.03" incLanes=":123_3_0 8#2_0 8#2_1" intLanes=":123_5_0 :123_6_0 :123_7_0 :123_8_0 :123_8_1 :123_12_0 :123_13_0"/>
    <junction id=":123_15_0" type="internal" x="545.49" y="666.35" incLanes=":123_6_0 4#1_0" intLanes=":123_1_0 :123_1_1 :123_3_0 :123_8_0 :123_8_1 :123_10_0 :123_11_0 :123_12_0"/>
    <junction id=":123_16_0" type="internal" x="541.40" y="661.37" incLanes=":123_10_0 -8#3_0 -8#3_1" intLanes=":123_0_0 :123_1_0 :123_1_1 :123_5_0 :123_6_0 :123_12_0 :123_13_0"/>
    <junction id=":123_17_0" type="internal" x="535.55" y="664.78" incLanes=":123_13_0 -4#2_0" intLanes=":123_1_0 :123_1_1 :123_3_0 :123_4_0 :123_5_0 :123_8_0 :123_8_1 :123_10_0"/>
    <junction id=":130_9_0" type="internal" x="714.10" y="1.38" incLanes=":130_5_0 -9#0_0 1#2_0" intLanes=":130_1_0 :130_6_0"/>
    <junction id=":130_10_0" type="internal" x="704.05" y="-0.43" incLanes=":130_7_0 -10#0_0" intLanes=":130_1_0 :130_2_0 :130_3_0 :130_4_0"/>
    <junction id=":130_11_0" type="internal" x="701.29" y="-0.02" incLanes=":130_8_0 -10#0_0 -9#0_0" intLanes=":130_0_0 :130_4_0"/>
    <junction id=":131_12_0" type="internal" x="760.57" y="257.32" incLanes=":131_2_0 2#2_0" intLanes=":131_4_0 :131_5_0 :131_6_0 :131_7_0 :131_10_0 :131_11_0"/>
    <junction id=":131_13_0" type="internal" x="757.59" y="253.26" incLanes=":131_5_0 -9#1_0" intLanes=":131_1_0 :131_2_0 :131_7_0 :131_8_0 :131_9_0 :131_10_0"/>
    <junction id=":131_14_0" type="internal" x="753.71" y="255.77" incLanes=":131_8_0 -2#3_0" intLanes=":131_0_0 :131_1_0 :131_4_0 :131_5_0 :131_10_0 :131_11_0"/>
    <junction id=":131_15_0" type="internal" x="756.18" y="260.22" incLanes=":131_11_0 9#0_0" intLanes=":131_1_0 :131_2_0 :131_3_0 :131_4_0 :131_7_0 :131_8_0"/>
    <junction id=":132_14_0" type="internal" x="748.77" y="437.85" incLanes=":132_2_0 9#1_0" intLanes=":132_4_0 :132_4_1 :132_6_0 :132_7_0 :132_8_0 :132_11_0 :132_11_1 :132_13_0"/>
    <junction id=":132_15_0" type="internal" x="752.53" y="433.82" incLanes=":132_6_0 3#2_0 3#2_1" intLanes=":132_1_0 :132_2_0 :132_8_0 :132_9_0 :132_10_0 :132_11_0 :132_11_1"/>
    <junction id=":132_16_0" type="internal" x="749.89" y="426.99" incLanes=":132_9_0 -9#2_0" intLanes=":132_0_0 :132_1_0 :132_4_0 :132_4_1 :132_6_0 :132_11_0 :132_11_1 :132_13_0"/>
    <junction id=":132_17_0" type="internal" x="744.47" y="431.75" incLanes=":132_13_0 -3#3_0 -3#3_1" intLanes=":132_1_0 :132_2_0 :132_3_0 :132_4_0 :132_4_1 :132_8_0 :132_9_0"/>
    <junction id=":133_12_0" type="internal" x="791.03" y="662.73" incLanes=":133_2_0 9#2_0" intLanes=":133_4_0 :133_5_0 :133_6_0 :133_7_0 :133_10_0 :133_11_0"/>
    <junction id=":133_13_0" type="internal" x="795.00" y="659.94" incLanes=":133_5_0 4#2_0" intLanes=":133_1_0 :133_2_0 :133_7_0 :133_8_0 :133_9_0 :133_10_0"/>
    <junction id=":133_14_0" type="internal" x="792.06" y="655.86" incLanes=":133_8_0 -9#3_0" intLanes=":133_0_0 :133_1_0 :133_4_0 :133_5_0 :133_10_0 :133_11_0"/>
    <junction id=":133_15_0" type="internal" x="788.21" y="658.55" incLanes=":133_11_0 -4#3_0" intLanes=":133_1_0 :133_2_0 :133_3_0 :133_4_0 :133_7_0 :133_8_0"/>
    <junction id=":134_9_0" type="internal" x="811.17" y="886.79" incLanes=":134_1_0 5#2_0" intLanes=":134_4_0 :134_5_0 :134_6_0 :134_7_0"/>
    <junction id=":134_10_0" type="internal" x="814.08" y="886.53" incLanes=":134_2_0 5#2_0 9#3_0" intLanes=":134_3_0 :134_7_0"/>
    <junction id=":134_11_0" type="internal" x="801.39" y="884.35" incLanes=":134_8_0 10#3_0 9#3_0" intLanes=":134_0_0 :134_4_0"/>
    <junction id=":141_9_0" type="internal" x="964.58" y="227.48" incLanes=":141_1_0 -10#1_0" intLanes=":141_4_0 :141_5_0 :141_6_0 :141_7_0"/>
    <junction id=":141_10_0" type="internal" x="964.19" y="224.65" incLanes=":141_2_0 -10#1_0 2#3_0" intLanes=":141_3_0 :141_7_0"/>
    <junction id=":141_11_0" type="internal" x="962.87" y="237.27" incLanes=":141_8_0 1#3_0 2#3_0" intLanes=":141_0_0 :141_4_0"/>
    <junction id=":143_9_0" type="internal" x="1014.78" y="624.45" incLanes=":143_1_0 5#3_0" intLanes=":143_4_0 :143_5_0 :143_6_0 :143_7_0"/>
    <junction id=":143_10_0" type="internal" x="1013.87" y="621.14" incLanes=":143_2_0 4#3_0 5#3_0" intLanes=":143_3_0 :143_7_0"/>
    <junction id=":143_11_0" type="internal" x="1013.36" y="634.57" incLanes=":143_8_0 10#2_0 4#3_0" intLanes=":143_0_0 :143_4_0"/>

    <connection from="-1#0" to="2#0" fromLane="0" toLane="0" via=":101_3_0" dir="r" state="M"/>
    <connection from="-1#0" to="6#1" fromLane="0" toLane="0" via=":101_4_0" dir="s" state="M"/>
    <connection from="-1#0" to="-6#0" fromLane="0" toLane="0" via=":101_5_0" dir="t" state="m"/>
    <connection from="-1#1" to="7#0" fromLane="0" toLane="0" via=":110_0_0" dir="r" state="M"/>
    <connection from="-1#1" to="-1#0" fromLane="0" toLane="0" via=":110_1_0" dir="s" state="M"/>
    <connection from="-1#1" to="1#1" fromLane="0" toLane="0" via=":110_2_0" dir="t" state="m"/>
    <connection from="-1#2" to="8#0" fromLane="0" toLane="0" via=":120_3_0" dir="r" state="M"/>
    <connection from="-1#2" to="-1#1" fromLane="0" toLane="0" via=":120_4_0" dir="s" state="m"/>
    <connection from="-1#2" to="1#2" fromLane="0" toLane="0" via=":120_5_0" dir="t" state="m"/>
    <connection from="-10#0" to="9#0" fromLane="0" toLane="0" via=":130_3_0" dir="r" state="M"/>
    <connection from="-10#0" to="-1#2" fromLane="0" toLane="0" via=":130_4_0" dir="s" state="M"/>
    <connection from="-10#0" to="1#3" fromLane="0" toLane="0" via=":130_5_0" dir="t" state="m"/>
    <connection from="-10#1" to="-2#3" fromLane="0" toLane="0" via=":141_6_0" dir="r" state="M"/>
    <connection from="-10#1" to="-10#0" fromLane="0" toLane="0" via=":141_7_0" dir="s" state="M"/>
    <connection from="-10#1" to="10#1" fromLane="0" toLane="0" via=":141_8_0" dir="t" state="m"/>
    <connection from="-10#2" to="-3#3" fromLane="0" toLane="0" via=":142_0_0" dir="r" state="M"/>
    <connection from="-10#2" to="-10#1" fromLane="0" toLane="0" via=":142_1_0" dir="s" state="m"/>
    <connection from="-10#2" to="10#2" fromLane="0" toLane="0" via=":142_2_0" dir="t" state="m"/>
    <connection from="-2#0" to="6#1" fromLane="0" toLane="0" via=":101_0_0" dir="r" state="m"/>
    <connection from="-2#0" to="-6#0" fromLane="0" toLane="0" via=":101_1_0" dir="l" state="m"/>
    <connection from="-2#0" to="2#0" fromLane="0" toLane="0" via=":101_2_0" dir="t" state="m"/>
    <connection from="-2#1" to="7#1" fromLane="0" toLane="0" via=":111_3_0" tl="111" linkIndex="3" dir="r" state="o"/>
    <connection from="-2#1" to="-2#0" fromLane="0" toLane="0" via=":111_4_0" tl="111" linkIndex="4" dir="s" state="o"/>
    <connection from="-2#1" to="-7#0" fromLane="0" toLane="0" via=":111_5_0" tl="111" linkIndex="5" dir="l" state="o"/>
    <connection from="-2#2" to="8#1" fromLane="0" toLane="0" via=":121_4_0" tl="121" linkIndex="4" dir="r" state="o"/>
    <connection from="-2#2" to="-2#1" fromLane="0" toLane="0" via=":121_5_0" tl="121" linkIndex="5" dir="s" state="o"/>
    <connection from="-2#2" to="-8#0" fromLane="0" toLane="1" via=":121_6_0" tl="121" linkIndex="6" dir="l" state="o"/>
    <connection from="-2#3" to="9#1" fromLane="0" toLane="0" via=":131_0_0" tl="131" linkIndex="0" dir="r" state="O"/>
    <connection from="-2#3" to="-2#2" fromLane="0" toLane="0" via=":131_1_0" tl="131" linkIndex="1" dir="s" state="O"/>
    <connection from="-2#3" to="-9#0" fromLane="0" toLane="0" via=":131_2_0" tl="131" linkIndex="2" dir="l" state="o"/>
    <connection from="-3#0" to="6#2" fromLane="0" toLane="0" via=":102_3_0" dir="r" state="M"/>
    <connection from="-3#0" to="-6#1" fromLane="0" toLane="0" via=":102_4_0" dir="l" state="M"/>
    <connection from="-3#0" to="3#0" fromLane="1" toLane="1" via=":102_5_0" dir="t" state="m"/>
    <connection from="-3#1" to="7#2" fromLane="0" toLane="0" via=":112_3_0" tl="112" linkIndex="3" dir="r" state="O"/>
    <connection from="-3#1" to="-3#0" fromLane="0" toLane="0" via=":112_4_0" tl="112" linkIndex="4" dir="s" state="O"/>
    <connection from="-3#1" to="-3#0" fromLane="1" toLane="1" via=":112_4_1" tl="112" linkIndex="5" dir="s" state="O"/>
    <connection from="-3#1" to="-7#1" fromLane="1" toLane="0" via=":112_6_0" tl="112" linkIndex="6" dir="l" state="o"/>
    <connection from="-3#2" to="8#2" fromLane="0" toLane="0" via=":122_0_0" tl="122" linkIndex="0" dir="r" state="o"/>
    <connection from="-3#2" to="-3#1" fromLane="0" toLane="0" via=":122_1_0" tl="122" linkIndex="1" dir="s" state="o"/>
    <connection from="-3#2" to="-3#1" fromLane="1" toLane="1" via=":122_1_1" tl="122" linkIndex="2" dir="s" state="o"/>
    <connection from="-3#2" to="-8#1" fromLane="1" toLane="1" via=":122_3_0" tl="122" linkIndex="3" dir="l" state="o"/>
    <connection from="-3#3" to="9#2" fromLane="0" toLane="0" via=":132_3_0" tl="132" linkIndex="3" dir="r" state="O"/>
    <connection from="-3#3" to="-3#2" fromLane="0" toLane="0" via=":132_4_0" tl="132" linkIndex="4" dir="s" state="O"/>
    <connection from="-3#3" to="-3#2" fromLane="1" toLane="1" via=":132_4_1" tl="132" linkIndex="5" dir="s" state="O"/>
    <connection from="-3#3" to="-9#1" fromLane="1" toLane="0" via=":132_6_0" tl="132" linkIndex="6" dir="l" state="o"/>
    <connection from="-4#0" to="6#3" fromLane="0" toLane="0" via=":103_3_0" dir="r" state="m"/>
    <connection from="-4#0" to="-6#2" fromLane="0" toLane="0" via=":103_4_0" dir="l" state="m"/>
    <connection from="-4#0" to="4#0" fromLane="0" toLane="0" via=":103_5_0" dir="t" state="m"/>
    <connection from="-4#1" to="7#3" fromLane="0" toLane="0" via=":113_3_0" tl="113" linkIndex="3" dir="r" state="O"/>
    <connection from="-4#1" to="-4#0" fromLane="0" toLane="0" via=":113_4_0" tl="113" linkIndex="4" dir="s" state="O"/>
    <connection from="-4#1" to="-7#2" fromLane="0" toLane="0" via=":113_5_0" tl="113" linkIndex="5" dir="l" state="o"/>
    <connection from="-4#2" to="8#3" fromLane="0" toLane="0" via=":123_4_0" tl="123" linkIndex="4" dir="r" state="o"/>
    <connection from="-4#2" to="-4#1" fromLane="0" toLane="0" via=":123_5_0" tl="123" linkIndex="5" dir="s" state="o"/>
    <connection from="-4#2" to="-8#2" fromLane="0" toLane="1" via=":123_6_0" tl="123" linkIndex="6" dir="l" state="o"/>
    <connection from="-4#3" to="9#3" fromLane="0" toLane="0" via=":133_3_0" tl="133" linkIndex="3" dir="r" state="O"/>
    <connection from="-4#3" to="-4#2" fromLane="0" toLane="0" via=":133_4_0" tl="133" linkIndex="4" dir="s" state="O"/>
    <connection from="-4#3" to="-9#2" fromLane="0" toLane="0" via=":133_5_0" tl="133" linkIndex="5" dir="l" state="o"/>
    <connection from="-5#0" to="-6#2" fromLane="0" toLane="0" via=":103_0_0" dir="s" state="M"/>
    <connection from="-5#0" to="4#0" fromLane="0" toLane="0" via=":103_1_0" dir="l" state="m"/>
    <connection from="-5#0" to="6#3" fromLane="0" toLane="0" via=":103_2_0" dir="t" state="m"/>
    <connection from="-5#1" to="-5#0" fromLane="0" toLane="0" via=":114_0_0" dir="s" state="M"/>
    <connection from="-5#1" to="-7#3" fromLane="0" toLane="0" via=":114_1_0" dir="l" state="m"/>
    <connection from="-5#1" to="5#1" fromLane="0" toLane="0" via=":114_2_0" dir="t" state="m"/>
    <connection from="-5#2" to="-5#1" fromLane="0" toLane="0" via=":124_0_0" dir="s" state="m"/>
    <connection from="-5#2" to="-8#3" fromLane="0" toLane="1" via=":124_1_0" dir="l" state="m"/>
    <connection from="-5#2" to="5#2" fromLane="0" toLane="0" via=":124_2_0" dir="t" state="m"/>
    <connection from="-6#0" to="1#1" fromLane="0" toLane="0" via=":110_3_0" dir="s" state="M"/>
    <connection from="-6#0" to="7#0" fromLane="0" toLane="0" via=":110_4_0" dir="l" state="m"/>
    <connection from="-6#0" to="-1#0" fromLane="0" toLane="0" via=":110_5_0" dir="t" state="m"/>
    <connection from="-6#1" to="-6#0" fromLane="0" toLane="0" via=":101_6_0" dir="s" state="M"/>
    <connection from="-6#1" to="2#0" fromLane="0" toLane="0" via=":101_7_0" dir="l" state="m"/>
    <connection from="-6#1" to="6#1" fromLane="0" toLane="0" via=":101_8_0" dir="t" state="m"/>
    <connection from="-6#2" to="-6#1" fromLane="0" toLane="0" via=":102_0_0" dir="s" state="m"/>
    <connection from="-6#2" to="3#0" fromLane="0" toLane="1" via=":102_1_0" dir="l" state="m"/>
    <connection from="-6#2" to="6#2" fromLane="0" toLane="0" via=":102_2_0" dir="t" state="m"/>
    <connection from="-7#0" to="-1#0" fromLane="0" toLane="0" via=":110_6_0" dir="r" state="m"/>
    <connection from="-7#0" to="1#1" fromLane="0" toLane="0" via=":110_7_0" dir="l" state="m"/>
    <connection from="-7#0" to="7#0" fromLane="0" toLane="0" via=":110_8_0" dir="t" state="m"/>
    <connection from="-7#1" to="-2#0" fromLane="0" toLane="0" via=":111_0_0" tl="111" linkIndex="0" dir="r" state="O"/>
    <connection from="-7#1" to="-7#0" fromLane="0" toLane="0" via=":111_1_0" tl="111" linkIndex="1" dir="s" state="O"/>
    <connection from="-7#1" to="2#1" fromLane="0" toLane="0" via=":111_2_0" tl="111" linkIndex="2" dir="l" state="o"/>
    <connection from="-7#2" to="-3#0" fromLane="0" toLane="0" via=":112_0_0" tl="112" linkIndex="0" dir="r" state="o"/>
    <connection from="-7#2" to="-7#1" fromLane="0" toLane="0" via=":112_1_0" tl="112" linkIndex="1" dir="s" state="o"/>
    <connection from="-7#2" to="3#1" fromLane="0" toLane="1" via=":112_2_0" tl="112" linkIndex="2" dir="l" state="o"/>
    <connection from="-7#3" to="-4#0" fromLane="0" toLane="0" via=":113_0_0" tl="113" linkIndex="0" dir="r" state="o"/>
    <connection from="-7#3" to="-7#2" fromLane="0" toLane="0" via=":113_1_0" tl="113" linkIndex="1" dir="s" state="o"/>
    <connection from="-7#3" to="4#1" fromLane="0" toLane="0" via=":113_2_0" tl="113" linkIndex="2" dir="l" state="o"/>
    <connection from="-8#0" to="-1#1" fromLane="0" toLane="0" via=":120_0_0" dir="r" state="M"/>
    <connection from="-8#0" to="1#2" fromLane="1" toLane="0" via=":120_1_0" dir="l" state="M"/>
    <connection from="-8#0" to="8#0" fromLane="1" toLane="1" via=":120_2_0" dir="t" state="m"/>
    <connection from="-8#1" to="-2#1" fromLane="0" toLane="0" via=":121_0_0" tl="121" linkIndex="0" dir="r" state="O"/>
    <connection from="-8#1" to="-8#0" fromLane="0" toLane="0" via=":121_1_0" tl="121" linkIndex="1" dir="s" state="O"/>
    <connection from="-8#1" to="-8#0" fromLane="1" toLane="1" via=":121_1_1" tl="121" linkIndex="2" dir="s" state="O"/>
    <connection from="-8#1" to="2#2" fromLane="1" toLane="0" via=":121_3_0" tl="121" linkIndex="3" dir="l" state="o"/>
    <connection from="-8#2" to="-3#1" fromLane="0" toLane="0" via=":122_12_0" tl="122" linkIndex="12" dir="r" state="O"/>
    <connection from="-8#2" to="-8#1" fromLane="0" toLane="0" via=":122_13_0" tl="122" linkIndex="13" dir="s" state="O"/>
    <connection from="-8#2" to="-8#1" fromLane="1" toLane="1" via=":122_13_1" tl="122" linkIndex="14" dir="s" state="O"/>
    <connection from="-8#2" to="3#2" fromLane="1" toLane="1" via=":122_15_0" tl="122" linkIndex="15" dir="l" state="o"/>
    <connection from="-8#3" to="-4#1" fromLane="0" toLane="0" via=":123_0_0" tl="123" linkIndex="0" dir="r" state="O"/>
    <connection from="-8#3" to="-8#2" fromLane="0" toLane="0" via=":123_1_0" tl="123" linkIndex="1" dir="s" state="O"/>
    <connection from="-8#3" to="-8#2" fromLane="1" toLane="1" via=":123_1_1" tl="123" linkIndex="2" dir="s" state="O"/>
    <connection from="-8#3" to="4#2" fromLane="1" toLane="0" via=":123_3_0" tl="123" linkIndex="3" dir="l" state="o"/>
    <connection from="-9#0" to="-1#2" fromLane="0" toLane="0" via=":130_0_0" dir="r" state="m"/>
    <connection from="-9#0" to="1#3" fromLane="0" toLane="0" via=":130_1_0" dir="l" state="m"/>
    <connection from="-9#0" to="9#0" fromLane="0" toLane="0" via=":130_2_0" dir="t" state="m"/>
    <connection from="-9#1" to="-2#2" fromLane="0" toLane="0" via=":131_9_0" tl="131" linkIndex="9" dir="r" state="o"/>
    <connection from="-9#1" to="-9#0" fromLane="0" toLane="0" via=":131_10_0" tl="131" linkIndex="10" dir="s" state="o"/>
    <connection from="-9#1" to="2#3" fromLane="0" toLane="0" via=":131_11_0" tl="131" linkIndex="11" dir="l" state="o"/>
    <connection from="-9#2" to="-3#2" fromLane="0" toLane="0" via=":132_0_0" tl="132" linkIndex="0" dir="r" state="o"/>
    <connection from="-9#2" to="-9#1" fromLane="0" toLane="0" via=":132_1_0" tl="132" linkIndex="1" dir="s" state="o"/>
    <connection from="-9#2" to="3#3" fromLane="0" toLane="1" via=":132_2_0" tl="132" linkIndex="2" dir="l" state="o"/>
    <connection from="-9#3" to="-4#2" fromLane="0" toLane="0" via=":133_0_0" tl="133" linkIndex="0" dir="r" state="o"/>
    <connection from="-9#3" to="-9#2" fromLane="0" toLane="0" via=":133_1_0" tl="133" linkIndex="1" dir="s" state="o"/>
    <connection from="-9#3" to="4#3" fromLane="0" toLane="0" via=":133_2_0" tl="133" linkIndex="2" dir="l" state="o"/>
    <connection from="1#1" to="1#2" fromLane="0" toLane="0" via=":120_6_0" dir="s" state="m"/>
    <connection from="1#1" to="8#0" fromLane="0" toLane="1" via=":120_7_0" dir="l" state="m"/>
    <connection from="1#1" to="-1#1" fromLane="0" toLane="0" via=":120_8_0" dir="t" state="m"/>
    <connection from="1#2" to="1#3" fromLane="0" toLane="0" via=":130_6_0" dir="s" state="M"/>
    <connection from="1#2" to="9#0" fromLane="0" toLane="0" via=":130_7_0" dir="l" state="m"/>
    <connection from="1#2" to="-1#2" fromLane="0" toLane="0" via=":130_8_0" dir="t" state="m"/>
    <connection from="1#3" to="10#1" fromLane="0" toLane="0" via=":141_0_0" dir="s" state="M"/>
    <connection from="1#3" to="-2#3" fromLane="0" toLane="0" via=":141_1_0" dir="l" state="m"/>
    <connection from="1#3" to="-10#0" fromLane="0" toLane="0" via=":141_2_0" dir="t" state="m"/>
    <connection from="10#1" to="10#2" fromLane="0" toLane="0" via=":142_3_0" dir="s" state="m"/>
    <connection from="10#1" to="-3#3" fromLane="0" toLane="1" via=":142_4_0" dir="l" state="m"/>
    <connection from="10#1" to="-10#1" fromLane="0" toLane="0" via=":142_5_0" dir="t" state="m"/>
    <connection from="10#2" to="10#3" fromLane="0" toLane="0" via=":143_0_0" dir="s" state="M"/>
    <connection from="10#2" to="-4#3" fromLane="0" toLane="0" via=":143_1_0" dir="l" state="m"/>
    <connection from="10#2" to="-10#2" fromLane="0" toLane="0" via=":143_2_0" dir="t" state="m"/>
    <connection from="10#3" to="-5#2" fromLane="0" toLane="0" via=":134_0_0" dir="s" state="M"/>
    <connection from="10#3" to="-9#3" fromLane="0" toLane="0" via=":134_1_0" dir="l" state="m"/>
    <connection from="10#3" to="5#3" fromLane="0" toLane="0" via=":134_2_0" dir="t" state="m"/>
    <connection from="2#0" to="-7#0" fromLane="0" toLane="0" via=":111_9_0" tl="111" linkIndex="9" dir="r" state="o"/>
    <connection from="2#0" to="2#1" fromLane="0" toLane="0" via=":111_10_0" tl="111" linkIndex="10" dir="s" state="o"/>
    <connection from="2#0" to="7#1" fromLane="0" toLane="0" via=":111_11_0" tl="111" linkIndex="11" dir="l" state="o"/>
    <connection from="2#1" to="-8#0" fromLane="0" toLane="0" via=":121_11_0" tl="121" linkIndex="11" dir="r" state="o"/>
    <connection from="2#1" to="2#2" fromLane="0" toLane="0" via=":121_12_0" tl="121" linkIndex="12" dir="s" state="o"/>
    <connection from="2#1" to="8#1" fromLane="0" toLane="1" via=":121_13_0" tl="121" linkIndex="13" dir="l" state="o"/>
    <connection from="2#2" to="-9#0" fromLane="0" toLane="0" via=":131_6_0" tl="131" linkIndex="6" dir="r" state="O"/>
    <connection from="2#2" to="2#3" fromLane="0" toLane="0" via=":131_7_0" tl="131" linkIndex="7" dir="s" state="O"/>
    <connection from="2#2" to="9#1" fromLane="0" toLane="0" via=":131_8_0" tl="131" linkIndex="8" dir="l" state="o"/>
    <connection from="2#3" to="-10#0" fromLane="0" toLane="0" via=":141_3_0" dir="r" state="m"/>
    <connection from="2#3" to="10#1" fromLane="0" toLane="0" via=":141_4_0" dir="l" state="m"/>
    <connection from="2#3" to="-2#3" fromLane="0" toLane="0" via=":141_5_0" dir="t" state="m"/>
    <connection from="3#0" to="-7#1" fromLane="0" toLane="0" via=":112_10_0" tl="112" linkIndex="10" dir="r" state="O"/>
    <connection from="3#0" to="3#1" fromLane="0" toLane="0" via=":112_11_0" tl="112" linkIndex="11" dir="s" state="O"/>
    <connection from="3#0" to="3#1" fromLane="1" toLane="1" via=":112_11_1" tl="112" linkIndex="12" dir="s" state="O"/>
    <connection from="3#0" to="7#2" fromLane="1" toLane="0" via=":112_13_0" tl="112" linkIndex="13" dir="l" state="o"/>
    <connection from="3#1" to="-8#1" fromLane="0" toLane="0" via=":122_8_0" tl="122" linkIndex="8" dir="r" state="o"/>
    <connection from="3#1" to="3#2" fromLane="0" toLane="0" via=":122_9_0" tl="122" linkIndex="9" dir="s" state="o"/>
    <connection from="3#1" to="3#2" fromLane="1" toLane="1" via=":122_9_1" tl="122" linkIndex="10" dir="s" state="o"/>
    <connection from="3#1" to="8#2" fromLane="1" toLane="1" via=":122_11_0" tl="122" linkIndex="11" dir="l" state="o"/>
    <connection from="3#2" to="-9#1" fromLane="0" toLane="0" via=":132_10_0" tl="132" linkIndex="10" dir="r" state="O"/>
    <connection from="3#2" to="3#3" fromLane="0" toLane="0" via=":132_11_0" tl="132" linkIndex="11" dir="s" state="O"/>
    <connection from="3#2" to="3#3" fromLane="1" toLane="1" via=":132_11_1" tl="132" linkIndex="12" dir="s" state="O"/>
    <connection from="3#2" to="9#2" fromLane="1" toLane="0" via=":132_13_0" tl="132" linkIndex="13" dir="l" state="o"/>
    <connection from="3#3" to="-10#1" fromLane="0" toLane="0" via=":142_6_0" dir="r" state="M"/>
    <connection from="3#3" to="10#2" fromLane="0" toLane="0" via=":142_7_0" dir="l" state="M"/>
    <connection from="3#3" to="-3#3" fromLane="1" toLane="1" via=":142_8_0" dir="t" state="m"/>
    <connection from="4#0" to="-7#2" fromLane="0" toLane="0" via=":113_9_0" tl="113" linkIndex="9" dir="r" state="O"/>
    <connection from="4#0" to="4#1" fromLane="0" toLane="0" via=":113_10_0" tl="113" linkIndex="10" dir="s" state="O"/>
    <connection from="4#0" to="7#3" fromLane="0" toLane="0" via=":113_11_0" tl="113" linkIndex="11" dir="l" state="o"/>
    <connection from="4#1" to="-8#2" fromLane="0" toLane="0" via=":123_11_0" tl="123" linkIndex="11" dir="r" state="o"/>
    <connection from="4#1" to="4#2" fromLane="0" toLane="0" via=":123_12_0" tl="123" linkIndex="12" dir="s" state="o"/>
    <connection from="4#1" to="8#3" fromLane="0" toLane="1" via=":123_13_0" tl="123" linkIndex="13" dir="l" state="o"/>
    <connection from="4#2" to="-9#2" fromLane="0" toLane="0" via=":133_9_0" tl="133" linkIndex="9" dir="r" state="O"/>
    <connection from="4#2" to="4#3" fromLane="0" toLane="0" via=":133_10_0" tl="133" linkIndex="10" dir="s" state="O"/>
    <connection from="4#2" to="9#3" fromLane="0" toLane="0" via=":133_11_0" tl="133" linkIndex="11" dir="l" state="o"/>
    <connection from="4#3" to="-10#2" fromLane="0" toLane="0" via=":143_3_0" dir="r" state="m"/>
    <connection from="4#3" to="10#3" fromLane="0" toLane="0" via=":143_4_0" dir="l" state="m"/>
    <connection from="4#3" to="-4#3" fromLane="0" toLane="0" via=":143_5_0" dir="t" state="m"/>
    <connection from="5#1" to="-8#3" fromLane="0" toLane="0" via=":124_6_0" dir="r" state="M"/>
    <connection from="5#1" to="5#2" fromLane="0" toLane="0" via=":124_7_0" dir="s" state="m"/>
    <connection from="5#1" to="-5#1" fromLane="0" toLane="0" via=":124_8_0" dir="t" state="m"/>
    <connection from="5#2" to="-9#3" fromLane="0" toLane="0" via=":134_6_0" dir="r" state="M"/>
    <connection from="5#2" to="5#3" fromLane="0" toLane="0" via=":134_7_0" dir="s" state="M"/>
    <connection from="5#2" to="-5#2" fromLane="0" toLane="0" via=":134_8_0" dir="t" state="m"/>
    <connection from="5#3" to="-4#3" fromLane="0" toLane="0" via=":143_6_0" dir="r" state="M"/>
    <connection from="5#3" to="-10#2" fromLane="0" toLane="0" via=":143_7_0" dir="s" state="M"/>
    <connection from="5#3" to="10#3" fromLane="0" toLane="0" via=":143_8_0" dir="t" state="m"/>
    <connection from="6#1" to="3#0" fromLane="0" toLane="0" via=":102_6_0" dir="r" state="M"/>
    <connection from="6#1" to="6#2" fromLane="0" toLane="0" via=":102_7_0" dir="s" state="m"/>
    <connection from="6#1" to="-6#1" fromLane="0" toLane="0" via=":102_8_0" dir="t" state="m"/>
    <connection from="6#2" to="4#0" fromLane="0" toLane="0" via=":103_6_0" dir="r" state="M"/>
    <connection from="6#2" to="6#3" fromLane="0" toLane="0" via=":103_7_0" dir="s" state="M"/>
    <connection from="6#2" to="-6#2" fromLane="0" toLane="0" via=":103_8_0" dir="t" state="m"/>
    <connection from="6#3" to="-7#3" fromLane="0" toLane="0" via=":114_6_0" dir="r" state="M"/>
    <connection from="6#3" to="5#1" fromLane="0" toLane="0" via=":114_7_0" dir="s" state="M"/>
    <connection from="6#3" to="-5#0" fromLane="0" toLane="0" via=":114_8_0" dir="t" state="m"/>
    <connection from="7#0" to="2#1" fromLane="0" toLane="0" via=":111_6_0" tl="111" linkIndex="6" dir="r" state="O"/>
    <connection from="7#0" to="7#1" fromLane="0" toLane="0" via=":111_7_0" tl="111" linkIndex="7" dir="s" state="O"/>
    <connection from="7#0" to="-2#0" fromLane="0" toLane="0" via=":111_8_0" tl="111" linkIndex="8" dir="l" state="o"/>
    <connection from="7#1" to="3#1" fromLane="0" toLane="0" via=":112_7_0" tl="112" linkIndex="7" dir="r" state="o"/>
    <connection from="7#1" to="7#2" fromLane="0" toLane="0" via=":112_8_0" tl="112" linkIndex="8" dir="s" state="o"/>
    <connection from="7#1" to="-3#0" fromLane="0" toLane="1" via=":112_9_0" tl="112" linkIndex="9" dir="l" state="o"/>
    <connection from="7#2" to="4#1" fromLane="0" toLane="0" via=":113_6_0" tl="113" linkIndex="6" dir="r" state="o"/>
    <connection from="7#2" to="7#3" fromLane="0" toLane="0" via=":113_7_0" tl="113" linkIndex="7" dir="s" state="o"/>
    <connection from="7#2" to="-4#0" fromLane="0" toLane="0" via=":113_8_0" tl="113" linkIndex="8" dir="l" state="o"/>
    <connection from="7#3" to="5#1" fromLane="0" toLane="0" via=":114_3_0" dir="r" state="m"/>
    <connection from="7#3" to="-5#0" fromLane="0" toLane="0" via=":114_4_0" dir="l" state="m"/>
    <connection from="7#3" to="-7#3" fromLane="0" toLane="0" via=":114_5_0" dir="t" state="m"/>
    <connection from="8#0" to="2#2" fromLane="0" toLane="0" via=":121_7_0" tl="121" linkIndex="7" dir="r" state="O"/>
    <connection from="8#0" to="8#1" fromLane="0" toLane="0" via=":121_8_0" tl="121" linkIndex="8" dir="s" state="O"/>
    <connection from="8#0" to="8#1" fromLane="1" toLane="1" via=":121_8_1" tl="121" linkIndex="9" dir="s" state="O"/>
    <connection from="8#0" to="-2#1" fromLane="1" toLane="0" via=":121_10_0" tl="121" linkIndex="10" dir="l" state="o"/>
    <connection from="8#1" to="3#2" fromLane="0" toLane="0" via=":122_4_0" tl="122" linkIndex="4" dir="r" state="O"/>
    <connection from="8#1" to="8#2" fromLane="0" toLane="0" via=":122_5_0" tl="122" linkIndex="5" dir="s" state="O"/>
    <connection from="8#1" to="8#2" fromLane="1" toLane="1" via=":122_5_1" tl="122" linkIndex="6" dir="s" state="O"/>
    <connection from="8#1" to="-3#1" fromLane="1" toLane="1" via=":122_7_0" tl="122" linkIndex="7" dir="l" state="o"/>
    <connection from="8#2" to="4#2" fromLane="0" toLane="0" via=":123_7_0" tl="123" linkIndex="7" dir="r" state="O"/>
    <connection from="8#2" to="8#3" fromLane="0" toLane="0" via=":123_8_0" tl="123" linkIndex="8" dir="s" state="O"/>
    <connection from="8#2" to="8#3" fromLane="1" toLane="1" via=":123_8_1" tl="123" linkIndex="9" dir="s" state="O"/>
    <connection from="8#2" to="-4#1" fromLane="1" toLane="0" via=":123_10_0" tl="123" linkIndex="10" dir="l" state="o"/>
    <connection from="8#3" to="5#2" fromLane="0" toLane="0" via=":124_3_0" dir="r" state="M"/>
    <connection from="8#3" to="-5#1" fromLane="1" toLane="0" via=":124_4_0" dir="l" state="M"/>
    <connection from="8#3" to="-8#3" fromLane="1" toLane="1" via=":124_5_0" dir="t" state="m"/>
    <connection from="9#0" to="2#3" fromLane="0" toLane="0" via=":131_3_0" tl="131" linkIndex="3" dir="r" state="o"/>
    <connection from="9#0" to="9#1" fromLane="0" toLane="0" via=":131_4_0" tl="131" linkIndex="4" dir="s" state="o"/>
    <connection from="9#0" to="-2#2" fromLane="0" toLane="0" via=":131_5_0" tl="131" linkIndex="5" dir="l" state="o"/>
    <connection from="9#1" to="3#3" fromLane="0" toLane="0" via=":132_7_0" tl="132" linkIndex="7" dir="r" state="o"/>
    <connection from="9#1" to="9#2" fromLane="0" toLane="0" via=":132_8_0" tl="132" linkIndex="8" dir="s" state="o"/>
    <connection from="9#1" to="-3#2" fromLane="0" toLane="1" via=":132_9_0" tl="132" linkIndex="9" dir="l" state="o"/>
    <connection from="9#2" to="4#3" fromLane="0" toLane="0" via=":133_6_0" tl="133" linkIndex="6" dir="r" state="o"/>
    <connection from="9#2" to="9#3" fromLane="0" toLane="0" via=":133_7_0" tl="133" linkIndex="7" dir="s" state="o"/>
    <connection from="9#2" to="-4#2" fromLane="0" toLane="0" via=":133_8_0" tl="133" linkIndex="8" dir="l" state="o"/>
    <connection from="9#3" to="5#3" fromLane="0" toLane="0" via=":134_3_0" dir="r" state="m"/>
    <connection from="9#3" to="-5#2" fromLane="0" toLane="0" via=":134_4_0" dir="l" state="m"/>
    <connection from="9#3" to="-9#3" fromLane="0" toLane="0" via=":134_5_0" dir="t" state="m"/>

    <connection from=":101_0" to="6#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":101_1" to="-6#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":101_2" to="2#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":101_3" to="2#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":101_4" to="6#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":101_5" to="-6#0" fromLane="0" toLane="0" via=":101_9_0" dir="t" state="m"/>
    <connection from=":101_9" to="-6#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":101_6" to="-6#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":101_7" to="2#0" fromLane="0" toLane="0" via=":101_10_0" dir="l" state="m"/>
    <connection from=":101_10" to="2#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":101_8" to="6#1" fromLane="0" toLane="0" via=":101_11_0" dir="t" state="m"/>
    <connection from=":101_11" to="6#1" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":102_0" to="-6#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":102_1" to="3#0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":102_2" to="6#2" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":102_3" to="6#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":102_4" to="-6#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":102_5" to="3#0" fromLane="0" toLane="1" dir="t" state="M"/>
    <connection from=":102_6" to="3#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":102_7" to="6#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":102_8" to="-6#1" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":103_0" to="-6#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":103_1" to="4#0" fromLane="0" toLane="0" via=":103_9_0" dir="l" state="m"/>
    <connection from=":103_9" to="4#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":103_2" to="6#3" fromLane="0" toLane="0" via=":103_10_0" dir="t" state="m"/>
    <connection from=":103_10" to="6#3" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":103_3" to="6#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":103_4" to="-6#2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":103_5" to="4#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":103_6" to="4#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":103_7" to="6#3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":103_8" to="-6#2" fromLane="0" toLane="0" via=":103_11_0" dir="t" state="m"/>
    <connection from=":103_11" to="-6#2" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":110_0" to="7#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":110_1" to="-1#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":110_2" to="1#1" fromLane="0" toLane="0" via=":110_9_0" dir="t" state="m"/>
    <connection from=":110_9" to="1#1" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":110_3" to="1#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":110_4" to="7#0" fromLane="0" toLane="0" via=":110_10_0" dir="l" state="m"/>
    <connection from=":110_10" to="7#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":110_5" to="-1#0" fromLane="0" toLane="0" via=":110_11_0" dir="t" state="m"/>
    <connection from=":110_11" to="-1#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":110_6" to="-1#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":110_7" to="1#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":110_8" to="7#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":111_0" to="-2#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":111_1" to="-7#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":111_2" to="2#1" fromLane="0" toLane="0" via=":111_12_0" dir="l" state="m"/>
    <connection from=":111_12" to="2#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":111_3" to="7#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":111_4" to="-2#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":111_5" to="-7#0" fromLane="0" toLane="0" via=":111_13_0" dir="l" state="m"/>
    <connection from=":111_13" to="-7#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":111_6" to="2#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":111_7" to="7#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":111_8" to="-2#0" fromLane="0" toLane="0" via=":111_14_0" dir="l" state="m"/>
    <connection from=":111_14" to="-2#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":111_9" to="-7#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":111_10" to="2#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":111_11" to="7#1" fromLane="0" toLane="0" via=":111_15_0" dir="l" state="m"/>
    <connection from=":111_15" to="7#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":112_0" to="-3#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":112_1" to="-7#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":112_2" to="3#1" fromLane="0" toLane="1" via=":112_14_0" dir="l" state="m"/>
    <connection from=":112_14" to="3#1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":112_3" to="7#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":112_4" to="-3#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":112_4" to="-3#0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":112_6" to="-7#1" fromLane="0" toLane="0" via=":112_15_0" dir="l" state="m"/>
    <connection from=":112_15" to="-7#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":112_7" to="3#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":112_8" to="7#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":112_9" to="-3#0" fromLane="0" toLane="1" via=":112_16_0" dir="l" state="m"/>
    <connection from=":112_16" to="-3#0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":112_10" to="-7#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":112_11" to="3#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":112_11" to="3#1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":112_13" to="7#2" fromLane="0" toLane="0" via=":112_17_0" dir="l" state="m"/>
    <connection from=":112_17" to="7#2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":113_0" to="-4#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":113_1" to="-7#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":113_2" to="4#1" fromLane="0" toLane="0" via=":113_12_0" dir="l" state="m"/>
    <connection from=":113_12" to="4#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":113_3" to="7#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":113_4" to="-4#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":113_5" to="-7#2" fromLane="0" toLane="0" via=":113_13_0" dir="l" state="m"/>
    <connection from=":113_13" to="-7#2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":113_6" to="4#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":113_7" to="7#3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":113_8" to="-4#0" fromLane="0" toLane="0" via=":113_14_0" dir="l" state="m"/>
    <connection from=":113_14" to="-4#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":113_9" to="-7#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":113_10" to="4#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":113_11" to="7#3" fromLane="0" toLane="0" via=":113_15_0" dir="l" state="m"/>
    <connection from=":113_15" to="7#3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":114_0" to="-5#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":114_1" to="-7#3" fromLane="0" toLane="0" via=":114_9_0" dir="l" state="m"/>
    <connection from=":114_9" to="-7#3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":114_2" to="5#1" fromLane="0" toLane="0" via=":114_10_0" dir="t" state="m"/>
    <connection from=":114_10" to="5#1" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":114_3" to="5#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":114_4" to="-5#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":114_5" to="-7#3" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":114_6" to="-7#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":114_7" to="5#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":114_8" to="-5#0" fromLane="0" toLane="0" via=":114_11_0" dir="t" state="m"/>
    <connection from=":114_11" to="-5#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":120_0" to="-1#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":120_1" to="1#2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":120_2" to="8#0" fromLane="0" toLane="1" dir="t" state="M"/>
    <connection from=":120_3" to="8#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":120_4" to="-1#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":120_5" to="1#2" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":120_6" to="1#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":120_7" to="8#0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":120_8" to="-1#1" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":121_0" to="-2#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":121_1" to="-8#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":121_1" to="-8#0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":121_3" to="2#2" fromLane="0" toLane="0" via=":121_14_0" dir="l" state="m"/>
    <connection from=":121_14" to="2#2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":121_4" to="8#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":121_5" to="-2#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":121_6" to="-8#0" fromLane="0" toLane="1" via=":121_15_0" dir="l" state="m"/>
    <connection from=":121_15" to="-8#0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":121_7" to="2#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":121_8" to="8#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":121_8" to="8#1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":121_10" to="-2#1" fromLane="0" toLane="0" via=":121_16_0" dir="l" state="m"/>
    <connection from=":121_16" to="-2#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":121_11" to="-8#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":121_12" to="2#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":121_13" to="8#1" fromLane="0" toLane="1" via=":121_17_0" dir="l" state="m"/>
    <connection from=":121_17" to="8#1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":122_0" to="8#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":122_1" to="-3#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":122_1" to="-3#1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":122_3" to="-8#1" fromLane="0" toLane="1" via=":122_16_0" dir="l" state="m"/>
    <connection from=":122_16" to="-8#1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":122_4" to="3#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":122_5" to="8#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":122_5" to="8#2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":122_7" to="-3#1" fromLane="0" toLane="1" via=":122_17_0" dir="l" state="m"/>
    <connection from=":122_17" to="-3#1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":122_8" to="-8#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":122_9" to="3#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":122_9" to="3#2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":122_11" to="8#2" fromLane="0" toLane="1" via=":122_18_0" dir="l" state="m"/>
    <connection from=":122_18" to="8#2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":122_12" to="-3#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":122_13" to="-8#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":122_13" to="-8#1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":122_15" to="3#2" fromLane="0" toLane="1" via=":122_19_0" dir="l" state="m"/>
    <connection from=":122_19" to="3#2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":123_0" to="-4#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":123_1" to="-8#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":123_1" to="-8#2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":123_3" to="4#2" fromLane="0" toLane="0" via=":123_14_0" dir="l" state="m"/>
    <connection from=":123_14" to="4#2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":123_4" to="8#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":123_5" to="-4#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":123_6" to="-8#2" fromLane="0" toLane="1" via=":123_15_0" dir="l" state="m"/>
    <connection from=":123_15" to="-8#2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":123_7" to="4#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":123_8" to="8#3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":123_8" to="8#3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":123_10" to="-4#1" fromLane="0" toLane="0" via=":123_16_0" dir="l" state="m"/>
    <connection from=":123_16" to="-4#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":123_11" to="-8#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":123_12" to="4#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":123_13" to="8#3" fromLane="0" toLane="1" via=":123_17_0" dir="l" state="m"/>
    <connection from=":123_17" to="8#3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":124_0" to="-5#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":124_1" to="-8#3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":124_2" to="5#2" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":124_3" to="5#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":124_4" to="-5#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":124_5" to="-8#3" fromLane="0" toLane="1" dir="t" state="M"/>
    <connection from=":124_6" to="-8#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":124_7" to="5#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":124_8" to="-5#1" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":130_0" to="-1#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":130_1" to="1#3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":130_2" to="9#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":130_3" to="9#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":130_4" to="-1#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":130_5" to="1#3" fromLane="0" toLane="0" via=":130_9_0" dir="t" state="m"/>
    <connection from=":130_9" to="1#3" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":130_6" to="1#3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":130_7" to="9#0" fromLane="0" toLane="0" via=":130_10_0" dir="l" state="m"/>
    <connection from=":130_10" to="9#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":130_8" to="-1#2" fromLane="0" toLane="0" via=":130_11_0" dir="t" state="m"/>
    <connection from=":130_11" to="-1#2" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":131_0" to="9#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":131_1" to="-2#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":131_2" to="-9#0" fromLane="0" toLane="0" via=":131_12_0" dir="l" state="m"/>
    <connection from=":131_12" to="-9#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":131_3" to="2#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":131_4" to="9#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":131_5" to="-2#2" fromLane="0" toLane="0" via=":131_13_0" dir="l" state="m"/>
    <connection from=":131_13" to="-2#2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":131_6" to="-9#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":131_7" to="2#3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":131_8" to="9#1" fromLane="0" toLane="0" via=":131_14_0" dir="l" state="m"/>
    <connection from=":131_14" to="9#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":131_9" to="-2#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":131_10" to="-9#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":131_11" to="2#3" fromLane="0" toLane="0" via=":131_15_0" dir="l" state="m"/>
    <connection from=":131_15" to="2#3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":132_0" to="-3#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":132_1" to="-9#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":132_2" to="3#3" fromLane="0" toLane="1" via=":132_14_0" dir="l" state="m"/>
    <connection from=":132_14" to="3#3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":132_3" to="9#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":132_4" to="-3#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":132_4" to="-3#2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":132_6" to="-9#1" fromLane="0" toLane="0" via=":132_15_0" dir="l" state="m"/>
    <connection from=":132_15" to="-9#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":132_7" to="3#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":132_8" to="9#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":132_9" to="-3#2" fromLane="0" toLane="1" via=":132_16_0" dir="l" state="m"/>
    <connection from=":132_16" to="-3#2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":132_10" to="-9#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":132_11" to="3#3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":132_11" to="3#3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":132_13" to="9#2" fromLane="0" toLane="0" via=":132_17_0" dir="l" state="m"/>
    <connection from=":132_17" to="9#2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":133_0" to="-4#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":133_1" to="-9#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":133_2" to="4#3" fromLane="0" toLane="0" via=":133_12_0" dir="l" state="m"/>
    <connection from=":133_12" to="4#3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":133_3" to="9#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":133_4" to="-4#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":133_5" to="-9#2" fromLane="0" toLane="0" via=":133_13_0" dir="l" state="m"/>
    <connection from=":133_13" to="-9#2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":133_6" to="4#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":133_7" to="9#3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":133_8" to="-4#2" fromLane="0" toLane="0" via=":133_14_0" dir="l" state="m"/>
    <connection from=":133_14" to="-4#2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":133_9" to="-9#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":133_10" to="4#3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":133_11" to="9#3" fromLane="0" toLane="0" via=":133_15_0" dir="l" state="m"/>
    <connection from=":133_15" to="9#3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":134_0" to="-5#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":134_1" to="-9#3" fromLane="0" toLane="0" via=":134_9_0" dir="l" state="m"/>
    <connection from=":134_9" to="-9#3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":134_2" to="5#3" fromLane="0" toLane="0" via=":134_10_0" dir="t" state="m"/>
    <connection from=":134_10" to="5#3" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":134_3" to="5#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":134_4" to="-5#2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":134_5" to="-9#3" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":134_6" to="-9#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":134_7" to="5#3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":134_8" to="-5#2" fromLane="0" toLane="0" via=":134_11_0" dir="t" state="m"/>
    <connection from=":134_11" to="-5#2" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":141_0" to="10#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":141_1" to="-2#3" fromLane="0" toLane="0" via=":141_9_0" dir="l" state="m"/>
    <connection from=":141_9" to="-2#3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":141_2" to="-10#0" fromLane="0" toLane="0" via=":141_10_0" dir="t" state="m"/>
    <connection from=":141_10" to="-10#0" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":141_3" to="-10#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":141_4" to="10#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":141_5" to="-2#3" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":141_6" to="-2#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":141_7" to="-10#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":141_8" to="10#1" fromLane="0" toLane="0" via=":141_11_0" dir="t" state="m"/>
    <connection from=":141_11" to="10#1" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":142_0" to="-3#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":142_1" to="-10#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":142_2" to="10#2" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":142_3" to="10#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":142_4" to="-3#3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":142_5" to="-10#1" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":142_6" to="-10#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":142_7" to="10#2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":142_8" to="-3#3" fromLane="0" toLane="1" dir="t" state="M"/>
    <connection from=":143_0" to="10#3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":143_1" to="-4#3" fromLane="0" toLane="0" via=":143_9_0" dir="l" state="m"/>
    <connection from=":143_9" to="-4#3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":143_2" to="-10#2" fromLane="0" toLane="0" via=":143_10_0" dir="t" state="m"/>
    <connection from=":143_10" to="-10#2" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":143_3" to="-10#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":143_4" to="10#3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":143_5" to="-4#3" fromLane="0" toLane="0" dir="t" state="M"/>
    <connection from=":143_6" to="-4#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":143_7" to="-10#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":143_8" to="10#3" fromLane="0" toLane="0" via=":143_11_0" dir="t" state="m"/>
    <connection from=":143_11" to="10#3" fromLane="0" toLane="0" dir="t" state="M"/>

</net>
