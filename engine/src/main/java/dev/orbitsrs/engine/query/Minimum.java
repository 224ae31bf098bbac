package dev.orbitsrs.engine.query;

import java.math.BigDecimal;

/**
 * The cheapest words of a set.
 *
 * @param cost what each of them costs
 * @param optima all of them
 */
public record Minimum(BigDecimal cost, Language optima) {}
