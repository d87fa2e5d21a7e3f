package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.nuleak.testkit.PackageCycles;

class PackageLayoutTest {
  @Test
  void noPackageLiesOnAnImportCycle() throws IOException {
    PackageCycles cycles = PackageCycles.of("org.nuleak.leakage");
    assertThat(cycles.throughApi()).isEmpty();
    assertThat(cycles.amongInternals()).isEmpty();
  }
}
