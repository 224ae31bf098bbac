/**
 * One evaluator for each question: it calls the engine and states how certain the result is.
 * Evaluators see no syntax.
 */
@NullMarked
package dev.orbitsrs.server.questions;

import org.jspecify.annotations.NullMarked;
