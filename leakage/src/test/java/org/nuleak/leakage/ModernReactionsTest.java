package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nuleak.core.Constants;
import org.nuleak.core.Units;
import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.Composition;
import org.nuleak.eos.Eos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.leakage.NeutrinoRates.Opacity;
import org.nuleak.leakage.NeutrinoRates.Rate;

/** The modern reactions against bns_nurates, whose columns the data file describes. */
class ModernReactionsTest {
  private static final RateFormulas MODERN =
      RateFormulas.STANDARD.withReactions(ReactionSet.MODERN);
  private static final List<Species> ELECTRON_FLAVOUR =
      List.of(Species.ELECTRON_NEUTRINO, Species.ELECTRON_ANTINEUTRINO);

  private record Peer(Map<String, Double> columns) {
    double get(String name) {
      return columns.get(name);
    }

    double get(String quantity, String reaction, Species species) {
      return get(quantity + "_" + reaction + "_" + species.label());
    }

    /** The peer sees no nuclei. */
    NeutrinoRates ours() {
      return MODERN.evaluate(
          new Matter(
              get("rho"),
              get("T"),
              new ChemicalPotentials(get("mu_e"), get("mu_n"), get("mu_p")),
              Composition.ofNucleons(get("Xn"), get("Xp")),
              get("m_b")),
          SpeciesValues.ZERO);
    }

    /** Our R, Q, κ_N and κ_a over the peer's, which counts the reacting nucleons in its own way. */
    double[] ratios(Reaction reaction, Species species) {
      NeutrinoRates rates = ours();
      String name =
          reaction == Reaction.CAPTURE
              ? "capwm"
              : reaction == Reaction.BREMSSTRAHLUNG ? "brem" : "pair";
      double emitters = get("n_b");
      double absorbers = 1;
      if (reaction == Reaction.CAPTURE) {
        boolean isNue = species == Species.ELECTRON_NEUTRINO;
        double sign = isNue ? 1 : -1;
        double gap = rates.nucleonDegeneracyGap();
        double targets = sign * (get("Xn") - get("Xp")) / Math.expm1(sign * gap);
        targets =
            Math.abs(gap * get("T")) < 0.01 || targets < 0 ? get(isNue ? "Xp" : "Xn") : targets;
        emitters *= targets / (isNue ? rates.reactiveProtons() : rates.reactiveNeutrons());
        absorbers =
            targets
                * Math.exp(sign * gap)
                / (isNue ? rates.reactiveNeutrons() : rates.reactiveProtons());
      }
      Rate free = rates.free(reaction, species);
      Opacity opacity = rates.absorption(reaction, species);
      return new double[] {
        emitters * free.number() / get("Rblk", name, species),
        emitters * free.energy() / get("Qblk", name, species),
        absorbers * opacity.number() / get("kN", name, species),
        absorbers * opacity.energy() / get("kE", name, species)
      };
    }
  }

