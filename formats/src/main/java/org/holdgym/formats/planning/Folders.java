package org.holdgym.formats.planning;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
      throw new InputException(folder + ": cannot be read (" + TextFiles.reason(e) + ")", e);
    }
  }

  /** The ASCII characters at the start of a file in any encoding, to tell its kind by. */
  public static String start(Path file) {
    if (Files.isDirectory(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(START_BYTES), StandardCharsets.ISO_8859_1)
          .replaceAll("[^\\x01-\\x7f]", "");
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read (" + TextFiles.reason(e) + ")", e);
    }
  }

  public static InputException several(String what, List<Path> files) {
    return new InputException(
        "%s and %s: there are %d %s; name the one to read"
            .formatted(files.get(0), files.get(1), files.size(), what));
  }
}
