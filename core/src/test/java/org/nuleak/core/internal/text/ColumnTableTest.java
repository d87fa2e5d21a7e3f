package org.nuleak.core.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.testkit.Mutations;

class ColumnTableTest {
  private static final Column ID = Column.text("id");
  private static final Column RHO = Column.number("rho", "g/cm^3").alsoNamed("matter density");
  private static final Column T = Column.number("T", "MeV").alsoNamed("temperature");
  private static final Column YE = Column.number("Ye", "1");
  private static final List<Column> WANTED = List.of(ID, RHO, T, YE);
  private static final String CLEAN = "rho,T,Ye\n1.5e12,10,0.25\n3e14,0.5,0.1\n";

  private static ColumnTable read(String text) {
    return read(text.getBytes(UTF_8));
  }

  private static ColumnTable read(byte[] bytes) {
    return ColumnTable.read(TextFile.of("states.csv", bytes), WANTED, Progress.SILENT);
  }

  private static void assertClean(ColumnTable table) {
    assertThat(table.numbers(RHO)).containsExactly(1.5e12, 3e14);
    assertThat(table.numbers(T)).containsExactly(10, 0.5);
    assertThat(table.numbers(YE)).containsExactly(0.25, 0.1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "rho,T,Ye\r\n1.5e12,10,0.25\r\n3e14,0.5,0.1",
        "rho,T,Ye\r1.5e12,10,0.25\r3e14,0.5,0.1\r",
        "rho\tT\tYe\n1.5e12\t10\t0.25\n3e14\t0.5\t0.1\n",
        "rho\t\tT\tYe\n1.5e12\t10\t0.25\n3e14\t0.5\t\t0.1\n",
        "  rho   T  Ye\n 1.5D+12 10. .25 # hot\n 3.0E+0014 5d-1 +0.1\n",
        "sep=;\nrho;T;Ye\n1,5E+12;10;0,25\n3,00E+14;0,5;0,1\n;;\n",
        "rho T Ye\n1,5e12 10 0,25\n3e14 0,5 0,1\n",
        "YE,note,t,RHO\n0.25,\"a, \"\"b\"\"\nc\",10,1.5e12\n0.1,,0.5,3e14\n",
        "States of T and rho, run 5\n\n# rho T Ye\nrho,T,Ye\n\n1.5e12,10,0.25\n# x\n,,\n3e14,0.5,0.1",
        "# Ye at rho and T\n# rho [g cm^-3]  T (MeV)  Y_e\n#\n1.5e12 10 0.25\n3e14 0.5 0.1\n",
        "# rho, T, Ye\n1.5e12 10 0.25\n3e14 0.5 0.1\n",
        "#\trho\tT\tYe\n1.5e12\t10\t0.25\n3e14\t0.5\t0.1\n",
        "# 1:rho 2:T 3:Ye\n1.5e12 10 0.25\n3e14 0.5 0.1\n",
        "# 1: matter density (g cm^-3)\n# 2: temperature (MeV)\n# 3: Ye (#/baryon)\n# 4: x\n"
            + "1.5e12 10 0.25 1\n3e14 0.5 0.1 1\n",
        "rho,T,Ye\ng/cm³,MeV,-\n1.5e12,10,0.25\n3e14,0.5,0.1\n",
        "t[s],rho,T,Ye,rho/rho0\n1,1.5e12,10,0.25,1\n2,3e14,0.5,0.1,1\n",
        "rho_g_cm3,T_MeV,Ye\n1.5e12,10,0.25\n3e14,0.5,0.1\n",
        ",rho,T,Ye,\n0,1.5e12,10,0.25,\n1,3e14,0.5,0.1,\n",
        "\"rho\", \"T\", \"Ye\"\n\"1,500,000,000,000\", \"10\", \"0.25\"\n3e14 , 0.5 , 0.1\n",
        "| rho | T | Ye |\n|---|---|---|\n| 1.5e12 | 10 | 0.25 |\n| 3e14 | 0.5 | 0.1 |\n",
        "rho,T,Ye\n1.5e12,10,0.25\nrho,T,Ye\n3e14,0.5,0.1\n"
      })
  void everyUsualLayoutGivesTheCleanResult(String text) {
    assertClean(read(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyUnicodeEncodingGivesTheCleanResult(String encoding) {
    assertClean(read(((char) 0xFEFF + CLEAN).getBytes(Charset.forName(encoding))));
    if (!encoding.startsWith("UTF-32")) {
      assertClean(read(CLEAN.getBytes(Charset.forName(encoding))));
    }
  }

  private static Progress listener(List<String> warnings) {
    return new Progress() {
      @Override
      public void update(String task, double fraction) {}

      @Override
      public void warn(String message) {
        warnings.add(message);
      }
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {",", " ", "\t", ";"})
  void aCommentThatReadsAsARowIsNamed(String separator) {
    String text = "id,rho,T\n#2,1,5\nA,2,5\n# a remark\n#N/A,3,5\n%,4,5\n#,rho,T\n\"#5\",5,5\n";
    List<String> warnings = new ArrayList<>();
    TextFile file = TextFile.of("a.csv", text.replace(",", separator).getBytes(UTF_8));
    assertThat(ColumnTable.read(file, WANTED, listener(warnings)).numbers(RHO))
        .containsExactly(2, 5);
    assertThat(warnings)
        .map(warning -> warning.substring(0, warning.indexOf(" is skipped")))
        .containsExactly("a.csv, line 2", "a.csv, line 5", "a.csv, line 6");
  }

  @Test
  void unitsMayStandAboveTheNames() {
    assertThat(read("# kg/m^3 keV\n# rho T\n1000 2000\n").number(T, 0))
        .isCloseTo(2, withinPercentage(1e-12));
    assertThat(read("kg/m^3,,keV\nrho,Ye,T\n1000,0.1,2\n").number(RHO, 0))
        .isCloseTo(1, withinPercentage(1e-12));
    assertThat(read("Run K\nrho T Ye\n1 2 0.1\n").number(T, 0)).isEqualTo(2);
  }

  @Test
  void aGuessedCodePageIsReportedWhenLabelsDependOnIt() {
    List<String> warnings = new ArrayList<>();
    byte[] bytes = "id,rho[g/cm³],T\nSüd,1,2\n".getBytes(Charset.forName("windows-1252"));
    ColumnTable table = ColumnTable.read(TextFile.of("a.csv", bytes), WANTED, listener(warnings));
    assertThat(table.text(ID, 0)).isEqualTo("Süd");
    assertThat(warnings).singleElement().asString().contains("Windows-1252");
  }

  @ParameterizedTest
  @CsvSource({
    "rho[kg/m^3], T[K], 1e-3, 8.617333262e-11",
    "rho (10^14 g/cc), T in keV, 1e14, 1e-3",
    "rho[MeV fm⁻³], T_GK, 1.78266192e12, 8.617333262e-2",
    "rho[fm^-4], T[1/fm], 3.51767e14, 197.3269804",
    "rho[MeV^4], T[MeV], 2.32011e5, 1",
    "rho[code], T/GeV, 6.1758e17, 1e3",
    "RHO[1/KM^2], T[MEV], 1.34659e18, 1"
  })
  void unitsAreHonoured(String density, String temperature, double rho, double t) {
    ColumnTable table = read(density + "," + temperature + "\n1,1\n");
    assertThat(table.number(RHO, 0)).isCloseTo(rho, withinPercentage(0.01));
    assertThat(table.number(T, 0)).isCloseTo(t, withinPercentage(1e-7));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("rho[furlong],T\n1,2\n", "line 1: the unit 'furlong' of rho"),
        Arguments.of("rho,T[cm]\n1,2\n", "the unit 'cm' of T"),
        Arguments.of("rho,T[meV]\n1,2\n", "the unit 'meV' of T"),
        Arguments.of("# rho T\n# [g/cm^3] [F]\n1 2\n", "the unit 'F' of T"),
        Arguments.of("# rho T\n# [slug] [F]\n1 2\n", "the unit 'slug' of rho"),
        Arguments.of("rho,T,t\n1,2,3\n", "columns 2 and 3 both give T"),
        Arguments.of("rho,T\n1,2\n1,warm\n", "line 3: T is 'warm'"),
        Arguments.of("rho,T\n1,2f\n", "line 2: T is '2f'"),
        Arguments.of("rho,T\n1,nan\n", "a finite number"),
        Arguments.of("rho,T\n1e999,1\n", "a finite number"),
        Arguments.of("rho,T\n1,2\n1,\n", "line 3: T is empty"),
        Arguments.of("rho,T\n1,2\n1,5,2,5\n", "decimal commas need semicolons"),
        Arguments.of("rho T Ye\n1 2 3\n1 2\n", "line 3: 2 cells"),
        Arguments.of("rho;T\n1.234;0,5\n", "differ in their decimal mark"),
        Arguments.of("rho\tT\n1,234\t5\n", "decimals or thousands"),
        Arguments.of("rho,T\n1,2\n\"3,4\n", "line 3: a quotation mark"),
        Arguments.of("rho,T\n", "no rows"),
        Arguments.of("1,2\n", "no header line"),
        Arguments.of("", "no header line"),
        Arguments.of("PK\3\4\0\0\0\0abcdefgh", "binary data"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void faultsAreNamedWithTheirPlace(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("states.csv")
        .hasMessageContaining(message);
  }

  @Test
  void anOversizedFileIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("huge.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(1L << 32);
    }
    assertThatThrownBy(() -> ColumnTable.read(file, WANTED, Progress.SILENT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too large");
  }

  @Test
  void fortranMayDropTheLetterOfALongExponent() {
    assertThat(Numbers.parseRow("1.5-100 2.0+101 1D0")).containsExactly(1.5e-100, 2e101, 1);
    assertThat(Numbers.parse("12-100")).isEmpty();
  }

  @Test
  void writtenTextIsNeverAFormulaAndReadsBack() {
    StringBuilder out = new StringBuilder();
    CsvWriter csv = new CsvWriter(out);
    csv.header(List.of("id", "rho", "T"));
    List<String> labels = List.of("=1+1", "a,\"b\"\nc", "#1", "-3");
    labels.forEach(label -> csv.text(label).number(1e12).integer(2).endRow());
    ColumnTable table = read(out.toString());
    assertThat(table.text(ID, 0)).isEqualTo("'=1+1");
    for (int row = 1; row < labels.size(); row++) {
      assertThat(table.text(ID, row)).isEqualTo(labels.get(row));
    }
  }

  @Property(tries = 1000, seed = "1")
  void aMutatedTableEndsInAResultOrOurError(@ForAll long seed) {
    String text =
        "Run 5\n# id; rho [g/cm^3]; T (keV); Ye\n\"a\"\"b\";1,5D+12;10;0,25\nc;3e14;1;0,1\n";
    try {
      assertThat(read(Mutations.mutate(text.getBytes(UTF_8), seed)).rowCount()).isPositive();
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageStartingWith("states.csv");
    }
  }

  @Property(tries = 200, seed = "1")
  void writtenNumbersReadBackToTheSameBits(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    StringBuilder out = new StringBuilder();
    new CsvWriter(out).number(value).number(1).endRow();
    assertThat(Numbers.parseRow(out.toString().strip())).containsExactly(value, 1);
  }
}
