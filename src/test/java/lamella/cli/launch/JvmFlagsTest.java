package lamella.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class JvmFlagsTest {
    @Test
    void theListOfKernelsFollowsTheCode() {
        List<String> vectorised = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("lamella").stream()
                        .flatMap(type -> type.getMethodCallsFromSelf().stream())
                        .filter(call -> call.getName().equals("fromArray"))
                        .map(call -> call.getOriginOwner().getName().substring("lamella.".length()) + "::"
                                + call.getOrigin().getName())
                        .distinct()
                        .toList();

        assertThat(JvmFlags.KERNELS).containsExactlyInAnyOrderElementsOf(vectorised);
    }
}
