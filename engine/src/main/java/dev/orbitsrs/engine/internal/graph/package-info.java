/** Graph algorithms that several packages need. Not part of the library's interface. */
@NullMarked
package dev.orbitsrs.engine.internal.graph;

import org.jspecify.annotations.NullMarked;
