/**
 * Real, block-sparse matrix product states. A bond is split into sectors, and a sector and a letter
 * together fix the sector of the next bond, so a site tensor has at most one block for each.
 */
@NullMarked
package dev.orbitsrs.engine.internal.mps;

import org.jspecify.annotations.NullMarked;
