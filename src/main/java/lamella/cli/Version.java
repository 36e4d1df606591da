package lamella.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** What {@code --version} prints. Maven writes the number into a resource. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
        try (InputStream in = Version.class.getResourceAsStream("/lamella/version.txt")) {
            String number = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
            return new String[] {"Lamella " + number.strip() + " on Java " + System.getProperty("java.version")};
        }
    }
}
