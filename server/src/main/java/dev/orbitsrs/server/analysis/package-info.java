/**
 * From text to meaning: names, letters and rules are resolved within fixed limits, and whatever
 * fails becomes a diagnostic. Analysis never throws and computes no answer.
 */
@NullMarked
package dev.orbitsrs.server.analysis;

import org.jspecify.annotations.NullMarked;
