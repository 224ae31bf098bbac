/** Arrays and tables that grow within a budget. */
@NullMarked
package dev.orbitsrs.engine.internal.memory;

import org.jspecify.annotations.NullMarked;
