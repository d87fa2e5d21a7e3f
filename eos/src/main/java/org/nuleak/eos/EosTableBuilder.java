package org.nuleak.eos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.nuleak.core.InputException;
import org.nuleak.eos.internal.ForceRepair;
import org.nuleak.eos.internal.math.TableSlopes;
import org.nuleak.eos.internal.nuclear.ElectronsAndPhotons;
import org.nuleak.eos.internal.processing.SteffenSoundSpeed;
import org.nuleak.eos.internal.table.EnergyConvention;
import org.nuleak.eos.internal.table.TableGrid;

/**
 * Collects the data of an {@link EosTable}, repairs them, and converts them to a baryon mass for
 * which ε ≥ 0. It needs the three axes, the {@link #baryonMassMev baryon mass}, P and ε. Without
 * cs² it takes Steffen-limited derivatives. Arrays are copied. A builder builds once, and is not
 * thread-safe.
 */
public final class EosTableBuilder {
  private static final int MAX_NODES = Integer.MAX_VALUE / 4;

  private String name;
  private double[] densities = {};
  private double[] temperatures = {};
  private double[] electronFractions = {};
  private double givenMass = Double.NaN;
  private double formalMass = Double.NaN;
  private double sourceMass = Double.NaN;
  private double givenShift = Double.NaN;
  private final Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
  private final Map<Quantity, String> datasets = new EnumMap<>(Quantity.class);
  private final List<TableReport.Repair> repairs = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private boolean baryonsOnly;
  private boolean forceRepair;
  private boolean built;

  EosTableBuilder(String name) {
    this.name = name;
  }

  /** Replaces the name. */
  public EosTableBuilder name(String value) {
    name = value;
    return this;
  }

  /** Sets the rising densities, in code units, for the given {@link #baryonMassMev}. */
  public EosTableBuilder densities(double[] nodes) {
    densities = nodes.clone();
    return this;
  }

  /** Sets the rising, positive temperatures, MeV. */
  public EosTableBuilder temperatures(double[] nodes) {
    temperatures = nodes.clone();
    return this;
  }

  /** Sets the rising electron fractions, from 0 to 1. */
  public EosTableBuilder electronFractions(double[] nodes) {
    electronFractions = nodes.clone();
    return this;
  }

  /**
   * States the convention of the data: ρ = m n_b, and a baryon's energy is m(1 + ε), with this m in
   * MeV. If ε is negative anywhere, the table gets a smaller mass, and ρ and ε are converted.
   */
  public EosTableBuilder baryonMassMev(double value) {
    givenMass = Validity.above(name, "the baryon mass in MeV", value, 0);
    return this;
  }

  /** Chooses the finished table's baryon mass, MeV. One that leaves ε negative is refused. */
  public EosTableBuilder formalBaryonMassMev(double value) {
    formalMass = Validity.above(name, "the formal baryon mass in MeV", value, 0);
    return this;
  }

  /** Records the baryon mass, MeV, of the original source of data that are already converted. */
  public EosTableBuilder sourceBaryonMassMev(double value) {
    sourceMass = Validity.above(name, "the source's baryon mass in MeV", value, 0);
    return this;
  }

  /**
   * Asks that ln(ε + shift) be interpolated, with ε and the shift in c² and in the convention of
   * the data. Without this, or if the sum is not positive everywhere, the builder picks a shift.
   */
  public EosTableBuilder energyShift(double value) {
    givenShift = value;
    return this;
  }

  /**
   * Sets a quantity at all nodes, in the unit that {@link Quantity} states, with the density
   * running fastest and Ye slowest.
   */
  public EosTableBuilder set(Quantity quantity, double[] nodeValues) {
    requireUnbuilt();
    values.put(quantity, nodeValues.clone());
    return this;
  }

  /**
   * States that the data are of baryons alone, whose pressure may be negative. Ideal electrons,
   * positrons and photons are added to P, ε and s, with the electrons' rest mass, before anything
   * is repaired. μ_e is set, and cs² is computed anew.
   */
  public EosTableBuilder addElectronsAndPhotons() {
    baryonsOnly = true;
    return this;
  }

  /**
   * Has the table repaired however many of its nodes need it. Without this, it is refused if over a
   * quarter of them do, if values are missing at over a tenth, or if many have an impossible ε.
   */
  public EosTableBuilder forceRepair() {
    forceRepair = true;
    return this;
  }

  /** Gives the source's name for a quantity, for the report. */
  public EosTableBuilder datasetName(Quantity quantity, String dataset) {
    datasets.put(quantity, dataset);
    return this;
  }

  /** Adds a sentence to the report. */
  public EosTableBuilder note(String sentence) {
    notes.add(sentence);
    return this;
  }

  /** Adds the repairs and notes of an earlier stage to the report. */
  public EosTableBuilder report(TableReport earlier) {
    repairs.addAll(earlier.repairs());
    notes.addAll(earlier.notes());
    return this;
  }

