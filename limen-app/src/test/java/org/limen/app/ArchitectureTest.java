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
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.limen");

  private static final DescribedPredicate<JavaClass> CORE =
      JavaClass.Predicates.resideOutsideOfPackages(
          "org.limen.io..", "org.limen.report..", "org.limen.app..", "org.limen.testing..");

  @Test
  void arrowsPointOnlyTowardTheCore() {
    noClasses()
        .that(CORE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.limen.io..", "org.limen.report..", "org.limen.app..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("org.limen.io..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.limen.report..", "org.limen.app..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("org.limen.report..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.limen.app..")
        .check(CLASSES);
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
        .resideOutsideOfPackages("org.limen.fit", "java..", "org.jspecify..")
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
