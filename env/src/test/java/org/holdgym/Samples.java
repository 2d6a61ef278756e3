package org.holdgym;

import java.nio.file.Path;

/** The small files of our own making that the readers are tested on. */
public final class Samples {
  private Samples() {}

  public static Path path(String name) {
    return Path.of("src/test/resources", name);
  }
}
