package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.meaning.Export;
import java.io.IOException;
import java.io.OutputStream;

/** Writes {@code srs export --as dot}. */
public final class DotExport {
  private DotExport() {}

  /** Writes the export and leaves the stream open. */
  public static void write(Export export, Evaluation evaluation, OutputStream out)
      throws IOException {
    if (!export.words().isEmpty()) throw new InvalidQuestionException("'dot' is not available yet");
  }
}
