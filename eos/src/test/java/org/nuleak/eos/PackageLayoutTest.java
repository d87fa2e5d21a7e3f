package org.nuleak.eos;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nuleak.testkit.PackageCycles;

class PackageLayoutTest {
  /** The internal packages that must use exported types, and which those are. */
  private static final Map<String, Set<String>> FORCED =
      Map.of(
          // Barotrope.atDensity returns the state that a piece makes, and ContinuedBarotrope.of
          // takes any barotrope as a piece.
          "internal.barotrope",
          Set.of("Barotrope", "BarotropeState", "Polytrope", "Range"),
          // Eos.read returns the table or barotrope that a reader builds, and
          // Eos.writeStellarcollapse takes one.
          "internal.format",
          Set.of(
              "Barotrope",
              "EosTable",
              "EosTableBuilder",
              "Quantity",
              "TabulatedBarotrope",
              "TabulatedBarotropeBuilder"),
          // NuclearModel takes a force and a surface, and returns a table of these quantities.
          "internal.nuclear",
          Set.of(
              "ChemicalPotentials",
              "Composition",
              "EosTable",
              "EosTableBuilder",
              "MeanFieldForce",
              "NuclearSurface",
              "Quantity",
              "Range",
              "SkyrmeForce",
              "TableReport"));

  @Test
  void theOnlyImportCyclesAreThoseThatPublicSignaturesForce() throws IOException {
    PackageCycles cycles = PackageCycles.of("org.nuleak.eos");
    assertThat(cycles.throughApi()).isEqualTo(FORCED);
    assertThat(cycles.amongInternals()).isEmpty();
  }
}
