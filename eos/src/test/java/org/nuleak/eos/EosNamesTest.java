package org.nuleak.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;

class EosNamesTest {
  @Test
  void aPolytropeIsColdMatterAndEvolvesAsTheGasOfItsGamma() {
    EosSource source = Eos.open("Polytrope: k = 100, GAMMA=2", Progress.SILENT);
    assertThat(source.barotrope().orElseThrow().atDensity(1e-3).pressure())
        .isCloseTo(1e-4, withinPercentage(1e-12));
    assertThat(source.thermal())
        .isInstanceOfSatisfying(IdealGas.class, gas -> assertThat(gas.gamma()).isEqualTo(2));
    assertThat(source.checksum()).isEmpty();
  }

  @Test
  void otherColdMatterGetsAThermalPart(@TempDir Path folder) throws IOException {
    String pieces = "piecewise-polytrope:K=100,gamma=2/3,rho=1e-3";
    assertThat(Eos.barotrope(pieces).atDensity(2e-3).pressure())
        .isCloseTo(8e-4, withinPercentage(1e-10));
    assertThat(((HybridEos) Eos.named(pieces)).thermalGamma()).isEqualTo(1.75);
    assertThat(((HybridEos) Eos.named("hybrid:gamma_th=1.5,cold=" + pieces)).thermalGamma())
        .isEqualTo(1.5);
    Path file = Files.writeString(folder.resolve("a,b=c"), "e P\n" + ColdFormatsTest.rows("ep"));
    assertThat(Eos.named(file.toString())).isInstanceOf(HybridEos.class);
    assertThat(Eos.open("hybrid:gamma_th=2,cold=" + file, Progress.SILENT).checksum())
        .isPresent()
        .isEqualTo(Eos.read(file, Progress.SILENT).checksum());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ls221|no such file, and it is none of ls220, nl3",
        "polytrope|K is missing; write it like polytrope:K=100,gamma=2",
        "polytrope:K=100,gama=2|'gama=2' is not one of its settings",
        "polytrope:K=100,gamma=1,5|'5' is not one of its settings",
        "polytrope:K=1,k=2,gamma=2|given twice",
        "polytrope:K=big,gamma=2|K is 'big'",
        "polytrope:K=100,gamma=1|must be",
        "hybrid:cold=hybrid:cold=ls220|cannot itself be a hybrid",
        "ideal-gas:gamma=2|no cold matter"
      })
  void badNamesGetAdvice(String name, String message) {
    assertThatThrownBy(() -> Eos.barotrope(name))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
