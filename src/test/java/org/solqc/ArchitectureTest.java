package org.solqc;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.solqc");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.solqc.(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void onlyTheCommandLineUsesTheFacade() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.solqc", "org.solqc.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.solqc", "org.solqc.cli")
                .check(SOURCE);
    }

    @Test
    void onlyTheEngineKnowsDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.solqc.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.drools..", "org.kie..")
                .check(SOURCE);
    }

    @Test
    void onlyOnePackageKnowsMoreOfDroolsThanItsApiAndItsParser() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.solqc.engine.drools")
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.drools..", "org.kie..")
                        .and(resideOutsideOfPackages("org.kie.api..", "org.drools.drl..", "org.drools.mvel.parser..")))
                .check(SOURCE);
    }

    @Test
    void onlyTheCommandLineKnowsPicocli() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.solqc.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "org.solqc.cli")
                .check(SOURCE);
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.solqc.cli")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(SOURCE);
    }

    @Test
    void factsNeedNothingElseOfOurs() {
        noClasses()
                .that()
                .resideInAPackage("org.solqc.facts")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.solqc\\.(?!facts\\.).*")
                .check(SOURCE);
    }

    @Test
    void foldersWithinAPackageHaveNoCyclesEither() {
        slices().matching("org.solqc.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void noTwoClassesShareAName() {
        List<String> names = SOURCE.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info"))
                .toList();
        assertThat(names).doesNotHaveDuplicates();
        assertThat(SOURCE.stream().filter(JavaClass::isMemberClass).map(JavaClass::getSimpleName))
                .doesNotContainAnyElementsOf(names);
    }
}
