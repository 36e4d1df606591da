package lamella.curvature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.invoke.MethodHandles;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import lamella.grid.Grid;
import lamella.levelset.LevelSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the scheme that docs/architecture.md adds. */
class WorkedExampleTest {
    @Test
    void theExampleSchemeFindsTheCurvatureOfADisc(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of("docs/architecture.md"));
        int start = page.indexOf("final class ThreePointCircle");
        Path source = folder.resolve("ThreePointCircle.java");
        Files.writeString(
                source,
                "package lamella.curvature; import lamella.levelset.LevelSet;"
                        + page.substring(start, page.indexOf("```", start)));
        String[] arguments = {"-proc:none", "-cp", "target/classes", "-d", folder.toString(), source.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();

        Class<?> example = MethodHandles.lookup()
                .defineClass(Files.readAllBytes(folder.resolve("lamella/curvature/ThreePointCircle.class")));
        Grid grid = new Grid(40, 40, 0, 0, 1, 1, false, false);
        LevelSet disc = new LevelSet(grid, (x, y) -> Math.hypot(x - 20.2, y - 19.7) - 10);
        CurvatureScheme scheme =
                (CurvatureScheme) example.getDeclaredConstructor(LevelSet.class).newInstance(disc);

        assertThat(scheme.atNode(27, 26)).isCloseTo(-0.1, withinPercentage(3));
    }
}
