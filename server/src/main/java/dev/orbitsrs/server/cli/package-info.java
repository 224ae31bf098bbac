/** The {@code srs} command: a thin front that reads files, asks their questions and prints. */
@NullMarked
package dev.orbitsrs.server.cli;

import org.jspecify.annotations.NullMarked;
