package org.holdgym.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The faults come from the output, which a reader prints its notes to. */
class FaultsTest {
  private static final String MODEL = "../env/src/test/resources/tntp/bypass_net.tntp";

  @TempDir Path folder;
  private StringWriter err;

  private int importWith(Runnable fault) {
    err = new StringWriter();
    PrintWriter out =
        new PrintWriter(new StringWriter()) {
          @Override
          public void println(String line) {
            fault.run();
          }
        };
    return Main.run(out, new PrintWriter(err), "import", MODEL, "--out", folder + "/out.json");
  }

  private static int deeper(int depth) {
    return depth < 0 ? 0 : 1 + deeper(depth + 1);
  }

  @Test
  void aFaultIsOneLineThatNamesTheFileAndTheTrace() throws IOException {
    List<Runnable> faults =
        List.of(
            () -> assertThat(deeper(0)).isZero(),
            () -> {
              throw new IllegalStateException("two\nlines");
            });
    for (Runnable fault : faults) {
      assertThat(importWith(fault)).isEqualTo(70);
      assertThat(err.toString())
          .hasLineCount(1)
          .startsWith("holdgym: internal error while reading " + Path.of(MODEL))
          .contains("a fault in holdgym");
      Path trace = Path.of(err.toString().strip().replaceFirst(".* saved in ", ""));
      assertThat(Files.readString(trace)).contains("at " + FaultsTest.class.getName());
      Files.delete(trace);
    }
  }

  @Test
  void aLackOfMemoryGetsAdvice() {
    Runnable fault =
        () -> {
          throw new OutOfMemoryError();
        };
    assertThat(importWith(fault)).isEqualTo(1);
    assertThat(err.toString()).hasLineCount(1).contains("out of memory", "-Xmx");
  }
}
