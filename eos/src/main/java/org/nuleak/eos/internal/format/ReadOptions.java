package org.nuleak.eos.internal.format;

import org.jspecify.annotations.Nullable;

/**
 * What the name of an EOS says about how to read its file.
 *
 * @param forceRepair whether to repair the table however many of its nodes need it
 * @param leptons whether to add leptons
 * @param masses for a stellarcollapse file, what its user knows better than its content
 */
public record ReadOptions(boolean forceRepair, Leptons leptons, @Nullable ReferenceMasses masses) {
  /** The options of a bare path. */
  public static final ReadOptions DEFAULT = new ReadOptions(false, Leptons.WHERE_MISSING, null);

  /** Who decides whether a table gets leptons. */
  public enum Leptons {
    WHERE_MISSING,
    ADD,
    ADD_NONE
  }

  public ReadOptions withForcedRepair() {
    return new ReadOptions(true, leptons, masses);
  }

  public ReadOptions with(Leptons choice) {
    return new ReadOptions(forceRepair, choice, masses);
  }

  public ReadOptions with(ReferenceMasses stated) {
    return new ReadOptions(forceRepair, leptons, stated);
  }
}
