package org.holdgym.formats.sumo.files;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holdgym.formats.Notes;
import org.holdgym.io.Names;
import org.holdgym.io.XmlElement;

/**
 * What the reader knows of SUMO's elements. Whatever is neither read nor harmless gets a note, so
 * that nothing that could change the traffic is dropped in silence, be it new or misspelt.
 */
public final class SumoSchema {
  /** Elements that only measure or draw. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "poly|poi|metadata|location|vTypeProbe|routeProbe|e[123]Detector|inductionLoop|instantInductionLoop"
              + "|laneAreaDetector|entryExitDetector|edgeData|laneData|timedEvent|overheadWire.*|tractionSubstation"
              + "|railSignalConstraints|deadlock|access|space|roundabout|prohibition|conflict|meso|viewsettings");

  /** Keys of {@code <param>} that change driving. The rest are the user's own, or for outputs. */
  private static final Pattern WEIGHTY_PARAM =
      Pattern.compile(
          "(has|device)\\.(glosa|toc|taxi|driverstate|bluelight|stationfinder|friction|fcd-replay)\\..*"
              + "|(junctionModel|laneChangeModel|carFollowModel|parking)\\..*");

  private static final String VEHICLE =
      "id type route from to via fromTaz toTaz fromJunction toJunction viaJunctions reroute color line"
          + " departLane departPos departSpeed departEdge arrivalEdge arrivalLane arrivalPos speedFactor"
          + " departPosLat arrivalPosLat personNumber containerNumber arrival routeLength <route <routeDistribution <stop";
  private static final String FOLLOWING = "accel decel sigma tau emergencyDecel apparentDecel";
  private static final String PLACE = "id lane startPos endPos friendlyPos name color lines angle ";

  /** By element, its attributes and, after a "<", its children that are read or harmless. */
  private static final Map<String, Set<String>> KNOWN = new HashMap<>();

  static {
    know("vehicle trip", VEHICLE + " depart");
    know("flow", VEHICLE + " begin end period probability number vehsPerHour perHour");
    know(
        "route",
        "id edges refId probability repeat cycleTime color cost savings exitTimes routeLength reason replacedOnEdge replacedOnIndex replacedAtTime <stop");
    know("routeDistribution", "id routes probabilities last <route");
    know(
        "vType",
        FOLLOWING
            + " id refId vClass length minGap maxSpeed desiredMaxSpeed speedFactor speedDev probability scale"
            + " carFollowModel color guiShape width height mass emissionClass imgFile osgFile personCapacity"
            + " containerCapacity boardingDuration loadingDuration latAlignment minGapLat maxSpeedLat <carFollowing");
    know("carFollowing", FOLLOWING);
    know("vTypeDistribution", "id vTypes probabilities deterministic <vType");
    know(
        "stop",
        "lane edge busStop trainStop containerStop chargingStation parkingArea startPos endPos friendlyPos duration until parking triggered containerTriggered speed actType tripId line arrival posLat started ended index");
    know("interval", "id begin end <flow <trip <vehicle <closingReroute <closingLaneReroute");
    know("taz", "id edges shape center fill color name <tazSource <tazSink");
    know("tazSource tazSink", "id weight");
    know(
        "busStop trainStop containerStop",
        PLACE + "personCapacity containerCapacity parkingLength");
    know(
        "chargingStation",
        PLACE
            + "power efficiency chargeInTransit chargeDelay chargeType waitingTime parkingArea totalPower");
    know("parkingArea", PLACE + "roadsideCapacity onRoad width length lefthand departPos");
    know("rerouter", "id edges probability off pos name visible <interval");
    know("closingReroute closingLaneReroute", "id allow disallow");
    know("variableSpeedSign", "id lanes pos name <step");
    know("step", "time speed");
    know("tlLogic", "id type programID offset nodes pos <phase");
    know("phase", "duration state minDur maxDur next name vehext yellow red");
    know("WAUT", "id refTime startProg period <wautSwitch");
    know("wautSwitch", "time to");
    know("wautJunction", "wautID junctionID synchron");
    know(
        "edge",
        "id function from to name priority length type routingType shape distance spreadType crossingEdges <lane");
    know(
        "lane",
        "id index allow disallow prefer speed length width shape customShape outlineShape type endOffset acceleration");
    know(
        "junction",
        "id x y z type incLanes intLanes shape name radius customShape rightOfWay fringe roundabout <request");
    know("request", "index response foes cont");
    know(
        "connection",
        "from to fromLane toLane via tl linkIndex dir state allow disallow speed length shape type uncontrolled contPos pass visibility keepClear");
    know(
        "type laneType",
        "id index priority numLanes speed allow disallow discard oneway width widthResolution maxWidth minWidth sidewalkWidth bikeLaneWidth spreadType <laneType");
  }

  private SumoSchema() {}

  private static void know(String elements, String names) {
    Stream.of(elements.split(" ", -1))
        .forEach(element -> KNOWN.put(element, Set.of(names.split(" ", -1))));
  }

  /** Notes what is not read of an element and its children. */
  public static void check(XmlElement element, Notes notes) {
    check(element, true, "line " + element.line(), notes);
  }

  private static void check(XmlElement element, boolean expected, String within, Notes notes) {
    String example = element.text("id", within);
    Set<String> known = KNOWN.get(kind(element));
    if (element.name().equals("param")) {
      if (WEIGHTY_PARAM.matcher(element.text("key", "")).matches()) {
        notes.add("ignored: the parameter " + Names.quote(element.text("key")), example);
      }
    } else if (HARMLESS.matcher(element.name()).matches()) {
      if (!element.name().matches("location|space|roundabout|prohibition|conflict|metadata")) {
        notes.addHarmless("left out: <" + element.name() + "> elements", example);
      }
    } else if (known == null || !expected) {
      notes.add("left out: <" + element.name() + "> elements", example);
    } else {
      for (String key : element.attributes().keySet()) {
        if (!known.contains(key) && !key.equals(XmlElement.TEXT) && !key.startsWith("xmlns")) {
          notes.add(
              "ignored: in <" + element.name() + ">, the attribute " + Names.quote(key), example);
        }
      }
      element
          .children()
          .forEach(child -> check(child, known.contains("<" + kind(child)), example, notes));
    }
  }

  private static String kind(XmlElement element) {
    return element.name().startsWith("carFollowing-") ? "carFollowing" : element.name();
  }
}
