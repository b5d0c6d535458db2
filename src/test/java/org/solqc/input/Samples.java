package org.solqc.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small invented files, one for each parser. */
public final class Samples {
    static final String BSRN = """
            *U0001
             99  6 2023  1
            *U0004
             -1 -1 -1
             1 1
            address
            phone
            mail
             136.800 187.000  490 XXXXX
            *C0100
              1  720    800   1.0  790  810    760   1.0  750  770
                        100   1.0   99  101    330   1.0  329  331     15.0  60.0  950
              1  721   -999 -99.9 -999 -999    761   1.0  750  770
                        101   1.0   99  101    331   1.0  329  331    -99.9  60.0  950
            *U0300
              1  720    160   1.0  159  161    420   1.0  419  421    550   1.0  549  551
            """;

    static final String WRDC = """
            Global radiation, daily sums
            Station: VALLEY
            Latitude: 46°48'N  Longitude: 7°00'E  Elevation: 490 m
            Year: 2023
            | DATE | JAN | F | FEB | F |
            | 1 | 500 | 0 | 700 | 1 |
            | 31 | - | 2 | - | 2 |
            | SUM | 1 | 0 | 1 | 0 |
            """;

    static final String TABLE =
            "# Latitude: 46.8\n# Longitude: 7\nDate;Time (UTC+1);Global [W/m2];ghi_flag [wrdc];Temp\n;;W/m2;;degF\n13/06/2023;12:00;800,5;0;60\n13/06/2023;12:10;NaN;2;\"61\"\n14/06/2023;24:00;-1;1;62\n";
    static final String TOA5 = """
            "TOA5","Valley"
            "TIMESTAMP","RECORD","AirTC_Avg"
            "TS","RN","Deg C"
            "","","Avg"
            "2023-06-01 12:00:00",1,"NAN"
            "2023-06-01 12:01:00",2,15.5
            """;
    static final String SOLRAD = """
            Valley
             46.8 7.0 490 1 version 1
             2023 152 6 1 12 0 12.0 25.0 800 0 760 0 100 2 1 0 40 0 1 1 1 1
             2023 152 6 1 12 1 12.0 25.0 801 0 760 1 100 0 1 0 40 0 1 1 1 1
            """;

    private Samples() {}

    /** A workbook whose one sheet has these rows of XML. */
    static Map<String, String> workbook(String rows) {
        String relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        return new TreeMap<>(Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/>"
                                + "<Override PartName=\"/xl/styles.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml\"/></Types>",
                "xl/workbook.xml",
                        "<workbook xmlns:r=\"" + relation
                                + "\"><sheets><sheet name=\"a\" sheetId=\"1\" r:id=\"r1\"/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id=\"r1\" Type=\"" + relation
                                + "/worksheet\" Target=\"worksheets/sheet1.xml\"/></Relationships>",
                "xl/styles.xml",
                        "<styleSheet><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"22\"/></cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
    }

    static final String SHEET =
            "<row r=\"1\"><c r=\"A1\" t=\"inlineStr\"><is><t>time</t></is></c><c r=\"B1\" t=\"inlineStr\"><is><t>temp_air</t></is></c></row>"
                    + "<row r=\"2\"><c r=\"A2\" s=\"1\"><v>45078.5</v></c><c r=\"B2\"><v>15.5</v></c></row><row r=\"3\"><c r=\"A3\" s=\"1\"><v>45078.541666666664</v></c><c r=\"B3\"><v>16</v></c></row>";

    public static byte[] zip(Map<String, String> members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> member : members.entrySet()) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                zip.write(member.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
