package dev.orbitsrs.server.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;

/** The entry point of the {@code srs} command. */
public final class Main {
  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] arguments) {
    // System.out would hide a closed pipe, and encode by the locale.
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("orbit.terminal"));
    System.exit(run(arguments, console));
  }

  /** Returns the exit status. Whatever goes wrong becomes one line on standard error. */
  static int run(String[] line, Console console) {
    try {
      Command command = PlainLine.command(line);
      Arguments arguments = command == null ? null : PlainLine.read(command, line);
      int status =
          command == null || arguments == null
              ? FullLine.run(line, console)
              : command.run(arguments, console);
      console.flush();
      return status;
    } catch (UsageException usage) {
      return console.fail(usage.reason());
    } catch (UncheckedIOException unwritable) {
      String cause = Console.describe(unwritable.getCause());
      if (cause.toLowerCase(Locale.ROOT).contains("pipe")) return ExitStatus.CLOSED_PIPE;
      return console.fail("cannot write the output: " + cause);
    } catch (OutOfMemoryError full) {
      return console.fail("the memory limit was reached; allow more memory (--memory)");
    } catch (RuntimeException | StackOverflowError fault) {
      return console.fail(Outcome.describe(fault));
    }
  }
}
