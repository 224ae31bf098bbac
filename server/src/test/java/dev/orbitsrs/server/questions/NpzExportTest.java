package dev.orbitsrs.server.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.server.meaning.Export;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NpzExportTest {
  /** Contracts the tensors, and compares them with the state of all orders of the letters. */
  private static final String READER =
      """
      import itertools, numpy as np
      data = np.load("state.npz")
      sites = [data[name] for name in sorted(data) if name.startswith("site_")]
      state = np.ones(1)
      for tensor in sites:
          state = np.tensordot(state, tensor, 1)
      orbit = np.zeros([3] * len(sites))
      for word in itertools.product(range(3), repeat=len(sites)):
          orbit[word] = word[0] == 2 and sorted(word[1:]) == [0] * 5 + [1] * 4
      print(ascii("".join(data["alphabet"])), *data["legs"], data["count"])
      print(max(tensor.shape[0] for tensor in sites))
      print(np.sum(state[..., 0] * orbit) ** 2 / orbit.sum())
      print(data["fidelity"], np.linalg.norm(state), sep="\\n")
      """;

  @Test
  void numpyReadsTheOrbitState(@TempDir Path directory) throws Exception {
    List<String> lines = read(OptionalInt.empty(), directory);
    assertThat(lines).startsWith("'ab\\U0001d520' left letter right 126", "5");
    assertThat(lines.subList(2, 5))
        .allSatisfy(one -> assertThat(Double.parseDouble(one)).isCloseTo(1, within(1e-12)));
  }

  @Test
  void chiBoundsTheBondsAndTheFileStatesWhatWasKept(@TempDir Path directory) throws Exception {
    List<String> lines = read(OptionalInt.of(3), directory);
    assertThat(lines.get(1)).isEqualTo("3");
    assertThat(Double.parseDouble(lines.get(2)))
        .isBetween(0.8, 0.99)
        .isCloseTo(Double.parseDouble(lines.get(3)), within(1e-12));
  }

  @Test
  void hugeExactTensorsAreRefusedBeforeTheyAreMade() {
    OptionalInt none = OptionalInt.empty();
    Export export =
        Exports.of(
            Exports.system("ab", "ab=ba"), OptionalDouble.empty(), none, none, "ab".repeat(500));
    Evaluation evaluation = Exports.evaluation(Budget.unlimited());
    assertThatThrownBy(() -> NpzExport.write(export, evaluation, OutputStream.nullOutputStream()))
        .hasMessageContainingAll("up to 2 GB", "--chi 501");
  }

  private static List<String> read(OptionalInt chi, Path directory) throws Exception {
    OutsideProgram python =
        OutsideProgram.find(
            "numpy", directory, List.of("python3", "/usr/bin/python3"), "-c", "import numpy");
    RewritingSystem system = Exports.system("ab𝔠", "ab=ba");
    Export export =
        Exports.of(system, OptionalDouble.empty(), OptionalInt.empty(), chi, "𝔠aaaaabbbb");
    try (OutputStream out = Files.newOutputStream(directory.resolve("state.npz"))) {
      NpzExport.write(export, Exports.evaluation(Budget.unlimited()), out);
    }
    return python.run("-c", READER);
  }
}
