package lamella.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class JvmFlagsTest {
    @Test
    void theListOfKernelsFollowsTheCode() {
        List<String> vectorised = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("lamella").stream()
                        .filter(type -> type.getMethodCallsFromSelf().stream()
                                .anyMatch(call -> call.getName().equals("fromArray")))
                        .map(JavaClass::getName)
                        .toList();

        assertThat(JvmFlags.KERNELS).containsExactlyInAnyOrderElementsOf(vectorised);
    }
}