  /**
   * Repairs, converts and returns the table.
   *
   * @throws InputException if something is missing, of the wrong size or beyond repair, or if the
   *     table needs more repairs than it gets without {@link #forceRepair()}
   */
  public EosTable build() {
    requireUnbuilt();
    if (Double.isNaN(givenMass)) {
      throw new InputException(name + ": the baryon mass of the data is not stated");
    }
    TableGrid givenGrid = grid(1);
    checkSizes();
    double[] pressure = required(Quantity.PRESSURE);
    double[] energy = required(Quantity.SPECIFIC_ENERGY);
    built = true;
    if (baryonsOnly) {
      ElectronsAndPhotons gas = new ElectronsAndPhotons(name, givenGrid, givenMass, values);
      gas.addElectrons();
      gas.addPhotons();
      notes.add("the data were of baryons alone; electrons, positrons and photons were added");
    }

    TableRepairs repair = new TableRepairs(name, givenGrid, datasets);
    values.forEach(repair::fillNonFinite);
    repair.mendEnergy(energy);
    repair.impossibleEnergy(energy, givenMass).ifPresent(this::refuseUnlessForced);
    repair.mendPressure(pressure, energy);
    values.forEach(repair::mendIfEntropyOrPotential);
    double[] soundSpeedSquared = values.get(Quantity.SOUND_SPEED_SQUARED);
    if (soundSpeedSquared == null) {
      soundSpeedSquared = SteffenSoundSpeed.of(givenGrid, pressure, energy);
      values.put(Quantity.SOUND_SPEED_SQUARED, soundSpeedSquared);
      notes.add("cs2 was not given, and comes from Steffen-limited derivatives of P and eps");
      repair.fillNonFinite(Quantity.SOUND_SPEED_SQUARED, soundSpeedSquared);
    }
    repair.boundSoundSpeed(soundSpeedSquared);
    values.forEach(repair::clipIfFraction);
    repair.excess().ifPresent(this::refuseUnlessForced);
    repairs.addAll(repair.done());

    EnergyConvention convention = convert(energy);
    TableGrid grid = grid(convention.baryonMassMev() / givenMass);
    return new EosTable(
        new TableNodes(name, grid, convention, values), new TableReport(repairs, notes));
  }

  private void refuseUnlessForced(String fault) {
    if (!forceRepair) {
      throw new InputException(name + ": " + fault + ". " + ForceRepair.advice(name));
    }
  }

  /** Moves ε to the formal baryon mass, keeping each baryon's energy m(1 + ε). */
  private EnergyConvention convert(double[] energy) {
    double least = Double.POSITIVE_INFINITY;
    for (double value : energy) {
      least = value < least ? value : least;
    }
    double leastMev = givenMass * (1 + least);
    double mass = formalMass;
    if (Double.isNaN(mass)) {
      mass = least >= 0 ? givenMass : Math.floor(leastMev * 1000 - 1e-6) / 1000;
    }
    if (!(mass > 0 && mass <= leastMev)) {
      throw new InputException(
          name
              + ": the least energy per baryon is "
              + leastMev
              + " MeV, so the formal baryon mass"
              + " must be positive and no larger, but it is "
              + mass
              + " MeV");
    }
    double ratio = givenMass / mass;
    double offset = (givenMass - mass) / mass;
    if (offset != 0) {
      Arrays.setAll(energy, node -> Math.max(0, energy[node] * ratio + offset));
    }
    double shift =
        least + givenShift > 1e-12 && givenShift < 1
            ? givenShift * ratio - offset
            : Math.max(0, TableSlopes.LEAST_SHIFTED_ENERGY - (least * ratio + offset));
    return new EnergyConvention(mass, Double.isNaN(sourceMass) ? givenMass : sourceMass, shift);
  }

  private TableGrid grid(double densityFactor) {
    double[] scaled = Arrays.stream(densities).map(density -> density * densityFactor).toArray();
    return TableGrid.of(name, scaled, temperatures, electronFractions);
  }

  private void checkSizes() {
    double nodes = (double) densities.length * temperatures.length * electronFractions.length;
    String shape =
        densities.length + " x " + temperatures.length + " x " + electronFractions.length;
    if (nodes > MAX_NODES) {
      throw new InputException(name + ": " + shape + " nodes are more than " + MAX_NODES);
    }
    values.forEach(
        (quantity, array) -> {
          if (array.length != nodes) {
            throw new InputException(
                name
                    + ": "
                    + datasets.getOrDefault(quantity, quantity.symbol())
                    + " has "
                    + array.length
                    + " values, but the axes have "
                    + shape
                    + " nodes");
          }
        });
  }

  private double[] required(Quantity quantity) {
    double[] array = values.get(quantity);
    if (array == null) {
      throw new InputException(name + ": a table needs " + quantity.symbol());
    }
    return array;
  }

  private void requireUnbuilt() {
    if (built) {
      throw new IllegalStateException("this builder has built its table; use toBuilder()");
    }
  }
}
