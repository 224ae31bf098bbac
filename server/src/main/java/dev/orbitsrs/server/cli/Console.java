package dev.orbitsrs.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orbitsrs.grammar.SourceText;
import dev.orbitsrs.grammar.syntax.Document;
import dev.orbitsrs.grammar.syntax.Problem;
import dev.orbitsrs.grammar.syntax.Range;
import dev.orbitsrs.server.analysis.Diagnostic;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The standard streams of one run, in UTF-8 whatever the locale. A failure to write standard output
 * is an {@link UncheckedIOException}, which ends the run.
 */
final class Console {
  private static final String ERASE_LINE = "\r\033[K";

  private final InputStream in;
  private final OutputStream out;
  private final OutputStream err;
  private final boolean terminal;
  private volatile boolean showsProgress;
  private boolean erasesOnExit;

  /** Takes the streams, and whether standard error is a terminal. */
  Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.out = new BufferedOutputStream(out);
    this.err = err;
    this.terminal = terminal;
  }

  InputStream in() {
    return in;
  }

  /** Returns standard output, for what is no message: a converted file, JSON, an export. */
  OutputStream out() {
    erase();
    return out;
  }

  /** Reads a file, or standard input for "-". One that cannot be read is empty, with an error. */
  SourceText read(String file) {
    String cause;
    try {
      if (file.equals("-")) return SourceText.read(in);
      try (InputStream stream = Files.newInputStream(Path.of(file))) {
        return SourceText.read(stream);
      }
    } catch (IOException unreadable) {
      cause = describe(unreadable);
    } catch (InvalidPathException malformed) {
      cause = "this is no valid file name in the current locale";
    }
    Problem problem =
        Problem.error(new Range(0, 0), "unreadable-file", "cannot read the file: " + cause, "");
    return new SourceText("", UTF_8, false, List.of(problem));
  }

  /** Writes bytes to standard output as they are. */
  void write(byte[] bytes) {
    try {
      out().write(bytes);
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }

  /** Writes one line to standard output, with control characters made harmless. */
  void println(String line) {
    write((Printable.of(line) + "\n").getBytes(UTF_8));
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }

  /** Prints diagnostics on standard error, as a compiler does. */
  void report(String file, Document document, List<Diagnostic> diagnostics) {
    flush();
    erase();
    Columns columns = new Columns(document);
    for (Diagnostic diagnostic : diagnostics) {
      toError(DiagnosticText.of(file, document, columns, diagnostic.problem()));
    }
  }

  /** Prints an error that has no place in a file, and returns the status for bad input. */
  int fail(String message) {
    erase();
    toError("srs: error: " + Printable.of(message) + "\n");
    return ExitStatus.BAD_INPUT;
  }

  boolean isTerminal() {
    return terminal;
  }

  /** Returns whether standard output is known to be the terminal too. */
  boolean printsToTerminal() {
    try {
      return terminal && Files.isSameFile(Path.of("/dev/stdout"), Path.of("/dev/stderr"));
    } catch (IOException noSuchNames) {
      return false;
    }
  }

  /** Shows a line on the terminal until anything else is printed. */
  void progress(String line) {
    if (!erasesOnExit) Runtime.getRuntime().addShutdownHook(new Thread(this::erase));
    erasesOnExit = true;
    // A line that wraps could not be erased, so wrapping is off while it is written.
    toError(ERASE_LINE + "\033[?7l" + Printable.of(line) + "\033[?7h");
    showsProgress = true;
  }

  void erase() {
    if (showsProgress) toError(ERASE_LINE);
    showsProgress = false;
  }

  private void toError(String text) {
    try {
      err.write(text.getBytes(UTF_8));
      err.flush();
    } catch (IOException unwritable) {
      // There is nowhere left to say so; the exit status still tells the outcome.
    }
  }

  /** Returns why a file could not be read or written, without its name. */
  static String describe(@Nullable IOException failure) {
    if (failure instanceof NoSuchFileException) return "there is no such file or folder";
    if (failure instanceof AccessDeniedException) return "permission is denied";
    String reason = failure == null ? null : failure.getMessage();
    if (failure instanceof FileSystemException system) reason = system.getReason();
    return reason == null ? "the system gave no reason" : reason.toLowerCase(Locale.ROOT);
  }
}
