package org.nuleak.mesh.internal.parallel;

import org.nuleak.core.InputException;

/** Keeps the calls to MPI on the threads that it has allowed (MPI 3.1, Sec. 12.4.3). */
final class ThreadLevel {
  /** Only the thread that started MPI may call it. */
  static final int FUNNELED = 1;

  /** Any thread may, one at a time. */
  static final int SERIALIZED = 2;

  private final int granted;
  private final Thread starter = Thread.currentThread();

  /** Takes the level that MPI has just granted to this thread. */
  ThreadLevel(int granted) {
    if (granted < FUNNELED) {
      throw new InputException(
          "This Open MPI grants only MPI_THREAD_SINGLE, but a Java process always has several"
              + " threads. Use a build of Open MPI with thread support, or run alone with "
              + (Launch.SWITCH + "=off."));
    }
    this.granted = granted;
  }

  boolean allowsThisThread() {
    return granted >= SERIALIZED || Thread.currentThread().equals(starter);
  }

  void requireThisThread() {
    if (!allowsThisThread()) {
      throw new InputException(
          "This Open MPI grants only MPI_THREAD_FUNNELED, so the ranks must be used from the thread"
              + (" '"
                  + starter.getName()
                  + "', which first called Communicator.world(), not from '")
              + (Thread.currentThread().getName() + "'."));
    }
  }
}
