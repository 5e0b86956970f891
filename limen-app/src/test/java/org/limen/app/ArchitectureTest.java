package org.limen.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.limen");

  private static final DescribedPredicate<JavaClass> CORE =
      JavaClass.Predicates.resideOutsideOfPackages(
          "org.limen.io..",
          "org.limen.report..",
          "org.limen.study..",
          "org.limen.app..",
          "org.limen.testing..");

  @Test
  void arrowsPointOnlyTowardTheCore() {
    noClasses()
        .that(CORE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.limen.io..", "org.limen.report..", "org.limen.study..", "org.limen.app..")
        .check(CLASSES);
    noneUsesALaterOne("org.limen.", "io", "report", "study", "app");
  }

  @Test
  void readingIsALineOfSteps() {
    noneUsesALaterOne(
        "org.limen.io.",
        "bytes",
        "container",
        "layout",
        "table",
        "clock",
        "metadata",
        "channel",
        "check",
        "reader");
    noClasses()
        .that()
        .resideOutsideOfPackages("org.limen.io.layout", "org.limen.io.reader")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("LayoutFinder")
        .check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheCommandLineNamesAnOption() throws IOException {
    for (String module : List.of("core", "io", "report", "study")) {
      try (Stream<Path> files =
          Files.walk(
              Path.of(System.getProperty("limen.root"), "limen-" + module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          assertThat(Files.readString(file))
              .as(file.toString())
              .doesNotContainPattern("\"[^\"\n]*--[a-z]{3}");
        }
      }
    }
  }

  private static void noneUsesALaterOne(String parent, String... packages) {
    String[] patterns =
        Stream.of(packages).map(name -> parent + name + "..").toArray(String[]::new);
    for (int i = 0; i + 1 < patterns.length; i++) {
      noClasses()
          .that()
          .resideInAPackage(patterns[i])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(patterns, i + 1, patterns.length))
          .check(CLASSES);
    }
  }

  @Test
  void noPackageIsInACycle() {
    slices().matching("org.limen.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theCoreTouchesNoFileNetworkOrConsole() {
    noClasses()
        .that(CORE)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(nio\\.(file|channels)\\..*|net\\..*|io\\.(File.*|RandomAccessFile|Console|PrintStream))")
        .check(CLASSES);
  }

  @Test
  void theFitsKnowNoPhysiology() {
    noClasses()
        .that()
        .resideInAPackage("org.limen.fit")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages(
            "org.limen.fit", "java..", "org.jspecify..", "org.apache.commons.math3..")
        .check(CLASSES);
  }

  @Test
  void thePublicApiLeadsToNoInternalTypeButTheWorkings() {
    DescribedPredicate<JavaClass> api =
        JavaClass.Predicates.resideInAnyPackage(
            "org.limen.analysis",
            "org.limen.recording",
            "org.limen.result",
            "org.limen.settings",
            "org.limen.io",
            "org.limen.io.input");
    List<String> internal =
        CLASSES.that(api).stream()
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .filter(type -> type.getPackageName().startsWith("org.limen") && !api.test(type))
            .map(JavaClass::getName)
            .toList();
    assertThat(internal).containsExactly("org.limen.workings.Workings");
  }

  @Test
  void everyPackageDeclaresItsNullness() {
    List<String> unmarked =
        CLASSES.stream()
            .map(JavaClass::getPackage)
            .distinct()
            .filter(found -> !found.isAnnotatedWith(NullMarked.class))
            .map(found -> found.getName())
            .toList();
    assertThat(unmarked).isEmpty();
  }
}
