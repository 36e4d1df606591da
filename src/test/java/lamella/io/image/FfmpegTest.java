package lamella.io.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FfmpegTest {
    @TempDir
    Path folder;

    @Test
    void aMacAlsoLooksWhereHomebrewInstalls() {
        assertThat(Ffmpeg.folders("Mac OS X", "/usr/bin:/bin"))
                .startsWith("/usr/bin", "/bin")
                .contains("/opt/homebrew/bin", "/usr/local/bin");
        assertThat(Ffmpeg.folders("Linux", "/usr/bin::/bin")).containsExactly("/usr/bin", "/bin");
        assertThat(Ffmpeg.folders("Windows 11", "C:\\Windows;\"C:\\My tools\";"))
                .containsExactly("C:\\Windows", "C:\\My tools");
    }

    @Test
    void eachCodecGetsTheQualityOptionThatItReads() {
        assertThat(Ffmpeg.codec(" V....D libx264  H.264\n V.S... mpeg4  MPEG-4"))
                .contains("libx264", "-crf")
                .doesNotContain("-q:v");
        assertThat(Ffmpeg.codec(" V.S... mpeg4  MPEG-4")).contains("mpeg4", "-q:v");
    }

    /** The real ffmpeg, made to write to Linux's device that is always full. */
    @ParameterizedTest
    @ValueSource(ints = {1, 60})
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsNamedAndLeavesNoFile(int pictures) throws IOException {
        assumeTrue(Ffmpeg.find().isPresent(), "needs ffmpeg");
        Path wrapper = Files.writeString(
                folder.resolve("ffmpeg"), """
    #!/bin/sh
    for word; do shift; case $word in file:*) word=file:/dev/full;; esac; set -- "$@" "$word"; done
    exec '%s' "$@"
    """.formatted(Ffmpeg.find().orElseThrow()));
        assertThat(wrapper.toFile().setExecutable(true)).isTrue();
        Pictures<BufferedImage> source = sink -> {
            for (int k = 0; k < pictures; k++) {
                sink.add(new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB));
            }
        };
        assertThatThrownBy(() -> Ffmpeg.write(wrapper.toFile(), folder.resolve("a.mp4"), source, "64x64", 25))
                .hasMessageContaining("the disk is full");
        assertThat(folder.toFile().list()).containsExactly("ffmpeg");
    }
}
