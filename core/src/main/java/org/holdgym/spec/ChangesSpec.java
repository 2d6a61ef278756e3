package org.holdgym.spec;

import java.util.List;
import org.holdgym.io.Editable;
import org.holdgym.io.Key;
import org.holdgym.io.Section;
import org.jspecify.annotations.Nullable;

/** What changes on the streets during an episode. */
public record ChangesSpec(@Key("[]") List<Speed> speeds, @Key("[]") List<Closure> closures)
    implements Section<ScenarioSpec> {

  /**
   * A speed that holds from a time until the lane's next one.
   *
   * @param lanes all if not given
   * @param speedMPerS the link's own if not given; at 0, vehicles stand until the next one
   */
  public record Speed(
      String link,
      @Key(min = 0, max = 15) @Nullable List<Integer> lanes,
      @Key(min = -1e9, max = 1e9) double fromS,
      @Key(min = 0, max = 100) @Nullable Double speedMPerS)
      implements Editable<Speed> {}

  /**
   * A link, or some of its lanes, closed for a time.
   *
   * @param lanes all if not given
   * @param barred whether vehicles have to wait before it; otherwise those that know of no way
   *     round drive through
   * @param exempt the classes of vehicles that it is open to
   * @param signedAt the links on which drivers learn of it, and take the quickest way round
   * @param heededShare the share of drivers who do
   */
  public record Closure(
      String link,
      @Key(min = 0, max = 15) @Nullable List<Integer> lanes,
      @Key(value = "0", min = -1e9, max = 1e9) double beginS,
      @Key(value = "1e9", min = -1e9, max = 1e9) double endS,
      @Key("true") boolean barred,
      @Key("[]") List<String> exempt,
      @Key("[]") List<String> signedAt,
      @Key(value = "1", min = 0, max = 1) double heededShare)
      implements Editable<Closure> {}
}
