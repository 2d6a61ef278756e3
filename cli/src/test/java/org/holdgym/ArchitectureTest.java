package org.holdgym;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "io",
          "spec",
          "network",
          "demand",
          "routing",
          "parking",
          "town",
          "scenario",
          "formats",
          "loading",
          "traffic",
          "sumo",
          "parts",
          "features",
          "rewards",
          "control",
          "gym",
          "evaluation",
          "policies",
          "learn",
          "tuning",
          "siting",
          "measures",
          "report",
          "study",
          "gateway",
          "cli");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.holdgym");

  @Test
  void importsFlowOneWay() {
    assertThat(CLASSES.getPackage("org.holdgym").getSubpackages())
        .allMatch(p -> ORDER.contains(p.getRelativeName()));
    for (int i = 0; i < ORDER.size() - 1; i++) {
      String[] later =
          ORDER.stream()
              .skip(i + 1L)
              .map(name -> "org.holdgym." + name + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("org.holdgym." + ORDER.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .allowEmptyShould(true)
          .check(CLASSES);
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.holdgym.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void aPackageHasAtMostTwentyFiles() {
    assertThat(
            CLASSES.stream()
                .filter(c -> c.isTopLevelClass() && !c.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
        .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(20));
  }

  @Test
  void inEnvOnlyTheSumoBackendKnowsAFormat() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..traffic..", "..parts..", "..features..", "..rewards..", "..control..", "..gym..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..formats..", "..loading..")
        .check(CLASSES);
  }

  @Test
  void onlyLearnersUseDjl() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.holdgym.learn..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("ai.djl..")
        .check(CLASSES);
  }

  @Test
  void partsDoNotKnowTheEngine() {
    noClasses()
        .that()
        .resideInAnyPackage("..parts", "..control..", "..features", "..rewards")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Engine")
        .check(CLASSES);
  }
}
