package dev.orbitsrs.server.questions;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.orbitsrs.engine.Alphabet;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Word;
import dev.orbitsrs.engine.quantum.Circuit;
import dev.orbitsrs.engine.quantum.Circuit.Gate;
import dev.orbitsrs.engine.quantum.Schedule;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** A circuit in OpenQASM 2: one gate a line, in ASCII, written as it is made. */
final class QasmText {
  private static final int CHUNK = 1 << 16;

  private final Alphabet alphabet;
  private final List<Word> words;
  private final Circuit circuit;
  private final boolean swapTest;
  private final Map<Gate, String> gateNames = new EnumMap<>(Gate.class);
  private final List<String> qubitNames = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  /** All terms of a step share one angle, so it is spelled once. */
  private double lastAngle = Double.NaN;

  private String lastAngleText = "";

  QasmText(Alphabet alphabet, List<Word> words, Circuit circuit) {
    this.alphabet = alphabet;
    this.words = words;
    this.circuit = circuit;
    swapTest = words.size() == 2;
    for (Gate gate : Gate.values()) gateNames.put(gate, gate.name().toLowerCase(Locale.ROOT));
  }

  void write(Schedule schedule, OptionalDouble fidelity, Budget budget, OutputStream out)
      throws IOException {
    text.append("OPENQASM 2.0;\ninclude \"qelib1.inc\";\n\n");
    describePurpose(schedule, fidelity);
    describeEncoding();
    describeCost(circuit.cost(budget));
    text.append('\n');
    declare("first", circuit.wordQubits());
    if (swapTest) declare("second", circuit.wordQubits());
    declare("ancilla", circuit.ancillas());
    if (swapTest) declare("test", 1);
    text.append(swapTest ? "creg result[1];\n\n" : "\n");
    try {
      circuit.emit((gate, angle, qubits) -> append(gate, angle, qubits, out), budget);
      if (swapTest) text.append("measure test[0] -> result[0];\n");
      drain(out);
    } catch (UncheckedIOException failed) {
      throw failed.getCause();
    }
    out.flush();
  }

  private void describePurpose(Schedule schedule, OptionalDouble fidelity) {
    comment("Register first: the orbit state of " + spell(words.get(0)));
    if (swapTest) {
      comment("Register second: the orbit state of " + spell(words.get(1)));
      comment("Swap test: result is 0 with probability (1 + F)/2, where F is their overlap");
    }
    comment("Linear anneal: tau " + real(schedule.time()) + ", steps " + schedule.steps());
    comment(
        "Fidelity with the orbit state: "
            + (fidelity.isPresent()
                ? BigDecimal.valueOf(fidelity.getAsDouble()).setScale(6, RoundingMode.HALF_UP)
                : "unknown, too large to simulate")
            + " (raise it with --tau and --steps)");
  }

  private void describeEncoding() {
    int bits = circuit.letterQubits();
    comment("");
    comment(
        bits == 1
            ? "Encoding: letter k, counted from 0, is qubit k of its register"
            : "Encoding: letter k, counted from 0, is qubits %dk to %dk+%d of its register, in order"
                .formatted(bits, bits, bits - 1));
    for (int letter = 0; letter < alphabet.size(); letter++) {
      String code = Integer.toBinaryString(letter | 1 << bits).substring(1);
      comment("  " + alphabet.names().get(letter) + " = " + code);
    }
    comment("Ancillas start and end at 0");
  }

  private void describeCost(Circuit.Cost cost) {
    List<String> kinds = new ArrayList<>();
    cost.gates().forEach((gate, count) -> kinds.add(gateNames.get(gate) + " " + count));
    comment("");
    comment("qubits: " + circuit.qubits() + " (ancillas " + circuit.ancillas() + ")");
    comment("gates: " + cost.total() + " (" + String.join(", ", kinds) + ")");
    comment("depth: " + cost.depth());
    comment("CNOTs, with ccx as 6 and cu1 as 2: " + cost.cnots());
  }

  private String spell(Word word) {
    return alphabet.spell(word);
  }

  /** Escapes whatever some reader might take for the end of a line or of a statement. */
  private void comment(String line) {
    text.append(line.isEmpty() ? "//" : "// ");
    line.codePoints()
        .forEach(
            point -> {
              if (point >= ' ' && point <= '~' && point != ';' && point != '\\') {
                text.appendCodePoint(point);
              } else {
                text.append("<U+%04X>".formatted(point));
              }
            });
    text.append('\n');
  }

  private void declare(String register, int size) {
    if (size > 0) text.append("qreg ").append(register).append('[').append(size).append("];\n");
    for (int i = 0; i < size; i++) qubitNames.add(register + "[" + i + "]");
  }

  private void append(Gate gate, double angle, int[] qubits, OutputStream out) {
    text.append(gateNames.get(gate));
    if (gate == Gate.U1 || gate == Gate.CU1) {
      if (angle != lastAngle) lastAngleText = real(angle);
      lastAngle = angle;
      text.append('(').append(lastAngleText).append(')');
    }
    for (int k = 0; k < qubits.length; k++) {
      text.append(k == 0 ? ' ' : ',').append(qubitNames.get(qubits[k]));
    }
    text.append(";\n");
    if (text.length() >= CHUNK) drain(out);
  }

  /** All digits and no exponent, which not every reader takes. */
  private static String real(double number) {
    String digits = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    return digits.contains(".") ? digits : digits + ".0";
  }

  private void drain(OutputStream out) {
    try {
      out.write(text.toString().getBytes(US_ASCII));
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
    text.setLength(0);
  }
}
