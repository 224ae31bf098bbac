/**
 * Writes a resolved system in another tool's language; {@link dev.orbitsrs.server.convert.Target}
 * is the way in. The text has the same classes as the system, or there is no text.
 */
@NullMarked
package dev.orbitsrs.server.convert;

import org.jspecify.annotations.NullMarked;
