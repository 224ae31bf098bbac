/**
 * Pictures of questions and their answers. {@code Views} turns one into data, and {@code ViewPage}
 * is the HTML page that draws such data, both in the editor's panel and in a report. Users' text
 * reaches the page only as JSON, and the page's scripts put it only into text nodes.
 */
@NullMarked
package dev.orbitsrs.server.views;

import org.jspecify.annotations.NullMarked;
