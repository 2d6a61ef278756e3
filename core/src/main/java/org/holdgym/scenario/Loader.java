package org.holdgym.scenario;

import java.util.function.Consumer;

/** Internal: how {@link Scenario} reaches the readers of files, which lie in a later module. */
public interface Loader {
  Scenario load(String source, Consumer<String> notes, String... settings);

  /** Applies settings, which may name tables to read. */
  Scenario change(Scenario scenario, String... settings);
}
