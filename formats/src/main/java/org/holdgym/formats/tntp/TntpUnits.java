package org.holdgym.formats.tntp;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.planning.Coordinates;
import org.holdgym.formats.planning.LengthUnit;
import org.holdgym.formats.planning.Point;
import org.holdgym.formats.planning.Road;
import org.holdgym.formats.planning.Sample;
import org.holdgym.formats.planning.Speeds;
import org.holdgym.formats.planning.Unit;
import org.holdgym.formats.tntp.TntpNet.Column;
import org.holdgym.formats.tntp.TntpNet.Row;
import org.holdgym.spec.SourceSpec;
import org.jspecify.annotations.Nullable;

/** Turns a network file's lengths, times and coordinates into metres and seconds. */
final class TntpUnits {
  /** Real roads' speeds differ by less than this factor between their quartiles. */
  private static final double MOST_SPREAD = 6;

  /** Hardly a road is signed faster. */
  private static final double FASTEST_M_PER_S = 145 / 3.6;

  /** A unit of time is judged by how near it brings the median speed to this one. */
  private static final double MIDDLE_M_PER_S = 40 / 3.6;

  /** Feet and miles must give speeds that are likelier by a tenth, as fewer countries use them. */
  private static final double IMPERIAL_ODDNESS = 0.1;

  private final TntpNet net;
  private final SourceSpec options;
  private final Notes notes;
  private final Map<String, Point> places = new HashMap<>();
  private final @Nullable String projection;
  private final ToDoubleFunction<Row> lengthM;
  private final ToDoubleFunction<Row> timeS;

  TntpUnits(TntpNet net, Map<String, Point> points, SourceSpec options, Notes notes) {
    this.net = net;
    this.options = options;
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
                      List.of(
                          this::givesUsualSpeeds,
                          this::givesStatedSpeeds,
                          this::givesLegalSpeeds,
                          this::givesLimitsInMph),
                      length -> oddness(length, lengths))
                  .choose(options.lengthUnit(), stated, notes);
      frame = coordinates.frame(unit, notes);
      lengthM = row -> row.length() * unit.si();
    }
    points.forEach((node, point) -> places.put(node, frame.toMetres().apply(point)));
    projection = frame.projection();
    timeS = times(unit);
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

  /** The links' speeds in m/s, if lengths are in this unit: by the speed column, or the times. */
  private double[] speeds(Unit length) {
    double listed = listedUnit(length).si();
    if (isUsual(sample(Row::speed), listed)) {
      return net.rows().stream().mapToDouble(row -> row.speed() * listed).toArray();
    }
    double seconds =
        ownTimeUnit()
            .or(() -> timeUnit(sample(row -> row.length() * length.si() / row.time())))
            .map(Unit::si)
            .orElse(Double.NaN);
    return net.rows().stream()
        .mapToDouble(row -> row.length() * length.si() / row.time() / seconds)
        .toArray();
  }

  /** Tells km from miles: a motorway of 120 is not in mph. */
  private boolean givesLegalSpeeds(Unit length) {
    return !length.equals(Unit.MI)
        || !(new Sample(DoubleStream.of(speeds(length))).quantile(0.98) > FASTEST_M_PER_S);
  }

  /** Limits in mph often end in 5, as 25 and 45 do. Those in km/h seldom do. */
  private boolean givesLimitsInMph(Unit length) {
    long[] fives =
        DoubleStream.of(speeds(length))
            .mapToLong(speed -> Math.round(speed / Unit.MPH.si()))
            .filter(mph -> mph % 10 == 5)
            .toArray();
    return length.isImperial()
        && 3 * fives.length > net.rows().size()
        && LongStream.of(fives).distinct().count() > 1;
  }

  private double oddness(Unit length, Sample lengths) {
    double speed = new Sample(DoubleStream.of(speeds(length))).median();
    return Speeds.oddness(lengths.median() * length.si(), speed)
        + (length.isImperial() ? IMPERIAL_ODDNESS : 0);
  }

  /** The unit of the speed column. */
  private Unit listedUnit(Unit length) {
    String option = options.speedUnit();
    return option != null
        ? Unit.named(option, Unit.SPEEDS, "source.speed_unit")
        : net.statedUnit(Column.SPEED, Unit.SPEEDS).orElse(speedUnit(length));
  }

  private Optional<Unit> ownTimeUnit() {
    return Optional.ofNullable(options.timeUnit())
        .map(time -> Unit.named(time, Unit.TIMES, "source.time_unit"));
  }

  private static Unit speedUnit(Unit length) {
    return length.isImperial() ? Unit.MPH : Unit.KM_PER_H;
  }

  private ToDoubleFunction<Row> times(Unit length) {
    if (ownTimeUnit().isPresent()) {
      double seconds = ownTimeUnit().get().si();
      return row -> row.time() * seconds;
    }
    Sample speeds = sample(row -> lengthM.applyAsDouble(row) / row.time());
    String option = options.speedUnit();
    Unit speed = listedUnit(length);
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
    Unit found =
        timeUnit(speeds)
            .orElseThrow(
                () ->
                    new InputException(
                        "the unit of the free-flow times is unclear: none gives usual speeds on these lengths. Name it with --set source.time_unit=s, min or h, or as a multiple such as '0.01 h'"));
    Optional<Unit> stated = net.statedUnit(Column.TIME, Unit.TIMES);
    if (!stated.equals(Optional.of(found))) {
      notes.say(
          "assumed: times are in %s%s, which makes the median speed %.0f km/h (or set source.time_unit)",
          found,
          stated.map(unit -> ", though the file says " + unit).orElse(""),
          3.6 * speeds.median() / found.si());
    }
    return row -> row.time() * found.si();
  }

  /**
   * The unit that the file states, unless only another gives usual speeds. With none stated, the
   * one that comes nearest to them, within a factor of ten.
   *
   * @param speeds in metres for each of the file's units of time
   */
  private Optional<Unit> timeUnit(Sample speeds) {
    Optional<Unit> stated = net.statedUnit(Column.TIME, Unit.TIMES);
    ToDoubleFunction<Unit> miss =
        unit -> Math.abs(Math.log10(speeds.median() / unit.si() / MIDDLE_M_PER_S));
    Optional<Unit> nearest =
        Unit.TIMES.stream()
            .filter(unit -> miss.applyAsDouble(unit) <= 1)
            .min(Comparator.comparingDouble(miss));
    Predicate<Unit> usual = unit -> isUsual(speeds, 1 / unit.si());
    return stated.filter(usual).or(() -> nearest.filter(usual)).or(() -> stated).or(() -> nearest);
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
