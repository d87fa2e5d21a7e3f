package org.nuleak.mesh.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.nuleak.core.ComputationException;
import org.nuleak.mesh.Communicator;
import org.nuleak.mesh.Mesh;

/** Work on files that one rank does for all. */
final class RankZero {
  private RankZero() {}

  /** Runs the work on rank 0, and throws its failure on every rank. Collective. */
  static void run(Mesh mesh, Runnable work) {
    Communicator ranks = mesh.layout().communicator();
    if (ranks.rank() != 0) {
      byte[] failure = ranks.broadcast(new byte[0]);
      if (failure.length > 0) {
        throw new ComputationException(new String(failure, UTF_8));
      }
      return;
    }
    try {
      work.run();
    } catch (RuntimeException e) {
      ranks.broadcast(String.valueOf(e.getMessage()).getBytes(UTF_8));
      throw e;
    }
    ranks.broadcast(new byte[0]);
  }
}
