package dev.orbitsrs.server.questions;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.Rule;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.exact.OrbitState;
import dev.orbitsrs.engine.quantum.Experiment;
import dev.orbitsrs.engine.quantum.PreparedState;
import dev.orbitsrs.engine.quantum.PreparedState.Amplitude;
import dev.orbitsrs.engine.quantum.Schedule;
import dev.orbitsrs.engine.quantum.Simulator;
import dev.orbitsrs.server.meaning.Export;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QasmExportTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final RewritingSystem EXCHANGE = Exports.system("ab", "ab=ba");
  private static final double TAU = 3;
  private static final int STEPS = 4;

  @Test
  void anOutsideSimulatorFindsOrbitsStateOnTwoLetters(@TempDir Path directory) throws Exception {
    assertSameState(Exports.system("ab", "ab=ba", "aba=bbb"), "bbaa", 1, directory);
  }

  @Test
  void anOutsideSimulatorFindsOrbitsStateOnThreeLettersAndEveryRuleForm(@TempDir Path directory)
      throws Exception {
    List<Rule> rules =
        List.of(
            Rule.of(Word.of(0, 1), Word.of(2, 0)),
            Rule.gapped(Word.of(0, 2), Word.of(1, 1), 0, 2),
            Rule.fixed(Word.of(2, 0), Word.of(0, 2), -1, 0),
            Rule.atStart(Word.of(2), Word.of(1)),
            Rule.atEnd(Word.of(1, 2), Word.of(2, 2)));
    RewritingSystem ring = RewritingSystem.of(Alphabet.of("a", "b", "c"), rules).periodic();
    assertSameState(ring, "abc", 2, directory);
  }

  @Test
  void anOutsideSimulatorFindsTheOverlapInTheSwapTest(@TempDir Path directory) throws Exception {
    String qasm = qasm(EXCHANGE, "aab", "baa");
    String measurement = "measure test[0] -> result[0];\n";
    assertThat(qasm).endsWith(measurement);
    double zero = 0;
    for (var entry : runOutside(qasm.replace(measurement, ""), directory).entrySet()) {
      Amplitude amplitude = entry.getValue();
      if (entry.getKey().endsWith("0")) {
        zero += Math.pow(Math.hypot(amplitude.real(), amplitude.imaginary()), 2);
      }
    }
    Experiment swap = Experiment.swap(state(EXCHANGE, "aab"), state(EXCHANGE, "baa"), BUDGET);
    assertThat(2 * zero - 1).isCloseTo(swap.limit(), within(1e-6));
  }

  @Test
  void theHeaderCountsWhatFollowsAtAHundredLetters() throws IOException {
    RewritingSystem benchmark = Exports.system("ab", "aaaa=baba", "baba=bbbb");
    List<String> lines = qasm(benchmark, "abbab".repeat(20)).lines().toList();
    long gates = lines.stream().filter(line -> line.matches("(x|h|cx|ccx|cu1)[ (].*")).count();
    assertThat(lines)
        .contains("// qubits: 198 (ancillas 98)", "qreg first[100];", "qreg ancilla[98];")
        .contains("//   a = 0", "//   b = 1")
        .anyMatch(line -> line.startsWith("// gates: " + gates + " ("));
  }

  @Test
  void lettersStayInsideTheComment() throws IOException {
    String qasm = qasm(Exports.system("\n;α", "\n;=;α"), "\n;");
    assertThat(qasm).contains("state of <U+000A><U+003B>\n", "//   <U+03B1> = 10\n");
  }

  @Test
  void settingsThatAreLeftOutAreChosenToReachTheOrbitState() throws IOException {
    OptionalInt none = OptionalInt.empty();
    assertThat(qasm(Exports.of(EXCHANGE, OptionalDouble.empty(), none, none, "aabb")))
        .contains("// Fidelity with the orbit state: 0.99");
  }

  @Test
  void whatHasNoCircuitIsRefused() {
    assertThatThrownBy(() -> qasm(EXCHANGE, "ab", "abb")).hasMessageContaining("2 and 3 letters");
    assertThatThrownBy(() -> qasm(EXCHANGE, "")).hasMessageContaining("empty word");
    assertThatThrownBy(() -> qasm(Exports.system("ab", "a=bb"), "a"))
        .hasMessageContaining("keep length");
  }

  /** The circuit has no global phase of its own, so amplitudes are compared as they are. */
  private static void assertSameState(RewritingSystem system, String word, int bits, Path directory)
      throws Exception {
    PreparedState state = state(system, word);
    int width = bits * word.length();
    Map<String, Amplitude> outside = runOutside(qasm(system, word), directory);
    assertThat(outside).hasSizeGreaterThan(5);
    double probability = 0;
    for (var entry : outside.entrySet()) {
      String qubits = entry.getKey();
      int[] letters =
          IntStream.range(0, word.length())
              .map(k -> Integer.parseInt(qubits.substring(k * bits, (k + 1) * bits), 2))
              .toArray();
      boolean clean = qubits.indexOf('1', width) < 0;
      Amplitude expected = clean ? state.amplitude(Word.of(letters)) : new Amplitude(0, 0);
      assertThat(entry.getValue().real()).isCloseTo(expected.real(), within(1e-6));
      assertThat(entry.getValue().imaginary()).isCloseTo(expected.imaginary(), within(1e-6));
      probability += Math.pow(Math.hypot(expected.real(), expected.imaginary()), 2);
    }
    assertThat(probability).isCloseTo(1, within(1e-12));
  }

  private static Map<String, Amplitude> runOutside(String qasm, Path directory) throws Exception {
    Path module = Files.isDirectory(Path.of("server")) ? Path.of("server") : Path.of(".");
    OutsideProgram node =
        OutsideProgram.find(
            "quantum-circuit (npm install --ignore-scripts --prefix server/src/test/node)",
            module.resolve("src/test/node"),
            List.of("node"),
            "-e",
            "require.resolve('quantum-circuit')");
    Path file = Files.writeString(directory.resolve("circuit.qasm"), qasm);
    Map<String, Amplitude> state = new HashMap<>();
    for (String line : node.run("--no-warnings", "run-circuit.js", file.toString())) {
      String[] parts = line.split(" ", 3);
      state.put(
          parts[0], new Amplitude(Double.parseDouble(parts[1]), Double.parseDouble(parts[2])));
    }
    return state;
  }

  private static PreparedState state(RewritingSystem system, String text) {
    Word word = system.alphabet().word(text);
    return Simulator.of(system, word, OrbitState.of(system, word, BUDGET).wholeClass(), BUDGET)
        .run(Schedule.linear(TAU, STEPS), BUDGET);
  }

  private static String qasm(RewritingSystem system, String... words) throws IOException {
    return qasm(
        Exports.of(
            system, OptionalDouble.of(TAU), OptionalInt.of(STEPS), OptionalInt.empty(), words));
  }

  private static String qasm(Export export) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    QasmExport.write(export, Exports.evaluation(BUDGET), out);
    return out.toString(US_ASCII);
  }
}
