package dev.orbitsrs.server.questions;

import dev.orbitsrs.server.meaning.Export;
import java.io.IOException;
import java.io.OutputStream;

/** Writes {@code srs export --as qasm}. */
public final class QasmExport {
  private QasmExport() {}

  /** Writes the export and leaves the stream open. */
  public static void write(Export export, Evaluation evaluation, OutputStream out)
      throws IOException {
    if (!export.words().isEmpty())
      throw new InvalidQuestionException("'qasm' is not available yet");
  }
}
