package org.holdgym.formats.gmns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.io.ClockTime;
import org.holdgym.io.Names;

/** Picks each controller's timing plan for a time of day on a Wednesday. */
final class TimingPlans {
  private static final String TIME = "(\\d{3,4}|\\d?\\d:\\d\\d(?::\\d\\d)?)(?::00)?";

  /** A bit for each day from Sunday on, and the period: 01111100_0700_0900 is weekday mornings. */
  private static final Pattern TIME_DAY =
      Pattern.compile("[01]{3}([01])[01]{3,5}_" + TIME + "_" + TIME);

  private enum Fit {
    NOW,
    ANY_TIME,
    OTHER_TIME
  }

  private final Map<String, String> timeSets = new HashMap<>();
  private final Map<String, GmnsRow> byId = new HashMap<>();
  private final Map<String, GmnsRow> chosen = new LinkedHashMap<>();

  TimingPlans(GmnsTables tables, double startS) {
    for (GmnsRow row :
        tables.rows("time_set_definitions", "time_day_id", "start_time", "end_time")) {
      String days = row.flag("wednesday", true) ? "11111111" : "00000000";
      timeSets.put(
          row.id("time_day_id"), days + "_" + row.text("start_time") + "_" + row.text("end_time"));
    }
    Map<String, List<GmnsRow>> controllers = new LinkedHashMap<>();
    for (GmnsRow row : tables.rows("signal_timing_plan", "timing_plan_id", "controller_id")) {
      if (byId.put(row.id("timing_plan_id"), row) != null) {
        throw row.mistake(
            "timing plan " + Names.quote(row.id("timing_plan_id")) + " is defined twice");
      }
      controllers.computeIfAbsent(row.id("controller_id"), id -> new ArrayList<>()).add(row);
    }
    controllers.forEach(
        (controller, plans) -> {
          GmnsRow plan =
              plans.stream().min(Comparator.comparing(row -> fit(row, startS))).orElseThrow();
          chosen.put(controller, plan);
          if (plans.size() > 1) {
            tables
                .notes()
                .add(
                    "assumed: controllers keep their plan for %s on a weekday (or set demand.period)"
                        .formatted(ClockTime.timeOfDay(startS)),
                    "plan " + plan.id("timing_plan_id") + " of " + controller);
          }
        });
  }

  private Fit fit(GmnsRow plan, double startS) {
    String words = plan.text("time_day");
    if (words.isEmpty() && !plan.text("time_day_id").isEmpty()) {
      words = timeSets.getOrDefault(plan.id("time_day_id"), "");
    }
    if (words.isEmpty()) {
      return Fit.ANY_TIME;
    }
    Matcher parts = TIME_DAY.matcher(words);
    if (!parts.matches()) {
      throw plan.mistake(
          "time_day: expected days and times as in 01111100_0700_0900, found "
              + Names.quote(words));
    }
    double beginS = ClockTime.seconds(parts.group(2));
    double endS = ClockTime.seconds(parts.group(3));
    double nowS = startS % 86_400;
    boolean within = beginS < endS ? nowS >= beginS && nowS < endS : nowS >= beginS || nowS < endS;
    return within && parts.group(1).equals("1") ? Fit.NOW : Fit.OTHER_TIME;
  }

  /** All rows, by their ids. */
  Map<String, GmnsRow> byId() {
    return byId;
  }

  /** The row in force, by the id of its controller. */
  Map<String, GmnsRow> chosen() {
    return chosen;
  }
}
