package org.holdgym.cli;

import org.holdgym.Surface;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands, with the options and arguments that their help shows. */
public final class CommandSurface {
  private CommandSurface() {}

  public static Surface current() {
    return of(Main.commandLine());
  }

  public static Surface of(CommandLine line) {
    Surface surface = new Surface();
    add(surface, "holdgym", line.getCommandSpec());
    return surface;
  }

  private static void add(Surface surface, String name, CommandSpec command) {
    if (command.usageMessage().hidden()) {
      return;
    }
    surface.offers(name, "command");
    for (ArgSpec argument : command.args()) {
      if (argument instanceof OptionSpec option) {
        for (String each : option.names()) {
          add(surface, name, each, option);
        }
      } else if (argument instanceof PositionalParamSpec positional) {
        add(surface, name, "argument " + (positional.index().min() + 1), positional);
      }
    }
    command
        .subcommands()
        .forEach((sub, line) -> add(surface, name + " " + sub, line.getCommandSpec()));
  }

  private static void add(Surface surface, String command, String name, ArgSpec argument) {
    if (argument.required()) {
      surface.requires(command, name);
    }
    if (argument.hidden()) {
      return;
    }
    if (argument.isOption() && argument.arity().min() == 0) {
      surface.offers(command, name);
    }
    if (argument.arity().max() > 0) {
      surface.offers(command, name + " takes a value");
    }
    if (argument.isMultiValue()) {
      surface.offers(command, name + " may be repeated");
    }
    if (!argument.splitRegex().isEmpty()) {
      surface.offers(command, name + " is split at " + argument.splitRegex());
    }
  }
}
