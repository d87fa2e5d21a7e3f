package org.nuleak.eos.internal.format;

import static org.nuleak.core.Constants.ELECTRON_MASS_MEV;
import static org.nuleak.core.Constants.HBAR_C_MEV_FM;
import static org.nuleak.eos.internal.format.PrefixedName.ADD_LEPTONS;
import static org.nuleak.eos.internal.format.PrefixedName.NO_LEPTONS;

import java.util.List;
import java.util.Optional;
import org.nuleak.core.InputException;
import org.nuleak.eos.internal.format.ReadOptions.Leptons;
import org.nuleak.eos.internal.format.TableLeptons.Claim;
import org.nuleak.eos.internal.math.RisingRoot;
import org.nuleak.eos.internal.nuclear.ElectronPhotonGas;

/**
 * Finds whether a CompOSE table along the density alone lacks its leptons, and which they are. The
 * Euler relation tells: g − μ_b, with g = (e + P)/n − Ts, is Y_q μ_l with leptons and Y_q μ_q
 * without them. All is in MeV and fm.
 */
final class LineLeptons {
  /** CODATA 2018. */
  private static final double MUON_MASS_MEV = 105.6583755;

  /** Real tables keep the Euler relation to about 1 MeV, so a row decides only beyond this. */
  private static final double LEAST_DIFFERENCE_MEV = 3;

  private static final int FEWEST_ROWS = 2;

  /**
   * A row of the table; NaN for what the file lacks.
   *
   * @param gibbsExcess g − μ_b
   * @param chargeFraction Y_q or Ye as the file states it, which may be a placeholder
   */
  record Row(
      double baryons,
      double temperature,
      double pressure,
      double gibbsExcess,
      double chargePotential,
      double leptonPotential,
      double chargeFraction) {}

  /** The leptons of a row, with photons: their pressure, their energy density, and Ye. */
  record Gas(double pressure, double energy, double electronFraction) {}

  /** What neutralises the baryons. */
  private enum Kind {
    STATED_FRACTION("electrons at its charge fraction"),
    ELECTRONS("electrons in beta-equilibrium"),
    ELECTRONS_AND_MUONS("electrons and muons in beta-equilibrium");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  /** A sentence for the user, and the gas to add to each row; none if nothing is to be added. */
  record Finding(String sentence, List<Gas> gases) {}

  private final String name;
  private final List<Row> rows;
  private final ElectronPhotonGas electrons = new ElectronPhotonGas();

  LineLeptons(String name, List<Row> rows) {
    this.name = name;
    this.rows = rows;
  }

  Optional<Finding> find(Claim claim, Leptons choice) {
    if (choice == Leptons.ADD_NONE) {
      return Optional.of(new Finding(TableLeptons.LEFT_AS_ASKED, List.of()));
    }
    Kind kind = likeliestKind();
    if (choice == Leptons.ADD) {
      return Optional.of(added(kind, "as its name asks"));
    }
    List<Row> deciding = decidingRows(kind);
    if (deciding.size() >= FEWEST_ROWS && misfit(kind) < 0.25) {
      return Optional.of(added(kind, "as its energy and potentials show"));
    }
    if (claim == Claim.BARYONS_ALONE) {
      boolean neutral =
          deciding.size() >= FEWEST_ROWS
              ? deciding.stream().allMatch(row -> fitsWithLeptons(kind, row))
              : kind != Kind.STATED_FRACTION;
      return Optional.of(
          neutral
              ? new Finding(
                  "the file says that it has no leptons, but its rows are neutral as they are, like"
                      + " neutron matter or matter with leptons; none were added",
                  List.of())
              : added(kind, "as the file says"));
    }
    return deciding.size() >= FEWEST_ROWS ? Optional.empty() : findFromPressure();
  }

  /** Where the potentials do not tell, P must still reach that of the stated electrons. */
  private Optional<Finding> findFromPressure() {
    PressureSample sample = new PressureSample();
    rows.forEach(row -> sample.add(row.baryons, warm(row), row.chargeFraction, row.pressure));
    if (!sample.lacksElectrons()) {
      return Optional.empty();
    }
    // One Y_q for all rows may be the placeholder of a table in β-equilibrium.
    boolean certain =
        rows.stream().anyMatch(row -> row.chargeFraction != rows.get(0).chargeFraction)
            || rows.stream().filter(row -> row.pressure < 0).count() >= FEWEST_ROWS;
    return Optional.of(
        certain
            ? added(Kind.STATED_FRACTION, "as its pressure is below that of electrons")
            : new Finding(
                "the pressure is below that of electrons at the file's charge fraction, and the"
                    + " table is used as it is; if it is of baryons alone, name it "
                    + (ADD_LEPTONS + ":" + name),
                List.of()));
  }

  private Kind likeliestKind() {
    boolean muons = misfit(Kind.ELECTRONS_AND_MUONS) < misfit(Kind.ELECTRONS);
    Kind equilibrium = muons ? Kind.ELECTRONS_AND_MUONS : Kind.ELECTRONS;
    if (rows.stream().noneMatch(row -> row.chargeFraction > 0)) {
      return equilibrium;
    }
    // A stated fraction is exact, but may be a placeholder, and says nothing of muons.
    boolean better = misfit(equilibrium) < 0.05 && (muons || misfit(Kind.STATED_FRACTION) > 0.05);
    return better ? equilibrium : Kind.STATED_FRACTION;
  }

