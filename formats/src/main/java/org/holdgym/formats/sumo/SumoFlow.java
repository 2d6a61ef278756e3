package org.holdgym.formats.sumo;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.holdgym.formats.sumo.files.SumoConfig;
import org.holdgym.io.XmlElement;
import org.jspecify.annotations.Nullable;

/**
 * When the vehicles of a SUMO flow leave, between the begin and the end of the simulation.
 *
 * @param count the number after which a random flow ends
 * @param slotS for a flow by probability, the step in which a vehicle leaves or does not
 */
record SumoFlow(
    double fromS,
    double untilS,
    double perS,
    boolean even,
    @Nullable Double count,
    @Nullable Double slotS) {
  private static final double DAY_S = 86_400;

  /** A random flow has sent its vehicles after their mean time and this many deviations. */
  private static final double DEVIATIONS = 8;

  static SumoFlow of(XmlElement flow, SumoConfig config) {
    double beginS = config.beginS();
    double fromS = flow.text("begin", "begin").matches("begin|now") ? beginS : flow.time("begin");
    boolean ends = flow.time("end", -1) >= 0;
    double untilS =
        ends ? flow.time("end") : Double.isFinite(config.endS()) ? config.endS() : fromS + DAY_S;
    if (ends && untilS < fromS) {
      throw flow.mistake("its end lies before its begin");
    }
    boolean exponential = flow.text("period", "").startsWith("exp(");
    boolean even = !exponential && !flow.has("probability");
    double perS = rate(flow, exponential, untilS - fromS);
    Double count = null;
    if (flow.has("number") && perS > 0) {
      double number = flow.number("number", 0, 1e9);
      double lastS =
          fromS
              + (even || number == 0 ? number : number + DEVIATIONS * (Math.sqrt(number) + 1))
                  / perS;
      untilS = ends && !rateKeys(flow).isEmpty() ? Math.min(untilS, lastS) : lastS;
      count = even ? null : number;
    }
    if (fromS < beginS && perS > 0) {
      fromS = even ? fromS + Math.ceil((beginS - fromS) * perS - 1e-9) / perS : beginS;
    }
    return new SumoFlow(
        fromS,
        Math.min(1e9, Math.min(untilS, config.endS())),
        perS,
        even,
        count,
        flow.has("probability") ? config.stepS() : null);
  }

  private static List<String> rateKeys(XmlElement flow) {
    return Stream.of("vehsPerHour", "perHour", "period", "probability").filter(flow::has).toList();
  }

  /** Vehicles a second. */
  private static double rate(XmlElement flow, boolean exponential, double durationS) {
    List<String> given = rateKeys(flow);
    if (given.size() > 1 || (given.isEmpty() && !flow.has("number"))) {
      throw flow.mistake(
          "needs one of vehsPerHour, period, probability and number; it has "
              + flow.attributes().keySet());
    }
    if (given.isEmpty()) {
      return flow.number("number", 0, 1e9) / Math.max(1, durationS);
    }
    return switch (given.get(0)) {
      case "probability" -> flow.number("probability", 0, 1);
      case "period" ->
          exponential
              ? flow.parse("period", flow.text("period").replaceAll("exp\\(|\\)", ""), 0, 1e6)
              : 1 / Math.max(1e-9, flow.time("period"));
      default -> flow.number(given.get(0), 0, 1e7) / 3600;
    };
  }

  boolean isEmpty() {
    return perS == 0 || fromS >= untilS;
  }

  /** The mean number of its vehicles. */
  double vehicles() {
    return Math.min(requireNonNullElse(count, Double.POSITIVE_INFINITY), perS * (untilS - fromS));
  }
}
