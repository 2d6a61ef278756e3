package org.holdgym.formats.tntp;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.planning.Coordinates;
import org.holdgym.formats.planning.LengthUnit;
import org.holdgym.formats.planning.Point;
import org.holdgym.formats.planning.Road;
import org.holdgym.formats.planning.Sample;
import org.holdgym.formats.planning.Unit;
import org.holdgym.formats.tntp.TntpNet.Column;
import org.holdgym.formats.tntp.TntpNet.Row;
import org.holdgym.spec.SourceSpec;
import org.jspecify.annotations.Nullable;

/** Turns a network file's lengths, times and coordinates into metres and seconds. */
final class TntpUnits {
  /** Real roads' speeds differ by less than this factor between their quartiles. */
  private static final double MOST_SPREAD = 6;

  private final TntpNet net;
  private final Notes notes;
  private final Map<String, Point> places = new HashMap<>();
  private final @Nullable String projection;
  private final ToDoubleFunction<Row> lengthM;
  private final ToDoubleFunction<Row> timeS;

  TntpUnits(TntpNet net, Map<String, Point> points, SourceSpec options, Notes notes) {
    this.net = net;
    this.notes = notes;
    Coordinates coordinates =
        new Coordinates(
            points.values(),
            net.rows().stream()
                .filter(row -> points.containsKey(row.from()) && points.containsKey(row.to()))
                .map(
                    r ->
                        new Coordinates.Span(
                            r.length(),
                            requireNonNull(points.get(r.from())),
                            requireNonNull(points.get(r.to()))))
                .toList(),
            "");
    Optional<Unit> stated = net.statedUnit(Column.LENGTH, Unit.LENGTHS);
    Sample lengths = sample(Row::length);
    boolean repeatTimes =
        stated.isEmpty() && net.rows().stream().allMatch(row -> row.length() == row.time());
    Coordinates.Frame frame;
    Unit unit;
    if (options.lengthUnit() == null
        && (repeatTimes || lengths.isEmpty())
        && coordinates.known().isPresent()) {
      notes.say(
          "assumed: links are as long as the lines between their nodes, as the file %s",
          lengths.isEmpty() ? "has no lengths" : "repeats its times as lengths");
      frame = coordinates.known().get();
      unit = Unit.M;
      lengthM = this::straightM;
    } else {
      unit =
          lengths.isEmpty() && options.lengthUnit() == null
              ? Unit.M
              : new LengthUnit(
                      lengths,
                      coordinates,
                      List.of(this::givesUsualSpeeds, this::givesStatedSpeeds))
                  .choose(options.lengthUnit(), stated, notes);
      frame = coordinates.frame(unit, notes);
      lengthM = row -> row.length() * unit.si();
    }
    points.forEach((node, point) -> places.put(node, frame.toMetres().apply(point)));
    projection = frame.projection();
    timeS = times(options, unit);
  }

  private Sample sample(ToDoubleFunction<Row> column) {
    return new Sample(net.rows().stream().mapToDouble(column));
  }

  private double straightM(Row row) {
    Point from = places.get(row.from());
    Point to = places.get(row.to());
    return from == null || to == null ? 0 : from.distance(to);
  }

  private static boolean isUsual(Sample speeds, double factor) {
    return speeds.isWithin(factor, Road.LEAST_MEDIAN_M_PER_S, Road.MOST_MEDIAN_M_PER_S);
  }

  private boolean givesUsualSpeeds(Unit length) {
    Sample speeds = sample(row -> row.length() / row.time());
    return Unit.TIMES.stream().anyMatch(time -> isUsual(speeds, length.si() / time.si()));
  }

  /** Whether length over time is the speed column, in km/h or mph as goes with the length. */
  private boolean givesStatedSpeeds(Unit length) {
    Sample ratios = sample(row -> row.length() / row.time() / row.speed());
    Unit speed = net.statedUnit(Column.SPEED, Unit.SPEEDS).orElse(speedUnit(length));
    return Unit.TIMES.stream()
        .anyMatch(time -> ratios.isWithin(length.si() / time.si() / speed.si(), 0.9, 1.1));
  }

  private static Unit speedUnit(Unit length) {
    return length.isImperial() ? Unit.MPH : Unit.KM_PER_H;
  }

  private ToDoubleFunction<Row> times(SourceSpec options, Unit length) {
    String time = options.timeUnit();
    if (time != null) {
      double seconds = Unit.named(time, Unit.TIMES, "source.time_unit").si();
      return row -> row.time() * seconds;
    }
    Sample speeds = sample(row -> lengthM.applyAsDouble(row) / row.time());
    String option = options.speedUnit();
    Unit speed =
        option != null
            ? Unit.named(option, Unit.SPEEDS, "source.speed_unit")
            : net.statedUnit(Column.SPEED, Unit.SPEEDS).orElse(speedUnit(length));
    if (isUsual(sample(Row::speed), speed.si())
        && (option != null
            || speeds.isEmpty()
            || speeds.quantile(0.75) > MOST_SPREAD * speeds.quantile(0.25))) {
      notes.say(
          "assumed: a link takes its length over its speed in %s, and not the file's time%s",
          speed,
          option != null ? "" : ", which does not go with its length (or set source.time_unit)");
      return row ->
          lengthM.applyAsDouble(row)
              / (row.speed() > 0 ? row.speed() * speed.si() : Road.USUAL_M_PER_S);
    }
    double seconds = timeUnit(speeds).si();
    return row -> row.time() * seconds;
  }

  private Unit timeUnit(Sample speeds) {
    Optional<Unit> stated = net.statedUnit(Column.TIME, Unit.TIMES);
    if (stated.isPresent() && (speeds.isEmpty() || isUsual(speeds, 1 / stated.get().si()))) {
      return stated.get();
    }
    Unit found =
        Unit.TIMES.stream()
            .filter(unit -> isUsual(speeds, 1 / unit.si()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "the unit of the free-flow times is unclear: none gives usual speeds on these lengths. Name it with --set source.time_unit=s, min or h, or as a multiple such as '0.01 h'"));
    double kmPerH = 3.6 * speeds.median() / found.si();
    notes.say(
        "%s: times are in %s%s, which makes the median speed %.0f km/h (or set source.time_unit)",
        kmPerH < 15 || kmPerH > 110 ? "doubtful" : "assumed",
        found,
        stated.map(unit -> ", though the file says " + unit).orElse(""),
        kmPerH);
    return found;
  }

  Map<String, Point> places() {
    return places;
  }

  @Nullable String projection() {
    return projection;
  }

  double lengthM(Row row) {
    return lengthM.applyAsDouble(row);
  }

  double timeS(Row row) {
    return timeS.applyAsDouble(row);
  }
}
