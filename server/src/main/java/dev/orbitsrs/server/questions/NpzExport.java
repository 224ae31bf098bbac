package dev.orbitsrs.server.questions;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.BudgetExceededException;
import dev.orbitsrs.engine.BudgetExceededException.Limit;
import dev.orbitsrs.engine.exact.WordSet;
import dev.orbitsrs.engine.spectrum.DenseMps;
import dev.orbitsrs.engine.spectrum.UniformState;
import dev.orbitsrs.server.meaning.Export;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.DoubleBuffer;
import java.util.List;

/** Writes {@code srs export --as npz}: the orbit state's site tensors, for numpy. */
public final class NpzExport {
  /** Larger tensors are written only if a bond dimension is asked for. */
  private static final double UNASKED_BYTES = 1e9;

  private NpzExport() {}

  /** Writes the export and leaves the stream open. */
  public static void write(Export export, Evaluation evaluation, OutputStream out)
      throws IOException {
    if (!export.system().keepsLength()) {
      throw new InvalidQuestionException(
          "tensors hold words of one length, so '--as npz' needs rules that keep length");
    }
    Budget budget = evaluation.budget();
    WordSet words = evaluation.orbit(export.system(), export.words().get(0)).wholeClass();
    if (export.chi().isEmpty()) requireModest(words, export.system().alphabet().size());
    DenseMps state = compress(export, words, budget);
    String size = words.size(budget).toString();
    try (NpzArchive archive = new NpzArchive(out)) {
      // Equally wide numbers make the order of the names that of the sites.
      int digits = Integer.toString(state.length()).length();
      for (int site = 0; site < state.length(); site++) {
        budget.poll();
        String number = Integer.toString(site + 1);
        archive.addReals(
            "site_" + "0".repeat(digits - number.length()) + number,
            state.tensor(site),
            List.of(state.bond(site), state.letters(), state.bond(site + 1)));
      }
      List<String> letters = export.system().alphabet().names();
      archive.addTexts("alphabet", letters, List.of(letters.size()));
      archive.addTexts("legs", List.of("left", "letter", "right"), List.of(3));
      archive.addTexts("count", List.of(size), List.of());
      archive.addReals("fidelity", DoubleBuffer.wrap(new double[] {state.fidelity()}), List.of());
    }
  }

  /** The automaton's widths bound the exact bonds. */
  private static void requireModest(WordSet words, int letters) {
    double bytes = 0;
    int widest = 1;
    for (int site = 0; site < words.maxLength(); site++) {
      bytes += (double) Double.BYTES * words.width(site) * letters * words.width(site + 1);
      widest = Math.max(widest, words.width(site));
    }
    if (bytes <= UNASKED_BYTES) return;
    throw new InvalidQuestionException(
        ("the exact tensors take up to %d GB; compress them, say with --chi 64,"
                + " or ask for all of them with --chi %d")
            .formatted((long) Math.ceil(bytes / 1e9), widest));
  }

  private static DenseMps compress(Export export, WordSet words, Budget budget) {
    int letters = export.system().alphabet().size();
    try {
      return UniformState.of(words)
          .compress(letters, export.chi().orElse(Integer.MAX_VALUE), budget);
    } catch (BudgetExceededException spent) {
      if (spent.limit() != Limit.MEMORY) throw spent;
      throw new InvalidQuestionException(
          "the dense tensors do not fit in memory; allow more (--memory) or give a lower --chi");
    }
  }
}
