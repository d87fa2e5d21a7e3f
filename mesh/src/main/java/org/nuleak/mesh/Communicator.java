package org.nuleak.mesh;

import java.util.List;
import org.nuleak.mesh.internal.parallel.SingleRank;
import org.nuleak.mesh.internal.parallel.Transport;

/**
 * The processes (ranks) that share a mesh. Methods called collective must be called by all ranks in
 * the same order, and by one thread of each at a time.
 */
public interface Communicator extends AutoCloseable {
  /** Returns the communicator of a program that runs alone. */
  static Communicator single() {
    return SingleRank.INSTANCE;
  }

  /**
   * Returns all ranks of the job if this process was started by {@code mpirun}, {@code srun} or
   * another launcher, and {@link #single} otherwise, in which case MPI need not be installed. The
   * first call starts MPI and is collective; later ones return the same object. With {@code
   * NULEAK_MPI=off} in the environment the process runs alone, whatever started it.
   *
   * @throws org.nuleak.core.InputException if there are several ranks, but Open MPI cannot be
   *     loaded, does not connect them, or allows no threads
   */
  static Communicator world() {
    return Transport.world();
  }

  /** Returns the number of this process, from 0 to below {@link #size}. */
  int rank();

  /** Returns the number of processes. */
  int size();

  /** Waits until all ranks have called it. Collective. */
  void barrier();

  /** Returns rank 0's bytes on every rank; the others' arguments are ignored. Collective. */
  byte[] broadcast(byte[] data);

  /** Returns every rank's values, of any lengths, in the order of the ranks. Collective. */
  List<double[]> gather(double[] values);

  /**
   * Returns on every rank the sum, element by element, of arrays of one length, added in the order
   * of the ranks. The bits do not depend on the number of ranks if the terms are whole numbers, or
   * if each element is zero on all ranks but one. Collective.
   */
  default double[] sum(double[] values) {
    double[] total = new double[values.length];
    for (double[] part : gather(values)) {
      for (int n = 0; n < total.length; n++) {
        total[n] += part[n];
      }
    }
    return total;
  }

  /** Returns on every rank whether the condition holds on at least one. Collective. */
  default boolean any(boolean condition) {
    return sum(new double[] {condition ? 1 : 0})[0] > 0;
  }

  /**
   * Ends all ranks at once with an exit status, after a failure that the others cannot know of.
   * Report the failure first. In a program that runs alone it does nothing and returns.
   */
  void abort(int exitStatus);

  /** Shuts MPI down for good, as each rank must before a normal exit. Collective. */
  @Override
  void close();
}
