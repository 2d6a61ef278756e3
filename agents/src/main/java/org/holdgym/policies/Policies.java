package org.holdgym.policies;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.control.MaxPressure;
import org.holdgym.control.Rule;
import org.holdgym.gym.Policy;
import org.holdgym.io.Json;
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
          "learned-holding",
          "learned-signals",
          "learned-joint");

  /**
   * A shipped policy with no file for the scenario at hand takes the first of these that it has.
   */
  private static final List<String> FALLBACKS = List.of("grid", "grid-rush");

  private static final String TRANSFER = ":transfer=true";

  private Policies() {}

  /**
   * Loads a policy.
   *
   * @param name a rule with optional parameters, a shipped policy, or a folder that {@code train}
   *     or {@code tune} wrote
   * @param scenario picks among a shipped policy's files, by its name
   * @throws InputException if there is no such policy, or it does not fit the scenario
   */
  public static Policy load(String name, Scenario scenario) {
    if (Rule.isRule(name)) {
      MaxPressure.requireFit(scenario, Rule.parse(name));
      return Policy.ofRule(name);
    }
    boolean transfer = name.endsWith(TRANSFER);
    String source = transfer ? name.substring(0, name.length() - TRANSFER.length()) : name;
    PolicyFile file = SHIPPED.contains(source) ? shipped(source, scenario.name()) : stored(source);
    Policy policy = new SavedPolicy(name, file, transfer);
    policy.fit(scenario);
    return policy;
  }

  private static PolicyFile stored(String source) {
    Path path = TextFiles.path(source);
    if (source.isEmpty() || (!Files.exists(path) && !source.matches(".*[/\\\\].*"))) {
      List<String> known = Stream.concat(Rule.names().stream(), SHIPPED.stream()).toList();
      throw new InputException(
          Names.unknown("policy", source.split(":", 2)[0], known)
              + "; a folder from train or tune will do too");
    }
    Path file = Files.isDirectory(path) ? path.resolve(PolicyFile.NAME) : path;
    return Json.readStored(file, PolicyFile.FORMAT, PolicyFile.VERSION, PolicyFile.class);
  }

  private static PolicyFile shipped(String name, String scenario) {
    for (String candidate : Stream.concat(Stream.of(scenario), FALLBACKS.stream()).toList()) {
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
