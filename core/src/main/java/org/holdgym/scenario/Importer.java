package org.holdgym.scenario;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * A format of networks. List the class in {@code META-INF/services/org.holdgym.scenario.Importer},
 * and its files open wherever a scenario is named. Importers are asked before the built-in formats.
 */
public interface Importer {
  /**
   * Whether a file or folder is of this format. It is asked of each one, so read only the start.
   */
  boolean knows(Path file) throws IOException;

  /**
   * The text of a scenario file. The user's tables and settings are then applied to it.
   *
   * @param files those that the user named and that it knows, at least one
   * @param notes takes a line on each thing that was left out or approximated
   * @throws org.holdgym.InputException if the files are wrong, or need converting first; the name
   *     of the first is put before the message
   */
  String read(List<Path> files, Consumer<String> notes) throws IOException;
}
