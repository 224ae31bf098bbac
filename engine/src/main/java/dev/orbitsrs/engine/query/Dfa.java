package dev.orbitsrs.engine.query;

/** A deterministic automaton that a set can be multiplied with. Its states count from 0. */
interface Dfa {
  /** Stands for a state from which no word is accepted. It is never passed to an automaton. */
  int DEAD = -1;

  int start();

  int next(int state, int letter);

  boolean accepts(int state);
}
