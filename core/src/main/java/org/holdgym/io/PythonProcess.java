package org.holdgym.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.holdgym.InputException;

/**
 * A Python module in a process of its own. Each request is a line, and so is its reply; {@code
 * holdgym/_pipes.py} has the other end, and the rules.
 */
public final class PythonProcess implements AutoCloseable {
  /** So much of what it wrote to standard error is shown if it stops. */
  private static final int LAST_WORDS = 1000;

  private final String name;
  private final Path log;
  private final Process process;
  private final Writer requests;
  private final BufferedReader replies;

  /** Starts the module; {@code name} is what messages call it. */
  public PythonProcess(String name, String python, String module, String... arguments) {
    this.name = name;
    List<String> command = new ArrayList<>(List.of(python, "-m", module));
    command.addAll(List.of(arguments));
    try {
      log = Files.createTempFile("holdgym-", ".log");
      log.toFile().deleteOnExit();
      process = new ProcessBuilder(command).redirectError(log.toFile()).start();
    } catch (IOException e) {
      throw new InputException(
          "cannot start %s for %s (%s)".formatted(python, name, e.getMessage()), e);
    }
    requests = process.outputWriter(StandardCharsets.UTF_8);
    replies = process.inputReader(StandardCharsets.UTF_8);
  }

  public String ask(String request) {
    String line;
    try {
      requests.write(request + "\n");
      requests.flush();
      line = replies.readLine();
    } catch (IOException e) {
      line = null;
    }
    if (line == null) {
      String said = TextFiles.read(log).strip();
      throw new InputException(
          name + " has stopped: " + said.substring(Math.max(0, said.length() - LAST_WORDS)));
    }
    return line;
  }

  @Override
  public void close() {
    process.destroy();
    FileUtils.deleteQuietly(log.toFile());
  }
}
