package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nuleak.leakage.Species.ELECTRON_ANTINEUTRINO;
import static org.nuleak.leakage.Species.ELECTRON_NEUTRINO;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.nuleak.core.Constants;
import org.nuleak.core.FermiIntegrals;
import org.nuleak.core.InputException;
import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.Composition;

class RateFormulasTest {
  private static final Composition NUCLEONS = Composition.ofNucleons(0.7, 0.3);
  private static final RateFormulas EXPONENTIAL =
      RateFormulas.STANDARD.withPrescription(Prescription.EXPONENTIAL);

  private static Matter matter(double density, double t, double electron, double gap) {
    return new Matter(density, t, new ChemicalPotentials(electron, gap, 0), NUCLEONS, 931.5);
  }

  private static NeutrinoRates transparent(Matter matter) {
    return RateFormulas.STANDARD.evaluate(matter, SpeciesValues.ZERO);
  }

  /** The file holds the formulas evaluated in 50-digit arithmetic. */
  @Test
  void matchesAllReferenceStates() throws IOException {
    List<String> lines;
    try (InputStream in = getClass().getResourceAsStream("rates-reference.csv")) {
      lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    List<String> names = List.of(lines.get(0).replaceAll("\\[[^]]*]", "").split(",", -1));
    double worst = 0;
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      ToDoubleFunction<String> given = name -> Double.parseDouble(cells[names.indexOf(name)]);
      Map<String, Double> computed = outputs(evaluate(given));
      assertThat(computed.keySet()).hasSameElementsAs(names.subList(17, names.size()));
      for (Map.Entry<String, Double> output : computed.entrySet()) {
        double error = error(output.getKey(), output.getValue(), given);
        assertThat(error).as("%s of %s", output.getKey(), cells[0]).isLessThan(1e-9);
        worst = Math.max(worst, error);
      }
    }
    assertThat(lines).hasSize(25);
    System.out.println("Reference rates, largest relative error: " + worst);
  }

  private static double error(String name, double value, ToDoubleFunction<String> given) {
    double expected = given.applyAsDouble(name);
    if (value == expected || Math.abs(value - expected) < 1e-240) {
      return 0;
    }
    double scale = Math.abs(expected);
    if (name.startsWith("eta")) {
      scale = Math.max(scale, 1);
    } else if (name.equals("R_net")) {
      scale = given.applyAsDouble("R_eff_nue") + given.applyAsDouble("R_eff_anue");
    }
    return Math.abs(value - expected) / scale;
  }

  private static NeutrinoRates evaluate(ToDoubleFunction<String> given) {
    double[] v =
        List.of(
                "rho T mu_e mu_n mu_p Xn Xp Xa Xh Abar Zbar m_b chi_nue chi_anue chi_nux"
                    .split(" "))
            .stream()
            .mapToDouble(given)
            .toArray();
    Composition composition =
        Composition.ofNucleons(v[5], v[6])
            .withAlphas(v[7])
            .withHeavyNuclei(v[8], new Composition.Nucleus(v[9], v[10]));
    return RateFormulas.STANDARD.evaluate(
        new Matter(v[0], v[1], new ChemicalPotentials(v[2], v[3], v[4]), composition, v[11]),
        new SpeciesValues(v[12], v[13], v[14]));
  }

  private static Map<String, Double> outputs(NeutrinoRates rates) {
    Map<String, Double> outputs = new HashMap<>();
    outputs.put("n_b", rates.baryonDensity());
    outputs.put("eta_nue", rates.neutrinoDegeneracy());
    outputs.put("eta_hat", rates.nucleonDegeneracyGap());
    outputs.put("branch", 1.0 + List.of(NucleonBlocking.values()).indexOf(rates.nucleonBlocking()));
    outputs.put("Y_pn", rates.reactiveProtons());
    outputs.put("Y_np", rates.reactiveNeutrons());
    outputs.put("R_net", rates.electronFractionRate());
    outputs.put("Q_tot", rates.totalEnergyRate());
    for (Species species : Species.values()) {
      outputs.put("zeta_" + species.label(), rates.opacity(species));
      Map.of(
              "cap", rates.free(Reaction.CAPTURE, species),
              "pair", rates.free(Reaction.PAIR_ANNIHILATION, species),
              "plas", rates.free(Reaction.PLASMON_DECAY, species),
              "free", rates.free(species),
              "diff", rates.diffusive(species),
              "eff", rates.effective(species))
          .forEach(
              (kind, rate) -> {
                outputs.put("R_" + kind + "_" + species.label(), rate.number());
                outputs.put("Q_" + kind + "_" + species.label(), rate.energy());
              });
    }
    assertThat(outputs.remove("R_cap_nux")).isZero();
    assertThat(outputs.remove("Q_cap_nux")).isZero();
    return outputs;
  }

  @Test
  void captureCoolingOfHotNucleonsIsTheKnownSixthPowerOfT() {
    NeutrinoRates rates = transparent(matter(1e8, 10, 0, 0));
    double mev =
        rates.free(Reaction.CAPTURE, ELECTRON_NEUTRINO).energy()
            + rates.free(Reaction.CAPTURE, ELECTRON_ANTINEUTRINO).energy();
    double ergPerGram = mev * Constants.ERG_PER_MEV * rates.baryonDensity() / 1e8;
    assertThat(ergPerGram).isCloseTo(2.0e18 * 1e6, withinPercentage(3));
  }

