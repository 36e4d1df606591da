package lamella;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only those before it. */
    private static final List<String> ORDER = List.of(
            "grid",
            "fourier",
            "pressure",
            "levelset",
            "curvature",
            "flow",
            "scenario",
            "simulation",
            "render",
            "io",
            "sweep",
            "converge",
            "validation",
            "ui",
            "cli");

    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("lamella");

    @Test
    void packagesDependOneWay() {
        for (int k = 0; k < ORDER.size() - 1; k++) {
            forbid(ORDER.get(k), ORDER.subList(k + 1, ORDER.size()));
        }
        forbid("flow", List.of("levelset", "curvature"));
        forbid("scenario", List.of("levelset", "flow"));
        slices().matching("lamella.(**)").should().beFreeOfCycles().check(PROGRAM);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("lamella.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PROGRAM);
    }

    @Test
    void noStaticFieldChanges() {
        fields().that().areStatic().should().beFinal().check(PROGRAM);
    }

    private static void forbid(String user, List<String> others) {
        noClasses()
                .that()
                .resideInAPackage("lamella." + user + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        others.stream().map(name -> "lamella." + name + "..").toArray(String[]::new))
                .check(PROGRAM);
    }
}
