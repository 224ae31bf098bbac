/**
 * Answers, the progress towards them, what a file expects of them, and the one JSON and the one
 * text rendering that every front shows.
 */
@NullMarked
package dev.orbitsrs.server.answer;

import org.jspecify.annotations.NullMarked;
