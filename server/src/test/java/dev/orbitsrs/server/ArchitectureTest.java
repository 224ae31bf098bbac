package dev.orbitsrs.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses ORBIT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.orbitsrs");

  @Test
  void packagesHaveNoCycle() {
    slices().matching("dev.orbitsrs.(**)").should().beFreeOfCycles().check(ORBIT);
  }

  @ParameterizedTest
  @CsvSource({
    "dev.orbitsrs.grammar.., dev.orbitsrs.engine.. dev.orbitsrs.server..",
    "dev.orbitsrs.engine.., dev.orbitsrs.grammar.. dev.orbitsrs.server.. com.google.gson..",
    "dev.orbitsrs.engine.., java.io.. java.nio.file.. java.net..",
    "dev.orbitsrs.server.questions.., dev.orbitsrs.grammar.. dev.orbitsrs.server.analysis..",
    "dev.orbitsrs.server.cache.., dev.orbitsrs.grammar.. dev.orbitsrs.server.questions..",
    "dev.orbitsrs.server.analysis.., dev.orbitsrs.server.questions.. dev.orbitsrs.server.cache..",
  })
  void aPartDoesNotKnow(String part, String others) {
    noClasses()
        .that()
        .resideInAPackage(part)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others.split(" "))
        .check(ORBIT);
  }

  @ParameterizedTest
  @CsvSource({
    "org.eclipse.lsp4j.., dev.orbitsrs.server.lsp..",
    "picocli.., dev.orbitsrs.server.cli..",
    "org.antlr.., dev.orbitsrs.grammar..",
    "dev.orbitsrs.grammar.antlr.., dev.orbitsrs.grammar..",
    "dev.orbitsrs.engine.internal.., dev.orbitsrs.engine..",
    "dev.orbitsrs.server.cli.., dev.orbitsrs.server.cli..",
  })
  void onlyOnePartKnows(String known, String part) {
    noClasses()
        .that()
        .resideOutsideOfPackage(part)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(known)
        .check(ORBIT);
  }

  @Test
  void theDerivationCheckerSharesNoCodeWithTheSolvers() {
    classes()
        .that()
        .haveSimpleName("Replay")
        .should()
        .onlyDependOnClassesThat()
        .haveNameMatching("java.*|int|\\[I|dev.orbitsrs.engine.[A-Z].*|.*\\.Derivation.*")
        .check(ORBIT);
  }

  @Test
  void everyPackageIsNullMarked() {
    Set<String> unmarked = new TreeSet<>();
    for (JavaClass type : ORBIT) {
      if (!type.getPackage().isAnnotatedWith(NullMarked.class)) unmarked.add(type.getPackageName());
    }
    assertThat(unmarked).containsExactly("dev.orbitsrs.grammar.antlr");
  }
}
