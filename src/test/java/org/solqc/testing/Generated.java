package org.solqc.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;

/** Files of the repository that code makes. With {@code -Dsolqc.regenerate} they are written anew before they are compared. */
public final class Generated {
    private Generated() {}

    public static boolean isRegenerating() {
        return Boolean.getBoolean("solqc.regenerate");
    }

    public static void assertCurrent(String file, String text) {
        if (isRegenerating()) {
            Texts.write(Path.of("."), file, text);
        }
        assertThat(Files.exists(Path.of(file)) && Texts.read(Path.of(file)).equals(text))
                .withFailMessage("%s is stale. Write it anew with: mvn test -Dsolqc.regenerate", file)
                .isTrue();
    }
}
