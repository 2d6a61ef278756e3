package org.holdgym;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A user could have written each rule that we ship. */
class NoBackDoorTest {
  private static final String RULES =
      "org.holdgym.(control.(signals|holding).*|features.(QueueShares|HeldDemand).*)";

  /** The stable surface for parts, as docs/compatibility.md lists it. */
  private static final String STABLE =
      String.join(
          "|",
          "parts.(?!Arguments|Context.(<init>|with|limits|lights|lots)$).*",
          "Traffic.(?!surveyRoads|totalLanes|countByRemainingDistance|lotOccupancy).*",
          "(Graph|Holder|Vehicle|Parked|InputException)\\..*",
          "LaneReading.(?!clear|add).*",
          "Scenario.(graph|region|districts)",
          "Area.(links|contains|laneKm)",
          "Pressures.(queue|queueBeyond|feederLinks|extend)",
          "StateStream.(serialize|restoring)");

  /** A priority queue knows nothing of the traffic. */
  private static final String HARMLESS = "org.holdgym.network.LongHeap..*";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(place -> !place.contains("Test") && !place.contains("Standstill"))
          .importPackages("org.holdgym.control", "org.holdgym.features", "org.holdgym.gym");

  @Test
  void rulesUseOnlyTheStableSurface() {
    List<String> used =
        CLASSES.stream()
            .filter(type -> type.getName().matches(RULES))
            .flatMap(type -> type.getAccessesFromSelf().stream())
            // Named.Roll.check and checkStarted judge an agent's action, and no rule calls them.
            .filter(use -> !use.getOrigin().getFullName().contains("Named$Roll.check"))
            .map(use -> use.getTargetOwner().getName() + "." + use.getName())
            .filter(name -> name.startsWith("org.holdgym.") && !name.matches(RULES))
            .distinct()
            .toList();
    assertThat(used)
        .contains("org.holdgym.parts.Context.meter")
        .allMatch(name -> name.matches(".*\\.(" + STABLE + ")") || name.matches(HARMLESS));
  }

  @Test
  void theControlLoopKnowsOurRulesOnlyFromTheListOfParts() {
    noClasses()
        .that()
        .resideInAnyPackage("org.holdgym.control", "org.holdgym.gym")
        .and()
        .doNotHaveSimpleName("Parts")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..control.signals", "..control.holding")
        .check(CLASSES);
  }
}