  private static List<Peer> peers() throws IOException {
    try (BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(
                ModernReactionsTest.class.getResourceAsStream("rates-bns-nurates.csv"),
                StandardCharsets.UTF_8))) {
      List<String[]> lines =
          reader
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> line.split(","))
              .toList();
      List<Peer> peers = new ArrayList<>();
      for (String[] line : lines.subList(1, lines.size())) {
        Map<String, Double> columns = new HashMap<>();
        for (int n = 1; n < line.length; n++) {
          columns.put(lines.get(0)[n].replaceAll("\\[.*", ""), Double.parseDouble(line[n]));
        }
        peers.add(new Peer(columns));
      }
      assertThat(peers).hasSize(16);
      return peers;
    }
  }

  private static double worst(Reaction reaction, List<Species> species, int from, int to)
      throws IOException {
    return peers().stream()
        .flatMap(peer -> species.stream().map(one -> peer.ratios(reaction, one)))
        .flatMapToDouble(ratios -> Arrays.stream(ratios, from, to))
        .map(ratio -> Math.abs(ratio - 1))
        .max()
        .orElseThrow();
  }

  @Test
  void capturesWithWeakMagnetism() throws IOException {
    assertThat(worst(Reaction.CAPTURE, ELECTRON_FLAVOUR, 0, 4)).isLessThan(7e-5);
  }

  @Test
  void bremsstrahlung() throws IOException {
    assertThat(worst(Reaction.BREMSSTRAHLUNG, List.of(Species.values()), 0, 4)).isLessThan(1e-6);
  }

  @Test
  void heavyPairsBlockedAtTheirMeanEnergy() throws IOException {
    List<Species> heavy = List.of(Species.HEAVY_LEPTON);
    assertThat(worst(Reaction.PAIR_ANNIHILATION, heavy, 0, 2)).isLessThan(0.0715);
    assertThat(worst(Reaction.PAIR_ANNIHILATION, heavy, 2, 4)).isLessThan(0.0365);
  }

  @Test
  void allReactionsOfTheElectronFlavourTogether() throws IOException {
    String[] quantities = {"Rblk", "Qblk", "kN", "kE"};
    Map<String, Reaction> reactions =
        Map.of(
            "capwm",
            Reaction.CAPTURE,
            "pair",
            Reaction.PAIR_ANNIHILATION,
            "brem",
            Reaction.BREMSSTRAHLUNG);
    for (Peer peer : peers()) {
      for (Species species : ELECTRON_FLAVOUR) {
        for (int n = 0; n < quantities.length; n++) {
          double ours = 0;
          double theirs = 0;
          for (String name : reactions.keySet()) {
            double value = peer.get(quantities[n], name, species);
            ours += value * peer.ratios(reactions.get(name), species)[n];
            theirs += value;
          }
          assertThat(ours).isCloseTo(theirs, withinPercentage(2));
        }
      }
    }
  }

  @Test
  void scatteringAndEquilibriumDensities() throws IOException {
    for (Peer peer : peers()) {
      NeutrinoRates rates = peer.ours();
      for (Species species : Species.values()) {
        String label = species.label();
        assertThat(rates.scattering(species).energy())
            .isCloseTo(peer.get("ks_" + label), withinPercentage(1e-4));
        assertThat(rates.equilibrium(species).number())
            .isCloseTo(peer.get("n_eq_" + label), withinPercentage(1e-4));
        assertThat(rates.equilibrium(species).energy())
            .isCloseTo(peer.get("J_eq_" + label), withinPercentage(1e-4));
      }
    }
  }

  /** At T = 0 the captures fill the energies between the two Fermi levels. */
  @Test
  void coldCapturesIntegrateBetweenTheFermiLevels() {
    double gap = Constants.NUCLEON_MASS_GAP_MEV;
    for (double neutrinoLevel : new double[] {-1, 0.7, 1.5}) {
      ChemicalPotentials potentials = new ChemicalPotentials(3, 3 - neutrinoLevel, 0);
      Matter matter = new Matter(1e8, 1e-4, potentials, Composition.ofNucleons(0.5, 0.5), 931);
      double from = Math.max(0, neutrinoLevel);
      double step = (3 - gap - from) / 1000;
      double integral = 0;
      for (int n = 0; n < 1000; n++) {
        double e = from + (n + 0.5) * step;
        integral += step * e * e * (e + gap) * Math.sqrt(Math.pow(e + gap, 2) - 0.511 * 0.511);
      }
      // c G² (1 + 3g_A²)/π × 4π/(hc)³; weak magnetism adds 0.2% here.
      double expected = 0.5 * 2.998e10 * 5.297e-44 * 5.5387 / Math.PI * 6.593e30 * integral;
      assertThat(
              MODERN
                  .evaluate(matter, SpeciesValues.ZERO)
                  .free(Reaction.CAPTURE, Species.ELECTRON_NEUTRINO)
                  .number())
          .isCloseTo(expected, withinPercentage(0.3));
    }
  }

  /** The mass gap gives cold neutrons an opacity that no longer falls like T². */
  @Test
  void coldEjectaAreNotOpaque() {
    ThermalEos eos = Eos.named("ls220");
    Leakage leakage = Leakage.builder(eos).formulas(MODERN).build();
    Matter cold = leakage.matter(Units.densityFromCgs(1e7), eos.temperatureRange().min(), 0.1);
    assertThat(MODERN.evaluate(cold, SpeciesValues.ZERO).opacity(Species.ELECTRON_NEUTRINO))
        .isCloseTo(
            RateFormulas.STANDARD
                .evaluate(cold, SpeciesValues.ZERO)
                .opacity(Species.ELECTRON_NEUTRINO),
            withinPercentage(40));
  }

  @Test
  void tablesFollowTheFormulasAndAllIsFinite() {
    Leakage.Builder scheme = Leakage.builder(ToyMatter.TABLE).formulas(MODERN);
    TableErrors.assertWithinTwoPercent(scheme, 150);
    Corners.assertFiniteRates(scheme.method(RateMethod.DIRECT).build());
  }

  @Test
  @Tag("validation")
  void wholeTables() {
    for (String name : List.of("ls220", "nl3")) {
      Leakage.Builder scheme = Leakage.builder(Eos.named(name)).formulas(MODERN);
      TableErrors.assertWithinTwoPercent(scheme, 5000);
      TableErrors.assertOpacitiesWithinTwoPercent(scheme, 5000);
      Corners.assertFiniteRates(scheme.method(RateMethod.DIRECT).build());
    }
  }
}
