package org.holdgym.sumo;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.holdgym.InputException;
import org.holdgym.io.Json;
import org.holdgym.io.TextFiles;

/**
 * The Python process that runs libsumo, which allows one simulation a process. Each request is a
 * line of JSON, and so is its reply. It ends when its pipe closes.
 */
final class Worker implements AutoCloseable {
  private final Process process;
  private final Writer requests;
  private final BufferedReader replies;
  private final Path log;

  Worker(String python, Path log) {
    this.log = log;
    try {
      process =
          new ProcessBuilder(python, "-m", "holdgym._sumo_worker")
              .redirectError(log.toFile())
              .start();
    } catch (IOException e) {
      throw new InputException(
          "the SUMO backend cannot start " + python + " (" + e.getMessage() + ")", e);
    }
    requests = process.outputWriter(StandardCharsets.UTF_8);
    replies = process.inputReader(StandardCharsets.UTF_8);
  }

  JsonObject ask(Object request) {
    String line;
    try {
      requests.write(Json.compact(request) + "\n");
      requests.flush();
      line = replies.readLine();
    } catch (IOException e) {
      line = null;
    }
    if (line == null) {
      String said = TextFiles.read(log).strip();
      throw new InputException(
          "SUMO has stopped: " + said.substring(Math.max(0, said.length() - 600)));
    }
    return JsonParser.parseString(line).getAsJsonObject();
  }

  @Override
  public void close() {
    process.destroy();
  }
}
