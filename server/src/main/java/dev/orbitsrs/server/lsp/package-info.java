/**
 * The language server: one small handler for each request, which converts between lsp4j's types and
 * those of {@code server.ide}. No other package knows lsp4j.
 *
 * <p>The message thread only passes each message on to the event loop, in order, so a cancellation
 * is always heard.
 */
@NullMarked
package dev.orbitsrs.server.lsp;

import org.jspecify.annotations.NullMarked;
