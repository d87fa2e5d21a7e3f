package org.nuleak.mesh.internal.stepping;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.mesh.internal.transfer.BoxCopy;
import org.nuleak.mesh.internal.transfer.DomainEdges;

/**
 * Fills one block's ghosts of some fields from its own level: from neighbours, and across the edges
 * of the domain.
 */
final class GhostCopies {
  final int[] slots;
  final List<BoxCopy> local = new ArrayList<>();
  final List<BoxCopy> remote = new ArrayList<>();
  final List<BoxCopy> toSend = new ArrayList<>();
  private final DomainEdges edges;

  GhostCopies(int[] slots, DomainEdges edges) {
    this.slots = slots;
    this.edges = edges;
  }

  boolean involvesOtherRanks() {
    return !remote.isEmpty() || !toSend.isEmpty();
  }

  void send() {
    for (int n = 0; n < toSend.size(); n++) {
      toSend.get(n).send();
    }
  }

  /** Does what needs no message. Ghosts from the coarser level must be in place. */
  void fillLocally() {
    fill(local, remote.isEmpty());
  }

  void fillFromMessages() {
    if (!remote.isEmpty()) {
      fill(remote, true);
    }
  }

  /**
   * Goes field by field, so that the edges are mirrored while their rows are still in the cache.
   */
  private void fill(List<BoxCopy> copies, boolean withEdges) {
    for (int field = 0; field < slots.length; field++) {
      for (int n = 0; n < copies.size(); n++) {
        copies.get(n).receive(field);
      }
      if (withEdges) {
        edges.fill(slots[field]);
      }
    }
  }
}
