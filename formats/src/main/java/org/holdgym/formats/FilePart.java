package org.holdgym.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.io.TextFiles;

/**
 * A file as a user names it: {@code city.xlsx}, or {@code city.xlsx#AM} for a part of it.
 *
 * @param part a sheet, a column or a property; empty if none is named
 */
public record FilePart(Path file, String part) {
  private static final Pattern WITH_PART = Pattern.compile("(?s)(.*\\.\\w{3,7})#(.+)");

  public static FilePart of(String name) {
    Matcher named = WITH_PART.matcher(name);
    return named.matches() && !Files.exists(TextFiles.path(name))
        ? new FilePart(TextFiles.path(named.group(1)), named.group(2))
        : new FilePart(TextFiles.path(name), "");
  }
}
