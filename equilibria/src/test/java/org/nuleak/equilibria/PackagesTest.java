package org.nuleak.equilibria;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.nuleak.testkit.PackageCycles;

class PackagesTest {
  @Test
  void noPackagesImportEachOther() throws IOException {
    PackageCycles cycles = PackageCycles.of("org.nuleak.equilibria");
    assertThat(cycles.throughApi()).isEmpty();
    assertThat(cycles.amongInternals()).isEmpty();
  }
}