  @Test
  void withoutFreeNucleonsNothingIsCaptured() {
    for (double density : new double[] {1e9, 1e13}) {
      Composition iron =
          Composition.ofNucleons(0, -1e-9).withHeavyNuclei(1, new Composition.Nucleus(56, 26));
      NeutrinoRates rates =
          transparent(new Matter(density, 1, new ChemicalPotentials(20, 935, 930), iron, 931.5));
      for (Species species : Species.values()) {
        assertThat(rates.free(Reaction.CAPTURE, species).number()).isZero();
        assertThat(rates.opacity(species)).isPositive();
      }
    }
  }

  @Test
  void blockingHasNoPoleWhereTheNucleonPotentialsMeet() {
    double gap = Constants.NUCLEON_MASS_GAP_MEV;
    for (double difference : new double[] {0, gap, Math.nextUp(gap), gap + 1e-6, -50, 1e4}) {
      NeutrinoRates rates = transparent(matter(1e14, 1, 100, difference));
      assertThat(rates.reactiveProtons()).isBetween(0.0, 0.3);
      assertThat(rates.reactiveNeutrons()).isBetween(0.0, 0.7);
      assertThat(rates.totalEnergyRate()).isFinite().isNotNegative();
    }
  }

  @Test
  void degenerateDensityMovesTheSwitch() {
    Matter matter = matter(5e11, 2, 20, 8);
    assertThat(transparent(matter).nucleonBlocking()).isEqualTo(NucleonBlocking.NONE);
    RateFormulas early = RateFormulas.STANDARD.withDegenerateDensityCgs(2e11);
    assertThat(early.evaluate(matter, SpeciesValues.ZERO).nucleonBlocking())
        .isEqualTo(NucleonBlocking.ASYMMETRIC);
  }

  @Test
  void exponentialPrescriptionRunsFromTheUnblockedToTheDiffusiveRate() {
    Matter matter = matter(1e11, 5, 20, 10);
    double unblocked = transparent(matter(1e11, 5, 20, 20)).free(ELECTRON_NEUTRINO).energy();
    double squaredEnergy = 25 * FermiIntegrals.value(5, 2) / FermiIntegrals.value(3, 2);
    for (double tau : new double[] {0, 1e-6, 1, 5, 1000}) {
      NeutrinoRates rates =
          EXPONENTIAL.evaluate(matter, new SpeciesValues(tau / squaredEnergy, 0, 0));
      double thick =
          Math.min(
              rates.free(ELECTRON_NEUTRINO).energy(), rates.diffusive(ELECTRON_NEUTRINO).energy());
      assertThat(rates.effective(ELECTRON_NEUTRINO).energy())
          .isCloseTo(unblocked * Math.exp(-tau) - thick * Math.expm1(-tau), withinPercentage(1e-9));
    }
  }

  @Property(tries = 300, seed = "2", edgeCases = EdgeCasesMode.NONE)
  void effectiveRateIsFiniteAndBelowBothLimits(
      @ForAll @DoubleRange(min = 3, max = 17) double logDensity,
      @ForAll @DoubleRange(min = -2.5, max = 2.5) double logTemperature,
      @ForAll @DoubleRange(min = -5, max = 900) double electron,
      @ForAll @DoubleRange(min = -500, max = 900) double gap,
      @ForAll @DoubleRange(min = 0, max = 100) double depth) {
    Matter matter = matter(Math.pow(10, logDensity), Math.pow(10, logTemperature), electron, gap);
    SpeciesValues depths = new SpeciesValues(depth, depth, depth);
    NeutrinoRates rates = RateFormulas.STANDARD.evaluate(matter, depths);
    for (Species species : Species.values()) {
      double limit = Math.min(rates.free(species).energy(), rates.diffusive(species).energy());
      assertThat(rates.effective(species).energy())
          .isFinite()
          .isBetween(0.499 * limit - 1e-240, 1.001 * limit + 1e-240);
    }
    assertThat(EXPONENTIAL.evaluate(matter, depths).totalEnergyRate()).isFinite().isNotNegative();
  }

  @Test
  void cornersOfTheAllowedStatesGiveFiniteRates() {
    for (int corner = 0; corner < 16; corner++) {
      Matter matter =
          matter(
              (corner & 1) == 0 ? 1e-20 : 1e25,
              (corner & 2) == 0 ? 1e-10 : 1e5,
              (corner & 4) == 0 ? -1e7 : 1e7,
              (corner & 8) == 0 ? -1e7 : 1e7);
      for (RateFormulas formulas : List.of(RateFormulas.STANDARD, EXPONENTIAL)) {
        NeutrinoRates rates = formulas.evaluate(matter, new SpeciesValues(0, 1, Double.MAX_VALUE));
        assertThat(rates.totalEnergyRate()).isFinite().isNotNegative();
      }
    }
  }

  @Test
  void refusesImpossibleStatesByName() {
    assertThatThrownBy(() -> matter(1e10, 0, 1, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("T is 0.0");
    assertThatThrownBy(() -> matter(1e10, 1, Double.NaN, 1)).hasMessageContaining("mu_e is NaN");
    assertThatThrownBy(
            () ->
                RateFormulas.STANDARD.evaluate(matter(1e10, 1, 1, 1), new SpeciesValues(0, -1, 0)))
        .hasMessageContaining("chi_anue is -1.0");
  }
}
