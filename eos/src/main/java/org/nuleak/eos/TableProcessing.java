package org.nuleak.eos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;

/**
 * The steps by which Galeazzi et al. (2013, Sec. IV and VI C) prepare a table for simulations. Each
 * returns a new table, repaired like any other, whose report says what was done. Electrons and
 * photons are added before a table is built, by {@link EosTableBuilder#addElectronsAndPhotons()}.
 * Thread-safe.
 */
public final class TableProcessing {
  private static final Range SUBDIVISIONS = new Range(1, 64);

  /** A cell of Ye is a gap if it is this many times wider than the median cell. */
  private static final double GAP = 1.5;

  private static final int MOST_NEW_PLANES = 1000;

  private TableProcessing() {}

  /**
   * Divides every cell into equal parts in ln ρ and in ln T. P, ε, s and cs² at the new nodes come
   * from the {@link HelmholtzEos}. Where that is unphysical or swings far, as across a phase
   * boundary, they are interpolated as in {@link TabulatedEos}, and the report counts those nodes.
   *
   * @param densityParts parts of a cell along ρ, from 1 to 64
   * @param temperatureParts parts of a cell along T, from 1 to 64
   * @throws InputException if the table has no entropy
   */
  public static EosTable refine(EosTable table, int densityParts, int temperatureParts) {
    Validity.within(table.name(), "number of density parts", densityParts, SUBDIVISIONS);
    Validity.within(table.name(), "number of temperature parts", temperatureParts, SUBDIVISIONS);
    return HelmholtzRefinement.of(table, densityParts, temperatureParts);
  }

  /** Replaces cs² by that from Steffen-limited derivatives of P and ε, at fixed Ye. */
  public static EosTable recomputeSoundSpeed(EosTable table) {
    EosTableBuilder builder = TablePlanes.derivedFrom(table);
    for (Quantity quantity : table.quantities()) {
      if (quantity != Quantity.SOUND_SPEED_SQUARED) {
        builder.set(quantity, table.values(quantity));
      }
    }
    return builder.build();
  }

  /**
   * Adds temperatures below the table's, at the ratio of its first two, with values linear in T
   * between the cold slice and the coldest plane. The slice's entropy is zero unless it is given;
   * whatever else it lacks keeps the values of the coldest plane.
   *
   * @param cold the values at T = 0, for each density and Ye
   * @param leastTemperature the temperature to reach or pass, MeV, above 0 and below the table's
   * @throws InputException if the slice does not fit the table
   */
  public static EosTable extendTowardsZeroTemperature(
      EosTable table, TableSlice cold, double leastTemperature) {
    double[] old = table.temperatures().nodes();
    double step = StrictMath.log(old[1] / old[0]);
    double count = Math.ceil(StrictMath.log(old[0] / leastTemperature) / step - 1e-9);
    if (!(count >= 1 && count <= MOST_NEW_PLANES)) {
      throw new InputException(
          (table.name() + ": the new least temperature is " + leastTemperature + " MeV, but must")
              + (" lie below " + old[0] + " MeV, by at most " + MOST_NEW_PLANES + " steps"));
    }
    DoubleStream added =
        IntStream.range((int) -count, 0).mapToDouble(n -> old[0] * StrictMath.exp(n * step));
    double[] wanted = DoubleStream.concat(added, Arrays.stream(old)).toArray();
    TablePlanes stack = TablePlanes.alongTemperature(table);
    EosTableBuilder builder = TablePlanes.derivedFrom(table).temperatures(wanted);
    for (Quantity quantity : table.quantities()) {
      List<double[]> planes = stack.of(quantity);
      double[] coldest = planes.get(0);
      double[] otherwise = quantity == Quantity.ENTROPY ? new double[coldest.length] : coldest;
      planes.add(0, cold.plane(quantity, table, table.temperatures()).orElse(otherwise));
      builder.set(quantity, stack.resample(afterZero(old), planes, wanted, 1));
    }
    return builder
        .note(
            "extended from "
                + (float) old[0]
                + " to "
                + (float) wanted[0]
                + " MeV, linearly in T towards a slice at T = 0")
        .build();
  }

