package org.holdgym.control;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.control.holding.ByRoute;
import org.holdgym.control.holding.Named;
import org.holdgym.control.holding.Threshold;
import org.holdgym.control.signals.AdvancedMp;
import org.holdgym.control.signals.BangBang;
import org.holdgym.control.signals.EfficientMp;
import org.holdgym.control.signals.Fixed;
import org.holdgym.control.signals.Nmp;
import org.holdgym.control.signals.Qmp;
import org.holdgym.control.signals.QmpSticky;
import org.holdgym.control.signals.SpillbackMp;
import org.holdgym.features.Features;
import org.holdgym.io.Names;
import org.holdgym.io.Services;
import org.holdgym.parts.Parameter;
import org.holdgym.parts.Part;
import org.holdgym.rewards.PressureReward;
import org.holdgym.rewards.QueueReward;
import org.holdgym.rewards.TripTimeReward;
import org.holdgym.rewards.WaitingChangeReward;
import org.jspecify.annotations.Nullable;

/**
 * The parts that can be named: ours, those that are registered, and those that a jar or folder
 * lists in {@code META-INF/services/org.holdgym.parts.Part}. Such a jar is on the class path or in
 * the environment variable {@code HOLDGYM_PLUGINS}.
 */
public final class Parts {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]*");

  /** Names that shipped policies and districts have, or may be given. */
  private static final Pattern RESERVED = Pattern.compile("(tuned|learned)-.*|district_\\d.*");

  private static @Nullable Map<String, Part> known;

  private Parts() {}

  /**
   * Makes a part known by its name, to all threads. It replaces an earlier one of its own class.
   *
   * @throws InputException if the name is not valid, or is another part's
   */
  public static synchronized void register(Part part) {
    add(known(), part);
  }

  /** Internal: the parts of a kind, by name. */
  public static synchronized <P extends Part> Map<String, P> ofKind(Class<P> kind) {
    Map<String, P> parts = new LinkedHashMap<>();
    known().values().stream()
        .filter(kind::isInstance)
        .forEach(part -> parts.put(part.name(), kind.cast(part)));
    return parts;
  }

  private static Map<String, Part> known() {
    if (known == null) {
      Map<String, Part> parts = new LinkedHashMap<>();
      builtIn().forEach(part -> add(parts, part));
      Services.all(Part.class).forEach(part -> add(parts, part));
      known = parts;
    }
    return known;
  }

  private static Stream<Part> builtIn() {
    return Stream.<List<? extends Part>>of(
            List.of(new Fixed(), new Qmp(), new QmpSticky(), new BangBang(), new Nmp()),
            List.of(new SpillbackMp(), new EfficientMp(), new AdvancedMp()),
            List.of(new Threshold(), new ByRoute(), new Named()),
            Features.NETWORK,
            Features.MOVEMENT,
            Features.PRICED,
            Features.OPTIONAL,
            List.of(new TripTimeReward(), new QueueReward()),
            List.of(new PressureReward(), new WaitingChangeReward()))
        .flatMap(List::stream);
  }

  private static void add(Map<String, Part> parts, Part part) {
    String name = part.name();
    String place = "part " + Names.quote(name) + " (" + part.getClass().getName() + "): ";
    if (!NAME.matcher(name).matches()) {
      throw new InputException(
          place + "a name is a lower-case letter, and then such letters, digits, '-' and '_'");
    }
    Part earlier = parts.get(name);
    if ((earlier != null && earlier.getClass() != part.getClass())
        || Rule.isShortName(name)
        || RESERVED.matcher(name).matches()) {
      throw new InputException(place + "that name is taken");
    }
    if (part.parameters().stream().map(Parameter::name).distinct().count()
        < part.parameters().size()) {
      throw new InputException(place + "two of its parameters have one name");
    }
    parts.put(name, part);
  }
}
