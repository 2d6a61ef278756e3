package org.holdgym.gateway;

import java.io.IOException;
import org.holdgym.formats.osm.Osm;
import org.holdgym.io.Faults;

/**
 * The gateway as a child of a Python process. It tells its parent the address over the pipe between
 * them, and ends when that pipe closes, as it does even if the parent is killed.
 */
public final class Attached {
  private Attached() {}

  /** Takes the parent's Python interpreter as its one argument. */
  public static void main(String[] args) throws IOException {
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> System.err.println(Faults.report(e)));
    System.setProperty(Osm.PYTHON, args[0]);
    Server server = new Server(args[0]);
    System.out.println(server.address());
    System.out.close();
    try {
      System.in.transferTo(java.io.OutputStream.nullOutputStream());
    } finally {
      // Not a tidy close, which would wait for a running step. Children watch their own pipes.
      System.exit(0);
    }
  }
}
