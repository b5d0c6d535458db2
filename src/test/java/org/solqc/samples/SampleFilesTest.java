package org.solqc.samples;

import org.junit.jupiter.api.Test;
import org.solqc.testing.Generated;

class SampleFilesTest {
    @Test
    void theSamplesAreWhatTheGeneratorMakes() {
        SampleFiles.texts().forEach((name, text) -> Generated.assertCurrent("test-data/" + name, text));
    }
}
