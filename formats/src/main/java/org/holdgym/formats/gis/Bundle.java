package org.holdgym.formats.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.holdgym.io.TextFiles;

/** The files that make up Shapefiles, side by side or in a zip file, with endings in any case. */
interface Bundle extends Closeable {
  /** The Shapefiles' names, without endings. */
  List<String> names();

  Optional<byte[]> read(String name, String ending) throws IOException;

  /** The file that has another's name, but this ending. */
  static Optional<Path> beside(Path file, String ending) {
    String name = withoutEnding(String.valueOf(file.getFileName()));
    Optional<Path> exact =
        Stream.of(ending, ending.toUpperCase(Locale.ROOT))
            .map(spelling -> file.resolveSibling(name + "." + spelling))
            .filter(Files::isRegularFile)
            .findFirst();
    if (exact.isPresent()) {
      return exact;
    }
    try (Stream<Path> all = Files.list(file.toAbsolutePath().resolveSibling(""))) {
      return all.filter(other -> (name + "." + ending).equalsIgnoreCase("" + other.getFileName()))
          .sorted()
          .findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static String withoutEnding(String name) {
    return name.replaceFirst("\\.[^./]*$", "");
  }

  /** The files beside a .shp file. */
  record Loose(Path shapes) implements Bundle {
    @Override
    public List<String> names() {
      return List.of(withoutEnding(String.valueOf(shapes.getFileName())));
    }

    @Override
    public Optional<byte[]> read(String name, String ending) {
      return (ending.equals("shp") ? Optional.of(shapes) : beside(shapes, ending))
          .map(TextFiles::bytes);
    }

    @Override
    public void close() {}
  }

  /** The files in a zip file, in any of its folders. */
  final class Zipped implements Bundle {
    /** A .dbf is mostly blanks, so it packs far better than other files. */
    private static final int MOST_RATIO = 500;

    private final ZipFile zip;
    private final long mostBytes;
    private final List<String> paths;

    Zipped(Path file) throws IOException {
      mostBytes = Math.min(TextFiles.MAX_BYTES, Math.max(1 << 24, MOST_RATIO * Files.size(file)));
      zip = open(file);
      // macOS adds a file that starts with "._" for each.
      paths =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(path -> path.matches("(?is).*\\.shp") && !lastOf(path).startsWith("._"))
              .map(Bundle::withoutEnding)
              .toList();
    }

    private static ZipFile open(Path file) throws IOException {
      try {
        return new ZipFile(file.toFile());
      } catch (ZipException e) {
        // Windows writes the names in a code page.
        return new ZipFile(file.toFile(), ISO_8859_1);
      }
    }

    private static String lastOf(String path) {
      return path.substring(path.lastIndexOf('/') + 1);
    }

    /** With their folders only if two are alike without. */
    @Override
    public List<String> names() {
      List<String> names = paths.stream().map(Zipped::lastOf).distinct().toList();
      return names.size() == paths.size() ? names : paths;
    }

    @Override
    public Optional<byte[]> read(String name, String ending) throws IOException {
      String path = paths.get(names().indexOf(name)) + "." + ending;
      ZipEntry entry =
          zip.stream().filter(e -> e.getName().equalsIgnoreCase(path)).findFirst().orElse(null);
      if (entry == null) {
        return Optional.empty();
      }
      if (entry.getSize() > mostBytes) {
        throw new IOException(
            "it unpacks to more than the limit: 1 GiB, or " + MOST_RATIO + " times its size");
      }
      try (InputStream in = zip.getInputStream(entry)) {
        return Optional.of(in.readNBytes((int) entry.getSize()));
      }
    }

    @Override
    public void close() throws IOException {
      zip.close();
    }
  }
}
