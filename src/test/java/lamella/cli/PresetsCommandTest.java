package lamella.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import lamella.io.CaseFile;
import lamella.io.Presets;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresetsCommandTest {
    @ParameterizedTest
    @CsvSource({"native.encoding, Cp1252", "file.encoding, Cp1252", "stdout.encoding, IBM437", "file.encoding, UTF-8"})
    void aPresetRedirectedToAFileIsTheSameCaseInAnyCodePage(String property, String encoding, @TempDir Path folder)
            throws IOException {
        assertThat(Presets.names()).anyMatch(name -> Presets.text(name).contains("σ"));
        Properties system = new Properties();
        system.setProperty(property, encoding);
        for (String name : Presets.names()) {
            byte[] printed = PresetsCommand.portable(Presets.text(name), system).getBytes(Charset.forName(encoding));

            assertThat(CaseFile.read(Files.write(folder.resolve("case.toml"), printed)))
                    .isEqualTo(Presets.load(name));
        }
    }
}
