/**
 * Prepared states, kept for each document under keys that hold meaning alone. What is kept is
 * leased from the same budget as running work, and gives way to it.
 */
@NullMarked
package dev.orbitsrs.server.cache;

import org.jspecify.annotations.NullMarked;
