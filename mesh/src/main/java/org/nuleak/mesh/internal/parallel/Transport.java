package org.nuleak.mesh.internal.parallel;

import org.nuleak.mesh.Communicator;

/** A communicator with the point-to-point messages that the mesh itself needs. */
public interface Transport extends Communicator {
  static Transport world() {
    return SingleRank.INSTANCE;
  }
}
