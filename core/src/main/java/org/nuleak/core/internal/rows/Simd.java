package org.nuleak.core.internal.rows;

import org.nuleak.core.InputException;

/** Whether the Vector API is there, and how wide it is. This class loads without it. */
public final class Simd {
  private Simd() {}

  /** Returns whether the JVM was started with the incubating Vector API. */
  public static boolean isAvailable() {
    return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
  }

  /**
   * Fails with one line of advice unless the Vector API is there. Call it before touching any class
   * that uses vectors.
   */
  public static void require() {
    if (!isAvailable()) {
      throw new InputException(
          "The grid modules need the Vector API: start Java with"
              + " --add-modules jdk.incubator.vector");
    }
  }

  /** Returns the number of doubles in the processor's preferred vector. */
  public static int lanes() {
    require();
    return Lanes.WIDTH;
  }
}
