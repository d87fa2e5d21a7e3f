package org.nuleak.eos;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.Set;
import org.nuleak.core.InputException;
import org.nuleak.core.internal.io.Sha256;

/**
 * The nodes of an equation of state on a grid of ρ (code units), T (MeV) and Ye. {@link
 * TabulatedEos} interpolates them. Immutable and thread-safe.
 *
 * <p>At every node all values are finite, 0 &lt; P ≤ ρ(1 + ε), ε ≥ 0 and rises strictly with T, and
 * 0 ≤ cs² &lt; 1. The {@link #report()} says what it took to make that so.
 */
public final class EosTable {
  private final TableNodes nodes;
  private final TableAxis densities;
  private final TableAxis temperatures;
  private final TableAxis electronFractions;
  private final TableReport report;

  EosTable(TableNodes nodes, TableReport report) {
    this.nodes = nodes;
    densities = new TableAxis(nodes.grid().densities());
    temperatures = new TableAxis(nodes.grid().temperatures());
    electronFractions = new TableAxis(nodes.grid().electronFractions());
    this.report = report;
  }

  /** Starts a table. The name, such as that of its file, heads every message about it. */
  public static EosTableBuilder builder(String name) {
    return new EosTableBuilder(name);
  }

  /** Starts a table that holds everything of this one, its report included. */
  public EosTableBuilder toBuilder() {
    EosTableBuilder builder = TablePlanes.emptyLike(this);
    nodes.arrays().forEach(builder::set);
    return builder;
  }

  /** Returns the name. */
  public String name() {
    return nodes.name();
  }

  @Override
  public String toString() {
    return name();
  }

  /**
   * Returns the formal baryon mass m_b in MeV: ρ = m_b n_b, and a baryon's energy is m_b(1 + ε).
   */
  public double baryonMassMev() {
    return nodes.convention().baryonMassMev();
  }

  /** Returns the baryon mass, in MeV, of the convention in which the data came. */
  public double sourceBaryonMassMev() {
    return nodes.convention().sourceBaryonMassMev();
  }

  /** Returns the constant, in c², with which ln(ε + shift) is interpolated. */
  public double energyShift() {
    return nodes.convention().energyShift();
  }

  /** Returns the axis of rest-mass density, code units. */
  public TableAxis densities() {
    return densities;
  }

  /** Returns the axis of temperature, MeV. */
  public TableAxis temperatures() {
    return temperatures;
  }

  /** Returns the axis of electron fraction. */
  public TableAxis electronFractions() {
    return electronFractions;
  }

  /** Returns the product of the sizes of the axes. */
  public int nodeCount() {
    return nodes.grid().nodeCount();
  }

  /**
   * Returns a node's place in arrays of values: the density runs fastest and Ye slowest. Each index
   * runs from 0 to below the size of its axis, and is not checked.
   */
  public int index(int densityIndex, int temperatureIndex, int electronFractionIndex) {
    return nodes.grid().index(densityIndex, temperatureIndex, electronFractionIndex);
  }

  /** Returns the quantities that this table holds. */
  public Set<Quantity> quantities() {
    return Collections.unmodifiableSet(nodes.arrays().keySet());
  }

  /** Returns whether this table holds the quantity. */
  public boolean has(Quantity quantity) {
    return nodes.has(quantity);
  }

  /** Returns whether this table holds μ_e, μ_n and μ_p. */
  public boolean hasChemicalPotentials() {
    return quantities()
        .containsAll(EnumSet.range(Quantity.ELECTRON_POTENTIAL, Quantity.PROTON_POTENTIAL));
  }

  /** Returns whether this table holds the four mass fractions, Abar and Zbar. */
  public boolean hasComposition() {
    return quantities()
        .containsAll(EnumSet.range(Quantity.NEUTRON_FRACTION, Quantity.HEAVY_CHARGE_NUMBER));
  }

  /**
   * Returns the value, in the unit of the quantity, at the node with this {@link #index}.
   *
   * @throws InputException if the table lacks the quantity
   */
  public double value(Quantity quantity, int node) {
    return nodes.of(quantity)[node];
  }

  /**
   * Returns a copy of the values at all nodes, in the order of {@link #index}.
   *
   * @throws InputException if the table lacks the quantity
   */
  public double[] values(Quantity quantity) {
    return nodes.of(quantity).clone();
  }

  /** Returns what was repaired and converted. */
  public TableReport report() {
    return report;
  }

  /** Computes the SHA-256, in hexadecimal, of the baryon mass, shift, axes and values. */
  public String checksum() {
    MessageDigest digest = Sha256.newDigest();
    update(digest, new double[] {baryonMassMev(), energyShift()});
    update(digest, densities().nodes());
    update(digest, temperatures().nodes());
    update(digest, electronFractions().nodes());
    nodes
        .arrays()
        .forEach(
            (quantity, array) -> {
              quantity.symbol().chars().forEach(letter -> digest.update((byte) letter));
              update(digest, array);
            });
    return HexFormat.of().formatHex(digest.digest());
  }

  private static void update(MessageDigest digest, double[] array) {
    int chunk = 4096;
    ByteBuffer buffer = ByteBuffer.allocate(chunk * Double.BYTES);
    digest.update(buffer.putInt(0, array.length).array(), 0, Integer.BYTES);
    for (int start = 0; start < array.length; start += chunk) {
      int count = Math.min(chunk, array.length - start);
      buffer.asDoubleBuffer().put(array, start, count);
      digest.update(buffer.array(), 0, count * Double.BYTES);
    }
  }

  TableNodes nodes() {
    return nodes;
  }
}
