package org.solqc.input.netcdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableDataset;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solqc.Validator;
import org.solqc.cli.Run;
import org.solqc.error.SolqcException;
import org.solqc.input.Input;
import org.solqc.testing.Csv;
import org.solqc.testing.Real;
import org.solqc.testing.Texts;

class NetCdfTest {
    private static final Map<String, Object> PLACE = Map.of("latitude", 48, "longitude", 11);
    private static final Map<String, Object> GHI =
            Map.of("standard_name", "surface_downwelling_shortwave_flux_in_air", "units", "W m-2", "_FillValue", -1);
    private static final Validator VALIDATOR = Validator.of("wrdc");

    @TempDir
    Path folder;

    private static ClassicBytes minutes(int version) {
        return new ClassicBytes(version)
                .attributes(PLACE)
                .floats(
                        "time",
                        Map.of("units", "minutes since 2023-06-01 21:00:00 +09:00", "bounds", "edges"),
                        1,
                        2,
                        3);
    }

    private static byte[] sample(int version) {
        return minutes(version)
                .floats("edges", Map.of(), 0, 1, 1, 2, 2, 3)
                .floats("rsds", GHI, 800.1, -1, 810)
                .floats("rsds_max", GHI, 900, 900, 900)
                .shorts(
                        "tas",
                        Map.of(
                                "standard_name",
                                "air_temperature",
                                "units",
                                "K",
                                "scale_factor",
                                0.01,
                                "add_offset",
                                273.15,
                                "valid_range",
                                List.of(-9000, 9000),
                                "ancillary_variables",
                                "tas_flag"),
                        2010,
                        2020,
                        -32_767)
                .shorts(
                        "tas_flag",
                        Map.of("flag_values", List.of(1, 3, 4), "flag_meanings", "good_data probably_bad bad_data"),
                        1,
                        3,
                        4)
                .floats(
                        "hurs",
                        Map.of("standard_name", "relative_humidity", "units", "1", "valid_max", 1.1),
                        0.61,
                        7,
                        0.62)
                .floats("pressure", Map.of("standard_name", "air_pressure_at_mean_sea_level"), 1013, 1013, 1013)
                .bytes();
    }

    private Path file(byte[] bytes) {
        return Texts.write(folder, "in.nc", bytes);
    }

