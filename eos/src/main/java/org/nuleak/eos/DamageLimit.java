package org.nuleak.eos;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nuleak.eos.TableReport.Defect;
import org.nuleak.eos.TableReport.Repair;

/** Tells a table with some bad nodes from one whose data are not what they are taken for. */
final class DamageLimit {
  /** The share of the nodes that may need a repair of any kind. */
  private static final double REPAIRED_SHARE = 0.25;

  /** The share of the nodes at which a value may be missing, and so has to be made up. */
  private static final double MISSING_SHARE = 0.1;

  /** So many bad nodes are allowed in the smallest table. */
  private static final int ALWAYS_ALLOWED = 8;

  private final int nodeCount;
  private final BitSet repaired = new BitSet();
  private final BitSet missing = new BitSet();
  private @Nullable Repair commonest;
  private int commonestCount;

  DamageLimit(int nodeCount) {
    this.nodeCount = nodeCount;
  }

  /** Counts those nodes of a repair that are signs of damage. */
  void add(Repair repair, BitSet damaged) {
    repaired.or(damaged);
    switch (repair.defect()) {
      case NON_FINITE, NON_POSITIVE_PRESSURE, OUTLIER -> missing.or(damaged);
      default -> {}
    }
    if (damaged.cardinality() > commonestCount) {
      commonest = repair;
      commonestCount = damaged.cardinality();
    }
  }

  /** Says how far the table is beyond the limit, and what is likely to be wrong with it. */
  Optional<String> excess() {
    if (commonest == null
        || !(exceeds(repaired, REPAIRED_SHARE) || exceeds(missing, MISSING_SHARE))) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%d of its %d nodes (%.0f%%) need repair, too many to trust the result. Most often %s"
                + " is %s, first with %s. The likely cause: %s",
            repaired.cardinality(),
            nodeCount,
            100.0 * repaired.cardinality() / nodeCount,
            commonest.dataset(),
            commonest.defect().adjective(),
            commonest.examples().get(0),
            likelyCause(commonest.defect())));
  }

  private boolean exceeds(BitSet nodes, double share) {
    return nodes.cardinality() > Math.max(ALWAYS_ALLOWED, share * nodeCount);
  }

  private static String likelyCause(Defect defect) {
    return switch (defect) {
      case NON_FINITE -> "part of the table was never computed or never written";
      case NON_POSITIVE_PRESSURE ->
          "zeros stand for nodes that were never computed, or the table is of baryons alone and"
              + " needs the prefix add-leptons:";
      case NON_MONOTONE_ENERGY, OUTLIER ->
          "the arrays are scrambled or partly unfilled, or their axes are not in the format's order";
      case EXCESS_PRESSURE ->
          "P or the density is in another unit than the format's, or the arrays are scrambled";
      case ACAUSAL, TOO_STIFF ->
          "cs2 is in another unit than the format's, or is Newtonian and flagged as relativistic";
      case IMAGINARY_SOUND_SPEED ->
          "the pressure falls with density, as in scrambled arrays or in unstable uniform matter";
      case FRACTION_OUT_OF_RANGE -> "the composition is not given as fractions of one";
    };
  }
}
