package org.holdgym.formats.planning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.io.Names;
import org.jspecify.annotations.Nullable;

/**
 * Works out the unit of a file's lengths.
 *
 * @param hints what else the file says for a unit, the weightiest first; they only break ties
 * @param oddness breaks a tie that is left, by the speeds; not a number if they do not tell
 */
public record LengthUnit(
    Sample lengths,
    Coordinates coordinates,
    List<Predicate<Unit>> hints,
    ToDoubleFunction<Unit> oddness) {
  /**
   * The unit that the user names; else the file's, unless the lengths or the coordinates contradict
   * it, as when it says km and links of length 500 join nodes that are 500 m apart.
   */
  public Unit choose(@Nullable String option, Optional<Unit> stated, Notes notes) {
    if (option != null) {
      return Unit.named(option, Unit.LENGTHS, "source.length_unit");
    }
    List<Unit> usual = only(Unit.LENGTHS, unit -> lengths.isWithin(unit.si(), 10, 30_000));
    List<Unit> confirmed = only(usual, coordinates::confirm);
    List<Unit> fitting = only(usual, unit -> coordinates.fitting(unit).isPresent());
    if (stated.isPresent() && lengths.isWithin(stated.get().si(), 1, 100_000)) {
      Unit own = stated.get();
      if (coordinates.confirm(own)
          || fitting.isEmpty()
          || (confirmed.isEmpty() && coordinates.fitting(own).isPresent())) {
        return own;
      }
      if (confirmed.isEmpty()) {
        throw unclear("the file says " + own + ", but the coordinates suggest " + or(fitting));
      }
    }
    List<Unit> left = !confirmed.isEmpty() ? confirmed : !fitting.isEmpty() ? fitting : usual;
    for (Predicate<Unit> hint : hints) {
      left = only(left, hint).isEmpty() ? left : only(left, hint);
    }
    Optional<Unit> likeliest =
        left.stream()
            .filter(unit -> !Double.isNaN(oddness.applyAsDouble(unit)))
            .min(Comparator.comparingDouble(oddness));
    if (left.size() != 1 && likeliest.isEmpty()) {
      throw unclear(
          "the median length is %s, %s"
              .formatted(
                  Names.number(lengths.median()),
                  left.isEmpty() ? "which suits no usual unit" : "which could be " + or(left)));
    }
    Unit found = likeliest.orElse(left.get(0));
    List<Unit> others = only(left, unit -> !unit.equals(found));
    notes.say(
        "%s: lengths are in %s, %s%s (or set source.length_unit)",
        others.isEmpty() ? "assumed" : "doubtful",
        found,
        others.isEmpty()
            ? "by their size" + (fitting.contains(found) ? " and the coordinates" : "")
            : "which gives the likeliest speeds, but they could be in " + or(others),
        stated.map(unit -> ", though the file says " + unit).orElse(""));
    return found;
  }

  private static List<Unit> only(List<Unit> units, Predicate<Unit> test) {
    return units.stream().filter(test).toList();
  }

  private static String or(List<Unit> units) {
    return String.join(" or ", units.stream().map(Unit::name).toList());
  }

  private static InputException unclear(String why) {
    return new InputException(
        "the unit of the lengths is unclear: "
            + why
            + ". Name it with --set source.length_unit=m, km, ft or mi");
  }
}
