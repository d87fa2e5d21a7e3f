package org.nuleak.eos;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * What was wrong with the data of an {@link EosTable}, and what was done about it. Immutable and
 * thread-safe.
 *
 * @param repairs one entry for each kind of defect in each quantity
 * @param notes sentences on conversions and processing
 */
public record TableReport(List<Repair> repairs, List<String> notes) {
  /** The report of a table that needed nothing. */
  public static final TableReport CLEAN = new TableReport(List.of(), List.of());

  /** Copies the lists. */
  public TableReport {
    repairs = List.copyOf(repairs);
    notes = List.copyOf(notes);
  }

  /** Returns the number of values with this defect, over all quantities. */
  public int count(Defect defect) {
    return repairs.stream().filter(r -> r.defect() == defect).mapToInt(Repair::count).sum();
  }

  /** Returns the number of repairs; a node counts once for each of its defects. */
  public int total() {
    return repairs.stream().mapToInt(Repair::count).sum();
  }

  /** Returns one line of text for each repair, then the notes. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    repairs.forEach(repair -> lines.add(repair.describe()));
    lines.addAll(notes);
    return List.copyOf(lines);
  }

  /** A kind of bad value. */
  public enum Defect {
    /** NaN or infinite. */
    NON_FINITE("non-finite", "filled in from neighbouring nodes"),
    /** P ≤ 0. */
    NON_POSITIVE_PRESSURE("non-positive", "filled in from neighbouring nodes"),
    /** ε does not rise with T. */
    NON_MONOTONE_ENERGY("non-monotone", "interpolated between the nodes that rise with T"),
    /** P &gt; ρ(1 + ε), against the dominant energy condition. */
    EXCESS_PRESSURE("excessive", "lowered to the energy density, or if alone to its neighbours"),
    /** cs² ≥ 1. */
    ACAUSAL("acausal", "lowered to 0.999999"),
    /** A {@link NuclearModel} has cs² &gt; 0.96 at this or a lower density, at some temperature. */
    TOO_STIFF("too stiff", "softened along with P, eps and the potentials"),
    /** cs² &lt; 0. */
    IMAGINARY_SOUND_SPEED("negative", "filled in from neighbouring nodes"),
    /** A mass fraction outside [0, 1]. */
    FRACTION_OUT_OF_RANGE("out-of-range", "clipped to [0, 1]"),
    /**
     * A finite P, ε, s or μ far from that of all neighbouring nodes, or an ε that no matter has.
     * The cs² of such a node is filled in too.
     */
    OUTLIER("outlying", "filled in from neighbouring nodes");

    private final String adjective;
    private final String remedy;

    Defect(String adjective, String remedy) {
      this.adjective = adjective;
      this.remedy = remedy;
    }

    /** Returns a word for such values, as in "acausal". */
    public String adjective() {
      return adjective;
    }

    /** Returns what is done with such values, in words. */
    public String remedy() {
      return remedy;
    }
  }

  /**
   * A node and the value that it had. Indices start at 0.
   *
   * @param densityIndex the index along the density axis
   * @param temperatureIndex the index along the temperature axis
   * @param electronFractionIndex the index along the Ye axis
   * @param value the value before the repair, in the unit of its {@link Quantity}
   */
  public record Node(
      int densityIndex, int temperatureIndex, int electronFractionIndex, double value) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%.6g at [rho %d, T %d, Ye %d]",
          value,
          densityIndex,
          temperatureIndex,
          electronFractionIndex);
    }
  }

  /**
   * All values of one quantity with one defect.
   *
   * @param defect what was wrong
   * @param quantity where
   * @param dataset the source's name for that quantity
   * @param count how many nodes had the defect
   * @param examples the first few of them
   */
  public record Repair(
      Defect defect, Quantity quantity, String dataset, int count, List<Node> examples) {
    /** Copies the list. */
    public Repair {
      examples = List.copyOf(examples);
    }

    /** Returns one line that names the dataset, the count, the remedy and the first nodes. */
    public String describe() {
      String first =
          examples.stream().limit(3).map(Node::toString).collect(Collectors.joining(", "));
      return dataset
          + ": "
          + count
          + " "
          + defect.adjective()
          + (count == 1 ? " node, " : " nodes, ")
          + defect.remedy()
          + " ("
          + first
          + (count > 3 ? ", ...)" : ")");
    }
  }
}
