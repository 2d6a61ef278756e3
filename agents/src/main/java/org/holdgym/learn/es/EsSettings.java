package org.holdgym.learn.es;

import org.holdgym.io.Key;
import org.jspecify.annotations.Nullable;

/**
 * The settings of an {@link EvolutionStrategy}.
 *
 * @param search {@code biases} for the output biases only, or {@code all} for every weight
 * @param sd the standard deviation of the perturbation of an output bias
 * @param weightSd the same for each other weight, if all are searched
 * @param firstStep the step size at the start of the stage, as a multiple of the rank-weighted mean
 *     of the perturbations
 * @param lastStep the step size at its end; it changes linearly in between
 * @param biasLimit keeps the output biases within this either way; null for no limit
 * @param nearTie two returns that differ by less than this share of their mean are ranked apart
 *     only in part
 */
public record EsSettings(
    @Key(
            value = "biases",
            oneOf = {"biases", "all"})
        String search,
    @Key(value = "0.11", min = 0, max = 10) double sd,
    @Key(value = "0.02", min = 0, max = 10) double weightSd,
    @Key(value = "0.55", min = 0, max = 100) double firstStep,
    @Key(value = "0", min = 0, max = 100) double lastStep,
    @Key(min = 0, max = 1000) @Nullable Double biasLimit,
    @Key(value = "0", min = 0, max = 1) double nearTie) {}