    private byte[] hdf5() {
        Path path = folder.resolve("made.nc");
        try (WritableHdfFile file = HdfFile.write(path)) {
            file.putDataset("time", new double[] {0, 1, 2}).putAttribute("units", "hours since 2023-06-01 10:00");
            WritableDataset ghi = file.putDataset("GHI", new short[] {8001, -1, 8100});
            ghi.putAttribute("scale_factor", 0.1f);
            ghi.putAttribute("_FillValue", new short[] {-1});
            file.putDataset("lat", new float[] {48.1f});
            file.putDataset("lon", new float[] {11});
        }
        return Texts.bytes(path);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void eachClassicVersionIsReadByTheConventions(int version) {
        Path file = file(sample(version));
        List<Map<String, String>> rows = Run.rows("validate", file);
        assertThat(Csv.column(rows, "time"))
                .containsExactly("2023-06-01T12:01:00Z", "2023-06-01T12:02:00Z", "2023-06-01T12:03:00Z");
        assertThat(Csv.column(rows, "ghi")).containsExactly("800.1", "", "810");
        assertThat(Csv.column(rows, "temp_air [K]")).containsExactly("293.25", "293.35", "");
        assertThat(Csv.column(rows, "temp_air_flag")).containsExactly("good", "suspect", "missing");
        assertThat(Csv.column(rows, "relative_humidity [1]")).containsExactly("0.61", "", "0.62");
        assertThat(rows.get(0)).doesNotContainKey("pressure");
        assertThat(Run.summary("validate", file).get("label").asText()).isEqualTo("end");
    }

    @Test
    void soIsNetCdf4() {
        Path file = file(hdf5());
        assertThat(Run.ok("validate", file, "-o", "-").out())
                .contains("T10:00:00Z,800.1,good", "T11:00:00Z,,missing", "T12:00:00Z,810,good");
        assertThat(Run.summary("validate", file).at("/station/lat").asDouble()).isEqualTo(48.1);
    }

    @Test
    void armsNamesAndBitsAreKnownAndAFlaggedReadingIsKept() {
        byte[] bytes = minutes(1)
                .attributes(Map.of(
                        "latitude",
                        48,
                        "longitude",
                        11,
                        "dod_version",
                        "made-up",
                        "qc_bit_2_assessment",
                        "Bad",
                        "qc_bit_4_assessment",
                        "Indeterminate"))
                .floats("down_short_hemisp", Map.of("units", "W/m^2", "valid_max", 805), 800, 810, 801)
                .shorts("qc_down_short_hemisp", Map.of(), 0, 10, 8)
                .bytes();
        assertThat(Run.ok("validate", file(bytes), "-o", "-").out()).contains(",800,good", ",810,bad", ",801,suspect");
        assertThat(Run.summary("validate", file(bytes)).get("label").asText()).isEqualTo("end");
    }

    @Test
    void daysStampedAtNoonAreDaysAndAnOldOriginIsJulian() {
        byte[] bytes = new ClassicBytes(1)
                .attributes(PLACE)
                .floats("t", Map.of("units", "days since 1-1-1 00:00:0.0", "bounds", "edges"), 738_673.5, 738_674.5)
                .floats("edges", Map.of(), 738_673, 738_674, 738_674, 738_675)
                .floats("x", Map.of("long_name", "Global radiation", "units", "MJ m-2"), 20, 21)
                .bytes();
        assertThat(Run.ok("validate", file(bytes), "-o", "-").out())
                .contains("ghi [MJ/m2]", "2023-06-01,20,", "2023-06-02,21,");
    }

    @Test
    void whatCannotBeOneStationsSeriesIsRefusedWithItsCause() {
        assertThat(Run.refusal(
                        "validate",
                        file(minutes(1).floats("rsds", GHI, 1, 2, 3, 4, 5, 6).bytes())))
                .contains("several stations");
        assertThat(Run.refusal(
                        "validate",
                        file(minutes(1)
                                .floats("a", GHI, 1, 2, 3)
                                .floats("b", GHI, 1, 2, 3)
                                .bytes())))
                .contains("2 columns could be ghi");
        assertThat(Run.refusal(
                        "validate",
                        file(new ClassicBytes(1)
                                .floats("time", Map.of("units", "days since 2000-01-01", "calendar", "360_day"), 1, 2)
                                .bytes())))
                .contains("'360_day'");
        assertThat(Run.refusal(
                        "validate",
                        file(new ClassicBytes(1)
                                .floats("time", Map.of("units", "months since 2000-01-01"), 1, 2)
                                .bytes())))
                .contains("'months since");
        assertThat(Run.refusal(
                        "validate",
                        file(new ClassicBytes(1).floats("ghi", GHI, 1, 2).bytes())))
                .contains("has no time");
    }

    @ParameterizedTest
    @CsvSource({"4,runs past its end", "12,limit of 5000 dimensions", "16,cut short"})
    void whatAHeaderClaimsIsNotBelieved(int at, String message) {
        assertThat(Run.refusal(
                        "validate",
                        file(ByteBuffer.wrap(sample(1))
                                .putInt(at, Integer.MAX_VALUE)
                                .array())))
                .contains(message);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 4})
    void damageGivesAResultOrOurOwnError(int version) {
        survivesDamage(version == 4 ? hdf5() : sample(version), Integer.getInteger("solqc.fuzz", 300));
    }

    @Test
    void alsoInCompressedChunks() {
        survivesDamage(Texts.bytes(Real.data("wild/abashiri_cf.nc")), Integer.getInteger("solqc.fuzz", 300) / 10);
    }

    private void survivesDamage(byte[] sound, int tries) {
        Random random = new Random(sound.length);
        int refused = 0;
        for (int i = 0; i < tries; i++) {
            byte[] bytes =
                    Arrays.copyOf(sound, random.nextInt(10) == 0 ? 9 + random.nextInt(sound.length - 9) : sound.length);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                bytes[4 + random.nextInt(Math.min(bytes.length, 30_000) - 4)] = (byte)
                        (random.nextBoolean()
                                ? random.nextInt(256)
                                : List.of(0, 1, 127, 255).get(random.nextInt(4)));
            }
            // A file that is mapped must not be written over.
            Path file = Texts.write(folder, i + ".nc", bytes);
            try {
                VALIDATOR.validate(Input.files(file));
            } catch (SolqcException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, tries - 1);
    }
}
