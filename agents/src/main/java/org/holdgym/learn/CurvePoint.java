package org.holdgym.learn;

import java.util.List;
import org.holdgym.io.Key;
import org.holdgym.learn.rollout.Diagnostics;
import org.jspecify.annotations.Nullable;

/**
 * One round of training or tuning.
 *
 * @param episodes how many were played for learning so far
 * @param trainingCostS the mean over the round's own, exploring, episodes
 * @param validationCostS the mean on the validation seeds, in the rounds that were validated
 * @param updates one for each learner; none in tuning
 */
public record CurvePoint(
    @Key(min = 0) int episodes,
    double trainingCostS,
    @Nullable Double validationCostS,
    @Key("[]") List<Update> updates) {

  /** How one learner's update went. */
  public record Update(String learner, Diagnostics diagnostics) {}

  /** A round that updates no net. */
  public CurvePoint(int episodes, double trainingCostS, @Nullable Double validationCostS) {
    this(episodes, trainingCostS, validationCostS, List.of());
  }

  /** The names of the learners that made a curve. */
  public static List<String> learners(List<CurvePoint> curve) {
    return curve.stream()
        .flatMap(point -> point.updates.stream())
        .map(Update::learner)
        .distinct()
        .toList();
  }

  public Diagnostics diagnostics(String learner) {
    return updates.stream()
        .filter(update -> update.learner.equals(learner))
        .map(Update::diagnostics)
        .findFirst()
        .orElse(Diagnostics.NONE);
  }

  CurvePoint withValidationCostS(double costS) {
    return new CurvePoint(episodes, trainingCostS, costS, updates);
  }
}
