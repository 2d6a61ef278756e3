package org.holdgym.io;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.Version;

/** Turns a failure that is no mistake of the user's into one line, and saves its stack trace. */
public final class Faults {
  /** The name of the class loader of plugins, by which their frames are known in a trace. */
  public static final String PLUGINS = "holdgym-plugins";

  private static final int MOST_LETTERS = 200;

  private Faults() {}

  private static final class WhileReading extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WhileReading(Object file, Throwable cause) {
      super("while reading " + file, cause);
    }
  }

  /** Runs a reader, so that a fault in it names the file. Of nested calls, the innermost counts. */
  public static <T> T reading(Object file, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException | WhileReading | OutOfMemoryError e) {
      throw e;
    } catch (RuntimeException | Error e) {
      throw new WhileReading(file, e);
    }
  }

  /** Saves the trace in the temporary folder, and returns the line to show. */
  public static String report(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      return "out of memory; use fewer threads, or give Java more, as in JAVA_OPTS=-Xmx8g";
    }
    Throwable fault = thrown;
    String doing = "";
    if (thrown instanceof WhileReading && thrown.getCause() != null) {
      fault = thrown.getCause();
      doing = " " + thrown.getMessage();
    }
    String whose =
        Stream.of(fault.getStackTrace())
            .filter(frame -> PLUGINS.equals(frame.getClassLoaderName()))
            .findFirst()
            .map(frame -> "a fault in or under the plugin " + frame.getClassName())
            .orElse("a fault in holdgym, not a mistake of yours");
    return ("internal error" + doing + " (" + brief(fault) + "): " + whose + "; " + save(thrown))
        .replaceAll("\\R", " ");
  }

  /** The stack trace, with its causes. */
  public static String trace(Throwable thrown) {
    StringWriter text = new StringWriter();
    thrown.printStackTrace(new PrintWriter(text));
    return text.toString();
  }

  private static String brief(Throwable fault) {
    String name = fault.getClass().getSimpleName();
    String message = fault.getMessage();
    String text = message == null ? name : name + ": " + message.lines().findFirst().orElse("");
    return text.length() > MOST_LETTERS ? text.substring(0, MOST_LETTERS) + "..." : text;
  }

  private static String save(Throwable thrown) {
    String text =
        "holdgym %s, Java %s, %s%n%s"
            .formatted(
                Version.current(), Runtime.version(), System.getProperty("os.name"), trace(thrown));
    try {
      Path file = Files.createTempFile("holdgym-fault-", ".txt");
      Files.write(file, text.getBytes(StandardCharsets.UTF_8));
      return "to report it, send the trace saved in " + file;
    } catch (IOException e) {
      return "its trace could not be saved in %s (%s)"
          .formatted(System.getProperty("java.io.tmpdir"), TextFiles.reason(e));
    }
  }
}
