package org.nuleak.leakage;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.nuleak.core.Constants;
import org.nuleak.core.Units;
import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.Composition;
import org.nuleak.eos.EosState;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.EosTableBuilder;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.Range;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.eos.ThermalEos;

/**
 * A user's own EOS in closed form: classical nucleons with a symmetry energy, massless electrons
 * and positrons, and photons. In cool, dense matter a share of the nucleons is labelled as nuclei.
 */
final class ToyMatter implements ThermalEos {
  static final ToyMatter ANALYTIC = new ToyMatter();

  /** A coarse table of it, with an uneven extension to very high density. */
  static final TabulatedEos TABLE = new TabulatedEos(tabulate(Quantity.values()));

  private static final double PI2 = Math.PI * Math.PI;

  @Override
  public String name() {
    return "toy";
  }

  @Override
  public double baryonMassMev() {
    return Constants.PROTON_MASS_MEV;
  }

  @Override
  public Range densityRange() {
    return new Range(Units.densityFromCgs(1e3), Units.densityFromCgs(1e18));
  }

  @Override
  public Range temperatureRange() {
    return new Range(0.01, 100);
  }

  @Override
  public Range electronFractionRange() {
    return new Range(0.02, 0.56);
  }

  @Override
  public EosState atTemperature(double density, double t, double ye) {
    double baryons = Units.densityToBaryons(density, baryonMassMev());
    double perBaryon = 1 / (baryons * Math.pow(Constants.HBAR_C_MEV_FM, 3));
    // μ³ + π²T²μ = 3π² n_e (ħc)³, by the hyperbolic solution of the cubic.
    double scale = Math.PI * t / Math.sqrt(3);
    double source = 1.5 * PI2 * ye / perBaryon / (scale * scale * scale);
    double arsinh = Math.log1p(source + source * source / (1 + Math.hypot(1, source)));
    double mu = 2 * scale * Math.sinh(arsinh / 3);
    double leptons =
        perBaryon
            * (Math.pow(mu, 4) / (4 * PI2) + mu * mu * t * t / 2 + 11 * PI2 * Math.pow(t, 4) / 60);
    double symmetry = 30 * Math.cbrt(baryons / 0.16);
    double excess = 1 - 2 * ye;
    double gap = Constants.NUCLEON_MASS_GAP_MEV;
    double energy = leptons + 1.5 * t + symmetry * excess * excess + gap * (1 - ye);
    double bound = 0.9 / (1 + Math.pow(t / 2, 4)) / (1 + Math.pow(baryons / 0.05, 2));
    return EosState.at(density, t, ye)
        .pressure(density * (t + leptons / 3) / baryonMassMev())
        .specificEnergy(energy / baryonMassMev())
        .soundSpeedSquared(0.1)
        .entropy(1)
        .chemicalPotentials(
            new ChemicalPotentials(
                mu, 930 + gap + t * Math.log((1 - ye) / ye) + 4 * symmetry * excess, 930))
        .composition(
            Composition.ofNucleons((1 - bound) * (1 - ye), (1 - bound) * ye)
                .withHeavyNuclei(bound, new Composition.Nucleus(60, 60 * ye)))
        .build();
  }

  static EosTable tabulate(Quantity... quantities) {
    double[] exponents =
        IntStream.rangeClosed(0, 50).mapToDouble(i -> i < 49 ? 3 + i / 4.0 : 2 * i - 82).toArray();
    double[] rho =
        Arrays.stream(exponents).map(e -> Units.densityFromCgs(Math.pow(10, e))).toArray();
    double[] t = IntStream.rangeClosed(0, 32).mapToDouble(j -> Math.pow(10, j / 8.0 - 2)).toArray();
    double[] ye = IntStream.rangeClosed(0, 18).mapToDouble(k -> 0.02 + 0.03 * k).toArray();
    Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
    int nodes = rho.length * t.length * ye.length;
    for (int node = 0; node < nodes; node++) {
      int row = node / rho.length;
      EosState state =
          ANALYTIC.atTemperature(rho[node % rho.length], t[row % t.length], ye[row / t.length]);
      for (Quantity quantity : quantities) {
        values.computeIfAbsent(quantity, q -> new double[nodes])[node] = value(state, quantity);
      }
    }
    EosTableBuilder builder =
        EosTable.builder("toy table")
            .densities(rho)
            .temperatures(t)
            .electronFractions(ye)
            .baryonMassMev(ANALYTIC.baryonMassMev());
    values.forEach(builder::set);
    return builder.build();
  }

  private static double value(EosState state, Quantity quantity) {
    ChemicalPotentials potentials = state.chemicalPotentials().orElseThrow();
    Composition fractions = state.composition().orElseThrow();
    return switch (quantity) {
      case PRESSURE -> state.pressure();
      case SPECIFIC_ENERGY -> state.specificEnergy();
      case SOUND_SPEED_SQUARED -> state.soundSpeedSquared();
      case ENTROPY -> state.entropy();
      case ELECTRON_POTENTIAL -> potentials.electron();
      case NEUTRON_POTENTIAL -> potentials.neutron();
      case PROTON_POTENTIAL -> potentials.proton();
      case NEUTRON_FRACTION -> fractions.neutronFraction();
      case PROTON_FRACTION -> fractions.protonFraction();
      case ALPHA_FRACTION -> fractions.alphaFraction();
      case HEAVY_FRACTION -> fractions.heavyFraction();
      case HEAVY_MASS_NUMBER -> fractions.heavyMassNumber();
      case HEAVY_CHARGE_NUMBER -> fractions.heavyChargeNumber();
    };
  }
}
