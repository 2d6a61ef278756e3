package example;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.holdgym.InputException;
import org.holdgym.scenario.Importer;

/** A format for one road, whose file reads "corridor 800 2": its metres, and its lanes. */
public final class Corridor implements Importer {
  private static final String SCENARIO =
      """
      {"format_version": 3, "name": "corridor", "demand": {"pattern": "listed"},
       "network": {
         "nodes": [{"id": "a", "x_m": 0, "y_m": 0}, {"id": "b", "x_m": %1$s, "y_m": 0}],
         "links": [{"id": "ab", "from": "a", "to": "b", "length_m": %1$s, "lanes": %2$s}]}}
      """;

  @Override
  public boolean knows(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(9), StandardCharsets.US_ASCII).equals("corridor ");
    }
  }

  @Override
  public String read(List<Path> files, Consumer<String> notes) throws IOException {
    String text = Files.readString(files.get(0)).strip();
    if (files.size() > 1 || !text.matches("corridor [1-9]\\d* [1-9]")) {
      throw new InputException("expected one file, with a line such as 'corridor 800 2'");
    }
    notes.accept("assumed: the default speed limit");
    String[] words = text.split(" ", -1);
    return SCENARIO.formatted(words[1], words[2]);
  }
}
