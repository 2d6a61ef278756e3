package org.holdgym.town;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.town.RoadLayout.Side;
import org.holdgym.town.RoadLayout.Turn;

/**
 * Fixed-time plans for the forecast peak: one cycle for all signals, greens in proportion to the
 * critical flow ratios (Webster), and offsets that give the heavier streams a green wave.
 */
final class Timings {
  private static final int GREENS_OF_FOUR_PHASES_S = 64;
  private static final int LEAST_GREEN_S = 10;
  private static final int SWEEPS = 8;

  /** Added to every flow ratio, for the traffic that the forecast misses. */
  private static final double SPARE_RATIO = 0.02;

  private final RoadLayout streets;
  private final Forecast forecast;
  private final int clearanceS;
  private final int cycleS;
  private final int[][] greensS;
  private final int[] offsetS;

  /** By turn at a signal: that signal, and the middle of the turn's green within its plan. */
  private final Map<Turn, Green> greens = new HashMap<>();

  private record Green(int signal, double middleS) {}

  /** A stream that meets a green if the second signal's offset is the first's plus the lag. */
  private record Platoon(int first, int second, double lagS, double vehPerH) {}

  Timings(RoadLayout streets, List<Junction> signals, Forecast forecast, int clearanceS) {
    this.streets = streets;
    this.forecast = forecast;
    this.clearanceS = clearanceS;
    cycleS = GREENS_OF_FOUR_PHASES_S + 4 * clearanceS;
    greensS = signals.stream().map(this::split).toArray(int[][]::new);
    offsetS = new int[signals.size()];
    for (int s = 0; s < signals.size(); s++) {
      int startS = 0;
      for (int phase = 0; phase < greensS[s].length; phase++) {
        for (Turn turn : signals.get(s).phases().get(phase)) {
          greens.put(turn, new Green(s, startS + greensS[s][phase] / 2.0));
        }
        startS += greensS[s][phase] + clearanceS;
      }
    }
    coordinate();
  }

  int greenS(int signal, int phase) {
    return greensS[signal][phase];
  }

  int offsetS(int signal) {
    return offsetS[signal];
  }

  /** Hands out the cycle by the second, each to the phase that is then the most saturated. */
  private int[] split(Junction signal) {
    double[] ratios = signal.phases().stream().mapToDouble(forecast::flowRatio).toArray();
    int[] greenS = IntStream.range(0, ratios.length).map(phase -> LEAST_GREEN_S).toArray();
    for (int left = cycleS - ratios.length * (LEAST_GREEN_S + clearanceS); left > 0; left--) {
      int neediest = 0;
      for (int phase = 1; phase < ratios.length; phase++) {
        if ((ratios[phase] + SPARE_RATIO) / greenS[phase]
            > (ratios[neediest] + SPARE_RATIO) / greenS[neediest]) {
          neediest = phase;
        }
      }
      greenS[neediest]++;
    }
    return greenS;
  }

  /** Gives each signal in turn the offset that best fits its neighbours', several times over. */
  private void coordinate() {
    List<List<Platoon>> bySignal =
        Stream.<List<Platoon>>generate(ArrayList::new).limit(offsetS.length).toList();
    for (Turn turn : streets.turns()) {
      platoonAfter(turn)
          .ifPresent(
              platoon -> {
                bySignal.get(platoon.first).add(platoon);
                bySignal.get(platoon.second).add(platoon);
              });
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int s = 0; s < offsetS.length; s++) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (offsetS[s] = 0; offsetS[s] < cycleS; offsetS[s]++) {
          double misfit = misfit(bySignal.get(s), sweep == 0 ? s : offsetS.length);
          if (misfit < least) {
            least = misfit;
            best = offsetS[s];
          }
        }
        offsetS[s] = best;
      }
    }
  }

  /** The vehicle-seconds an hour by which platoons miss their greens, up to a last signal. */
  private double misfit(List<Platoon> platoons, int lastSignal) {
    double sum = 0;
    for (Platoon platoon : platoons) {
      if (Math.max(platoon.first, platoon.second) <= lastSignal) {
        double lateS = offsetS[platoon.second] - offsetS[platoon.first] - platoon.lagS;
        sum += platoon.vehPerH * Math.abs(Math.IEEEremainder(lateS, cycleS));
      }
    }
    return sum;
  }

  /** Follows the vehicles of a turn at one signal straight on to the next signal. */
  private Optional<Platoon> platoonAfter(Turn turn) {
    Green start = greens.get(turn);
    double vehPerH = forecast.vehPerH(turn);
    double travelS = 0;
    for (Turn at = turn; start != null && vehPerH > 0; ) {
      int road = at.to();
      Optional<Turn> ahead =
          streets.outOf(road).stream().filter(next -> next.side() == Side.STRAIGHT).findFirst();
      if (ahead.isEmpty()) {
        break;
      }
      at = ahead.get();
      travelS += streets.road(road).freeFlowS();
      vehPerH *= forecast.vehPerH(at) / Math.max(1, forecast.vehPerH(streets.outOf(road)));
      Green end = greens.get(at);
      if (end != null) {
        return Optional.of(
            new Platoon(start.signal, end.signal, start.middleS + travelS - end.middleS, vehPerH));
      }
    }
    return Optional.empty();
  }
}
