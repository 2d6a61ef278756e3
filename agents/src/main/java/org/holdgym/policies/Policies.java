package org.holdgym.policies;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.control.Rule;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Policy;
import org.holdgym.io.Names;
import org.holdgym.io.TextFiles;
import org.holdgym.scenario.Scenario;

/** Finds a policy by what a user calls it. */
public final class Policies {
  private static final List<String> SHIPPED =
      List.of(
          "tuned-holding",
          "tuned-sticky",
          "tuned-sticky-holding",
          "tuned-route",
          "tuned-sticky-route",
          "tuned-city",
          "learned-holding",
          "learned-prices",
          "learned-signals",
          "learned-joint",
          "learned-city");

  /**
   * A shipped policy with no file for the scenario at hand takes the first of these that it has.
   */
  private static final List<String> FALLBACKS = List.of("grid", "grid-rush", "city");

  private static final String TRANSFER = ":transfer=true";

  private final Scenario scenario;
  private final Path workingFolder;
  private final Consumer<String> notes;

  /** Internal: finds policies for a scenario, and relative paths from a folder. */
  public Policies(Scenario scenario, Path workingFolder, Consumer<String> notes) {
    this.scenario = scenario;
    this.workingFolder = workingFolder;
    this.notes = notes;
  }

  /** Internal: the same from this process's folder, with warnings in the log. */
  public Policies(Scenario scenario) {
    this(
        scenario,
        Path.of(""),
        note -> System.getLogger("holdgym").log(System.Logger.Level.WARNING, note));
  }

  /**
   * Loads a policy. If it was tuned on another scenario, a warning is logged.
   *
   * @param name {@code SIGNALS} or {@code SIGNALS+HOLDING}. Each is a rule with optional
   *     parameters, a shipped policy, or a folder that {@code train} or {@code tune} wrote
   * @param scenario picks among a shipped policy's files, by its name
   * @throws InputException if there is no such policy, or it does not fit the scenario
   */
  public static Policy load(String name, Scenario scenario) {
    SavedPolicy found = new Policies(scenario).find(name);
    return Rule.isRule(name) ? Policy.ofRule(name) : found;
  }

  /** Internal: as {@link #load}. A rule is given the form of a saved policy too. */
  public SavedPolicy find(String name) {
    List<String> halves = Rule.halves(name);
    boolean isWhole = halves.size() == 1 || Rule.isRule(name) || Files.exists(path(source(name)));
    SavedPolicy policy =
        new SavedPolicy(
            name,
            isWhole ? file(name) : pair(name, file(halves.get(0)), file(halves.get(1))),
            name.endsWith(TRANSFER));
    Rule.parse(policy.rule()).check(policy.fit(scenario));
    return policy;
  }

  /** Internal: the same for a policy that is to be trained on, wherever it was made. */
  public SavedPolicy findToRefine(String name) {
    boolean isSaved =
        !Rule.isRule(name) && (Rule.halves(name).size() == 1 || Files.exists(path(name)));
    return find(isSaved ? source(name) + TRANSFER : name);
  }

  private static PolicyFile pair(String name, PolicyFile signals, PolicyFile holding) {
    if (signals.holds() || !holding.holds()) {
      throw new InputException(
          "policy %s: write SIGNALS+HOLDING; here %s"
              .formatted(
                  Names.quote(name),
                  signals.holds() ? "the first holds vehicles too" : "the second holds nobody"));
    }
    return signals.withHoldingOf(holding);
  }

  private PolicyFile file(String name) {
    if (Rule.isRule(name)) {
      return PolicyFile.ofRule(scenario, Rule.parse(name), "", 0);
    }
    String source = source(name);
    PolicyFile file = SHIPPED.contains(source) ? shipped(source) : stored(source);
    if (source.equals(name) && Mode.parse(file.mode()) == Mode.RULES) {
      warnIfTunedElsewhere(name, file);
    }
    if (file.factors() != null && scenario.network().signals().isEmpty()) {
      notes.accept("Policy '%s' only holds here, as there is no signal to run.".formatted(source));
      return file.withoutSignals();
    }
    return file;
  }

  private static String source(String name) {
    return name.endsWith(TRANSFER) ? name.substring(0, name.length() - TRANSFER.length()) : name;
  }

  private Path path(String source) {
    return workingFolder.resolve(TextFiles.path(source));
  }

  private void warnIfTunedElsewhere(String name, PolicyFile file) {
    PolicyFile.Origin origin = file.origin();
    boolean sameNetwork = origin.hasNetworkOf(scenario);
    if (!origin.varied() && (!sameNetwork || !origin.scenario().equals(scenario.name()))) {
      notes.accept(
          "Warning: policy '%s' was tuned for %s. For a fair baseline run tune here, or write %s%s to use it as it is."
              .formatted(
                  name,
                  sameNetwork ? "'" + origin.scenario() + "'" : origin.against(scenario),
                  name,
                  TRANSFER));
    }
  }

  private PolicyFile stored(String source) {
    Path path = path(source);
    if (source.isEmpty() || (!Files.exists(path) && !source.matches(".*[/\\\\].*"))) {
      List<String> known = Stream.concat(Rule.names().stream(), SHIPPED.stream()).toList();
      throw new InputException(
          Names.unknown("policy", source.split(":", 2)[0], known)
              + "; a folder from train or tune will do too");
    }
    return PolicyFile.read(Files.isDirectory(path) ? path.resolve(PolicyFile.NAME) : path);
  }

  private PolicyFile shipped(String name) {
    for (String candidate :
        Stream.concat(Stream.of(scenario.name()), FALLBACKS.stream()).toList()) {
      try (InputStream in = Policies.class.getResourceAsStream(name + "/" + candidate + ".json")) {
        if (in != null) {
          return PolicyFile.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    throw new IllegalStateException("this build lacks the shipped policy " + name);
  }
}
