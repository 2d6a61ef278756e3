package org.holdgym.learn;

import org.jspecify.annotations.Nullable;

/**
 * One round of training or tuning.
 *
 * @param episodes how many were played for learning so far
 * @param trainingCostS the mean over the round's own, exploring, episodes
 * @param validationCostS the mean on the validation seeds, in the rounds that were validated
 */
public record CurvePoint(int episodes, double trainingCostS, @Nullable Double validationCostS) {}
