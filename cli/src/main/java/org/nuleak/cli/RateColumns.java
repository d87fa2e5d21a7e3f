package org.nuleak.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.nuleak.core.internal.text.Column;
import org.nuleak.core.internal.text.CsvWriter;
import org.nuleak.leakage.Matter;
import org.nuleak.leakage.NeutrinoRates;
import org.nuleak.leakage.NeutrinoRates.Rate;
import org.nuleak.leakage.Reaction;
import org.nuleak.leakage.ReactionSet;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesValues;

/** The columns of {@code nuleak rates}. The output repeats the input, so it can be read again. */
final class RateColumns {
  static final Column MU_E = Column.number("mu_e", "MeV").alsoNamed("electron chemical potential");
  static final Column MU_N = Column.number("mu_n", "MeV").alsoNamed("neutron chemical potential");
  static final Column MU_P = Column.number("mu_p", "MeV").alsoNamed("proton chemical potential");
  static final Column XN = Column.number("Xn", "1").alsoNamed("neutron fraction");
  static final Column XP = Column.number("Xp", "1").alsoNamed("proton fraction");
  static final Column XA = Column.number("Xa", "1").alsoNamed("Xalpha", "alpha particle fraction");
  static final Column XH = Column.number("Xh", "1").alsoNamed("Xheavy", "heavy nuclei fraction");

  // Some tables have NaN for the nucleus where there is none.
  static final Column ABAR = Column.number("Abar", "1").allowingNonFinite();
  static final Column ZBAR = Column.number("Zbar", "1").allowingNonFinite();
  static final Column MASS = Column.number("m_b", "MeV");
  static final List<Column> MATTER = List.of(MU_E, MU_N, MU_P, XN, XP, XA, XH, ABAR, ZBAR, MASS);

  private static final List<Species> SPECIES = Arrays.asList(Species.values());

  /** The optical depths, in the order of the species. */
  static final List<Column> DEPTHS =
      SPECIES.stream().map(species -> Column.number("chi_" + species.label(), "1/MeV^2")).toList();

  private static final String NUMBER_UNIT = "[1/(s baryon)]";
  private static final String ENERGY_UNIT = "[MeV/(s baryon)]";

  private final List<String> headings = new ArrayList<>();
  private final List<BiConsumer<CsvWriter, Result>> cells = new ArrayList<>();

  /** One row of the output. */
  record Result(String id, double ye, Matter matter, SpeciesValues depths, NeutrinoRates rates) {}

  RateColumns(ReactionSet reactions) {
    addInputs();
    add("n_b[1/cm^3]", row -> row.rates.baryonDensity());
    add("eta_nue[1]", row -> row.rates.neutrinoDegeneracy());
    add("eta_hat[1]", row -> row.rates.nucleonDegeneracyGap());
    headings.add("branch[1]");
    cells.add((csv, row) -> csv.integer(branch(row.rates)));
    add("Y_pn[1]", row -> row.rates.reactiveProtons());
    add("Y_np[1]", row -> row.rates.reactiveNeutrons());
    addRates("cap", SPECIES.subList(0, 2), (rates, s) -> rates.free(Reaction.CAPTURE, s));
    addRates("pair", SPECIES, (rates, s) -> rates.free(Reaction.PAIR_ANNIHILATION, s));
    addRates("plas", SPECIES, (rates, s) -> rates.free(Reaction.PLASMON_DECAY, s));
    addRates("free", SPECIES, NeutrinoRates::free);
    for (Species species : SPECIES) {
      add("zeta_" + species.label() + "[1/(cm MeV^2)]", row -> row.rates.opacity(species));
    }
    addRates("diff", SPECIES, NeutrinoRates::diffusive);
    addRates("eff", SPECIES, NeutrinoRates::effective);
    add("R_net" + NUMBER_UNIT, row -> row.rates.electronFractionRate());
    add("Q_tot" + ENERGY_UNIT, row -> row.rates.totalEnergyRate());
    if (reactions == ReactionSet.MODERN) {
      addRates("brem", SPECIES, (rates, s) -> rates.free(Reaction.BREMSSTRAHLUNG, s));
      addOpacities("cap", (rates, s) -> rates.absorption(Reaction.CAPTURE, s));
      addOpacities("pair", (rates, s) -> rates.absorption(Reaction.PAIR_ANNIHILATION, s));
      addOpacities("plas", (rates, s) -> rates.absorption(Reaction.PLASMON_DECAY, s));
      addOpacities("brem", (rates, s) -> rates.absorption(Reaction.BREMSSTRAHLUNG, s));
      addOpacities("scatter", NeutrinoRates::scattering);
    }
  }

  List<String> headings() {
    return List.copyOf(headings);
  }

  void write(CsvWriter csv, Result row) {
    cells.forEach(cell -> cell.accept(csv, row));
    csv.endRow();
  }

  private void addInputs() {
    headings.add(StateList.ID.heading());
    cells.add((csv, row) -> csv.text(row.id));
    add(StateList.DENSITY.heading(), row -> row.matter.densityCgs());
    add(StateList.TEMPERATURE.heading(), row -> row.matter.temperature());
    add(StateList.ELECTRON_FRACTION.heading(), Result::ye);
    add(MU_E.heading(), row -> row.matter.potentials().electron());
    add(MU_N.heading(), row -> row.matter.potentials().neutron());
    add(MU_P.heading(), row -> row.matter.potentials().proton());
    add(XN.heading(), row -> row.matter.composition().neutronFraction());
    add(XP.heading(), row -> row.matter.composition().protonFraction());
    add(XA.heading(), row -> row.matter.composition().alphaFraction());
    add(XH.heading(), row -> row.matter.composition().heavyFraction());
    add(ABAR.heading(), row -> row.matter.composition().heavyMassNumber());
    add(ZBAR.heading(), row -> row.matter.composition().heavyChargeNumber());
    add(MASS.heading(), row -> row.matter.baryonMassMev());
    for (Species species : SPECIES) {
      add(DEPTHS.get(SPECIES.indexOf(species)).heading(), row -> row.depths.of(species));
    }
  }

  private void addRates(
      String kind, List<Species> emitted, BiFunction<NeutrinoRates, Species, Rate> rate) {
    for (Species species : emitted) {
      String name = "R_" + kind + "_" + species.label();
      add(name + NUMBER_UNIT, row -> rate.apply(row.rates, species).number());
    }
    for (Species species : emitted) {
      String name = "Q_" + kind + "_" + species.label();
      add(name + ENERGY_UNIT, row -> rate.apply(row.rates, species).energy());
    }
  }

  private void addOpacities(
      String kind, BiFunction<NeutrinoRates, Species, NeutrinoRates.Opacity> opacity) {
    for (Species species : SPECIES) {
      add(
          "kappa_" + kind + "_" + species.label() + "[1/cm]",
          row -> opacity.apply(row.rates, species).energy());
    }
  }

  private void add(String heading, ToDoubleFunction<Result> value) {
    headings.add(heading);
    cells.add((csv, row) -> csv.number(value.applyAsDouble(row)));
  }

  private static int branch(NeutrinoRates rates) {
    return switch (rates.nucleonBlocking()) {
      case NONE -> 1;
      case SYMMETRIC -> 2;
      case ASYMMETRIC -> 3;
    };
  }
}
