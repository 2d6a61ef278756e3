package org.holdgym.formats.planning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.io.TextFiles;

/** Looks through the folder of a model that is kept as several files. */
public final class Folders {
  private static final int START_BYTES = 16_384;

  private Folders() {}

  /** The paths, with the files in each folder in its place. */
  public static List<Path> opened(List<Path> paths) {
    return paths.stream()
        .flatMap(path -> Files.isDirectory(path) ? list(path).stream() : Stream.of(path))
        .toList();
  }

  /** The paths that are not folders. */
  public static List<Path> files(List<Path> paths) {
    return paths.stream().filter(path -> !Files.isDirectory(path)).toList();
  }

  /** The files in the same folder as this one. */
  public static List<Path> beside(Path file) {
    return list(file.resolveSibling(""));
  }

  /** A file's name in lower case. */
  public static String name(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }

  /** The name of a file's folder. */
  public static String nameAround(Path file) {
    Path folder = file.toAbsolutePath().normalize().resolveSibling("").getFileName();
    return folder == null ? "unnamed" : folder.toString();
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  Files.isRegularFile(file)
                      && !String.valueOf(file.getFileName()).matches("[.~].*"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw TextFiles.unreadable(folder, e);
    }
  }

  /** The ASCII characters at the start of a file in any encoding, to tell its kind by. */
  public static String start(Path file) {
    return TextFiles.head(file, START_BYTES).replaceAll("[^\\x01-\\x7f]", "");
  }

  public static InputException several(String what, List<Path> files) {
    return new InputException(
        "%s and %s: there are %d %s; name the one to read"
            .formatted(files.get(0), files.get(1), files.size(), what));
  }
}
