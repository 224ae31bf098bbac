/**
 * Classes and derived languages under rules that change length. They may be infinite, so they are
 * built within a bound on length, which is raised until it is proved that longer words cannot
 * change the answer. Every word found is truly in the set. Start at {@link
 * dev.orbitsrs.engine.lengths.BoundedSearch}.
 */
@NullMarked
package dev.orbitsrs.engine.lengths;

import org.jspecify.annotations.NullMarked;
