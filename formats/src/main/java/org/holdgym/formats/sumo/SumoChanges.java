package org.holdgym.formats.sumo;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.holdgym.formats.Notes;
import org.holdgym.io.XmlElement;
import org.holdgym.spec.ChangesSpec;

/** SUMO's rerouters and variable speed signs. Their times are clock times. */
final class SumoChanges {
  private final SumoNet net;
  private final Notes notes;
  private final List<Closure> closures = new ArrayList<>();
  private final List<ChangesSpec.Speed> limits = new ArrayList<>();

  private record Closure(ChangesSpec.Closure spec, SumoNet.Access exempt) {
    ChangesSpec.Closure forClasses(Set<String> classes) {
      return spec.with(
          ChangesSpec.Closure::exempt, classes.stream().filter(exempt::allows).toList());
    }
  }

  SumoChanges(SumoNet net, Notes notes) {
    this.notes = notes;
    this.net = net;
  }

  /** Returns false for an element that changes no street. */
  boolean read(XmlElement element) {
    switch (element.name()) {
      case "rerouter" -> addRerouter(element);
      case "variableSpeedSign" -> addSign(element);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void addRerouter(XmlElement rerouter) {
    List<String> signedAt =
        Stream.of(rerouter.text("edges").strip().split("[\\s;]+", -1))
            .filter(id -> !id.isEmpty() && !net.edge(rerouter, id).used().isEmpty())
            .toList();
    double share =
        XmlElement.isTrue(rerouter.text("off", "")) ? 0 : rerouter.number("probability", 0, 1, 1);
    for (XmlElement interval : rerouter.children("interval")) {
      double beginS = interval.time("begin", 0);
      double endS = interval.time("end", -1) >= 0 ? interval.time("end") : 1e9;
      for (XmlElement closing : interval.children()) {
        boolean ofLane = closing.name().equals("closingLaneReroute");
        if (!ofLane && !closing.name().equals("closingReroute")) {
          continue;
        }
        SumoNet.Lane lane = ofLane ? net.lane(closing, closing.text("id")) : null;
        String link = lane == null ? net.edge(closing, closing.text("id")).id() : lane.edge();
        // Without allow or disallow, SUMO only advises against a closed edge, and keeps a closed
        // lane for the class 'authority'.
        boolean named = closing.has("allow") || closing.has("disallow");
        if (net.isLink(link) && (lane == null || lane.slot() >= 0) && endS > beginS) {
          closures.add(
              new Closure(
                  new ChangesSpec.Closure(
                      link,
                      lane == null ? null : List.of(lane.slot()),
                      beginS,
                      endS,
                      named || ofLane,
                      List.of(),
                      signedAt,
                      share),
                  named
                      ? SumoNet.Access.of(closing)
                      : new SumoNet.Access(List.of(ofLane ? "authority" : "ignoring"), List.of())));
        }
      }
    }
  }

  private void addSign(XmlElement sign) {
    for (String id : sign.words("lanes")) {
      SumoNet.Lane lane = net.lane(sign, id);
      for (XmlElement step : lane.slot() < 0 ? List.<XmlElement>of() : sign.children("step")) {
        double limit = step.number("speed", -1e6, 1e6, -1);
        if (limit == 0) {
          notes.add(
              "approximated: speed signs of 0, from which SUMO teleports a vehicle after 300 s and we do not",
              id);
        }
        limits.add(
            new ChangesSpec.Speed(
                lane.edge(), List.of(lane.slot()), step.time("time"), limit < 0 ? null : limit));
      }
    }
  }

  ChangesSpec spec(SumoDrivers drivers, Set<String> classes) {
    return new ChangesSpec(
        limits.stream().map(limit -> cruised(limit, drivers)).toList(),
        closures.stream().map(closure -> closure.forClasses(classes)).toList());
  }

  private static ChangesSpec.Speed cruised(ChangesSpec.Speed sign, SumoDrivers drivers) {
    Double limit = sign.speedMPerS();
    return limit == null
        ? sign
        : sign.with(ChangesSpec.Speed::speedMPerS, Math.min(100, drivers.cruiseSpeed(limit)));
  }
}
