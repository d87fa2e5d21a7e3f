package org.nuleak.con2prim.internal.roots;

/** Finds the root of the master function for each state of a batch. */
public interface RootSolver {
  /** Calls the handler once for each state, and returns the number of EOS calls that it took. */
  int solve(MasterFunction function, Handler handler);

  /** Takes the result for the state in a slot, which holds it only during the call. */
  interface Handler {
    /** The latest trial is the root, unless the EOS has made it NaN. */
    void onRoot(MasterFunction function, int slot);

    void onFailure(MasterFunction function, int slot);
  }
}
