/**
 * Imaginary-time evolution of a block-sparse matrix product state under the rewriting Laplacian and
 * the projector on the start word. Sweeps only ever run left to right: between two of them the
 * chain is mirrored.
 */
@NullMarked
package dev.orbitsrs.engine.internal.tdvp;

import org.jspecify.annotations.NullMarked;
