package org.nuleak.con2prim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.nuleak.testkit.PackageCycles;

class PackagesTest {
  @Test
  void noPackagesImportEachOther() throws IOException {
    PackageCycles cycles = PackageCycles.of("org.nuleak.con2prim");
    assertThat(cycles.throughApi()).isEmpty();
    assertThat(cycles.amongInternals()).isEmpty();
  }
}
