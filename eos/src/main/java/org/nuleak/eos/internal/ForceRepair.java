package org.nuleak.eos.internal;

/** How a user insists on a table that is refused for the number of its repairs. */
public final class ForceRepair {
  /** The word before the colon in such an EOS name. */
  public static final String PREFIX = "force-repair";

  private ForceRepair() {}

  /** The sentence that ends the refusal of the table of this name. */
  public static String advice(String name) {
    return ("To use it all the same, name it " + PREFIX + ":" + name)
        + " (on a builder, call forceRepair())";
  }
}
