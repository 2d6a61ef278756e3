package org.holdgym.formats.planning;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.io.FileUtils;
import org.holdgym.Samples;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.traffic.engine.Engine;

/** A folder of TNTP or GMNS files that a test writes or changes. */
public record Model(Path folder) {
  public Model copyOf(String sample) {
    try {
      FileUtils.copyDirectory(Samples.path(sample).toFile(), folder.toFile());
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Model write(String name, String... lines) {
    try {
      Files.write(folder.resolve(name), List.of(lines));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Model edit(String name, UnaryOperator<String> change) {
    try {
      return write(name, change.apply(Files.readString(folder.resolve(name))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Model replace(String name, String old, String text) {
    return edit(name, whole -> whole.replace(old, text));
  }

  public Model without(String... names) {
    List.of(names).forEach(name -> FileUtils.deleteQuietly(folder.resolve(name).toFile()));
    return this;
  }

  public Scenario load(String... settings) {
    return Scenario.load(folder.toString(), settings);
  }

  public static NetworkSpec.Link link(Scenario scenario, String id) {
    return scenario.network().spec().links().get(scenario.network().link(id, "test"));
  }

  public static double freeFlowS(Scenario scenario, String id) {
    return link(scenario, id).lengthM() / link(scenario, id).speedMPerS();
  }

  /** The vehicles that have left a link for another. */
  public static int flow(Scenario scenario, Engine engine, String id) {
    int link = scenario.network().link(id, "test");
    int vehicles = 0;
    for (int m = scenario.network().firstMovement(link);
        m < scenario.network().endMovement(link);
        m++) {
      vehicles += engine.crossings(m);
    }
    return vehicles;
  }

  public static String notes(Scenario scenario) {
    return String.join("\n", scenario.spec().source().notes());
  }
}
