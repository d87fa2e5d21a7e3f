package org.nuleak.mesh.internal.parallel;

import java.nio.DoubleBuffer;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Communicator;

/** A communicator with the point-to-point messages that the mesh itself needs. */
public interface Transport extends Communicator {
  /** A buffer that can be sent or received again and again, without blocking. */
  interface Message {
    DoubleBuffer buffer();

    void start();

    /** Lets the transfer make progress, and returns whether it is over. */
    boolean poll();

    void await();
  }

  static Transport world() {
    return OpenMpi.wasLaunched(System.getenv()) ? OpenMpi.world() : SingleRank.INSTANCE;
  }

  static Transport of(Communicator communicator) {
    if (communicator instanceof Transport transport) {
      return transport;
    }
    throw new InputException(
        "A mesh needs Communicator.single() or Communicator.world(), not " + communicator + ".");
  }

  /** Messages between two ranks are matched in the order in which each side starts them. */
  Message to(int peer, int length);

  Message from(int peer, int length);

  /** Returns on every rank arrays of one length merged, each element being +0 on all but one. */
  double[] merge(double[] values);

  /** Sends element n to rank n, and returns what each rank sent to this one. */
  double[] transpose(double[] values);

  /** Returns one rank's bytes on every rank. */
  byte[] broadcast(byte[] data, int root);

  @Override
  default byte[] broadcast(byte[] data) {
    return broadcast(data, 0);
  }
}