  /** The rows in which Y_q μ_l and Y_q μ_q lie far apart. */
  private List<Row> decidingRows(Kind kind) {
    return rows.stream()
        .filter(row -> Double.isFinite(row.gibbsExcess))
        .filter(row -> Math.abs(row.leptonPotential - row.chargePotential) > LEAST_DIFFERENCE_MEV)
        .filter(row -> Math.abs(difference(kind, row)) > LEAST_DIFFERENCE_MEV)
        .toList();
  }

  private static boolean fitsWithLeptons(Kind kind, Row row) {
    return Math.abs(row.gibbsExcess - charge(kind, row) * row.leptonPotential)
        < LEAST_DIFFERENCE_MEV;
  }

  private static double difference(Kind kind, Row row) {
    return charge(kind, row) * (row.leptonPotential - row.chargePotential);
  }

  /**
   * How far g − μ_b is from Y_q μ_q in nine of ten deciding rows: 0 for baryons alone, and 1 with
   * leptons. Infinite if no row decides.
   */
  private double misfit(Kind kind) {
    double[] misfits =
        decidingRows(kind).stream()
            .mapToDouble(
                row ->
                    Math.abs(
                        (row.gibbsExcess - charge(kind, row) * row.chargePotential)
                            / difference(kind, row)))
            .sorted()
            .toArray();
    return misfits.length == 0 ? Double.POSITIVE_INFINITY : misfits[misfits.length * 9 / 10];
  }

  /** Y_q, with the leptons taken to be cold, which they are in the dense rows that decide. */
  private static double charge(Kind kind, Row row) {
    return kind == Kind.STATED_FRACTION
        ? row.chargeFraction
        : (coldDensity(ELECTRON_MASS_MEV, -row.chargePotential) + muonDensity(kind, row))
            / row.baryons;
  }

  private Finding added(Kind kind, String reason) {
    return new Finding(
        ("the table is taken to be of baryons alone, " + reason + "; " + kind.words)
            + (" were added (the prefix " + NO_LEPTONS + ": prevents this)"),
        rows.stream().map(row -> gas(kind, row)).toList());
  }

  private Gas gas(Kind kind, Row row) {
    double fraction =
        kind == Kind.STATED_FRACTION ? row.chargeFraction : electronDensity(row) / row.baryons;
    if (!ElectronPhotonGas.covers(row.baryons, warm(row), fraction)) {
      throw new InputException(
          (name + ": the table is of baryons alone, but at n_b = " + row.baryons + " fm^-3 neither")
              + " a charge fraction nor mu_q tells its leptons; to use it without them, name it "
              + (NO_LEPTONS + ":" + name));
    }
    var gas = electrons.at(row.baryons * fraction, warm(row)).thermodynamics();
    double muons = muonDensity(kind, row);
    double muonPressure = muons > 0 ? coldPressure(MUON_MASS_MEV, -row.chargePotential) : 0;
    double muonEnergy = muons > 0 ? -row.chargePotential * muons - muonPressure : 0;
    return new Gas(gas.pressure() + muonPressure, gas.energy() + muonEnergy, fraction);
  }

  /** The net density of electrons at μ_e = −μ_q. */
  private double electronDensity(Row row) {
    if (!(row.temperature > 0 && ElectronPhotonGas.covers(row.baryons, row.temperature, 0))) {
      return coldDensity(ELECTRON_MASS_MEV, -row.chargePotential);
    }
    return Math.exp(
        RisingRoot.find(
            log ->
                electrons.at(Math.exp(log), row.temperature).chemicalPotential()
                    + row.chargePotential,
            Math.log(ElectronPhotonGas.BARYONS.min()),
            Math.log(ElectronPhotonGas.BARYONS.max())));
  }

  private static double muonDensity(Kind kind, Row row) {
    return kind == Kind.ELECTRONS_AND_MUONS ? coldDensity(MUON_MASS_MEV, -row.chargePotential) : 0;
  }

  /** n = k³ / (3π² (ħc)³), with k² = μ² − m². */
  private static double coldDensity(double mass, double potential) {
    double momentum = potential < mass ? 0 : Math.sqrt(potential * potential - mass * mass);
    return Math.pow(momentum / HBAR_C_MEV_FM, 3) / (3 * Math.PI * Math.PI);
  }

  /** P = [μ k (2k² − 3m²) + 3m⁴ ln((μ + k)/m)] / (24π² (ħc)³). */
  private static double coldPressure(double mass, double potential) {
    double momentum = Math.sqrt(potential * potential - mass * mass);
    return (potential * momentum * (2 * momentum * momentum - 3 * mass * mass)
            + 3 * Math.pow(mass, 4) * Math.log((potential + momentum) / mass))
        / (24 * Math.PI * Math.PI * Math.pow(HBAR_C_MEV_FM, 3));
  }

  /** The row's temperature, with zero raised to the least that the electron gas takes. */
  private static double warm(Row row) {
    return Math.max(row.temperature, ElectronPhotonGas.TEMPERATURES.min());
  }
}