  /**
   * Fills each gap in the Ye axis at the table's usual spacing, with the cubic through the four
   * nearest planes. Abar and Zbar, which mean nothing where there are no nuclei, are linear.
   */
  public static EosTable fillElectronFractionGaps(EosTable table) {
    return fillGaps(table, null);
  }

  /**
   * Joins pure neutron matter to the table, and {@linkplain #fillElectronFractionGaps fills the
   * gap} between them. What the slice lacks keeps the values of the table's least Ye, except that
   * its matter is free neutrons and its μ_e is zero.
   *
   * @param neutronMatter the values at Ye = 0, for each density and temperature
   * @throws InputException if the slice does not fit the table, or the table starts at Ye = 0
   */
  public static EosTable extendToNeutronMatter(EosTable table, TableSlice neutronMatter) {
    Validity.above(table.name(), "the least Ye", table.electronFractions().node(0), 0);
    return fillGaps(table, neutronMatter);
  }

  /**
   * Extends the table to the densities of a collapse, with the pressure of each T and Ye held at
   * its last value and ε following the first law at the least temperature. Entropy, potentials and
   * composition keep their last values. This lets a run reach its horizon; it is not physics.
   *
   * @param greatestDensity the new limit in code units; a table that reaches it is returned as it
   *     is
   */
  public static EosTable extendToHighDensity(EosTable table, double greatestDensity) {
    Validity.above(table.name(), "the greatest density", greatestDensity, 0);
    return greatestDensity <= table.densities().range().max() * (1 + 1e-12)
        ? table
        : new HighDensityExtension(table, greatestDensity).build();
  }

  private static EosTable fillGaps(EosTable table, @Nullable TableSlice neutronMatter) {
    double[] old = table.electronFractions().nodes();
    double[] known = neutronMatter == null ? old : afterZero(old);
    double[] wanted = withGapsFilled(known, medianStep(old));
    TablePlanes stack = TablePlanes.alongElectronFraction(table);
    EosTableBuilder builder = TablePlanes.derivedFrom(table).electronFractions(wanted);
    for (Quantity quantity : table.quantities()) {
      List<double[]> planes = stack.of(quantity);
      boolean cubic =
          quantity != Quantity.HEAVY_MASS_NUMBER && quantity != Quantity.HEAVY_CHARGE_NUMBER;
      if (neutronMatter != null) {
        double[] edge = planes.get(0);
        Optional<double[]> given =
            neutronMatter
                .plane(quantity, table, table.electronFractions())
                .or(() -> inNeutronMatter(quantity, edge.length));
        planes.add(0, given.orElse(edge));
        cubic &= given.isPresent();
      }
      builder.set(quantity, stack.resample(known, planes, wanted, cubic ? 3 : 1));
    }
    return builder
        .note("planes of Ye added by cubic interpolation: " + (wanted.length - known.length))
        .build();
  }

  private static Optional<double[]> inNeutronMatter(Quantity quantity, int size) {
    return switch (quantity) {
      case NEUTRON_FRACTION -> Optional.of(DoubleStream.generate(() -> 1).limit(size).toArray());
      case PROTON_FRACTION, ALPHA_FRACTION, HEAVY_FRACTION, ELECTRON_POTENTIAL ->
          Optional.of(new double[size]);
      default -> Optional.empty();
    };
  }

  private static double[] withGapsFilled(double[] nodes, double step) {
    List<Double> filled = new ArrayList<>(List.of(nodes[0]));
    for (int i = 1; i < nodes.length; i++) {
      double width = nodes[i] - nodes[i - 1];
      long parts = width > GAP * step ? Math.min(Math.round(width / step), MOST_NEW_PLANES) : 1;
      for (int part = 1; part < parts; part++) {
        filled.add(nodes[i - 1] + width * part / (double) parts);
      }
      filled.add(nodes[i]);
    }
    return filled.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static double medianStep(double[] nodes) {
    double[] steps =
        IntStream.range(1, nodes.length)
            .mapToDouble(i -> nodes[i] - nodes[i - 1])
            .sorted()
            .toArray();
    return steps[(steps.length - 1) / 2];
  }

  private static double[] afterZero(double[] nodes) {
    return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(nodes)).toArray();
  }
}
