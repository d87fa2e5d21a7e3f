package org.nuleak.simulation.internal.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.ThermalEos;
import org.nuleak.tov.Star;
import org.nuleak.tov.Tov;

/**
 * A row of Table II or III of the paper, as printed. NaN stands for a value that it does not give.
 *
 * @param centralDensityCgs in g/cm³, with the paper's formal baryon mass
 * @param radiatedEnergyErg the energy that neutrinos carried off during the paper's run
 */
public record PaperModel(
    String name,
    Matter matter,
    double centralDensityCgs,
    Role role,
    Equilibrium printed,
    Frequencies frequencies,
    double radiatedEnergyErg) {
  private static final double NONE = Double.NaN;
  private static final Matter COLD_LS = new Matter(Table.LS, 0.01, NONE);
  private static final Matter COLD_SHT = new Matter(Table.SHT, 0.05, NONE);
  private static final Matter WARM_LS = new Matter(Table.LS, NONE, 1);
  private static final Matter WARM_SHT = new Matter(Table.SHT, NONE, 1);
  private static final Matter HOT_SHT = new Matter(Table.SHT, 30, NONE);

  /** The central density of MAX-30, to which the NIC models are tied. */
  private static final double HOT_MAXIMUM_CGS = 1.061e15;

  /** The rows of Table II. */
  public static final List<PaperModel> TABLE_II =
      List.of(
          row("sTOV-CW1", COLD_LS, 0.930e15, Role.FIXED_SPACETIME, 1.898, 1.690, 12.40, NONE)
              .ringing(List.of(3.95, 6.85, 9.78), List.of(3.89, 6.81, 9.72)),
          row("sTOV-FW1", COLD_LS, 0.930e15, Role.EVOLVED_SPACETIME, 1.898, 1.690, 12.40, NONE)
              .ringing(List.of(2.39, 6.09), List.of()),
          row("sTOV-CW2", COLD_SHT, 0.930e15, Role.FIXED_SPACETIME, 3.268, 2.732, 13.85, NONE)
              .ringing(List.of(3.55, 5.91, 8.34), List.of(3.49, 5.86, 8.24)),
          row("sTOV-SHT", WARM_SHT, 0.930e15, Role.FIXED_SPACETIME, 3.260, 2.741, 14.00, 1.68e51)
              .ringing(List.of(3.53), List.of(3.42, 5.73, 8.01)),
          row("uTOV-LS", WARM_LS, 2.2e15, Role.EVOLVED_SPACETIME, 2.937, 2.218, 11.73, 5.34e49),
          row("uTOV-SHT", WARM_SHT, 1.3e15, Role.EVOLVED_SPACETIME, 3.259, 2.743, 12.97, 4.49e49),
          row("mTOV-SHT", WARM_SHT, 2.2e15, Role.EVOLVED_SPACETIME, 2.832, 2.485, 11.56, 5.61e52),
          row("uTOVh-SHT", HOT_SHT, 1.8e15, Role.EVOLVED_SPACETIME, 3.018, 2.616, 14.90, 3.30e51));

  /** The rows of Table III. MAX-0, printed with T = 0, is at the table's least temperature. */
  public static final List<PaperModel> TABLE_III =
      List.of(
          row("MAX-0", COLD_SHT, 1.106e15, Role.MAXIMUM_MASS, 3.3282, 2.7689, 13.31, NONE),
          row("MAX-30", HOT_SHT, HOT_MAXIMUM_CGS, Role.MAXIMUM_MASS, 3.3024, 2.7996, 17.40, NONE),
          row("NIC-As", HOT_SHT, 1.04e15, Role.INDUCED_COLLAPSE, 3.3007, 2.7992, 17.66, 2.0541e52),
          row("NIC-Bu", HOT_SHT, 1.07e15, Role.INDUCED_COLLAPSE, 3.3027, 2.7995, 17.45, 1.3324e52),
          row("NIC-Cu", HOT_SHT, 1.10e15, Role.INDUCED_COLLAPSE, 3.3021, 2.7983, 17.26, 1.0878e52),
          row("NIC-Du", HOT_SHT, 1.20e15, Role.INDUCED_COLLAPSE, 3.2861, 2.7859, 16.72, 0.8917e52));

  /** Returns the rows of both tables. */
  public static List<PaperModel> all() {
    return Stream.concat(TABLE_II.stream(), TABLE_III.stream()).toList();
  }

  public static Optional<PaperModel> named(String name) {
    return all().stream().filter(model -> model.name.equals(name)).findAny();
  }

  /** Takes the values in the order of the printed columns. */
  private static PaperModel row(
      String name,
      Matter matter,
      double centralDensityCgs,
      Role role,
      double baryonMass,
      double mass,
      double radiusKm,
      double radiatedEnergyErg) {
    return new PaperModel(
        name,
        matter,
        centralDensityCgs,
        role,
        new Equilibrium(baryonMass, mass, radiusKm),
        new Frequencies(List.of(), List.of()),
        radiatedEnergyErg);
  }

  private PaperModel ringing(List<Double> evolvedKhz, List<Double> linearKhz) {
    Frequencies given = new Frequencies(evolvedKhz, linearKhz);
    return new PaperModel(name, matter, centralDensityCgs, role, printed, given, radiatedEnergyErg);
  }

  /** Returns whether the row cannot be right: uTOV-LS is heavier than any star of its EOS. */
  public boolean isMisprinted() {
    return name.equals("uTOV-LS");
  }

  /** Returns our star for this row: at the same central baryon density, or at our own maximum. */
  public Star star(Barotrope slice) {
    return role == Role.MAXIMUM_MASS
        ? Tov.of(slice).atMaximumMass()
        : Tov.solve(slice, centralDensity(slice));
  }

  /**
   * Returns the density, in code units, with which a slice has the row's central baryon density.
   */
  public double centralDensity(Barotrope slice) {
    return Units.densityFromCgs(centralDensityCgs) / toPaperMass(slice);
  }

  /**
   * Returns the central density of an evolution, in code units. The NIC models differ from each
   * other by less than our table does from the paper's, so they keep their ratios to the central
   * density of the maximum-mass star.
   */
  public double evolvedCentralDensity(Barotrope slice) {
    return role == Role.INDUCED_COLLAPSE
        ? Tov.of(slice).atMaximumMass().centralDensity() * densityOverMaximum()
        : centralDensity(slice);
  }

  /** Returns the central density of a row of Table III over that of its maximum-mass star. */
  public double densityOverMaximum() {
    return role == Role.MAXIMUM_MASS ? 1 : centralDensityCgs / HOT_MAXIMUM_CGS;
  }

  /** Returns the factor that takes our densities and baryon masses to the paper's convention. */
  public double toPaperMass(Barotrope slice) {
    return matter.table.baryonMassMev / slice.baryonMassMev();
  }

  /** Returns a star's values in the paper's convention. */
  public Equilibrium equilibrium(Star star) {
    return new Equilibrium(
        star.baryonMass() * toPaperMass(star.barotrope()), star.mass(), star.radiusKm());
  }

  /** The paper's two tables, each with the built-in one that stands in for it. */
  public enum Table {
    LS("ls220", 922.316),
    SHT("nl3", 930.267);

    private final String builtIn;
    private final double baryonMassMev;

    Table(String builtIn, double baryonMassMev) {
      this.builtIn = builtIn;
      this.baryonMassMev = baryonMassMev;
    }

    public String builtIn() {
      return builtIn;
    }
  }

  /** What the paper does with a model. */
  public enum Role {
    FIXED_SPACETIME,
    EVOLVED_SPACETIME,
    /** Evolved with its spacetime, close to the maximum mass. */
    INDUCED_COLLAPSE,
    /** Not evolved. */
    MAXIMUM_MASS
  }

  /** A slice in β-equilibrium: one of the temperature and the entropy is NaN. */
  public record Matter(Table table, double temperatureMev, double entropy) {
    public boolean isIsentropic() {
      return Double.isNaN(temperatureMev);
    }

    public BetaEquilibrium slice(ThermalEos eos) {
      return isIsentropic()
          ? BetaEquilibrium.isentropic(eos, entropy)
          : BetaEquilibrium.isothermal(eos, eos.temperatureRange().clamp(temperatureMev));
    }
  }

  /** Masses in M☉, and the areal radius. */
  public record Equilibrium(double baryonMass, double mass, double radiusKm) {}

  /** F, H1 and H2 as far as given: from the paper's run, and from its linear Cowling code. */
  public record Frequencies(List<Double> evolvedKhz, List<Double> linearKhz) {}
}
