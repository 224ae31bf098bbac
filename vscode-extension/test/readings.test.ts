import assert from "node:assert/strict";
import { it } from "node:test";
import { Readings } from "../src/readings";

it("readings move with their line, and go when it is edited", () => {
  const readings = new Readings();
  for (const line of [1, 3, 5]) readings.add(line, { energy: line });
  readings.edit(3, 3, "\n\n");
  assert.deepEqual(readings.of(1), [{ energy: 1 }]);
  assert.deepEqual([readings.of(3), readings.of(5)], [[], []]);
  assert.deepEqual(readings.of(7), [{ energy: 5 }]);
});

it("a long run keeps its first and last readings in bounded memory", () => {
  const readings = new Readings();
  for (let time = 0; time <= 10_000; time++) readings.add(0, { time });
  assert.ok(readings.of(0).length <= 1000);
  assert.deepEqual([readings.of(0).at(0), readings.of(0).at(-1)], [{ time: 0 }, { time: 10_000 }]);
});
