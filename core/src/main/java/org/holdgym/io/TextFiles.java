package org.holdgym.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.holdgym.InputException;
import org.jspecify.annotations.Nullable;

/** The one place where users' text files are decoded. */
public final class TextFiles {
  public static final long MAX_BYTES = 1L << 30;

  private TextFiles() {}

  /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
  public static String read(Path file) {
    return decode(file, null, null);
  }

  /**
   * As {@link #read}, but other bytes are taken for a code page.
   *
   * @param encoding its name; if null it is detected, and {@code onGuess} is told what was found
   */
  public static String readLeniently(
      Path file, @Nullable String encoding, Consumer<String> onGuess) {
    return decode(file, encoding == null ? null : CodePages.named(encoding), onGuess);
  }

  private static String decode(
      Path file, @Nullable Charset codePage, @Nullable Consumer<String> onGuess) {
    byte[] bytes = bytes(file);
    String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    if (start.equals("PK\3\4") || start.startsWith("\320\317") || start.startsWith("\37\213")) {
      throw new InputException(
          file + ": is a workbook or an archive, not text; save it as CSV, or unpack it");
    }
    Charset charset = charsetOf(bytes);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      return charset.newDecoder().decode(in).toString().replaceFirst("^\uFEFF+", "");
    } catch (CharacterCodingException e) {
      if (onGuess != null && charset.equals(StandardCharsets.UTF_8)) {
        return codePage == null ? CodePages.decode(bytes, onGuess) : new String(bytes, codePage);
      }
      long line = 1 + IntStream.range(0, in.position()).filter(i -> bytes[i] == '\n').count();
      throw unreadable(file + ": line " + line, e);
    }
  }

  /** Reads a whole file, or says why it cannot be read. */
  public static byte[] bytes(Path file) {
    try {
      requireWithinLimit(file);
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Opens a file to be streamed, and unpacks it if it is gzipped. */
  public static InputStream open(Path file) throws IOException {
    requireWithinLimit(file);
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    in.mark(2);
    boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
    in.reset();
    if (!gzip) {
      return in;
    }
    return new BufferedInputStream(
        BoundedInputStream.builder()
            .setInputStream(new GZIPInputStream(in))
            .setMaxCount(MAX_BYTES)
            .setOnMaxCount(
                (max, count) -> {
                  throw new IOException("it unpacks to more than the limit of 1 GiB");
                })
            .get());
  }

  /** The path that a user typed. */
  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(Names.quote(text) + " is not a path (" + e.getReason() + ")", e);
    }
  }

  /** Why a file operation failed, in words. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    if (e instanceof CharacterCodingException) {
      return "its text is in an unknown encoding; save it as UTF-8";
    }
    if (e instanceof java.nio.file.FileAlreadyExistsException) {
      return e.getMessage() + " is a file, not a folder";
    }
    return e instanceof AccessDeniedException ? "permission denied" : "" + e.getMessage();
  }

  static void requireWithinLimit(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw new IOException("it is larger than the limit of 1 GiB");
    }
  }

  public static InputException unreadable(Object place, IOException e) {
    return new InputException(place + ": cannot be read (" + reason(e) + ")", e);
  }

  /** The first bytes of a file, a character for each, to tell its kind by. A folder has none. */
  public static String head(Path file, int bytes) {
    if (Files.isDirectory(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Wide encodings show in a byte-order mark, or in the zeros around the first letters. */
  static Charset charsetOf(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    if (start.matches("(?s)(\377\376|.\0)\0\0|\0\0(\376\377|\0.)")) {
      return Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (start.matches("(?s)(\377\376|.\0).*")) {
      return StandardCharsets.UTF_16LE;
    }
    return start.matches("(?s)(\376\377|\0.).*")
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  /** A file's name without its endings. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\..*", "");
  }
}
