package org.nuleak.mesh.internal.parallel;

import java.nio.DoubleBuffer;
import org.nuleak.core.ComputationException;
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
    Launch launch = Launch.ofThisProcess();
    return switch (launch.kind()) {
      case ALONE, SWITCHED_OFF -> SingleRank.INSTANCE;
      case ASK_MPI, SEVERAL -> OpenMpi.world(launch);
      // Open MPI would end the process, or wait for ranks that an interactive shell does not have.
      case UNCONNECTED ->
          throw launch.refusal(
              "no launcher connects the ranks. Use Open MPI's mpirun, or srun --mpi=pmix; if Open"
                  + (" MPI was built with Slurm's own PMI library, set " + Launch.SWITCH + "=on."));
    };
  }

  /** Returns a count of numbers to be exchanged, if an array can hold them. */
  static int arrayLength(long count) {
    if (count > Integer.MAX_VALUE - 8) {
      throw tooLong("An exchange between ranks", count, "16 GiB");
    }
    return (int) count;
  }

  /** The error for so many numbers that they cannot travel together. */
  static ComputationException tooLong(String what, long count, String limit) {
    return new ComputationException(
        (what + " would take " + (count >> 17) + " MiB, but must stay below " + limit + ".")
            + " Use more ranks, so that each holds less of the grid, or a smaller grid.");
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
