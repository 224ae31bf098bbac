/**
 * What an editor shows and does, free of any protocol: language features as functions of one
 * analysis and an offset, and the background work that answers a document's questions.
 *
 * <p>Everything mutable is confined to one {@link dev.orbitsrs.server.ide.EventLoop}. Only the
 * engine runs elsewhere, on the {@code Scheduler}'s workers, so nothing here takes a lock.
 */
@NullMarked
package dev.orbitsrs.server.ide;

import org.jspecify.annotations.NullMarked;
