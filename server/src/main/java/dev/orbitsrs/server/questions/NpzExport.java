package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.meaning.Export;
import java.io.IOException;
import java.io.OutputStream;

/** Writes {@code srs export --as npz}. */
public final class NpzExport {
  private NpzExport() {}

  /** Writes the export and leaves the stream open. */
  public static void write(Export export, Evaluation evaluation, OutputStream out)
      throws IOException {
    if (!export.words().isEmpty()) throw new InvalidQuestionException("'npz' is not available yet");
  }
}
