// Runs the OpenQASM file named on the command line, and prints a line for each basis state that has
// an amplitude: its bits, first qubit first, then the real and the imaginary part.
const fs = require("node:fs");
const QuantumCircuit = require("quantum-circuit");

const circuit = new QuantumCircuit();
circuit.importQASM(fs.readFileSync(process.argv[2], "ascii"), (errors) => {
  if (errors.length > 0) throw new Error(JSON.stringify(errors));
});
circuit.run();
circuit.stateAsSimpleArray().forEach((amplitude, index) => {
  if (amplitude.re === 0 && amplitude.im === 0) return;
  const bits = Array.from({ length: circuit.numQubits }, (_, qubit) => (index >> qubit) & 1);
  console.log(bits.join(""), amplitude.re, amplitude.im);
});
