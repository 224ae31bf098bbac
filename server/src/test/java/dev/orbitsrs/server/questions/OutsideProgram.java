package dev.orbitsrs.server.questions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An interpreter with a library that others wrote, which reads what Orbit exports. */
public record OutsideProgram(String command, Path directory) {
  /** The first of the commands that passes a probe; without one, the test is skipped. */
  public static OutsideProgram find(
      String name, Path directory, List<String> commands, String... probe)
      throws InterruptedException {
    for (String command : commands) {
      OutsideProgram program = new OutsideProgram(command, directory);
      if (program.passes(probe)) return program;
    }
    assertThat(System.getenv("ORBIT_REQUIRE_TOOLS")).as("%s is missing", name).isNull();
    // Surefire counts skipped tests, but does not say why.
    System.err.println("Skipping a test for want of " + name + ".");
    return abort("needs " + name);
  }

  private boolean passes(String... probe) throws InterruptedException {
    try {
      return process(probe).redirectError(Redirect.DISCARD).start().waitFor() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  /** The lines that a successful run prints. */
  public List<String> run(String... arguments) throws IOException, InterruptedException {
    Process process = process(arguments).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().toList();
  }

  private ProcessBuilder process(String... arguments) {
    List<String> line = new ArrayList<>(List.of(command));
    line.addAll(List.of(arguments));
    return new ProcessBuilder(line).directory(directory.toFile());
  }
}
