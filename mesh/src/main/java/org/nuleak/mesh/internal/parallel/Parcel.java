package org.nuleak.mesh.internal.parallel;

/**
 * Numbers that one rank writes and another, or the same one, reads after an {@link Exchange}. Ranks
 * that do neither hold no storage for it.
 */
public final class Parcel {
  final int sender;
  final int receiver;
  private final double[] data;

  /** Creates the parcel as rank {@code here} sees it. */
  public Parcel(int here, int sender, int receiver, long length) {
    this.sender = sender;
    this.receiver = receiver;
    data = new double[here == sender || here == receiver ? Math.toIntExact(length) : 0];
  }

  public double[] data() {
    return data;
  }
}
