package org.holdgym.learn;

import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.holdgym.InputException;
import org.holdgym.io.AtomicFiles;
import org.holdgym.io.Json;
import org.holdgym.io.Key;
import org.holdgym.io.StateStream;
import org.holdgym.policies.PolicyFile;
import org.holdgym.policies.PolicyMigration;

/**
 * With the scenario beside it, all that a run needs to go on: a line of JSON, and then the
 * learners' state as bytes.
 *
 * <p>Version 1 has the same bytes, but its JSON lacks the learners' settings and the diagnostics of
 * each round. Reading fills in the default settings, which are the ones that all runs of version 1
 * used, and leaves those rounds without diagnostics. Its best policy is of version 1 too.
 *
 * @param best the policy that has done best on the validation seeds
 * @param checksum of the bytes that follow
 */
record Checkpoint(
    String format,
    @Key(min = 1) int formatVersion,
    Training training,
    List<CurvePoint> curve,
    PolicyFile best,
    long checksum) {

  static final String FORMAT = "holdgym-checkpoint";
  static final int VERSION = 2;

  static void write(
      Path file,
      Training training,
      List<CurvePoint> curve,
      PolicyFile best,
      Consumer<StateStream> learners) {
    byte[] state = StateStream.save(learners);
    long checksum = StateStream.checksum(ByteBuffer.wrap(state));
    Checkpoint header = new Checkpoint(FORMAT, VERSION, training, curve, best, checksum);
    byte[] line = (Json.compact(header) + "\n").getBytes(StandardCharsets.UTF_8);
    AtomicFiles.write(
        file, ByteBuffer.allocate(line.length + state.length).put(line).put(state).array());
  }

  /** Reads a checkpoint, and leaves {@code bytes} at the start of the learners' state. */
  static Checkpoint read(ByteBuffer bytes, Path file) {
    int end = 0;
    while (end < bytes.limit() && bytes.get(end) != '\n') {
      end++;
    }
    String line = StandardCharsets.UTF_8.decode(bytes.slice(0, end)).toString();
    String current =
        Json.migrate(
            line,
            FORMAT,
            1,
            old -> {
              if (old.get("best") instanceof JsonObject best) {
                PolicyMigration.fromVersion1(best, PolicyFile.scenarioBeside(file));
              }
            });
    Checkpoint header = Json.parseStored(current, FORMAT, VERSION, Checkpoint.class);
    header.best.checked();
    bytes.position(Math.min(bytes.limit(), end + 1));
    if (StateStream.checksum(bytes.slice()) != header.checksum) {
      throw new InputException("is damaged: its checksum does not match");
    }
    return header;
  }
}
