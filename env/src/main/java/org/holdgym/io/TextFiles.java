package org.holdgym.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.holdgym.InputException;

/** The one place where users' text files are decoded. */
public final class TextFiles {
  private static final long MAX_BYTES = 1L << 30;

  private TextFiles() {}

  /** Reads UTF-8 or UTF-16, with or without a byte-order mark. */
  public static String read(Path file) {
    byte[] bytes = bytes(file);
    try {
      String text = charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw new InputException(file + ": is not UTF-8 or UTF-16 text; save it as UTF-8", e);
    }
  }

  /** Reads a whole file, or says why it cannot be read. */
  public static byte[] bytes(Path file) {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException(file + ": is larger than the limit of 1 GiB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read (" + reason(e) + ")", e);
    }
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
    if (e instanceof java.nio.file.FileAlreadyExistsException) {
      return e.getMessage() + " is a file, not a folder";
    }
    return e instanceof AccessDeniedException ? "permission denied" : "" + e.getMessage();
  }

  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length >= 2) {
      if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[1] == 0) {
        return StandardCharsets.UTF_16LE;
      }
      if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0) {
        return StandardCharsets.UTF_16BE;
      }
    }
    return StandardCharsets.UTF_8;
  }
}
