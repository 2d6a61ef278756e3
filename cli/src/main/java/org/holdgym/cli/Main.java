package org.holdgym.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.holdgym.InputException;
import org.holdgym.Version;
import org.holdgym.io.Faults;
import org.holdgym.learn.nets.DivergedException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Whatever goes wrong ends in a message and an exit code, never a stack trace. */
@Command(
    name = "holdgym",
    description = "Reinforcement learning for regional traffic control.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    usageHelpAutoWidth = false,
    usageHelpWidth = 100,
    sortOptions = false,
    versionProvider = Main.Release.class)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          TrainCommand.class,
          CompareCommand.class,
          RunCommand.class,
          TuneCommand.class,
          SiteCommand.class,
          ReproduceCommand.class,
          ImportCommand.class,
          ExportCommand.class,
          PartsCommand.class,
          ServeCommand.class,
          WorkCommand.class);

  private static final int FAILURE = 1;
  private static final int MISTAKE = 2;

  /** The code that sysexits.h gives to an internal error. */
  private static final int FAULT = 70;

  private Main() {}

  static final class Release implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"holdgym " + Version.current()};
    }
  }

  public static void main(String[] args) {
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> System.exit(fail(err, e)));
    if (Boolean.getBoolean("holdgym.attached")) {
      Thread watcher = new Thread(Main::endWithInput);
      watcher.setDaemon(true);
      watcher.start();
    }
    System.exit(run(new PrintWriter(System.out, true, StandardCharsets.UTF_8), err, args));
  }

  /** A command that Python has started ends when its pipe closes, even if Python was killed. */
  private static void endWithInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // A broken pipe means the same.
    }
    System.exit(FAILURE);
  }

  /** Reading every command's options takes a tenth of a second, so only the named one is read. */
  static CommandLine commandLine(String... args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(c -> args.length > 0 && c.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    CommandLine line = new CommandLine(new Main());
    for (Class<?> command : named.isEmpty() ? COMMANDS : named) {
      line.addSubcommand(command);
    }
    return line;
  }

  /** Runs a command, and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      return commandLine(args)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setExecutionExceptionHandler((e, command, parsed) -> fail(err, e))
          .execute(args);
    } catch (RuntimeException | Error e) {
      return fail(err, e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Says what went wrong, and returns the exit code for it. */
  private static int fail(PrintWriter err, Throwable e) {
    if (e instanceof InputException || e instanceof DivergedException) {
      err.println("holdgym: " + e.getMessage());
      return e instanceof InputException ? MISTAKE : FAILURE;
    }
    err.println("holdgym: " + Faults.report(e));
    return e instanceof OutOfMemoryError ? FAILURE : FAULT;
  }
}
