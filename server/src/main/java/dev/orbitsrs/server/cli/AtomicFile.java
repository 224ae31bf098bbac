package dev.orbitsrs.server.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all, even if the command fails or is interrupted. */
final class AtomicFile {
  /** Writes a file's bytes, and leaves the stream open. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Replaces a file, keeping its permissions and any link that leads to it. The name "-" stands for
   * standard output.
   *
   * @throws UsageException if the file cannot be written
   */
  static void write(String file, Console console, Content content) {
    try {
      if (file.equals("-")) content.writeTo(console.out());
      else write(Path.of(file), content);
    } catch (IOException failure) {
      if (file.equals("-")) throw new UncheckedIOException(failure);
      throw new UsageException("cannot write " + file + ": " + Console.describe(failure));
    } catch (InvalidPathException malformed) {
      throw new UsageException("cannot write " + file + ": this is no valid file name");
    }
  }

  private static void write(Path path, Content content) throws IOException {
    if (!Files.exists(path)) {
      replace(path.toAbsolutePath(), content);
    } else if (Files.isRegularFile(path)) {
      if (!Files.isWritable(path)) throw new AccessDeniedException(path.toString());
      replace(path.toRealPath(), content);
    } else {
      // A device or a named pipe must be written to, not replaced.
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
        content.writeTo(out);
      }
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".srs-" + random + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        PosixFileAttributeView old =
            Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
          Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
